package interp

// call makes the code of a call. The arguments go to the slots from top on; a tail call then moves them to the start of
// the frame, which the callee takes over.
func (g *generator) call(head *node, nodes []*node, top int, tail bool) code {
	count := len(nodes)
	g.reserve(top + count)
	arguments := g.operands(nodes, top+count)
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

func tailCall(callee *function, arguments []operand, top int) code {
	return func(m *machine, f frame) value {
		f.takeOver(m.pass(arguments, f, top), len(arguments))
		return pending(callee)
	}
}

// pass evaluates arguments into the frame that starts at top.
func (m *machine) pass(arguments []operand, f frame, top int) frame {
	last := top + len(arguments) - 1
	for i := range arguments {
		*f.slot(last - i) = arguments[i].get(m, f)
	}
	return f.above(top)
}

func (f frame) takeOver(from frame, count int) {
	for i := range count {
		*f.slot(i) = *from.slot(i)
	}
}
