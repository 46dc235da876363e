package kernel

import (
	"strconv"

	"gaian/seed/core"
)

// The reasons why the kernel cannot vouch for a definition. docs/internals/trust.md explains each.
const (
	TrustBelieveMe   = "believe_me"
	TrustCrash       = "crash"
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
