package surface

import "slices"

func done(v value) action { return func(*machine) (value, bool) { return v, false } }

// then runs an action, and the one that is made from its result.
func then(first action, next func(value) action) action {
	return func(m *machine) (value, bool) {
		result, failed := first(m)
		if failed {
			return result, true
		}
		return next(result)(m)
	}
}

// succeeding is the left side of <*>. Whether the right runs after an error depends on the layers, and is not modelled.
func succeeding(body action) action {
	return func(m *machine) (value, bool) {
		result, failed := body(m)
		if failed {
			panic(stopped{})
		}
		return result, false
	}
}

// action makes an action that gives an Int.
func (s scope) action(monad *typ, depth int) term {
	t := actionIn(monad)
	if depth <= 0 {
		return s.operation(monad, depth)
	}
	first := s.expression(t, depth-1)
	after, name := s.bind(intType)
	rest := after.expression(t, depth-1)
	continued := func(e *env) func(value) action {
		return func(v value) action { return rest.eval(e.with(name, v)).(action) }
	}
	switch choice := s.IntN(6); {
	case choice == 0:
		return combine("[| mix %s %s |]", func(v []value) value {
			return then(succeeding(v[0].(action)), func(x value) action {
				return then(v[1].(action), func(y value) action { return done(mix(x, y)) })
			})
		}, first, s.expression(t, depth-1))
	case choice <= 2 && s.has(monad, readerLayer):
		return combine("local (mix %s) %s", func(v []value) value {
			return action(func(m *machine) (value, bool) {
				defer func(outer value) { m.context = outer }(m.context)
				m.context = mix(v[0], m.context)
				return v[1].(action)(m)
			})
		}, s.number(), first)
	case choice <= 4 && s.has(monad, eitherLayer):
		return term{bracket(`catchError %s (\%s : Int => %s)`, first.text, name, rest.text), func(e *env) value {
			body := first.eval(e).(action)
			return action(func(m *machine) (value, bool) { return m.catch(body, continued(e)) })
		}}
	}
	format := oneOf(s.author, "do { %[2]s <- %[1]s; %[3]s }", `%[1]s >>= \%[2]s => %[3]s`)
	return term{bracket(format, annotated(t, first).text, name, rest.text), func(e *env) value {
		return then(first.eval(e).(action), continued(e))
	}}
}

// operation makes an action that has no other inside it, unless that is lifted.
func (s scope) operation(monad *typ, depth int) term {
	if monad.kind == layerKind && s.chance(3) {
		inner := actionIn(monad.parts[0])
		// Over a pure monad, an action may run as it is built. So only a method or a function is lifted.
		if used, ok := s.use(inner, depth); ok {
			return term{bracket("lift %s", used.text), func(e *env) value { return s.lifted(monad, used.eval(e).(action)) }}
		}
	}
	with := func(format string, run func(*machine, value) (value, bool)) term {
		return combine(format, func(v []value) value {
			return action(func(m *machine) (value, bool) { return run(m, v[0]) })
		}, annotated(intType, s.expression(intType, 0)))
	}
	switch l := oneOf(s.author, s.layers...); {
	case !s.has(monad, l):
	case l == stateLayer && s.chance(2):
		return with("map (mix %s) get", func(m *machine, v value) (value, bool) { return mix(v, m.state), false })
	case l == stateLayer:
		return with("modify (mix %s) >> pure 3", func(m *machine, v value) (value, bool) {
			m.state = mix(v, m.state)
			return int64(3), false
		})
	case l == readerLayer:
		return with("asks (mix %s)", func(m *machine, v value) (value, bool) { return mix(v, m.context), false })
	case l == writerLayer:
		return with("tell (the (List Int) [%s]) $> 4", func(m *machine, v value) (value, bool) {
			m.log = append(slices.Clip(m.log), v)
			return int64(4), false
		})
	case s.chance(2):
		return with("throwError %s", func(_ *machine, v value) (value, bool) { return v, true })
	}
	return with("pure %s", func(_ *machine, v value) (value, bool) { return v, false })
}

// lifted is an action of the monad under a layer. Where that is no function, the action runs as it is built. It then
// has no state to depend on, so it is tried at once, in case it stops.
func (a *author) lifted(monad *typ, inner action) action {
	under := a.layers[slices.Index(a.layers, monad.layer)+1:]
	if !slices.ContainsFunc(under, func(l layer) bool { return l != eitherLayer }) {
		inner(&machine{stack: a.layers})
	}
	return inner
}

// chooseStack gives the program a monad. At least one layer makes its actions functions.
func (a *author) chooseStack() {
	a.layers = []layer{stateLayer, readerLayer, writerLayer, eitherLayer}
	a.Shuffle(len(a.layers), func(i, j int) { a.layers[i], a.layers[j] = a.layers[j], a.layers[i] })
	if count := 1 + a.IntN(3); count > 1 || a.layers[0] != eitherLayer {
		a.layers = a.layers[:count]
	}
	a.stack = &typ{kind: baseKind, text: oneOf(a, "Identity", "IO")}
	for _, l := range slices.Backward(a.layers) {
		a.stack = layerOver(l, a.stack)
	}
}

// running makes an `IO Int` of an action in the program's monad, and computes that Int.
func (a *author) running(body term) term {
	text, monad := annotated(actionIn(a.stack), body).text, a.stack
	for ; monad.kind == layerKind; monad = monad.parts[0] {
		text = bracket("via%s %s", monad.layer, text)
	}
	if monad.text != "IO" {
		text = bracket("pure (runIdentity %s)", text)
	}
	return term{text, func(e *env) value { return runStack(a.layers, body.eval(e).(action)) }}
}

var layerConstraints = map[layer]string{
	stateLayer: "MonadState Int m", readerLayer: "MonadReader Int m",
	writerLayer: "MonadWriter (List Int) m", eitherLayer: "MonadError Int m",
}
