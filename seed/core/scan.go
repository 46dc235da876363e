package core

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

// scanner reads the tokens of one line. A fault leaves by a panic with an *Error, which Parse recovers.
type scanner struct {
	path       string
	line       int
	definition *Global
	text       string
	at         int
}

func (s *scanner) fail(rule, format string, arguments ...any) {
	fault := &Error{Path: s.path, Line: s.line, Rule: rule, Message: fmt.Sprintf(format, arguments...)}
	if s.definition != nil {
		fault.Definition = s.definition.String()
	}
	panic(fault)
}

func (s *scanner) expected(what string) {
	if s.peek() == endOfLine {
		s.fail(RuleSyntax, "expected %s, but the line ends", what)
	}
	s.fail(RuleSyntax, "expected %s at column %d, found %.20q", what, s.at+1, s.text[s.at:])
}

const endOfLine = '\n'

// peek skips spaces and gives the next byte.
func (s *scanner) peek() byte {
	for ; s.at < len(s.text); s.at++ {
		if next := s.text[s.at]; next != ' ' && next != '\t' && next != '\r' {
			return next
		}
	}
	return endOfLine
}

func (s *scanner) accept(mark byte) bool {
	if s.peek() != mark {
		return false
	}
	s.at++
	return true
}

func (s *scanner) expect(mark byte) {
	if !s.accept(mark) {
		s.expected("`" + string(mark) + "`")
	}
}

var endsWord = [256]bool{' ': true, '\t': true, '\r': true, '(': true, ')': true, '"': true}

// peekWord gives the text up to the next space, bracket or quote.
func (s *scanner) peekWord() string {
	s.peek()
	end := s.at
	for end < len(s.text) && !endsWord[s.text[end]] {
		end++
	}
	return s.text[s.at:end]
}

func (s *scanner) acceptWord(word string) bool {
	if s.peekWord() != word {
		return false
	}
	s.at += len(word)
	return true
}

func isDigit(b byte) bool  { return '0' <= b && b <= '9' }
func isLetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' || b == '_' }

func isDigits(word string) bool { return word != "" && strings.TrimLeft(word, "0123456789") == "" }

func (s *scanner) identifier() string {
	word := s.peekWord()
	if word == "" || !isLetter(word[0]) {
		s.expected("a name")
	}
	for i := range len(word) {
		if b := word[i]; !isLetter(b) && !isDigit(b) && b != '\'' && b != '.' && b != '#' {
			s.expected("a name")
		}
	}
	s.at += len(word)
	return word
}

func (s *scanner) number() int {
	word := s.peekWord()
	number, err := strconv.Atoi(word)
	if err != nil || !isDigits(word) || number > math.MaxInt32 {
		s.expected("a number below 2^31")
	}
	s.at += len(word)
	return number
}

func (s *scanner) whole() *big.Int {
	word := s.peekWord()
	if !isDigits(strings.TrimPrefix(word, "-")) {
		s.expected("a whole number")
	}
	s.at += len(word)
	number, _ := new(big.Int).SetString(word, 10)
	return number
}

func (s *scanner) quantity() Quantity {
	for _, quantity := range [...]Quantity{Many, Zero, One} {
		if s.acceptWord(quantity.String()) {
			return quantity
		}
	}
	s.expected("a quantity (0, 1 or w)")
	return Many
}

func (s *scanner) quantities() (quantities []Quantity) {
	for s.expect('('); !s.accept(')'); {
		quantities = append(quantities, s.quantity())
	}
	return quantities
}

func (s *scanner) quoted() string {
	s.expect('"')
	var text strings.Builder
	for {
		rest := s.text[s.at:]
		plain := strings.IndexAny(rest, `"\`)
		if plain < 0 {
			s.fail(RuleSyntax, "a string is not closed")
		}
		text.WriteString(rest[:plain])
		s.at += plain + 1
		if rest[plain] == '"' {
			return text.String()
		}
		text.WriteRune(s.escape())
	}
}

// escape reads what follows a backslash.
func (s *scanner) escape() rune {
	rest := s.text[s.at:]
	if rest != "" && (rest[0] == '\\' || rest[0] == '"') {
		s.at++
		return rune(rest[0])
	}
	inner, opened := strings.CutPrefix(rest, "u{")
	digits, _, closed := strings.Cut(inner, "}")
	code, err := strconv.ParseUint(digits, 16, 31)
	if !opened || !closed || err != nil || !utf8.ValidRune(rune(code)) {
		s.fail(RuleSyntax, "the string has a bad escape at column %d", s.at)
	}
	s.at += len("u{}") + len(digits)
	return rune(code)
}

var decimal = regexp.MustCompile(`^-?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$`)

// bitCount may follow a subnormal number, and means nothing.
var bitCount = regexp.MustCompile(`\|[0-9]+$`)

func (s *scanner) double() float64 {
	text := bitCount.ReplaceAllString(s.quoted(), "")
	if value, ok := map[string]float64{"+inf.0": math.Inf(1), "-inf.0": math.Inf(-1), "+nan.0": math.NaN()}[text]; ok {
		return value
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || !decimal.MatchString(text) {
		s.fail(RuleSyntax, "%.40q is not a Double", text)
	}
	return value
}
