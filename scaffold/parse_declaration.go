package main

// This file parses the header and the declarations of a module.

import "strconv"

func (p *parser) moduleName() string {
	last := p.peek()
	p.name()
	if last.qualifier != "" {
		return last.qualifier + "." + last.text
	}
	return last.text
}

func (p *parser) header() (name string, imports []importSyntax) {
	name = "Main"
	if p.take("module") {
		name = p.moduleName()
	}
	for p.take("import") {
		next := importSyntax{public: p.take("public")}
		next.at = p.peek().at
		next.name = p.moduleName()
		if p.peek().text == "as" && p.peek().at.column > 1 {
			p.next()
			next.alias = p.moduleName()
		}
		imports = append(imports, next)
	}
	return name, imports
}

// declarations reads a block of them. One that fails is reported and skipped.
func (p *parser) declarations() (all []*declaration) {
	var modifiers declaration
	p.indentedBlock(func() {
		start, column := p.offset, p.margin
		p.entry = start
		parsed := p.module.attempt(func() {
			if !p.modifiers(&modifiers) {
				return
			}
			next := modifiers
			modifiers = declaration{}
			next.at = p.peek().at
			all = p.declaration(&next, all)
			if p.continues() && !p.sees(";") {
				panic(p.unexpected("the end of the declaration"))
			}
		})
		if parsed {
			return
		}
		for p.offset = start + 1; p.peek().at.column > column; {
			p.next()
		}
		if len(all) > 0 {
			all[len(all)-1].damaged = true
		}
	})
	return all
}

// modifiers reads what stands before a declaration, and tells whether one follows in this entry.
func (p *parser) modifiers(into *declaration) bool {
	for start := p.offset; p.offset == start || p.continues(); {
		switch {
		case p.take("public"):
			p.expect("export")
			into.visibility = public
		case p.take("export"):
			into.visibility = exported
		case p.take("partial"):
			into.partial = true
		case p.take("%inline"):
			into.inline = true
		case p.take("private") || p.take("total") || p.take("covering") || p.take("%noinline") || p.take("%tcinline"):
		case p.take("%foreign"):
			for p.peek().kind == stringToken {
				into.foreign = append(into.foreign, p.next().parts[0].text)
			}
		default:
			return true
		}
	}
	return false
}

func (p *parser) declaration(next *declaration, earlier []*declaration) []*declaration {
	switch {
	case p.take("%default") || p.take("%name"):
		for p.continues() {
			p.next()
		}
		return earlier
	case p.sees("infixl") || p.sees("infixr") || p.sees("infix"):
		p.fixityDeclaration()
		return earlier
	case p.take("mutual"):
		next.kind, next.members = mutualDeclaration, p.declarations()
	case p.take("namespace"):
		next.kind, next.name = namespaceDeclaration, p.name()
		next.members = p.declarations()
	case p.take("data"):
		p.data(next)
	case p.take("record"):
		p.record(next)
	case p.take("interface"):
		next.kind, next.signature = interfaceDeclaration, p.typeExpr()
		p.expect("where")
		next.members = p.declarations()
	case p.seesSignature():
		return p.signatures(next, earlier)
	case p.peek().kind == nameToken && p.synonyms[p.peek().text]:
		return p.synonym(next, earlier)
	case p.take("implementation") || p.seesImplementation():
		next.kind, next.signature = implementationDeclaration, p.typeExpr()
		if p.take("where") {
			next.members = p.declarations()
		}
	default:
		return p.functionClause(next, earlier)
	}
	return append(earlier, next)
}

func (p *parser) fixityDeclaration() {
	side := p.next().text
	level, err := strconv.Atoi(p.peek().text)
	if err != nil {
		panic(p.unexpected("a precedence"))
	}
	p.next()
	for more := true; more; more = p.take(",") {
		p.take("`")
		p.fixities[p.next().text] = fixity{level, side}
		p.take("`")
	}
}

func (p *parser) seesSignature() bool {
	return p.seesBinder(0) || p.seesBracketedOperator() && p.ahead(3).is(":") ||
		p.peek().kind == symbolToken && keywords[p.peek().text] && p.ahead(1).is(":")
}

func (p *parser) seesImplementation() bool {
	for i := 1; p.ahead(i).at.column > p.margin && !p.ahead(i).is("="); i++ {
		if p.ahead(i).is("where") {
			return isCapitalised(p.peek().text) || p.sees("(")
		}
	}
	return false
}

// kindParameters counts the parameters of a kind such as `Type -> Type`; it gives -1 for any other type.
func kindParameters(kind *typeExpr) int {
	count := 0
	for ; kind.name == "->"; kind = kind.arguments[1] {
		count++
	}
	if kind.name != "Type" {
		return -1
	}
	return count
}

func (p *parser) signatures(next *declaration, earlier []*declaration) []*declaration {
	names, signature := p.binder()
	for _, name := range names {
		one := *next
		one.kind, one.name, one.signature = signatureDeclaration, name, signature
		if kindParameters(signature) >= 0 {
			one.kind, one.signature = synonymDeclaration, nil
			p.synonyms[name] = true
		}
		earlier = append(earlier, &one)
	}
	return earlier
}

// synonym completes the declaration that the synonym's signature made.
func (p *parser) synonym(next *declaration, earlier []*declaration) []*declaration {
	name := p.name()
	for _, declared := range earlier {
		if declared.kind == synonymDeclaration && declared.name == name {
			declared.parameters = p.typeParameters()
			p.expect("=")
			declared.signature = p.typeExpr()
			return earlier
		}
	}
	panic(failure(next.at, "`%s` must be defined beside its signature", name))
}

func (p *parser) typeParameters() (names []string) {
	for p.seesTypeAtom() {
		if p.take("(") {
			more, _ := p.binder()
			names = append(names, more...)
			p.expect(")")
		} else {
			names = append(names, p.name())
		}
	}
	return names
}

func (p *parser) data(next *declaration) {
	next.kind, next.name = dataDeclaration, p.name()
	if p.take(":") {
		for i := range kindParameters(p.typeExpr()) {
			next.parameters = append(next.parameters, "#"+strconv.Itoa(i))
		}
		if !p.take("where") {
			return
		}
		if p.take("[") {
			p.name()
			p.expect("]")
		}
		p.indentedBlock(func() {
			at := p.peek().at
			names, signature := p.binder()
			for _, name := range names {
				next.constructors = append(next.constructors, constructorSyntax{at: at, name: name, signature: signature})
			}
		})
		return
	}
	next.parameters = p.typeParameters()
	p.expect("=")
	for more := true; more; more = p.take("|") {
		one := constructorSyntax{at: p.peek().at}
		for one.name = p.name(); p.seesTypeAtom(); {
			one.fields = append(one.fields, p.typeAtom())
		}
		next.constructors = append(next.constructors, one)
	}
}

func (p *parser) record(next *declaration) {
	next.kind, next.name = dataDeclaration, p.name()
	next.parameters = p.typeParameters()
	p.expect("where")
	only := constructorSyntax{at: next.at, name: "#" + next.name}
	p.indentedBlock(func() {
		if p.peek().text == "constructor" && !p.ahead(1).is(":") {
			p.next()
			only.name = p.name()
			return
		}
		names, field := p.binder()
		for _, name := range names {
			only.labels, only.fields = append(only.labels, name), append(only.fields, field)
		}
	})
	next.constructors = []constructorSyntax{only}
}

func (p *parser) functionClause(next *declaration, earlier []*declaration) []*declaration {
	head, patterns := p.expr().spine()
	if head.kind != nameExpr {
		fail(next.at, "expected a declaration")
	}
	p.expect("=")
	parsed := &clause{at: next.at, patterns: patterns, body: p.expr()}
	if p.peek().at.column >= p.margin && p.take("where") {
		parsed.locals = p.declarations()
	}
	if count := len(earlier); count > 0 {
		last := earlier[count-1]
		if last.kind == clausesDeclaration && last.name == head.text {
			last.clauses = append(last.clauses, parsed)
			return earlier
		}
		next.damaged = last.damaged
	}
	next.kind, next.name, next.clauses = clausesDeclaration, head.text, []*clause{parsed}
	return append(earlier, next)
}
