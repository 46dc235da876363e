package kernel

import (
	"slices"

	"gaian/seed/core"
)

// knownValueAllowance bounds the unfoldings spent on the value of a matched variable. A pinned variable may stand for
// a long computation, which the program means to do at run time.
const knownValueAllowance = 10_000

// equation is what a match has learnt but cannot yet use.
type equation struct {
	left, right value
	bounded     bool // it is about the value of a matched variable
}

// locally runs an action, and then forgets what it assumed.
func (c *checker) locally(action func()) {
	solved, stuck, impossible, sharedTypes := len(c.trail), c.stuck, c.impossible, c.sharedTypes
	c.sharedTypes = nil
	action()
	c.undo(solved)
	c.changed()
	c.stuck, c.impossible, c.sharedTypes = stuck, impossible, sharedTypes
}

// assume adds equations to what is known, and tries the stuck ones again for as long as variables get solved.
func (c *checker) assume(equations ...equation) {
	for len(equations) > 0 {
		solved := len(c.trail)
		for _, e := range equations {
			if e.bounded {
				c.bounded(knownValueAllowance, func() { c.unify(e.left, e.right) })
			} else {
				c.unify(e.left, e.right)
			}
		}
		if len(c.trail) == solved {
			return
		}
		equations, c.stuck = c.stuck, nil
		c.changed() // or a remembered comparison could let an equation prove itself
	}
}

// unify solves variables, finds the scope impossible, or keeps what is left of the equation as stuck.
func (c *checker) unify(left, right value) {
	left, right = c.resolve(left), c.resolve(right)
	if c.solveEither(left, right) || c.quicklyConvertible(left, right) {
		return
	}
	left, right = c.whnf(left), c.whnf(right)
	if c.solveEither(left, right) {
		return
	}
	c.enter()
	defer c.leave()
	leftHead, leftFields := c.view(left)
	rightHead, rightFields := c.view(right)
	_, leftIsNumeral := left.(*core.Numeral)
	_, rightIsNumeral := right.(*core.Numeral)
	leftPi, _ := left.(*pi)
	switch {
	case leftHead == nil || rightHead == nil:
		if c.cyclic(asVariable(left), right, map[value]bool{}) || c.cyclic(asVariable(right), left, map[value]bool{}) {
			c.impossible = true
		} else if !c.convertible(left, right) {
			c.stuck = append(c.stuck, equation{left, right, c.limited})
			c.changed()
		}
	case !identical(leftHead, rightHead) || leftIsNumeral && rightIsNumeral && !c.convertible(left, right):
		c.impossible = true
	case leftPi != nil:
		rightPi := right.(*pi)
		c.unify(leftPi.domain, rightPi.domain)
		argument := applied(&variable{name: leftPi.name, level: noLevel, confined: true})
		c.unify(c.instantiate(leftPi.closure, argument), c.instantiate(rightPi.closure, argument))
	case len(leftFields) == len(rightFields):
		for i := range leftFields {
			c.unify(leftFields[i], rightFields[i])
		}
	}
}

// solveEither solves one side if it is a variable that the other does not mention. Of two variables, the later goes.
func (c *checker) solveEither(left, right value) bool {
	unknown, other := asVariable(left), asVariable(right)
	if unknown == nil || other != nil && other.level > unknown.level {
		unknown, right = other, left
	}
	if unknown == nil || unknown.level == noLevel || c.obstructs(right, unknown, map[value]bool{}) {
		return false
	}
	c.assign(unknown, right)
	return true
}

// obstructs reports whether a value mentions the unknown, or a variable that no solution may mention.
func (m *machine) obstructs(v value, unknown *variable, seen map[value]bool) bool {
	if v = m.resolve(v); seen[v] {
		return false
	}
	seen[v] = true
	var parts []value
	switch v := v.(type) {
	case *lambda:
		parts = []value{m.instantiate(v.closure, fresh(v.name))}
	case *pi:
		parts = []value{v.domain, m.instantiate(v.closure, fresh(v.name))}
	case *application:
		if head, ok := v.head.(*variable); ok && (head == unknown || head.confined) {
			return true
		}
		parts = v.arguments
	}
	m.enter()
	defer m.leave()
	return slices.ContainsFunc(parts, func(part value) bool { return m.obstructs(part, unknown, seen) })
}

// cyclic reports whether a weak head normal form holds a variable under data constructors alone.
func (m *machine) cyclic(unknown *variable, outer value, seen map[value]bool) bool {
	head, fields := m.view(outer)
	constructor, ok := head.(*core.Global)
	if unknown == nil || !ok || constructor.Kind != core.Constructor || seen[outer] {
		return false
	}
	seen[outer] = true
	m.enter()
	defer m.leave()
	return slices.ContainsFunc(fields, func(field value) bool {
		field = m.whnf(field)
		_, isNumeral := field.(*core.Numeral)
		return !isNumeral && (asVariable(field) == unknown || m.cyclic(unknown, field, seen))
	})
}
