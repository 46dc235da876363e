package main

// This file holds checked terms: untyped, with named variables, dictionaries and nested patterns.

type local struct {
	number int // in order of creation, which fixes the order of captured variables
	name   string
}

type termKind int

const (
	variableTerm termKind = iota
	globalTerm
	applyTerm  // parts: the function, then its arguments
	lambdaTerm // binds variable in parts[0]
	letTerm    // binds variable to parts[0] in parts[1]
	matchTerm  // parts: the scrutinees
	textTerm   // a literal, as core text
	numberTerm // digits of type numberType; parts[0] is its Num dictionary
	delayTerm
	forceTerm
	pendingTerm // parts[0], once that is known
)

type term struct {
	kind       termKind
	at         position
	variable   *local
	entity     *entity
	text       string
	numberType *monotype
	parts      []*term
	rows       []*row
}

type row struct {
	at       position
	patterns []*pattern
	body     *term
}

// A pattern with neither constructor nor literal matches anything.
type pattern struct {
	binders     []*local
	constructor *entity
	literal     string
	fields      []*pattern
}

func (p *pattern) irrefutable() bool { return p.constructor == nil && p.literal == "" }

func binding(variable *local) *pattern { return &pattern{binders: []*local{variable}} }
func use(variable *local) *term        { return &term{kind: variableTerm, variable: variable} }
func global(named *entity) *term       { return &term{kind: globalTerm, entity: named} }
func literal(text string) *term        { return &term{kind: textTerm, text: text} }

func node(kind termKind, parts ...*term) *term { return &term{kind: kind, parts: parts} }

func call(function *term, arguments ...*term) *term {
	if len(arguments) == 0 {
		return function
	}
	parts := []*term{function}
	if function.kind == applyTerm {
		parts = append([]*term{}, function.parts...)
	}
	return node(applyTerm, append(parts, arguments...)...)
}

func abstract(variable *local, body *term) *term {
	return &term{kind: lambdaTerm, variable: variable, parts: []*term{body}}
}

func letIn(variable *local, value, body *term) *term {
	return &term{kind: letTerm, variable: variable, parts: []*term{value, body}}
}

func (t *term) spine() (*term, []*term) {
	if t.kind == applyTerm {
		return t.parts[0], t.parts[1:]
	}
	return t, nil
}

func uses(variables []*local) (terms []*term) {
	for _, variable := range variables {
		terms = append(terms, use(variable))
	}
	return terms
}

func bindings(variables []*local) (patterns []*pattern) {
	for _, variable := range variables {
		patterns = append(patterns, binding(variable))
	}
	return patterns
}
