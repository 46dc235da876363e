package interp

// call makes the code of a call. The arguments go to the slots from top on; a tail call then moves them to the start of
// the frame, which the callee takes over.
func (g *generator) call(head *node, nodes []*node, top int, tail bool) code {
	count := len(nodes)
	g.reserve(top + count)
	arguments := make([]argument, count)
	for i, n := range nodes {
		arguments[i] = g.argument(n, top+count)
	}
	if head.kind == globalNode {
		if arity := head.function.arity(); arity > 0 && arity <= count && count <= arity+maxWidening {
			callee := head.function.widen(count - arity)
			if tail {
				return tailCall(callee, arguments, top)
			}
			return func(m *machine, f frame) value { return m.run(callee, m.pass(arguments, f, top)) }
		}
	}
	callee := g.operand(head, top, false)
	if tail {
		return func(m *machine, f frame) value {
			closure := callee.get(m, f)
			f.takeOver(m.pass(arguments, f, top), count)
			return m.enter(closure, f, count)
		}
	}
	return func(m *machine, f frame) value { return m.apply(callee.get(m, f), m.pass(arguments, f, top), count) }
}

func tailCall(callee *function, arguments []argument, top int) code {
	return func(m *machine, f frame) value {
		f.takeOver(m.pass(arguments, f, top), len(arguments))
		return pending(callee)
	}
}

// argument is an operand that also needs no call if it is a constant or a field of a variable.
type argument struct {
	kind     kind
	slot     int
	position int
	constant value
	code     code
}

func (g *generator) argument(n *node, top int) argument {
	switch {
	case n.kind == localNode:
		return argument{kind: localNode, slot: g.slots[n.variable]}
	case n.kind == constantNode:
		return argument{kind: constantNode, constant: n.value}
	case n.kind == fieldNode && n.parts[0].kind == localNode:
		return argument{kind: fieldNode, slot: g.slots[n.parts[0].variable], position: int(n.value.N)}
	}
	return argument{kind: callNode, code: g.code(n, top, false)}
}

// pass evaluates arguments into the frame that starts at top.
func (m *machine) pass(arguments []argument, f frame, top int) frame {
	last := top + len(arguments) - 1
	for i := range arguments {
		var v value
		if a := &arguments[i]; a.kind == localNode {
			v = *f.slot(a.slot)
		} else if a.kind == fieldNode {
			v = f.slot(a.slot).Field(a.position)
		} else if a.kind == constantNode {
			v = a.constant
		} else {
			v = a.code(m, f)
		}
		*f.slot(last - i) = v
	}
	return f.above(top)
}

func (f frame) takeOver(from frame, count int) {
	for i := range count {
		*f.slot(i) = *from.slot(i)
	}
}
