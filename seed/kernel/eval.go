package kernel

import (
	"slices"

	"gaian/seed/core"
)

// eval does beta and let, and nothing else: it unfolds no name and looks at no solution, so its result holds for ever.
// The result is not a thunk.
func (m *machine) eval(term core.Term, scope *env) (result value) {
	m.enter()
	switch term := term.(type) {
	case core.Var, *core.Global, *core.Shared:
		result = m.force(m.suspend(term, scope))
	case core.Primitive:
		result = applied(primitiveNamed(term))
	case core.Universe, core.Scalar:
		result = applied(term)
	case *core.Literal, *core.Numeral:
		result = term
	case *core.App:
		arguments := make([]value, len(term.Arguments))
		for i, argument := range term.Arguments {
			arguments[i] = m.suspend(argument.Term, scope)
		}
		result = m.apply(m.eval(term.Function, scope), arguments...)
	case *core.Pi:
		binder := &pi{term.Quantity, term.Name, m.suspend(term.Domain, scope), nil, closure{term.Codomain, scope}}
		if term.Pinned != nil {
			binder.pinned = m.suspend(term.Pinned, scope)
		}
		result = binder
	case *core.Lam:
		result = &lambda{term.Name, closure{term.Body, scope}}
	case *core.Let:
		result = m.eval(term.Body, &env{m.suspend(term.Value, scope), scope})
	case *core.Delayed:
		result = applied(delayedType{term.Infinite}, m.suspend(term.Type, scope))
	case *core.Delay:
		result = applied(core.DelayHead{}, m.suspend(term.Term, scope))
	case *core.Force:
		result = applied(forcing, m.suspend(term.Term, scope))
	case *core.Hole:
		result = applied(*term)
	}
	m.leave()
	return result
}

// suspend gives the value of a term without evaluating it. Repeats of a shared term that mean the same get one thunk.
func (m *machine) suspend(term core.Term, scope *env) value {
	switch term := term.(type) {
	case core.Var:
		return m.drop(scope, int(term)).value
	case *core.Global:
		return m.state(term).self
	case *core.Shared:
		use := m.useOf(term, scope)
		known := m.sharedValues[use]
		if known == nil {
			known = &thunk{term: term.Term, env: scope}
			remember(&m.sharedValues, use, known)
		}
		return known
	}
	m.spend(1)
	return &thunk{term: term, env: scope}
}

func (m *machine) force(v value) value {
	pending, ok := v.(*thunk)
	if !ok {
		return v
	}
	if pending.result == nil {
		pending.result = m.eval(pending.term, pending.env)
		pending.env = nil
	}
	return pending.result
}

func (m *machine) drop(scope *env, count int) *env {
	m.spend(count / 256)
	for range count {
		scope = scope.outer
	}
	return scope
}

func (m *machine) instantiate(c closure, argument value) value {
	return m.eval(c.body, &env{argument, c.env})
}

func (m *machine) apply(function value, arguments ...value) value {
	for function = m.force(function); len(arguments) > 0; arguments = arguments[1:] {
		switch f := function.(type) {
		case *lambda:
			function = m.instantiate(f.closure, arguments[0])
		case *application:
			m.spend(len(f.arguments) + len(arguments))
			if len(f.arguments) > 0 {
				arguments = slices.Concat(f.arguments, arguments)
			}
			return applied(f.head, arguments...)
		default:
			return applied(function, arguments...)
		}
	}
	return function
}

// sharedUse identifies what a repeat of a shared term means: the term, and the scope less variables that it cannot use.
type sharedUse struct {
	term  *core.Shared
	scope *env
}

func (m *machine) useOf(term *core.Shared, scope *env) sharedUse {
	if term.Free == 0 {
		return sharedUse{term, nil}
	}
	return sharedUse{term, m.drop(scope, term.Lowest)}
}
