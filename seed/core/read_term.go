package core

import "strings"

// MaxNesting is the greatest depth of a term or tree, counted through the repeats of shared terms. It keeps every walk
// over them well within Go's stack.
const MaxNesting = 100_000

// extent is what the reader knows of a term besides its syntax.
type extent struct {
	free   int // one more than the greatest free index
	lowest int // at most the least free index, if there is one
	height int
}

// part reads a term that stands under some binders of the term whose extent is given.
func (r *fileReader) part(whole *extent, binders int) Term {
	r.descend(0)
	var inner extent
	term := r.term(&inner)
	r.depth--
	if lowest := max(inner.lowest-binders, 0); inner.free > binders && (whole.free == 0 || lowest < whole.lowest) {
		whole.lowest = lowest
	}
	whole.free = max(whole.free, inner.free-binders)
	whole.height = max(whole.height, inner.height+1)
	return term
}

// descend goes one level down, to something of at least the given height.
func (r *fileReader) descend(height int) {
	if r.depth++; r.depth+height > MaxNesting {
		r.fail(RuleNesting, "the item is nested more than %d deep", MaxNesting)
	}
}

// scopedTerm reads a term that may use the given number of variables.
func (r *fileReader) scopedTerm(scope int) Term {
	var size extent
	term := r.part(&size, 0)
	if size.free > scope {
		r.fail(RuleScope, "variable %d is not bound: the scope has %d", size.free-1, scope)
	}
	return term
}

func (r *fileReader) term(size *extent) Term {
	switch next := r.peek(); {
	case isDigit(next):
		index := r.number()
		size.free, size.lowest = index+1, index
		return Var(index)
	case isLetter(next):
		return r.global()
	case r.accept('$'):
		return Primitive(r.identifier())
	case r.accept('@'):
		number := r.number()
		if number >= len(r.shared) {
			r.fail(RuleScope, "@%d repeats a term that has not been shared", number)
		}
		shared := r.shared[number]
		r.descend(shared.height - 1)
		r.depth--
		*size = extent{shared.Free, shared.Lowest, shared.height}
		return shared
	case r.accept('('):
		term := r.compound(size)
		r.expect(')')
		return term
	}
	return r.constant("a term").(Term)
}

// constant reads what is written alike as a term and as a head, without brackets.
func (r *fileReader) constant(what string) Head {
	switch {
	case r.peek() == '"':
		return &Literal{Type: String, Text: r.quoted()}
	case r.acceptWord(":Type"):
		return Universe{}
	case r.acceptWord(":world"):
		return &Literal{Type: World}
	}
	scalar, ok := r.peekScalar()
	if !ok {
		r.expected(what)
	}
	r.at += len(r.peekWord())
	return scalar
}

func (r *fileReader) peekScalar() (Scalar, bool) {
	if name, ok := strings.CutPrefix(r.peekWord(), ":"); ok {
		return ScalarNamed(name)
	}
	return 0, false
}

// numberLiteral reads the inside of a bracketed literal, or gives nil if there is none.
func (r *fileReader) numberLiteral() *Literal {
	scalar, ok := r.peekScalar()
	if !ok || scalar > Char {
		return nil
	}
	r.at += len(r.peekWord())
	if scalar == Double {
		return &Literal{Type: Double, Double: r.double()}
	}
	number := r.whole()
	if !scalar.Holds(number) {
		r.fail(RuleSyntax, "%v is out of range for %v", number, scalar)
	}
	return &Literal{Type: scalar, Whole: number}
}

// application reads the inside of a bracketed term that is no other form.
func (r *fileReader) application(size *extent) Term {
	app := &App{Function: r.part(size, 0)}
	for len(app.Arguments) == 0 || r.peek() != ')' {
		quantity := Many
		if r.accept('~') {
			quantity = Zero
		} else if r.accept('!') {
			quantity = One
		}
		app.Arguments = append(app.Arguments, Argument{quantity, r.part(size, 0)})
	}
	return app
}

// compound reads the inside of a bracketed term.
func (r *fileReader) compound(size *extent) Term {
	if literal := r.numberLiteral(); literal != nil {
		return literal
	}
	keyword := r.peekWord()
	r.at += len(keyword)
	switch keyword {
	case ":pi":
		return &Pi{r.quantity(), r.identifier(), r.part(size, 0), nil, r.part(size, 1)}
	case ":pin":
		r.pins++
		return &Pi{r.quantity(), r.identifier(), r.part(size, 0), r.part(size, 0), r.part(size, 1)}
	case ":lam":
		return &Lam{r.quantity(), r.identifier(), r.part(size, 1)}
	case ":let":
		return &Let{r.quantity(), r.identifier(), r.part(size, 0), r.part(size, 0), r.part(size, 1)}
	case ":Lazy", ":Inf":
		return &Delayed{keyword == ":Inf", r.part(size, 0)}
	case ":delay":
		return &Delay{r.part(size, 0)}
	case ":force":
		return &Force{r.part(size, 0)}
	case ":hole":
		return &Hole{r.quoted()}
	case ":nat":
		numeral := &Numeral{r.globalOfKind(TypeConstructor), r.whole()}
		if constructors := numeral.Type.Definition; constructors == nil || !constructors.Nat {
			r.fail(RuleDeclaration, "%v has no numerals: it is not a nat type", numeral.Type)
		}
		if numeral.Value.Sign() < 0 {
			r.fail(RuleSyntax, "a numeral is negative")
		}
		return numeral
	case ":=":
		pins := r.pins
		shared := &Shared{Term: r.part(size, 0)}
		shared.Free, shared.Lowest, shared.height = size.free, size.lowest, size.height
		r.shared = append(r.shared, shared)
		if r.pins != pins {
			r.fail(RuleSyntax, "a :pin cannot be part of a shared term")
		}
		return shared
	}
	r.at -= len(keyword)
	return r.application(size)
}

func (r *fileReader) head() Head {
	switch {
	case isLetter(r.peek()):
		global := r.global()
		if global.Kind == Function {
			r.fail(RuleDeclaration, "%v is a function, which cannot be matched", global)
		}
		return global
	case r.acceptWord(":pi"):
		return PiHead{}
	case r.acceptWord(":delay"):
		return DelayHead{}
	case r.accept('('):
		literal := r.numberLiteral()
		if literal == nil {
			r.expected("a literal")
		}
		r.expect(')')
		return literal
	}
	return r.constant("a head")
}

func (r *fileReader) level(scope int) int {
	level := r.number()
	if level >= scope {
		r.fail(RuleScope, "level %d is not bound: the scope has %d", level, scope)
	}
	return level
}

func (r *fileReader) clause() *Clause {
	clause, scope := &Clause{}, 0
	r.expect('(')
	for r.expect('('); !r.accept(')'); {
		var step Step
		if r.acceptWord("_") {
			scope++
			clause.Arity++
		} else {
			r.expect('(')
			step = Step{r.level(scope), r.head()}
			r.expect(')')
			scope += FieldCount(step.Head)
		}
		clause.Steps = append(clause.Steps, step)
	}
	clause.Body = r.scopedTerm(scope)
	r.expect(')')
	return clause
}

// tree reads a case tree, and raises clauses to the number of clauses that its leaves need.
func (r *fileReader) tree(scope int, clauses *int) (tree Tree) {
	if isDigit(r.peek()) {
		leaf := r.number()
		*clauses = max(*clauses, leaf+1)
		return Leaf(leaf)
	}
	if r.acceptWord(":missing") {
		return Missing{}
	}
	r.descend(0)
	r.expect('(')
	switch {
	case r.acceptWord(":intro"):
		quantities := r.quantities()
		if len(quantities) == 0 {
			r.fail(RuleSyntax, "an :intro takes no argument")
		}
		tree = &Intro{quantities, r.tree(scope+len(quantities), clauses)}
	case r.acceptWord(":split"):
		split := &Split{Level: r.level(scope)}
		for split.Default == nil && r.accept('(') {
			if r.acceptWord("_") {
				split.Default = r.tree(scope, clauses)
			} else {
				head := r.head()
				split.Branches = append(split.Branches, Branch{head, r.tree(scope+FieldCount(head), clauses)})
			}
			r.expect(')')
		}
		tree = split
	default:
		r.expected(":intro or :split")
	}
	r.expect(')')
	r.depth--
	return tree
}
