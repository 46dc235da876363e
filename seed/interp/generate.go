package interp

import (
	"slices"

	"gaian/libs/runtime"
	"gaian/seed/core"
)

// generator turns the nodes of one function into Go closures. Throughout, top is the first slot that is free.
type generator struct {
	slots map[*variable]int
	size  int
}

// generate makes the code of a function from its parameters and body.
func generate(parameters []*variable, body *node) *compiled {
	g := &generator{map[*variable]int{}, len(parameters)}
	for i, parameter := range parameters {
		g.slots[parameter] = len(parameters) - 1 - i
	}
	generated := g.code(body, len(parameters), true)
	return &compiled{generated, g.size}
}

// operand is code or, to save a call, the slot of a variable.
type operand struct {
	code code
	slot int
}

func (o operand) get(m *machine, base int) value {
	if o.code == nil {
		return m.stack[base+o.slot]
	}
	return o.code(m, base)
}

func (g *generator) operands(nodes []*node, top int) []operand {
	operands := make([]operand, len(nodes))
	for i, n := range nodes {
		if operands[i].slot = g.slots[n.variable]; n.kind != localNode {
			operands[i].code = g.code(n, top, false)
		}
	}
	return operands
}

// gather evaluates operands into a new record, after some entries that it leaves empty.
func (m *machine) gather(operands []operand, base, empty int) []value {
	record := make([]value, empty+len(operands))
	for i, o := range operands {
		record[empty+i] = o.get(m, base)
	}
	return record
}

func (g *generator) code(n *node, top int, tail bool) code {
	g.size = max(g.size, top)
	switch n.kind {
	case constantNode:
		v := n.value
		return func(*machine, int) value { return v }
	case localNode:
		slot := g.slots[n.variable]
		return func(m *machine, base int) value { return m.stack[base+slot] }
	case globalNode:
		f := n.function
		if f.arity() > 0 {
			return g.code(constant(f.closure(f.arity(), make([]value, 1))), top, tail)
		}
		return func(m *machine, base int) value {
			return f.value.Get(&m.Thread, func(*thread) value { return m.run(f, base+top) })
		}
	case fieldNode:
		record, position := g.operands(n.parts, top)[0], int(n.value.N)
		return func(m *machine, base int) value {
			if v := record.get(m, base); v.P != nil {
				return v.Field(position)
			}
			panic(&Fault{Kind: IllTyped, Message: "the program is ill-typed: a value with no fields was taken apart"})
		}
	case callNode:
		return g.call(n.parts[0], n.parts[1:], top, tail)
	case primitiveNode:
		return g.primitive(n, top)
	case constructNode:
		tag, fields := n.value.N, g.operands(n.parts, top)
		if len(fields) == 2 {
			a, b := fields[0], fields[1]
			return func(m *machine, base int) value { return runtime.Con2(tag, a.get(m, base), b.get(m, base)) }
		}
		return func(m *machine, base int) value { return runtime.Con(tag, m.gather(fields, base, 0)...) }
	case lambdaNode:
		return g.closure(n)
	case letNode:
		bound := g.code(n.parts[0], top, false)
		g.slots[n.variable] = top
		body := g.code(n.parts[1], top+1, tail)
		return func(m *machine, base int) value {
			v := bound(m, base)
			m.stack[base+top] = v
			return body(m, base)
		}
	case choiceNode:
		return g.choice(n, top, tail)
	}
	return func(*machine, int) value { panic(n.fault) }
}

func (g *generator) choice(n *node, top int, tail bool) code {
	scrutinee, keys := g.operands(n.parts[:1], top)[0], n.keys
	var branches []code
	for _, branch := range n.parts[1:] {
		branches = append(branches, g.code(branch, top, tail))
	}
	if len(keys) == 1 {
		key, branch, otherwise := keys[0], branches[0], branches[1]
		return func(m *machine, base int) value {
			if scrutinee.get(m, base).N == key {
				return branch(m, base)
			}
			return otherwise(m, base)
		}
	}
	return func(m *machine, base int) value { return branches[position(keys, scrutinee.get(m, base).N)](m, base) }
}

// closure makes a function of a lambda, with the variables that it captures as its first parameters.
func (g *generator) closure(n *node) code {
	var captured []*variable
	var held []operand
	n.walk(func(inner *node) {
		if slot, outer := g.slots[inner.variable]; outer && !slices.Contains(captured, inner.variable) {
			captured, held = append(captured, inner.variable), append(held, operand{slot: slot})
		}
	})
	slices.Reverse(held)
	lifted, missing := &function{}, len(n.parameters)
	lifted.compiled.Store(generate(append(captured, n.parameters...), n.parts[0]))
	return func(m *machine, base int) value { return lifted.closure(missing, m.gather(held, base, 1)) }
}

// call makes the code of a call. The arguments go to the slots from top on; a tail call then moves them to the start of
// the frame, which the callee takes over.
func (g *generator) call(head *node, nodes []*node, top int, tail bool) code {
	if head.kind == callNode { // The outer arguments are atoms, so they may as well be evaluated first.
		return g.call(head.parts[0], slices.Concat(head.parts[1:], nodes), top, tail)
	}
	count := len(nodes)
	g.size = max(g.size, top+count)
	arguments := g.operands(nodes, top+count)
	if head.kind == globalNode && head.function.widen(count).arity() == count {
		callee := head.function.widen(count)
		if tail {
			return func(m *machine, base int) value {
				m.takeOver(base, m.pass(arguments, base, top), count)
				return pending(callee)
			}
		}
		return func(m *machine, base int) value { return m.run(callee, m.pass(arguments, base, top)) }
	}
	callee := g.code(head, top, false)
	return func(m *machine, base int) value {
		closure, frame := callee(m, base), m.pass(arguments, base, top)
		if !tail {
			return m.apply(closure, frame, count)
		}
		m.takeOver(base, frame, count)
		return m.enter(closure, base, count)
	}
}

// primitive calls a function of the runtime: directly if it has one of the common types, and otherwise by reflection.
func (g *generator) primitive(n *node, top int) code {
	o := g.operands(n.parts, top)
	for position, arity := range n.primitive.callbacks {
		closure := o[position]
		o[position].code = func(m *machine, base int) value { return m.export(closure.get(m, base), arity, base+top) }
	}
	switch run := n.primitive.function.(type) {
	case func(*machine, int, value) value:
		return func(m *machine, base int) value { return run(m, base+top, o[0].get(m, base)) }
	case func(value) value:
		return func(m *machine, base int) value { return run(o[0].get(m, base)) }
	case func(value, value) value:
		a, b := o[0], o[1]
		if given := n.parts[1].value; n.parts[1].kind == constantNode {
			return func(m *machine, base int) value { return run(a.get(m, base), given) }
		}
		return func(m *machine, base int) value { return run(a.get(m, base), b.get(m, base)) }
	case func(*thread, value) value:
		return func(m *machine, base int) value { return run(&m.Thread, o[0].get(m, base)) }
	case func(*thread, value, value) value:
		return func(m *machine, base int) value { return run(&m.Thread, o[0].get(m, base), o[1].get(m, base)) }
	case func(*thread, value, value, value) value:
		return func(m *machine, base int) value {
			return run(&m.Thread, o[0].get(m, base), o[1].get(m, base), o[2].get(m, base))
		}
	case func(*thread, value, value, value, value) value:
		return func(m *machine, base int) value {
			return run(&m.Thread, o[0].get(m, base), o[1].get(m, base), o[2].get(m, base), o[3].get(m, base))
		}
	}
	return func(m *machine, base int) value {
		return core.Call(&m.Thread, n.primitive.function, m.gather(o, base, 0))
	}
}
