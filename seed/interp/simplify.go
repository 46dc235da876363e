package interp

import "slices"

// The simplifier is a partial evaluator. It carries the arguments to which a node is applied down to the lambdas that
// take them, so that the binds of a do block, once inlined and given the world, leave straight-line code. It keeps the
// order of all calls, and so needs to know nothing of IO or of types.

// thunk is a node that has yet to be simplified, in its scope; or, if the scope is nil, an atom that has been.
type thunk struct {
	node  *node
	scope scope
}

// scope gives the meaning of the variables of one copy of a function. It holds more than an atom only for a variable
// that is used once.
type scope map[*variable]thunk

type simplifier struct {
	lets []*node // made so far for the innermost lambda or branch
	fuel int     // how many more calls may be inlined
}

func thunks(nodes []*node, within scope) []thunk {
	all := make([]thunk, len(nodes))
	for i, n := range nodes {
		all[i] = thunk{n, within}.resolved()
	}
	return all
}

func (t thunk) resolved() thunk {
	if t.scope != nil && t.node.kind == localNode {
		return t.scope[t.node.variable]
	}
	return t
}

// isValue says that evaluating a thunk has no effect: it is an atom, a lambda, or a name that is short of arguments.
func (t thunk) isValue() bool {
	t = t.resolved()
	switch n := t.node; {
	case n.kind == fieldNode && t.scope != nil:
		return thunk{n.parts[0], t.scope}.isValue()
	case n.kind == callNode && n.parts[0].kind == globalNode:
		return len(n.parts)-1 < n.parts[0].function.arity() && allValues(thunks(n.parts[1:], t.scope))
	}
	return t.node.kind == lambdaNode || t.node.isAtom()
}

func allValues(all []thunk) bool {
	return !slices.ContainsFunc(all, func(t thunk) bool { return !t.isValue() })
}

// block simplifies a body, with the lets that it needs.
func (s *simplifier) block(body thunk, arguments []thunk) *node {
	outer := s.lets
	s.lets = nil
	result := s.apply(body, arguments)
	result, s.lets = enclose(s.lets, result), outer
	return result
}

// name gives an atom for a simplified node.
func (s *simplifier) name(n *node) *node {
	if n.isAtom() {
		return n
	}
	v := &variable{definition: n}
	s.lets = append(s.lets, let(v, n, nil))
	return local(v)
}

func (s *simplifier) atom(t thunk) *node { return s.name(s.apply(t, nil)) }

func (s *simplifier) atoms(all []thunk) []*node {
	atoms := make([]*node, len(all))
	for i, t := range all {
		atoms[i] = s.atom(t)
	}
	return atoms
}

// apply simplifies a thunk applied to some arguments. Unless it is a value, they all are.
func (s *simplifier) apply(t thunk, arguments []thunk) *node {
	t = t.resolved()
	n, within := t.node, t.scope
	switch n.kind {
	case globalNode:
		return s.global(n.function, arguments)
	case fieldNode:
		if within != nil {
			return s.apply(thunk{node: project(s.atom(thunk{n.parts[0], within}), n.value.N)}, arguments)
		}
	case lambdaNode:
		return s.reduce(n, within, arguments)
	case letNode:
		s.bind(n.variable, thunk{n.parts[0], within}.resolved(), within)
		return s.apply(thunk{n.parts[1], within}, arguments)
	case callNode:
		all := append(thunks(n.parts, within), arguments...)
		if !all[0].isValue() && !allValues(all[1:]) {
			all[0] = thunk{node: s.atom(all[0])}
		}
		return s.apply(all[0], all[1:])
	case primitiveNode:
		n = operate(n.primitive, s.atoms(thunks(n.parts, within))...)
	case constructNode:
		n = construct(n.value.N, s.atoms(thunks(n.parts, within))...)
	case choiceNode:
		return s.choose(n, within, arguments)
	case faultNode:
		s.atoms(arguments)
		return n
	}
	if len(arguments) == 0 {
		return n
	}
	return call(s.name(n), s.atoms(arguments)...)
}

// bind gives a variable its meaning. A value that is used once moves to its use.
func (s *simplifier) bind(v *variable, t thunk, within scope) {
	if v.uses > 1 || t.node.isAtom() || !t.isValue() {
		t = thunk{node: s.atom(t)}
	}
	within[v] = t
}

// reduce applies a lambda.
func (s *simplifier) reduce(n *node, within scope, arguments []thunk) *node {
	count := min(len(n.parameters), len(arguments))
	body, untaken, rest := n.parts[0], n.parameters[count:], arguments[count:]
	for i, parameter := range n.parameters[:count] {
		s.bind(parameter, arguments[i], within)
	}
	if len(untaken) > 0 {
		parameters, atoms := freshVariables(len(untaken))
		for i, parameter := range untaken {
			within[parameter] = thunk{node: atoms[i]}
		}
		return lambda(parameters, s.block(thunk{body, within}, nil))
	}
	for i, argument := range rest {
		if !argument.isValue() && !(thunk{body, within}).isValue() {
			rest[i] = thunk{node: s.atom(argument)}
		}
	}
	return s.apply(thunk{body, within}, rest)
}

// known gives what an atom stands for, as far as that is known.
func known(atom *node) *node {
	if atom.kind == localNode && atom.variable.definition != nil {
		return atom.variable.definition
	}
	if atom.kind == globalNode && atom.function.source().isRecord() {
		return atom.function.source()
	}
	return atom
}

func project(atom *node, position int64) *node {
	if record := known(atom); record.kind == constructNode && position < int64(len(record.parts)) {
		return record.parts[position]
	}
	return field(atom, position)
}

func (s *simplifier) choose(n *node, within scope, arguments []thunk) *node {
	scrutinee := s.atom(thunk{n.parts[0], within})
	head := known(scrutinee)
	if head.kind == constantNode || head.kind == constructNode {
		return s.apply(thunk{n.parts[1+position(n.keys, head.value.N)], within}, arguments)
	}
	choice, atoms := &node{kind: choiceNode, keys: n.keys, parts: []*node{scrutinee}}, s.atoms(arguments)
	for _, branch := range n.parts[1:] {
		choice.parts = append(choice.parts, s.block(thunk{branch, within}, thunks(atoms, nil)))
	}
	keeps := func(key int64) bool {
		branch := choice.parts[1+position(n.keys, key)]
		return branch.kind == constantNode && branch.value == value{N: key}
	}
	if head.kind == primitiveNode && head.primitive.comparison && keeps(0) && keeps(1) {
		return scrutinee
	}
	return choice
}

// global applies a name, and inlines it if it is small.
func (s *simplifier) global(callee *function, arguments []thunk) *node {
	body := callee.widen(len(arguments)).inlinable()
	if body != nil && s.fuel > 0 && (body.isAtom() || len(arguments) > 0) {
		s.fuel--
		return s.apply(thunk{body, scope{}}, arguments)
	}
	return call(callee.node, s.atoms(arguments)...)
}
