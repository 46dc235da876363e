package kernel

import (
	"cmp"
	"fmt"
	"slices"

	"gaian/seed/core"
)

// TrustKind is a reason why the kernel cannot vouch for a definition.
type TrustKind string

// The kinds of trust. docs/trust.md explains each.
const (
	TrustBelieveMe   TrustKind = "believe_me"
	TrustCrash       TrustKind = "crash"
	TrustEarly       TrustKind = "early"
	TrustForeign     TrustKind = "foreign"
	TrustHole        TrustKind = "hole"
	TrustPartial     TrustKind = "partial"
	TrustReplacement TrustKind = "replacement"
	TrustUndefined   TrustKind = "undefined"
)

// Trust is one thing that the kernel took on trust.
type Trust struct {
	Kind       TrustKind
	Definition string
	Detail     string // a spec or the name of a hole; otherwise empty
}

func (t Trust) String() string {
	if t.Detail == "" {
		return fmt.Sprintf("%s %s", t.Kind, printable(t.Definition))
	}
	return fmt.Sprintf("%s %s %q", t.Kind, printable(t.Definition), t.Detail)
}

func (t Trust) compare(other Trust) int {
	return cmp.Or(cmp.Compare(t.Kind, other.Kind), cmp.Compare(t.Definition, other.Definition),
		cmp.Compare(t.Detail, other.Detail))
}

// trust lists the current item, unless the kind is empty.
func (c *checker) trust(kind TrustKind, detail string) {
	if kind != "" {
		c.trusted[Trust{kind, c.item.Global.String(), detail}] = true
	}
}

// noteWrapper recognises a function like the library's believe_me, which gets a value of any type straight from a
// trusted primitive. Listing it alone would hide the definitions that rely on it.
func (c *checker) noteWrapper(clause *core.Clause, goal value) {
	var kind TrustKind
	switch head, _ := spine(clause.Body); head := head.(type) {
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

// spine gives the head of an application and its number of arguments.
func spine(term core.Term) (head core.Term, count int) {
	for {
		app, ok := core.Unshare(term).(*core.App)
		if !ok {
			return core.Unshare(term), count
		}
		term, count = app.Function, count+len(app.Arguments)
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
	head, given := spine(term)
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
