package main

// This file holds the parser's state, the layout rule and the grammar of types.

type fixity struct {
	level int
	side  string // "infixl", "infixr" or "infix"
}

type parser struct {
	module   *module
	tokens   []token
	offset   int
	margin   int // a token at or left of this column ends the current block entry
	entry    int // the offset at which the current declaration starts
	fixities map[string]fixity
	synonyms map[string]bool
}

var blockEnders = wordSet(") ] } , then else in of where |")

func (p *parser) ahead(count int) token { return p.tokens[min(p.offset+count, len(p.tokens)-1)] }
func (p *parser) peek() token           { return p.ahead(0) }
func (t token) is(symbol string) bool   { return t.kind == symbolToken && t.text == symbol }
func (p *parser) continues() bool       { return p.peek().at.column > p.margin }
func (p *parser) sees(text string) bool { return p.peek().is(text) }

func (p *parser) next() token {
	current := p.peek()
	p.offset++
	return current
}

func (p *parser) take(symbol string) bool {
	if !p.sees(symbol) {
		return false
	}
	p.offset++
	return true
}

func (p *parser) unexpected(wanted string) fault {
	found := p.peek()
	if found.kind == symbolToken && keywords[found.text] {
		return failure(found.at, "expected %s, found the keyword `%s`", wanted, found.text)
	}
	return failure(found.at, "expected %s, found `%s`", wanted, found.text)
}

func (p *parser) expect(symbol string) {
	if !p.take(symbol) {
		panic(p.unexpected("`" + symbol + "`"))
	}
}

// name reads an identifier or a bracketed operator.
func (p *parser) name() string {
	if p.seesBracketedOperator() {
		p.offset += 3
		return p.ahead(-2).text
	}
	if p.peek().kind != nameToken {
		panic(p.unexpected("a name"))
	}
	return p.next().text
}

func (p *parser) seesBracketedOperator() bool {
	return p.sees("(") && p.ahead(1).kind == operatorToken && p.ahead(2).is(")")
}

// block reads entries that start in one column, or stand between braces.
func (p *parser) block(entry func()) {
	outer := p.margin
	defer func() { p.margin = outer }()
	if p.take("{") {
		for !p.take("}") {
			p.margin = p.peek().at.column
			entry()
			p.take(";")
		}
		return
	}
	column := p.peek().at.column
	for {
		p.margin = column
		entry()
		separated := p.take(";")
		next := p.peek()
		if next.kind == endToken || next.kind == symbolToken && blockEnders[next.text] {
			return
		}
		if next.at.column < column {
			return
		}
		if next.at.column > column && !separated {
			panic(p.unexpected("the end of this entry"))
		}
	}
}

// indentedBlock reads a block that may be empty.
func (p *parser) indentedBlock(entry func()) {
	if p.continues() {
		p.block(entry)
	}
}

// seesBinder tells whether `names :` follows, after the given number of tokens and any quantity.
func (p *parser) seesBinder(skip int) bool {
	if p.ahead(skip).kind == integerToken {
		skip++
	}
	for p.ahead(skip).kind == nameToken || p.ahead(skip).is("_") {
		if !p.ahead(skip + 1).is(",") {
			return p.ahead(skip + 1).is(":")
		}
		skip += 2
	}
	return false
}

// binder reads `names : type`.
func (p *parser) binder() (names []string, bound *typeExpr) {
	if p.peek().kind == integerToken {
		p.next()
	}
	for more := true; more; more = p.take(",") {
		if p.take("_") {
			names = append(names, "_")
		} else {
			names = append(names, p.name())
		}
	}
	p.expect(":")
	return names, p.typeExpr()
}

func typeNamed(at position, name string, arguments ...*typeExpr) *typeExpr {
	return &typeExpr{at: at, name: name, arguments: arguments}
}

func (p *parser) typeExpr() *typeExpr {
	at := p.peek().at
	switch {
	case p.take("forall"):
		for p.name(); p.take(","); {
			p.name()
		}
		p.next()
		return p.typeExpr()
	case p.take("{"):
		if !p.seesBinder(0) {
			fail(at, "this kind of implicit argument is outside the subset")
		}
		if _, bound := p.binder(); bound.name != "Type" {
			fail(at, "implicit arguments other than types are outside the subset")
		}
		p.expect("}")
		p.expect("->")
		return p.typeExpr()
	case p.sees("(") && p.seesBinder(1):
		p.next()
		names, domain := p.binder()
		p.expect(")")
		p.expect("->")
		result := p.typeExpr()
		for range names {
			result = typeNamed(at, "->", domain, result)
		}
		return result
	}
	left := p.typeAtom()
	for p.seesTypeAtom() {
		left.arguments = append(left.arguments, p.typeAtom())
	}
	if p.continues() && (p.sees("->") || p.sees("=>")) {
		arrow := p.next().text
		return typeNamed(at, arrow, left, p.typeExpr())
	}
	return left
}

func (p *parser) seesTypeAtom() bool {
	return p.continues() && (p.peek().kind == nameToken || p.sees("(") || p.sees("%World") || p.sees("_"))
}

func (p *parser) typeAtom() *typeExpr {
	first := p.peek()
	switch {
	case first.kind == nameToken || first.is("%World") || first.is("_"):
		p.next()
		return &typeExpr{at: first.at, name: first.text, qualifier: first.qualifier}
	case p.take("("):
		if p.take(")") {
			return &typeExpr{at: first.at, name: "Unit", qualifier: "Prelude"}
		}
		return p.tupleType()
	}
	panic(p.unexpected("a type"))
}

func (p *parser) tupleType() *typeExpr {
	first := p.typeExpr()
	if p.take(",") {
		return &typeExpr{first.at, "Pair", "Prelude", []*typeExpr{first, p.tupleType()}}
	}
	p.expect(")")
	return first
}
