package interp

import (
	"slices"
	"unsafe"

	"gaian/libs/runtime"
)

// generator turns the nodes of one function into Go closures. Throughout, top is the first slot that is free.
type generator struct {
	*linker
	slots map[*variable]int
	size  int
}

// operand is code or, to save a call, the slot of a variable.
type operand struct {
	code   code
	offset uintptr
}

func (o operand) get(m *machine, f frame) value {
	if o.code == nil {
		return *(*value)(unsafe.Add(f.base, o.offset))
	}
	return o.code(m, f)
}

// generate gives the code of a function, and the number of slots in its frame.
func generate(f *function) (code, int) {
	body, arity := f.simplify(), f.arity()
	g := &generator{f.linker, map[*variable]int{}, arity}
	if arity > 0 {
		for i, parameter := range body.parameters[:arity] {
			g.slots[parameter] = arity - 1 - i
		}
		body = lambda(body.parameters[arity:], body.parts[0])
	}
	generated := g.code(body, arity, true)
	return generated, g.size
}

func (g *generator) reserve(top int) { g.size = max(g.size, top) }

func (g *generator) operand(n *node, top int, tail bool) operand {
	if n.kind == localNode {
		return operand{offset: uintptr(g.slots[n.variable] * slotSize)}
	}
	return operand{code: g.code(n, top, tail)}
}

func (g *generator) operands(nodes []*node, top int) []operand {
	operands := make([]operand, len(nodes))
	for i, n := range nodes {
		operands[i] = g.operand(n, top, false)
	}
	return operands
}

func (g *generator) code(n *node, top int, tail bool) code {
	if v, ok := static(n, lookahead); ok {
		return func(*machine, frame) value { return v }
	}
	switch n.kind {
	case localNode:
		slot := g.slots[n.variable]
		return func(_ *machine, f frame) value { return *f.slot(slot) }
	case globalNode:
		callee := n.function
		return func(m *machine, f frame) value {
			return callee.value.Get(&m.Thread, func(*runtime.Thread) value { return m.run(callee, f.above(top)) })
		}
	case fieldNode:
		return g.field(n, top)
	case callNode:
		return g.call(n.parts[0], n.parts[1:], top, tail)
	case primitiveNode:
		return g.primitive(n, top)
	case constructNode:
		return constructCode(n.value.N, g.operands(n.parts, top))
	case lambdaNode:
		return g.closure(n)
	case letNode:
		return g.lets(n, top, tail)
	case choiceNode:
		return g.choice(n, top, tail)
	}
	fault := n.fault
	return func(*machine, frame) value { panic(fault) }
}

// static gives the value of a node that needs no evaluation.
func static(n *node, depth int) (v value, ok bool) {
	switch {
	case n.kind == globalNode && n.function.arity() > 0:
		v, _ = newClosure(n.function, 0, n.function.arity())
		return v, true
	case n.kind == constructNode && depth > 0:
		fields := make([]value, len(n.parts))
		for i, part := range n.parts {
			if fields[i], ok = static(part, depth-1); !ok {
				return v, false
			}
		}
		return runtime.Con(n.value.N, fields...), true
	}
	return n.value, n.kind == constantNode
}

func (g *generator) field(n *node, top int) code {
	of, position := n.parts[0], int(n.value.N)
	switch {
	case of.kind == localNode:
		slot := g.slots[of.variable]
		return func(_ *machine, f frame) value { return f.slot(slot).Field(position) }
	case of.kind == fieldNode && of.parts[0].kind == localNode:
		slot, outer := g.slots[of.parts[0].variable], int(of.value.N)
		return func(_ *machine, f frame) value { return f.slot(slot).Field(outer).Field(position) }
	}
	record := g.code(of, top, false)
	return func(m *machine, f frame) value { return record(m, f).Field(position) }
}

func constructCode(tag int64, fields []operand) code {
	switch a := fields[0]; len(fields) {
	case 1:
		return func(m *machine, f frame) value { return runtime.Con1(tag, a.get(m, f)) }
	case 2:
		b := fields[1]
		return func(m *machine, f frame) value { return runtime.Con2(tag, a.get(m, f), b.get(m, f)) }
	case 3:
		b, c := fields[1], fields[2]
		return func(m *machine, f frame) value { return runtime.Con3(tag, a.get(m, f), b.get(m, f), c.get(m, f)) }
	}
	return func(m *machine, f frame) value {
		values := make([]value, len(fields))
		for i := range fields {
			values[i] = fields[i].get(m, f)
		}
		return runtime.Con(tag, values...)
	}
}

// closure makes a function of a lambda, with the variables that it captures as its first parameters.
func (g *generator) closure(n *node) code {
	var captured []*variable
	n.walk(func(inner *node) {
		if _, outer := g.slots[inner.variable]; outer && !slices.Contains(captured, inner.variable) {
			captured = append(captured, inner.variable)
		}
	})
	lifted, missing := g.newFunction(nil), len(n.parameters)
	lifted.original = lambda(captured, n)
	lifted.simplified = lifted.original
	if len(captured) == 0 {
		return g.code(lifted.node, 0, false)
	}
	sources := make([]int, len(captured))
	for i, v := range captured {
		sources[len(sources)-1-i] = g.slots[v]
	}
	return func(_ *machine, f frame) value {
		closure, held := newClosure(lifted, len(sources), missing)
		for i, source := range sources {
			held[i] = *f.slot(source)
		}
		return closure
	}
}

// lets runs a chain of lets as one loop. Their variables take the slots from top on.
func (g *generator) lets(n *node, top int, tail bool) code {
	var values []code
	for ; n.kind == letNode; n = n.parts[1] {
		values = append(values, g.code(n.parts[0], top+len(values), false))
		g.slots[n.variable] = top + len(values) - 1
		g.reserve(top + len(values))
	}
	body := g.operand(n, top+len(values), tail)
	if first := values[0]; len(values) == 1 {
		return func(m *machine, f frame) value {
			*f.slot(top) = first(m, f)
			return body.get(m, f)
		}
	}
	return func(m *machine, f frame) value {
		for i, bound := range values {
			*f.slot(top + i) = bound(m, f)
		}
		return body.get(m, f)
	}
}

// maxTable is the greatest key for which a choice is a table.
const maxTable = 255

func (g *generator) choice(n *node, top int, tail bool) code {
	scrutinee := g.operand(n.parts[0], top, false)
	branches := make([]operand, len(n.keys)+1)
	for i, branch := range n.parts[1:] {
		branches[i] = g.operand(branch, top, tail)
	}
	otherwise := branches[len(n.keys)]
	if len(n.keys) == 1 {
		key, branch := n.keys[0], branches[0]
		return func(m *machine, f frame) value {
			if scrutinee.get(m, f).N == key {
				return branch.get(m, f)
			}
			return otherwise.get(m, f)
		}
	}
	var table []operand
	sparse := map[int64]*operand{}
	for i, key := range slices.Backward(n.keys) {
		if key < 0 || key > maxTable {
			sparse[key] = &branches[i]
			continue
		}
		for int64(len(table)) <= key {
			table = append(table, otherwise)
		}
		table[key] = branches[i]
	}
	return func(m *machine, f frame) value {
		key := scrutinee.get(m, f).N
		if uint64(key) < uint64(len(table)) {
			return table[key].get(m, f)
		}
		if len(sparse) > 0 && sparse[key] != nil {
			return sparse[key].get(m, f)
		}
		return otherwise.get(m, f)
	}
}
