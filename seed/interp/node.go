package interp

import (
	"slices"

	"gaian/libs/runtime"
)

type value = runtime.Value

// kind is the form of a node. Each comment lists the node's parts, which are evaluated from left to right.
type kind uint8

const (
	constantNode  kind = iota
	localNode          // no parts
	globalNode         // no parts
	fieldNode          // the constructor
	callNode           // the function, then its arguments
	primitiveNode      // all its arguments
	constructNode      // the fields
	lambdaNode         // the body
	letNode            // the value, the body
	choiceNode         // the scrutinee, a branch for each key, the default
	faultNode          // no parts
)

// node is an untyped term, after erasure. Any call may have effects, since the world is just an argument.
type node struct {
	kind       kind
	value      value // a constant; N is also the tag of a construct and the position of a field
	parts      []*node
	variable   *variable   // local, let
	parameters []*variable // lambda
	keys       []int64     // choice: compared with the scrutinee's N
	function   *function   // global
	primitive  *primitive
	fault      *Fault
}

// variable is bound in one place.
type variable struct {
	uses       int   // as counted by tidy
	definition *node // the value of a let that the simplifier has made
}

var unit = constant(value{})

func constant(v value) *node  { return &node{kind: constantNode, value: v} }
func local(v *variable) *node { return &node{kind: localNode, variable: v} }

func field(of *node, position int64) *node {
	return &node{kind: fieldNode, value: runtime.Int(position), parts: []*node{of}}
}

func call(callee *node, arguments ...*node) *node {
	if len(arguments) == 0 {
		return callee
	}
	return &node{kind: callNode, parts: append([]*node{callee}, arguments...)}
}

func operate(operation *primitive, arguments ...*node) *node {
	return &node{kind: primitiveNode, primitive: operation, parts: arguments}
}

func construct(tag int64, fields ...*node) *node {
	if len(fields) == 0 {
		return constant(runtime.Int(tag))
	}
	return &node{kind: constructNode, value: runtime.Int(tag), parts: fields}
}

// lambda makes one function of two that are directly nested. A delayed value is a function that ignores its argument.
func lambda(parameters []*variable, body *node) *node {
	if len(parameters) == 0 {
		return body
	}
	if body.kind == lambdaNode {
		parameters, body = append(parameters[:len(parameters):len(parameters)], body.parameters...), body.parts[0]
	}
	return &node{kind: lambdaNode, parameters: parameters, parts: []*node{body}}
}

func let(v *variable, bound, body *node) *node {
	return &node{kind: letNode, variable: v, parts: []*node{bound, body}}
}

func freshVariables(count int) (variables []*variable, locals []*node) {
	variables, locals = make([]*variable, count), make([]*node, count)
	for i := range variables {
		variables[i] = &variable{}
		locals[i] = local(variables[i])
	}
	return variables, locals
}

// isAtom says that a node may be copied, moved or dropped.
func (n *node) isAtom() bool {
	for n.kind == fieldNode {
		n = n.parts[0]
	}
	return n.kind <= globalNode
}

func (n *node) isRecord() bool { return n.kind == constructNode && n.value.N == 0 }

// position is that of the branch of a choice that a key selects.
func position(keys []int64, key int64) int {
	if found := slices.Index(keys, key); found >= 0 {
		return found
	}
	return len(keys)
}

func (n *node) walk(visit func(*node)) {
	visit(n)
	for _, part := range n.parts {
		part.walk(visit)
	}
}

func (n *node) size() (count int) {
	n.walk(func(*node) { count++ })
	return count
}

// tidy counts the uses of each variable, drops the lets that do nothing, and moves a value that is used once to its
// use if nothing happens in between. It is applied to each node once.
func tidy(n *node) *node {
	switch n.kind {
	case localNode:
		n.variable.uses++
	case letNode:
		n.parts[1] = tidy(n.parts[1])
		if n.variable.uses == 0 && isDroppable(n.parts[0]) {
			return n.parts[1]
		}
		n.parts[0] = tidy(n.parts[0])
		first := &n.parts[1]
		for (*first).kind == letNode || (*first).kind == callNode || (*first).kind == choiceNode {
			first = &(*first).parts[0]
		}
		if n.variable.uses == 1 && (*first).variable == n.variable {
			*first = n.parts[0]
			return n.parts[1]
		}
		return n
	}
	for i, part := range n.parts {
		n.parts[i] = tidy(part)
	}
	return n
}

func isDroppable(n *node) bool {
	return n.isAtom() || n.kind == lambdaNode ||
		n.kind == constructNode && !slices.ContainsFunc(n.parts, func(part *node) bool { return !part.isAtom() })
}
