package main

// This file holds types, their unification and their printing.

import "strings"

type typeKind int

const (
	namedType typeKind = iota
	appliedType
	rigidType
	unknownType
)

type monotype struct {
	kind               typeKind
	entity             *entity // of a named type
	name               string  // of a rigid variable
	function, argument *monotype
	solution           *monotype
}

type constraint struct {
	class     *entity
	arguments []*monotype
}

type scheme struct {
	variables   []*monotype
	constraints []constraint
	body        *monotype
}

type substitution map[*monotype]*monotype

var (
	arrowEntity = &entity{kind: typeEntity, name: "->", arity: 2}
	lazyEntity  = &entity{kind: typeEntity, name: "Lazy", arity: 1}
)

func unknown() *monotype { return &monotype{kind: unknownType} }

func named(head *entity, arguments ...*monotype) *monotype {
	return applyType(&monotype{kind: namedType, entity: head}, arguments)
}

func applyType(function *monotype, arguments []*monotype) *monotype {
	for _, argument := range arguments {
		function = &monotype{kind: appliedType, function: function, argument: argument}
	}
	return function
}

func arrow(domain, codomain *monotype) *monotype { return named(arrowEntity, domain, codomain) }

func (t *monotype) resolved() *monotype {
	for t.solution != nil {
		t = t.solution
	}
	return t
}

func (t *monotype) head() *monotype {
	for t = t.resolved(); t.kind == appliedType; {
		t = t.function.resolved()
	}
	return t
}

func (t *monotype) arguments() []*monotype {
	if t = t.resolved(); t.kind != appliedType {
		return nil
	}
	return append(t.function.arguments(), t.argument)
}

func (t *monotype) asArrow() (domain, codomain *monotype, ok bool) {
	if arguments := t.arguments(); t.head().entity == arrowEntity && len(arguments) == 2 {
		return arguments[0], arguments[1], true
	}
	return nil, nil, false
}

// domains splits a function type into all its arguments and its result.
func (t *monotype) domains() (domains []*monotype, result *monotype) {
	for {
		domain, codomain, ok := t.asArrow()
		if !ok {
			return domains, t
		}
		domains, t = append(domains, domain), codomain
	}
}

// delayed gives the type inside `Lazy`, or nil.
func (t *monotype) delayed() *monotype {
	if t = t.resolved(); t.kind == appliedType && t.function.resolved().entity == lazyEntity {
		return t.argument
	}
	return nil
}

func (t *monotype) mentions(variable *monotype) bool {
	t = t.resolved()
	return t == variable || t.kind == appliedType && (t.function.mentions(variable) || t.argument.mentions(variable))
}

func freshFor(variables []*monotype) substitution {
	fresh := substitution{}
	for _, variable := range variables {
		fresh[variable] = unknown()
	}
	return fresh
}

func pairing(variables, values []*monotype) substitution {
	paired := substitution{}
	for i, variable := range variables {
		paired[variable] = values[i]
	}
	return paired
}

func (s substitution) apply(t *monotype) *monotype {
	if t = t.resolved(); len(s) == 0 {
		return t
	}
	if t.kind == appliedType {
		return &monotype{kind: appliedType, function: s.apply(t.function), argument: s.apply(t.argument)}
	}
	if value, ok := s[t]; ok {
		return value
	}
	return t
}

func (s substitution) constraint(original constraint) constraint {
	result := constraint{class: original.class}
	for _, argument := range original.arguments {
		result.arguments = append(result.arguments, s.apply(argument))
	}
	return result
}

func (c constraint) asType() *monotype { return named(c.class, c.arguments...) }

// A trail lists the unknowns that a unification solved, so that it can be undone.
type trail []*monotype

func (solved *trail) unify(left, right *monotype) bool {
	left, right = left.resolved(), right.resolved()
	switch {
	case left == right:
		return true
	case left.kind == unknownType:
		if right.mentions(left) {
			return false
		}
		left.solution = right
		*solved = append(*solved, left)
		return true
	case right.kind == unknownType:
		return solved.unify(right, left)
	case left.kind == appliedType && right.kind == appliedType:
		return solved.unify(left.function, right.function) && solved.unify(left.argument, right.argument)
	}
	return left.kind == namedType && left.entity == right.entity
}

func (solved trail) undo() {
	for _, variable := range solved {
		variable.solution = nil
	}
}

// unify changes nothing if it fails.
func unify(left, right *monotype) bool {
	var solved trail
	ok := solved.unify(left, right)
	if !ok {
		solved.undo()
	}
	return ok
}

func unifiable(left, right *monotype) bool {
	var solved trail
	ok := solved.unify(left, right)
	solved.undo()
	return ok
}

func (t *monotype) String() string { return t.show(0) }

// show brackets arrows from level 1 up, and applications at level 2.
func (t *monotype) show(level int) string {
	bracket := func(needed bool, text string) string {
		if needed {
			return "(" + text + ")"
		}
		return text
	}
	if domain, codomain, ok := t.asArrow(); ok {
		return bracket(level > 0, domain.show(1)+" -> "+codomain.show(0))
	}
	head, arguments := t.head(), t.arguments()
	words := []string{"?"}
	if head.kind == rigidType {
		words[0] = head.name
	} else if head.kind == namedType {
		words[0] = head.entity.name
	}
	if words[0] == "Unit" {
		return "()"
	}
	if words[0] == "Pair" && len(arguments) == 2 {
		return "(" + arguments[0].show(0) + ", " + arguments[1].show(0) + ")"
	}
	for _, argument := range arguments {
		words = append(words, argument.show(2))
	}
	return bracket(level > 1 && len(arguments) > 0, strings.Join(words, " "))
}
