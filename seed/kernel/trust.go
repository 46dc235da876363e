package kernel

import (
	"slices"
	"strconv"

	"gaian/seed/core"
)

// The reasons why the kernel cannot vouch for a definition. docs/trust.md explains each.
const (
	TrustBelieveMe   = "believe_me"
	TrustCrash       = "crash"
	TrustEarly       = "early"
	TrustForeign     = "foreign"
	TrustHole        = "hole"
	TrustPartial     = "partial"
	TrustReplacement = "replacement"
	TrustUndefined   = "undefined"
)

// trust lists the current item, unless the kind is empty. The detail is a spec or the name of a hole, if there is one.
func (c *checker) trust(kind, detail string) {
	if detail != "" {
		detail = " " + strconv.Quote(detail)
	}
	if kind != "" {
		c.trusted[kind+" "+printable(c.item.Global.String())+detail] = true
	}
}

// noteWrapper recognises a function like the library's believe_me, which gets a value of any type straight from a
// trusted primitive. Listing it alone would hide the definitions that rely on it.
func (c *checker) noteWrapper(clause *core.Clause, goal value) {
	var kind string
	switch head, _ := core.Spine(clause.Body); head := head.(type) {
	case core.Primitive:
		kind = primitiveNamed(head).trusted
	case *core.Global:
		kind = c.state(head).passesOn
	}
	if kind == "" || len(c.item.Clauses) > 1 {
		return
	}
	for binder, ok := c.resolve(goal).(*pi); ok; binder, ok = c.resolve(goal).(*pi) {
		goal = c.instantiate(binder.closure, fresh(binder.name))
	}
	if asVariable(c.resolve(goal)) != nil {
		c.state(c.item.Global).passesOn = kind
	}
}

// Running code drops binders of quantity 0, so what stands under the last of them runs early: before the argument is
// given, and even if there is none to give. The rest of this file finds where that may let code rely on a false
// assumption.

func (c *checker) noteEarlyLambda(term *core.Lam, domain value) {
	if !c.runs {
		return
	}
	for term.Quantity == core.Zero {
		switch body := core.Unshare(term.Body).(type) {
		case *core.Lam:
			term = body
		case core.Var, *core.Literal, *core.Numeral, *core.Delay:
			return
		default:
			c.noteAssumption(domain)
			return
		}
	}
}

// noteEarlyCall looks at a term of a known type, in case it gives a function all but some erased arguments.
func (c *checker) noteEarlyCall(term core.Term, typ value) {
	head, given := core.Spine(term)
	function, ok := head.(*core.Global)
	if !c.runs || !ok || function.Definition == nil {
		return
	}
	intro, ok := function.Definition.Tree.(*core.Intro)
	if !ok || given >= len(intro.Quantities) || slices.Max(intro.Quantities[given:]) != core.Zero {
		return
	}
	for range intro.Quantities[given:] {
		if binder, ok := c.whnf(typ).(*pi); ok {
			c.noteAssumption(binder.domain)
			typ = c.instantiate(binder.closure, fresh(binder.name))
		}
	}
}

// noteEarlyArguments looks at the arguments, from a level on, that an :intro within a tree has just taken.
func (c *checker) noteEarlyArguments(first int) {
	for level := len(c.bindings) - 1; c.runs && level >= first && c.bindings[level].quantity == core.Zero; level-- {
		c.noteAssumption(c.bindings[level].typ)
	}
}

// noteAssumption lists the current item unless a type plainly has a value.
func (c *checker) noteAssumption(typ value) {
	c.bounded(foldedAllowance, func() {
		for binder, ok := c.whnf(typ).(*pi); ok; binder, ok = c.whnf(typ).(*pi) {
			typ = c.instantiate(binder.closure, fresh(binder.name))
		}
		switch head, _ := c.view(c.whnf(typ)); head := head.(type) {
		case core.Universe, core.Scalar:
			return
		case *core.Global:
			definition := c.state(head).definition
			if definition != nil && len(head.Fields) == 0 && slices.ContainsFunc(definition.Constructors, hasNoField) {
				return
			}
		}
		c.trust(TrustEarly, "")
	})
}

func hasNoField(constructor *core.Global) bool { return len(constructor.Fields) == 0 }
