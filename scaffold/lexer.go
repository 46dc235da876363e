package main

import (
	"math/big"
	"strconv"
	"strings"
	"unicode"
)

type tokenKind int

const (
	endToken tokenKind = iota
	nameToken
	operatorToken
	fieldToken  // .field
	symbolToken // punctuation, keywords, reserved operators and pragmas
	integerToken
	doubleToken
	charToken
	stringToken
)

type token struct {
	kind      tokenKind
	text      string
	qualifier string
	at        position
	parts     []stringPart
}

// A stringPart is either text or the tokens of an interpolation.
type stringPart struct {
	text   string
	tokens []token
}

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for _, word := range strings.Fields(words) {
		set[word] = true
	}
	return set
}

var keywords = wordSet(`data module where let in do record auto default implicit failing mutual namespace
	parameters with proof impossible case of if then else forall rewrite typebind autobind using interface
	implementation open import public export private infixl infixr infix prefix total partial covering _`)

var reservedOperators = wordSet(`% \ : = := $= | <- -> => ? ! & ** .. ~ @`)

var namedEscapes = map[string]rune{"NUL": 0, "ESC": 27, "DEL": 127, "BEL": 7}

type lexer struct {
	source []rune
	offset int
	at     position
}

func isOperatorChar(char rune) bool { return strings.ContainsRune(`:!#$%&*+./<=>?@\^|-~`, char) }
func isNameStart(char rune) bool    { return unicode.IsLetter(char) || char == '_' }
func isDigit(char rune) bool        { return char >= '0' && char <= '9' }
func isNameChar(char rune) bool     { return isNameStart(char) || isDigit(char) || char == '\'' }
func isHexDigit(char rune) bool     { return strings.ContainsRune("0123456789abcdefABCDEF", char) }
func isCapitalised(name string) bool {
	return name != "" && unicode.IsUpper([]rune(name)[0])
}

func (l *lexer) peek(ahead int) rune {
	if l.offset+ahead >= len(l.source) {
		return 0
	}
	return l.source[l.offset+ahead]
}

func (l *lexer) done() bool { return l.offset >= len(l.source) }

func (l *lexer) next() rune {
	char := l.peek(0)
	l.offset++
	l.at.column++
	if char == '\n' {
		l.at = position{l.at.line + 1, 1}
	}
	return char
}

func (l *lexer) sees(text string) bool {
	for i, char := range text {
		if l.peek(i) != char {
			return false
		}
	}
	return true
}

func (l *lexer) take(text string) bool {
	if !l.sees(text) {
		return false
	}
	for range text {
		l.next()
	}
	return true
}

func (l *lexer) while(wanted func(rune) bool) string {
	start := l.offset
	for !l.done() && wanted(l.peek(0)) {
		l.next()
	}
	return string(l.source[start:l.offset])
}

func (l *lexer) skipSpace() {
	for {
		l.while(unicode.IsSpace)
		switch {
		case l.sees("--") || l.sees("|||"):
			l.while(func(char rune) bool { return char != '\n' })
		case l.sees("{-"):
			l.skipComment()
		default:
			return
		}
	}
}

func (l *lexer) skipComment() {
	start := l.at
	l.take("{-")
	for !l.take("-}") {
		switch {
		case l.done():
			fail(start, "this comment is not closed")
		case l.sees("{-"):
			l.skipComment()
		default:
			l.next()
		}
	}
}

// tokens reads to the end of the file or, in an interpolation, to its closing brace.
func (l *lexer) tokens(interpolated bool) []token {
	var tokens []token
	for depth := 0; ; {
		l.skipSpace()
		if l.done() || interpolated && depth == 0 && l.take("}") {
			return append(tokens, token{text: "the end", at: position{l.at.line, 0}})
		}
		if l.sees("{") {
			depth++
		} else if l.sees("}") {
			depth--
		}
		at := l.at
		next := l.token()
		next.at = at
		tokens = append(tokens, next)
	}
}

func (l *lexer) token() token {
	char, at := l.peek(0), l.at
	hashes := 0
	for l.peek(hashes) == '#' {
		hashes++
	}
	switch {
	case l.peek(hashes) == '"':
		return l.stringLiteral(strings.Repeat("#", hashes))
	case isNameStart(char):
		return l.name()
	case isDigit(char):
		return l.number()
	case l.take("'"):
		value := l.next()
		if value == '\\' {
			value = l.escape()
		}
		if !l.take("'") {
			fail(at, "this character literal is not closed")
		}
		return token{kind: charToken, text: strconv.Itoa(int(value))}
	case char == '.' && isNameStart(l.peek(1)):
		l.next()
		return token{kind: fieldToken, text: "." + l.while(isNameChar)}
	case char == '%' && isNameStart(l.peek(1)):
		l.next()
		return token{kind: symbolToken, text: "%" + l.while(isNameChar)}
	case strings.ContainsRune("()[]{},;`", char):
		return token{kind: symbolToken, text: string(l.next())}
	case isOperatorChar(char):
		text := l.while(isOperatorChar)
		if reservedOperators[text] {
			return token{kind: symbolToken, text: text}
		}
		return token{kind: operatorToken, text: text}
	}
	panic(failure(at, "unexpected character %q", char))
}

func (l *lexer) name() token {
	var qualifiers []string
	text := l.while(isNameChar)
	for isCapitalised(text) && l.peek(0) == '.' && isNameStart(l.peek(1)) {
		l.next()
		qualifiers = append(qualifiers, text)
		text = l.while(isNameChar)
	}
	if keywords[text] {
		return token{kind: symbolToken, text: text}
	}
	return token{kind: nameToken, text: text, qualifier: strings.Join(qualifiers, ".")}
}

func (l *lexer) number() token {
	at, base, digit := l.at, 10, isDigit
	switch {
	case l.take("0x"):
		base, digit = 16, isHexDigit
	case l.take("0o"):
		base = 8
	case l.take("0b"):
		base = 2
	}
	text := strings.ReplaceAll(l.while(func(char rune) bool { return digit(char) || char == '_' }), "_", "")
	if base == 10 && l.peek(0) == '.' && isDigit(l.peek(1)) {
		text += string(l.next()) + l.while(isDigit)
		if l.take("e") {
			text += "e" + l.while(func(char rune) bool { return char == '-' || char == '+' }) + l.while(isDigit)
		}
		return token{kind: doubleToken, text: text}
	}
	value, ok := new(big.Int).SetString(text, base)
	if !ok {
		fail(at, "malformed number")
	}
	return token{kind: integerToken, text: value.String()}
}

func (l *lexer) escape() rune {
	at := l.at
	code := func(digits string, base int) rune {
		value, err := strconv.ParseInt(digits, base, 32)
		if err != nil {
			fail(at, "malformed escape")
		}
		return rune(value)
	}
	for name, value := range namedEscapes {
		if l.take(name) {
			return value
		}
	}
	switch {
	case isDigit(l.peek(0)):
		return code(l.while(isDigit), 10)
	case l.take("x"):
		return code(l.while(isHexDigit), 16)
	case l.take("o"):
		return code(l.while(isDigit), 8)
	}
	index := strings.IndexRune(`abfnrtv\'"`, l.next())
	if index < 0 {
		fail(at, "unknown escape")
	}
	return rune("\a\b\f\n\r\t\v\\'\""[index])
}

func (l *lexer) stringLiteral(hashes string) token {
	at := l.at
	l.take(hashes)
	if l.sees(`"""`) {
		fail(at, "multi-line strings are outside the subset; use `unlines [...]`")
	}
	l.next()
	var parts []stringPart
	var text strings.Builder
	for !l.take(`"` + hashes) {
		switch {
		case l.done() || l.sees("\n"):
			fail(at, "this string is not closed")
		case l.take(`\` + hashes + "{"):
			parts = append(parts, stringPart{text: text.String()}, stringPart{tokens: l.tokens(true)})
			text.Reset()
		case l.take(`\` + hashes + "&"):
		case l.take(`\` + hashes):
			text.WriteRune(l.escape())
		default:
			text.WriteRune(l.next())
		}
	}
	return token{kind: stringToken, text: "a string", parts: append(parts, stringPart{text: text.String()})}
}
