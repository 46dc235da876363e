package surface

import (
	"fmt"
	"slices"
	"strings"
)

// crash is a term that must never be computed.
func crash(t *typ) term {
	return term{bracket("crash {a = %s} ()", t), func(*env) value { panic(stopped{}) }}
}

// risky is for places that are often not computed.
func (s scope) risky(t *typ, depth int) term {
	if s.chance(5) && t.kind != lazyKind {
		return crash(t)
	}
	return s.expression(t, depth)
}

// annotated is for places that do not say what type they expect.
func annotated(t *typ, inner term) term { return term{bracket("the %s %s", t, inner.text), inner.eval} }

func (s scope) expression(t *typ, depth int) term {
	if t.kind == lazyKind {
		return s.delayed(t, depth)
	}
	if depth > 0 && s.chance(4) {
		return s.control(t, depth)
	}
	if t.kind == variableKind || !s.chance(3) {
		if used, ok := s.use(t, depth); ok {
			return used
		}
	}
	return s.construct(t, depth)
}

func (s scope) call(from source, depth int) term {
	text, arguments := from.head, []term{}
	for _, parameter := range from.parameters {
		arguments = append(arguments, s.expression(parameter, depth-1))
		text += " " + arguments[len(arguments)-1].text
	}
	return term{bracket("%s", text), func(e *env) value { return from.apply(e, evalAll(arguments, e)) }}
}

// use calls something in scope that gives the type, or a delayed value of it. Anything can be made to give an Int.
func (s scope) use(t *typ, depth int) (term, bool) {
	all := s.locals
	if len(all) == 0 || t.kind == variableKind || s.chance(2) {
		all = slices.Concat(all, all, s.globals(t))
	}
	fitting := slices.DeleteFunc(slices.Clone(all), func(from source) bool {
		gives := from.result
		if gives.kind == lazyKind {
			gives = gives.parts[0]
		}
		measurable := t == intType && depth > 0 && gives.kind != actionKind
		return gives.text != t.text && !measurable || depth < 0 && len(from.parameters) > 0
	})
	if len(fitting) == 0 {
		return term{}, false
	}
	from := oneOf(s.author, fitting...)
	if t == intType {
		return s.measure(s.call(from, depth), from.result, depth), true
	} else if from.result.kind == lazyKind {
		return s.forced(s.call(from, depth), t), true
	}
	return s.call(from, depth), true
}

func (s scope) forced(lazy term, t *typ) term {
	format := oneOf(s.author, "force %s", "Force %s", "the "+t.text+" %s")
	return combine(format, func(v []value) value { return v[0].(thunk)() }, lazy)
}

func (s scope) delayed(t *typ, depth int) term {
	for _, from := range s.locals {
		if from.result.text == t.text && len(from.parameters) == 0 && s.chance(2) {
			return s.call(from, depth)
		}
	}
	inner := s.risky(t.parts[0], depth)
	format := oneOf(s.author, "delay %s", "delay $ %s", "Delay %s", "the "+t.parts[0].text+" %s")
	return term{bracket(format, inner.text), func(e *env) value { return thunk(func() value { return inner.eval(e) }) }}
}

// measure makes an Int that depends on as much of a value as can be seen.
func (s scope) measure(subject term, t *typ, depth int) term {
	switch t.kind {
	case intKind:
		return subject
	case lazyKind:
		return s.measure(s.forced(subject, t.parts[0]), t.parts[0], depth)
	case stepKind:
		return combine("%s %s", func(v []value) value { return v[0].(step)(v[1]) }, subject, s.number())
	case listKind, maybeKind:
		total, element := s.variableName(), s.variableName()
		each := s.measure(named(element), t.parts[0], depth)
		text := bracket(`foldl (\%s, %s : %s => mix %[1]s %[4]s) (the Int 1) %s`,
			total, element, t.parts[0], each.text, annotated(t, subject).text)
		return term{text, func(e *env) (sum value) {
			sum = int64(1)
			for _, v := range subject.eval(e).([]value) {
				sum = mix(sum, each.eval(e.with(element, v)))
			}
			return sum
		}}
	case variableKind:
		for _, from := range s.overloaded(typeA, t) {
			if len(from.parameters) == 1 && from.parameters[0] == t && from.result == intType {
				return term{bracket("%s %s", from.head, subject.text), func(e *env) value {
					return from.apply(e, []value{subject.eval(e)})
				}}
			}
		}
		return combine("const (the Int 5) %s", func([]value) value { return int64(5) }, subject)
	}
	var branches []branch
	for _, p := range s.patterns(t) {
		body := s.number()
		for i, name := range p.names {
			if p.types[i].kind != lazyKind || s.chance(2) {
				body = mixed(body, s.measure(named(name), p.types[i], depth))
			}
		}
		branches = append(branches, branch{p, body})
	}
	return annotated(intType, caseOf(annotated(t, subject), branches))
}

func mixed(x, y term) term {
	return combine("mix %s %s", func(v []value) value { return mix(v[0], v[1]) }, x, y)
}

func (a *author) number() term {
	n := a.IntN(20)
	return constant(fmt.Sprint(n), int64(n))
}

func (s scope) construct(t *typ, depth int) term {
	part := func(i int) term { return s.expression(t.parts[i], depth-1) }
	switch t.kind {
	case intKind:
		if n := s.number(); depth <= 0 && s.chance(4) {
			return term{bracket("hide %s", n.text), n.eval}
		} else if depth <= 0 {
			return n
		}
		x, y := s.expression(t, depth-1), s.expression(t, depth-1)
		return oneOf(s.author, mixed(x, y), combine("%s - %s", func(v []value) value {
			return v[0].(int64) - v[1].(int64)
		}, x, y))
	case boolKind:
		return s.condition(depth)
	case tokenKind:
		return constant("MkToken", []value{})
	case stepKind:
		inner, name := s.bind(intType)
		body := inner.expression(intType, depth)
		return term{bracket(`\%s => %s`, name, body.text), func(e *env) value {
			return step(func(v value) value { e.spend(); return body.eval(e.with(name, v)) })
		}}
	case listKind:
		if depth < 0 || s.chance(4) {
			return constant("[]", []value{})
		}
		return combine("%s :: %s", func(v []value) value { return slices.Concat(v[:1], v[1].([]value)) },
			part(0), s.expression(t, depth-1))
	case maybeKind:
		if depth < 0 || s.chance(4) {
			return constant("Nothing", []value{})
		}
		return combine("Just %s", tuple, part(0))
	case pairKind:
		return combine("%s, %s", tuple, part(0), part(1))
	case recordKind:
		return s.recordValue(t, depth)
	case actionKind:
		return s.action(t.parts[0], depth)
	}
	return crash(t)
}

func (s scope) condition(depth int) term {
	if depth < 0 {
		return oneOf(s.author, constant("True", true), constant("False", false))
	}
	if depth == 0 || s.chance(2) {
		return combine("%s < %s", func(v []value) value { return v[0].(int64) < v[1].(int64) },
			annotated(intType, s.expression(intType, depth-1)), s.number())
	}
	first, second, decisive := s.expression(boolType, depth-1), s.risky(boolType, depth-1), s.chance(2)
	operator := map[bool]string{true: "||", false: "&&"}[decisive]
	return term{bracket("%s %s %s", first.text, operator, annotated(boolType, second).text), func(e *env) value {
		if first.eval(e) == decisive {
			return decisive
		}
		return second.eval(e)
	}}
}

func (s scope) recordValue(t *typ, depth int) term {
	if depth > 0 && s.chance(2) {
		return s.update(t, depth)
	}
	var fields []term
	format, byName := "Mk"+t.text, s.chance(3)
	for i, held := range t.parts {
		if fields = append(fields, s.expression(held, depth-1)); byName {
			format += " {" + t.fields[i] + " = %s}"
		} else {
			format += " %s"
		}
	}
	return combine(format, tuple, fields...)
}

func (s scope) update(t *typ, depth int) term {
	position := s.IntN(len(t.parts))
	operator, given := ":=", t.parts[position]
	if given == intType && s.chance(2) {
		operator, given = "$=", stepType
	}
	return annotated(t, combine("{ "+t.fields[position]+" "+operator+" %s } %s", func(v []value) value {
		fields := slices.Clone(v[1].([]value))
		if operator == "$=" {
			v[0] = v[0].(step)(fields[position])
		}
		fields[position] = v[0]
		return fields
	}, s.expression(given, depth-1), annotated(t, s.expression(t, depth-1))))
}

// control makes an expression of any type: a choice or a `let`.
func (s scope) control(t *typ, depth int) term {
	switch s.IntN(5) {
	case 0:
		condition, yes, no := s.condition(depth-1), s.expression(t, depth-1), s.risky(t, depth-1)
		return annotated(t, term{bracket("if %s then %s else %s", condition.text, yes.text, no.text), func(e *env) value {
			if condition.eval(e).(bool) {
				return yes.eval(e)
			}
			return no.eval(e)
		}})
	case 1:
		subject := s.matchedType()
		var branches []branch
		for _, p := range s.patterns(subject) {
			branches = append(branches, branch{p, p.scope.expression(t, depth-1)})
		}
		return annotated(t, caseOf(annotated(subject, s.expression(subject, depth-1)), branches))
	case 2:
		// The first variable is used only by the second, which nothing uses.
		first, second := s.dataType(s.variables, 0), s.heldType(s.variables)
		inner, name := s.bind(first)
		body := s.expression(t, depth-1)
		return term{bracket("let %s : %s = %s in let %s : %s = %s in %s", name, first, crash(first).text,
			oneOf(s.author, "_", s.variableName()), second, inner.risky(second, 0).text, body.text), body.eval}
	}
	held := s.heldType(s.variables)
	inner, name := s.bind(held)
	bound, body := s.expression(held, depth-1), inner.expression(t, depth-1)
	return term{bracket("let %s : %s = %s in %s", name, held, bound.text, body.text), func(e *env) value {
		return body.eval(e.with(name, bound.eval(e)))
	}}
}

// pattern is a constructor applied to variables. It gives their values, if it matches.
type pattern struct {
	text  string
	names []string
	types []*typ
	scope scope
	match func(value) ([]value, bool)
}

func (s scope) pattern(format string, match func(value) ([]value, bool), fields ...*typ) pattern {
	p := pattern{types: fields, scope: s, match: match}
	var names []any
	for _, field := range fields {
		var name string
		p.scope, name = p.scope.bind(field)
		p.names, names = append(p.names, name), append(names, name)
	}
	p.text = bracket(format, names...)
	return p
}

func (s scope) anything(t *typ) pattern {
	return s.pattern("%s", func(v value) ([]value, bool) { return []value{v}, true }, t)
}

func (s scope) matchedType() *typ {
	for {
		if t := s.dataType(s.variables, 1); t.kind != variableKind {
			return t
		}
	}
}

// patterns cover a type.
func (s scope) patterns(t *typ) []pattern {
	is := func(wanted value) func(value) ([]value, bool) {
		return func(v value) ([]value, bool) { return nil, v == wanted }
	}
	empty := func(v value) ([]value, bool) { return nil, len(v.([]value)) == 0 }
	whole := func(v value) ([]value, bool) { return v.([]value), true }
	switch t.kind {
	case intKind:
		n := s.number()
		return []pattern{s.pattern(n.text, is(n.eval(nil))), s.anything(t)}
	case boolKind:
		return []pattern{s.pattern("True", is(true)), s.pattern("False", is(false))}
	case tokenKind:
		return []pattern{s.pattern("MkToken", whole)}
	case maybeKind:
		return []pattern{s.pattern("Nothing", empty), s.pattern("Just %s", whole, t.parts[0])}
	case listKind:
		return []pattern{s.pattern("[]", empty), s.pattern("%s :: %s", func(v value) ([]value, bool) {
			return []value{v.([]value)[0], v.([]value)[1:]}, true
		}, t.parts[0], t)}
	case pairKind:
		return []pattern{s.pattern("%s, %s", whole, t.parts...)}
	case recordKind:
		return []pattern{s.pattern("Mk"+t.text+strings.Repeat(" %s", len(t.parts)), whole, t.parts...)}
	}
	return []pattern{s.anything(t)}
}

type branch struct {
	pattern
	body term
}

// selected computes the first branch that matches.
func selected(branches []branch, e *env, subject value) value {
	for _, b := range branches {
		if fields, ok := b.match(subject); ok {
			return b.body.eval(e.withAll(b.names, fields))
		}
	}
	panic("the patterns do not cover their type")
}

func caseOf(subject term, branches []branch) term {
	var texts []string
	for _, b := range branches {
		texts = append(texts, b.text+" => "+b.body.text)
	}
	return term{bracket("case %s of { %s }", subject.text, strings.Join(texts, "; ")), func(e *env) value {
		return selected(branches, e, subject.eval(e))
	}}
}
