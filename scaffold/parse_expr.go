package main

// This file parses expressions and patterns, removing their sugar on the way.

import "slices"

const negationLevel = 10

func (p *parser) expr() *expr { return p.operation(0) }

// peekOperator gives the infix operator that comes next, and how many tokens it takes.
func (p *parser) peekOperator() (*expr, int) {
	next := p.peek()
	switch {
	case !p.continues():
	case next.kind == operatorToken:
		return variableAt(next.at, next.text), 1
	case next.is("`") && p.ahead(2).is("`"):
		return &expr{kind: nameExpr, at: next.at, text: p.ahead(1).text, qualifier: p.ahead(1).qualifier}, 3
	}
	return nil, 0
}

func (p *parser) fixityOf(operator *expr) fixity {
	found, ok := p.fixities[operator.text]
	if ok {
		return found
	}
	if isOperatorChar(rune(operator.text[0])) {
		fail(operator.at, "the operator `%s` has no fixity", operator.text)
	}
	return fixity{1, "infix"}
}

func (p *parser) operation(lowest int) *expr {
	left := p.operand()
	for previous := (fixity{level: -1}); ; {
		operator, width := p.peekOperator()
		if operator == nil || p.ahead(width).is(")") {
			return left
		}
		current := p.fixityOf(operator)
		if current.level < lowest {
			return left
		}
		if current.level == previous.level && (current.side == "infix" || previous.side == "infix") {
			fail(operator.at, "`%s` does not associate; add brackets", operator.text)
		}
		p.offset += width
		rightLowest := current.level + 1
		if current.side == "infixr" {
			rightLowest--
		}
		right := p.operation(rightLowest)
		if operator.text == "$" {
			left = applied(left.at, left, right)
		} else {
			left = applied(left.at, operator, left, right)
		}
		previous = current
	}
}

func (p *parser) operand() *expr {
	first := p.peek()
	at := first.at
	switch {
	case first.kind == operatorToken && first.text == "-":
		p.next()
		negated := p.operation(negationLevel)
		if negated.kind == integerExpr || negated.kind == doubleExpr {
			return &expr{kind: negated.kind, at: at, text: "-" + negated.text}
		}
		return builtin(at, "negate", negated)
	case p.take(`\`):
		if p.take("case") {
			return lambda(at, p.alternatives()...)
		}
		return p.lambda(at)
	case p.take("case"):
		scrutinee := p.expr()
		p.expect("of")
		return caseOf(at, scrutinee, p.alternatives()...)
	case p.take("if"):
		condition := p.expr()
		p.expect("then")
		yes := p.expr()
		p.expect("else")
		return caseOf(at, condition, alternative(builtin(at, "True"), yes), alternative(builtin(at, "False"), p.expr()))
	case p.take("let"):
		bind := p.bindings()
		p.expect("in")
		return bind(p.expr())
	case p.take("do"):
		return p.doBlock()
	case first.kind == nameToken && first.text == "the" && !p.ahead(1).is("="):
		p.next()
		typed := &expr{kind: typedExpr, at: at, annotation: p.typeAtom()}
		if !p.seesAtom() {
			typed.parts = []*expr{variableAt(at, "#typed")}
			return lambda(at, alternative(typed.parts[0], typed))
		}
		typed.parts = []*expr{p.atom()}
		return p.arguments(typed)
	}
	return p.arguments(p.atom())
}

func (p *parser) arguments(function *expr) *expr {
	var arguments []*expr
	for p.seesAtom() {
		arguments = append(arguments, p.atom())
	}
	if p.continues() && (p.sees(`\`) || p.sees("do") || p.sees("case") || p.sees("if")) {
		fail(p.peek().at, "an argument that starts with `%s` needs brackets or `$`", p.peek().text)
	}
	return applied(function.at, function, arguments...)
}

func (p *parser) lambda(at position) *expr {
	pattern := p.expr()
	var annotation *typeExpr
	if p.take(":") {
		annotation = p.typeAtom()
		for p.seesTypeAtom() {
			annotation.arguments = append(annotation.arguments, p.typeAtom())
		}
		pattern = &expr{kind: typedExpr, at: pattern.at, annotation: annotation, parts: []*expr{pattern}}
	}
	if p.take(",") {
		return lambda(at, alternative(pattern, p.lambda(p.peek().at)))
	}
	p.expect("=>")
	return lambda(at, alternative(pattern, p.expr()))
}

func (p *parser) alternative() *clause {
	pattern := p.expr()
	p.expect("=>")
	return alternative(pattern, p.expr())
}

func (p *parser) alternatives() (all []*clause) {
	p.block(func() { all = append(all, p.alternative()) })
	return all
}

// fallbacks reads the `| pattern => result` that may follow a binding.
func (p *parser) fallbacks() (all []*clause) {
	for p.continues() && p.take("|") {
		all = append(all, p.alternative())
	}
	return all
}

// A wrapper puts a binding or a statement around what follows it.
type wrapper func(rest *expr) *expr

func wrap(wrappers []wrapper, inner *expr) *expr {
	for _, around := range slices.Backward(wrappers) {
		inner = around(inner)
	}
	return inner
}

func (p *parser) bindings() wrapper {
	var all []wrapper
	p.block(func() {
		pattern := p.expr()
		var annotation *typeExpr
		if p.take(":") {
			annotation = p.typeExpr()
		}
		if !p.take(":=") && !p.take("=") {
			panic(p.unexpected("`=` (local functions belong in `where`)"))
		}
		value := p.expr()
		if annotation != nil {
			value = &expr{kind: typedExpr, at: value.at, annotation: annotation, parts: []*expr{value}}
		}
		others := p.fallbacks()
		all = append(all, func(rest *expr) *expr {
			return caseOf(pattern.at, value, append([]*clause{alternative(pattern, rest)}, others...)...)
		})
	})
	return func(rest *expr) *expr { return wrap(all, rest) }
}

func (p *parser) doBlock() *expr {
	var statements []wrapper
	var last *expr
	var at position
	p.block(func() {
		if action := last; action != nil {
			statements = append(statements, func(rest *expr) *expr { return builtin(action.at, ">>", action, rest) })
		}
		last, at = nil, p.peek().at
		if p.take("let") {
			bind := p.bindings()
			if p.take("in") {
				last = bind(p.expr())
			} else {
				statements = append(statements, bind)
			}
			return
		}
		first := p.expr()
		if p.take(":") {
			first = &expr{kind: typedExpr, at: at, annotation: p.typeExpr(), parts: []*expr{first}}
		}
		if !p.take("<-") {
			last = first
			return
		}
		action, others := p.expr(), p.fallbacks()
		statements = append(statements, func(rest *expr) *expr {
			alternatives := append([]*clause{alternative(first, rest)}, others...)
			return builtin(first.at, ">>=", action, lambda(first.at, alternatives...))
		})
	})
	if last == nil {
		fail(at, "a `do` block must end with an expression")
	}
	return wrap(statements, last)
}

func (p *parser) seesAtom() bool {
	switch next := p.peek(); {
	case !p.continues():
		return false
	case next.kind == symbolToken:
		return next.is("(") || next.is("[") || next.is("{") || next.is("_") || next.is("%MkWorld")
	default:
		return next.kind != operatorToken && next.kind != fieldToken
	}
}

func (p *parser) projections(record *expr) *expr {
	for p.continues() && p.peek().kind == fieldToken {
		field := p.next()
		record = applied(record.at, variableAt(field.at, field.text), record)
	}
	return record
}

func (p *parser) atom() *expr { return p.projections(p.bareAtom()) }

func (p *parser) bareAtom() *expr {
	if p.peek().at.column <= 1 && p.offset > p.entry {
		panic(p.unexpected("an expression"))
	}
	first := p.next()
	at := first.at
	switch {
	case first.kind == nameToken && p.take("@"):
		return &expr{kind: asExpr, at: at, text: first.text, parts: []*expr{p.atom()}}
	case first.kind == nameToken:
		return &expr{kind: nameExpr, at: at, text: first.text, qualifier: first.qualifier}
	case first.kind == integerToken:
		return &expr{kind: integerExpr, at: at, text: first.text}
	case first.kind == doubleToken:
		return &expr{kind: doubleExpr, at: at, text: first.text}
	case first.kind == charToken:
		return &expr{kind: charExpr, at: at, text: first.text}
	case first.kind == stringToken:
		return p.interpolation(first)
	case first.is("_"):
		return &expr{kind: wildExpr, at: at}
	case first.is("%MkWorld"):
		return builtin(at, "%MkWorld")
	case first.is("("):
		return p.bracketed(at)
	case first.is("["):
		return p.list(at)
	case first.is("{"):
		return p.update(at)
	}
	p.offset--
	panic(p.unexpected("an expression"))
}

func (p *parser) interpolation(literal token) *expr {
	var result *expr
	for _, part := range slices.Backward(literal.parts) {
		piece := &expr{kind: stringExpr, at: literal.at, text: part.text}
		if part.tokens != nil {
			inner := &parser{module: p.module, tokens: part.tokens, fixities: p.fixities}
			if piece = inner.expr(); inner.peek().kind != endToken {
				panic(inner.unexpected("`}`"))
			}
		} else if part.text == "" && len(literal.parts) > 1 {
			continue
		}
		if result != nil {
			piece = builtin(literal.at, "prim__strAppend", piece, result)
		}
		result = piece
	}
	if result.kind == stringExpr {
		return result
	}
	return &expr{kind: typedExpr, at: literal.at, annotation: typeNamed(literal.at, "String"), parts: []*expr{result}}
}

func (p *parser) bracketed(at position) *expr {
	outer := p.margin
	p.margin = 0
	defer func() { p.margin = outer }()
	missing := variableAt(at, "#section")
	section := func(body *expr) *expr { return lambda(at, alternative(missing, body)) }
	operator, width := p.peekOperator()
	switch {
	case p.take(")"):
		return builtin(at, "MkUnit")
	case operator != nil && p.ahead(width).is(")"):
		p.offset += width + 1
		return operator
	case operator != nil && operator.text != "-":
		p.offset += width
		right := p.expr()
		p.expect(")")
		return section(applied(at, operator, missing, right))
	case p.peek().kind == fieldToken:
		body := p.projections(missing)
		p.expect(")")
		return section(body)
	case p.take(","):
		return section(builtin(at, "MkPair", missing, p.tuple(p.expr())))
	}
	first := p.expr()
	if operator, width = p.peekOperator(); operator != nil {
		p.offset += width + 1
		return applied(at, operator, first)
	}
	return p.tuple(first)
}

func (p *parser) tuple(first *expr) *expr {
	if !p.take(",") {
		p.expect(")")
		return first
	}
	if p.take(")") {
		return builtin(first.at, "MkPair", first)
	}
	return builtin(first.at, "MkPair", first, p.tuple(p.expr()))
}

func (p *parser) list(at position) *expr {
	var elements []*expr
	for more := !p.sees("]"); more; more = p.take(",") {
		elements = append(elements, p.expr())
	}
	if len(elements) == 1 && p.take("..") {
		last := p.expr()
		p.expect("]")
		return builtin(at, "rangeFromTo", elements[0], last)
	}
	p.expect("]")
	result := builtin(at, "Nil")
	for _, element := range slices.Backward(elements) {
		result = builtin(element.at, "::", element, result)
	}
	result.at = at
	return result
}

func (p *parser) update(at position) *expr {
	result := &expr{kind: updateExpr, at: at}
	for more := true; more; more = p.take(",") {
		start := p.peek().at
		result.updates = append(result.updates, p.fieldUpdate(start, "."+p.name()))
	}
	p.expect("}")
	return result
}

func (p *parser) fieldUpdate(at position, field string) fieldUpdate {
	if p.peek().kind == fieldToken {
		inner := p.fieldUpdate(at, p.next().text)
		return fieldUpdate{at, field, true, &expr{kind: updateExpr, at: at, updates: []fieldUpdate{inner}}}
	}
	modifies := p.take("$=")
	if !modifies && !p.take(":=") {
		panic(p.unexpected("`:=` or `$=` (named arguments are outside the subset)"))
	}
	return fieldUpdate{at, field, modifies, p.expr()}
}
