package kernel

import "gaian/seed/core"

// scope is the variables in view and what matches have taught about them. A copy is a snapshot: a later scope only
// appends to its slices.
type scope struct {
	bindings   []binding // by level
	env        *env
	impossible bool // unification found a conflict, so no run gets here
}

type binding struct {
	name       string
	quantity   core.Quantity
	typ, value value
	taken      *choice // the branch of a tree that gave it a head, if any
	used       bool    // for a linear variable
	holes      int     // how many holes had been seen when it was bound
}

// bind adds a variable that stands for a value, or for itself if that is nil, and gives what it stands for.
func (c *checker) bind(name string, quantity core.Quantity, typ, v value) value {
	if v == nil {
		v = applied(&variable{name: name, level: len(c.bindings)})
	}
	c.bindings = append(c.bindings, binding{name: name, quantity: quantity, typ: typ, value: v, holes: c.holes})
	c.env = &env{v, c.env}
	return v
}

// takeArgument binds the next argument of a function, and gives the type that is left.
func (c *checker) takeArgument(typ value) value {
	binder, ok := c.whnf(typ).(*pi)
	if !ok {
		refuse(RuleArity, "it takes an argument, but the type left is no function type: %s", c.show(typ))
	}
	return c.instantiate(binder.closure, c.bind(binder.name, binder.quantity, binder.domain, binder.pinned))
}

// takeArguments is takeArgument for arguments that are marked with their quantities.
func (c *checker) takeArguments(typ value, quantities []core.Quantity) value {
	for _, quantity := range quantities {
		level := len(c.bindings)
		if typ = c.takeArgument(typ); quantity != c.bindings[level].quantity {
			refuse(RuleQuantity, "it takes %s at quantity %v, but the type says %v",
				c.nameAt(level), quantity, c.bindings[level].quantity)
		}
	}
	return typ
}

// bindFields adds the fields of a constructor or type constructor, and gives the whole and its type.
func (c *checker) bindFields(head *core.Global, quantity core.Quantity) (whole, typ value) {
	fields := make([]value, len(head.Fields))
	typ = c.state(head).typ
	for i := range fields {
		binder := c.force(typ).(*pi) // The reader guarantees the chain.
		fields[i] = c.bind(binder.name, times(quantity, binder.quantity), binder.domain, binder.pinned)
		typ = c.instantiate(binder.closure, fields[i])
	}
	return applied(head, fields...), c.force(typ)
}

// applyOuter is the body of (:lam w x (b x)), where b is the innermost variable outside.
var applyOuter = &core.App{Function: core.Var(1), Arguments: []core.Argument{{Quantity: core.Many, Term: core.Var(0)}}}

// match adds the fields of a head, and learns that the variable at a level has that head.
func (c *checker) match(level int, head core.Head) {
	subject := c.bindings[level]
	typeHead, typeArguments := c.view(c.whnf(subject.typ))
	if !fits(head, typeHead, len(typeArguments)) {
		refuse(RulePattern, "%s cannot match %s, whose type is %s",
			showHead(head), c.nameAt(level), c.show(subject.typ))
	}
	var whole value
	var equations []equation
	switch head := head.(type) {
	case *core.Global:
		var result value
		whole, result = c.bindFields(head, subject.quantity)
		for i, index := range result.(*application).arguments {
			equations = append(equations, equation{left: index, right: typeArguments[i]})
		}
	case *core.Literal:
		if head.Type == core.Double && head.Double == 0 {
			return // Both zeros match, and they are different values.
		}
		whole = head
	case core.DelayHead:
		whole = applied(head, c.bind("forced", subject.quantity, typeArguments[0], nil))
	case core.PiHead:
		quantity := times(subject.quantity, core.Many)
		domain := c.bind("a", quantity, universe, nil)
		family := c.bind("b", quantity, &pi{core.Many, "x", domain, nil, closure{body: core.Universe{}}}, nil)
		whole = &pi{core.Many, "x", domain, nil, closure{applyOuter, &env{value: family}}}
	default:
		whole = applied(head)
	}
	c.assume(append(equations, equation{subject.value, whole, true})...)
}

// fits reports whether a head belongs to a type, given the type's own head and its number of arguments.
func fits(head core.Head, typeHead any, arguments int) bool {
	switch head := head.(type) {
	case *core.Global:
		if head.Kind == core.Constructor {
			return typeHead == head.Data && arguments == len(head.Data.Fields)
		}
	case *core.Literal:
		return typeHead == head.Type
	case core.DelayHead:
		_, ok := typeHead.(delayedType)
		return ok
	}
	return typeHead == core.Universe{}
}

func times(left, right core.Quantity) core.Quantity {
	if left == core.Zero || right == core.Zero {
		return core.Zero
	}
	return max(left, right)
}
