package kernel

import "gaian/seed/core"

// demand says what the term being checked costs. Terms do not branch, so a use is charged to its variable at once.
type demand struct {
	runs    bool // if not, nothing costs anything
	barrier int  // a use of a variable below this level is multiplied by w
}

// checkAt checks a term whose usage is multiplied by a quantity.
func (c *checker) checkAt(quantity core.Quantity, term core.Term, typ value) {
	outer := c.demand
	switch quantity {
	case core.Zero:
		c.runs = false
	case core.Many:
		c.barrier = len(c.bindings)
	}
	c.check(term, typ)
	c.demand = outer
}

// use charges one use to the variable at a level.
func (c *checker) use(level int) {
	used := &c.bindings[level]
	switch {
	case !c.runs || used.quantity == core.Many:
		return
	case used.quantity == core.Zero:
		refuse(RuleErased, "%s has quantity 0 here, but is used at run time%s", c.nameAt(level), c.where())
	case level < c.barrier:
		refuse(RuleLinear, "%s is linear, but is used at quantity w%s", c.nameAt(level), c.where())
	case used.used:
		refuse(RuleLinear, "%s is linear, but is used twice%s", c.nameAt(level), c.where())
	}
	used.used = true
	c.linearUses++
}

// unbind ends the scope of the innermost variable.
func (c *checker) unbind() {
	level := len(c.bindings) - 1
	if last := &c.bindings[level]; last.used {
		c.linearUses--
	} else if c.runs && last.quantity == core.One && last.holes == c.holes {
		refuse(RuleLinear, "%s is linear, but is never used", c.nameAt(level))
	}
	c.bindings, c.env = c.bindings[:level], c.env.outer
}
