package main

// This file checks patterns.

import (
	"slices"
	"strconv"
)

// A patternScope gathers the variables of one clause.
type patternScope struct {
	*checker
	env   *environment
	names []string
}

func (s *patternScope) bind(at position, name string, bound *monotype) *local {
	if slices.Contains(s.names, name) {
		fail(at, "`%s` is bound twice in this pattern", name)
	}
	variable := s.home.program.locals(1)[0]
	variable.name, s.names = name, append(s.names, name)
	s.env = &environment{name: name, variable: variable, variableType: bound, outer: s.env}
	return variable
}

func (s *patternScope) check(e *expr, expected *monotype) *pattern {
	head, arguments := e.spine()
	switch e.kind {
	case wildExpr:
		return &pattern{}
	case asExpr:
		inner := s.check(e.parts[0], expected)
		inner.binders = append(inner.binders, s.bind(e.at, e.text, expected))
		return inner
	case typedExpr:
		expectType(e.at, "this pattern", expected, s.annotation(s.env, e.annotation))
		return s.check(e.parts[0], expected)
	case doubleExpr, charExpr, stringExpr:
		return &pattern{literal: s.fixedLiteral(e, expected)}
	case integerExpr:
		result := &pattern{}
		s.want(s.env, e.at, constraint{s.home.program.builtin("Num"), []*monotype{expected}})
		s.finishers = append(s.finishers, func() { s.number(result, e, expected) })
		return result
	case nameExpr:
		if first := rune(e.text[0]); e.qualifier == "" && !isCapitalised(e.text) && (first == '#' || isNameStart(first)) {
			return binding(s.bind(e.at, e.text, expected))
		}
	}
	if head.kind != nameExpr && head.kind != builtinExpr {
		fail(e.at, "this is not a pattern")
	}
	if head.kind == nameExpr && isNameStart(rune(head.text[0])) && !isCapitalised(head.text) {
		fail(e.at, "`%s` is not a constructor (local functions belong in `where`)", head.text)
	}
	result, fields, shape := &pattern{}, make([]*monotype, len(arguments)), expected
	for i := range slices.Backward(arguments) {
		fields[i] = unknown()
		shape = arrow(fields[i], shape)
	}
	s.constructor(result, head, len(arguments), shape, expected)
	for i, argument := range arguments {
		result.fields = append(result.fields, s.check(argument, fields[i]))
	}
	return result
}

// constructor finds the constructor of a pattern, now or once its type tells.
func (s *patternScope) constructor(result *pattern, head *expr, count int, shape, expected *monotype) {
	candidates := slices.DeleteFunc(s.candidates(head), func(e *entity) bool { return e.kind != constructorEntity })
	if len(candidates) == 0 {
		fail(head.at, "`%s` is not a constructor", head.text)
	}
	s.postpone(func() bool {
		fit := candidates
		if len(fit) > 1 {
			fit = slices.DeleteFunc(fitting(fit, shape), func(e *entity) bool { return e.arity != count })
		}
		if len(fit) == 0 {
			fail(head.at, "no meaning of `%s` has the type %s:%s", head.text, shape, describe(candidates))
		}
		if len(fit) > 1 {
			return false
		}
		if result.constructor = fit[0]; fit[0].broken {
			panic(fault{})
		}
		if fit[0].arity != count {
			fail(head.at, "`%s` has %d fields, but this pattern gives it %d", head.text, fit[0].arity, count)
		}
		actual := freshFor(fit[0].scheme.variables).apply(fit[0].scheme.body)
		_, whole := actual.domains()
		expectType(head.at, "the pattern `"+head.text+"`", expected, whole)
		expectType(head.at, "the pattern `"+head.text+"`", shape, actual)
		return true
	}, func() fault { return failure(head.at, "`%s` is ambiguous:%s", head.text, describe(candidates)) })
}

func (s *patternScope) number(result *pattern, e *expr, matched *monotype) {
	switch name := scalarName(matched); name {
	case "":
		fail(e.at, "a number cannot match a value of type %s", matched)
	case "Nat":
		count, _ := strconv.Atoi(e.text)
		for range count {
			inner := &pattern{}
			result.constructor, result.fields = s.home.program.builtin("S"), []*pattern{inner}
			result = inner
		}
		result.constructor = s.home.program.builtin("Z")
	default:
		result.literal = s.home.program.numeral(name, e.text)
	}
}

func (p *program) numeral(scalar, digits string) string {
	switch scalar {
	case "Nat":
		return "(:nat " + p.builtin("Nat").alias + " " + digits + ")"
	case "Double":
		return `(:Double "` + digits + `.0")`
	}
	return "(:" + scalar + " " + digits + ")"
}
