package kernel

import "gaian/seed/core"

// check confirms that a term has a type, and charges what it uses.
func (c *checker) check(term core.Term, expected value) {
	if shared, ok := term.(*core.Shared); ok {
		switch core.Unshare(term).(type) {
		case *core.Lam, *core.Let, *core.Delay, *core.Hole:
			c.typeShared(shared, expected)
			return
		}
	}
	switch term := term.(type) {
	case *core.Lam:
		c.checkLambda(term, expected)
	case *core.Let:
		c.bindLet(term)
		c.check(term.Body, expected)
		c.unbind()
	case *core.Delay:
		head, arguments := c.view(c.whnf(expected))
		if _, ok := head.(delayedType); !ok {
			refuse(RuleDelay, "a :delay stands where the type is %s%s", c.show(expected), c.where())
		}
		c.check(term.Term, arguments[0])
	case *core.Hole:
		c.holes++
		c.trust(TrustHole, term.Name)
	default:
		found := c.infer(term)
		if c.difference[0] = nil; !c.convertible(expected, found) {
			refuse(RuleType, "%s has the wrong type%s%s", c.showTerm(term), c.where(), c.showMismatch(expected, found))
		}
	}
}

func (c *checker) checkLambda(term *core.Lam, expected value) {
	binder, ok := c.whnf(expected).(*pi)
	if !ok {
		refuse(RuleFunction, "a :lam of %s stands where the type is %s%s", term.Name, c.show(expected), c.where())
	}
	if term.Quantity != binder.quantity {
		refuse(RuleQuantity, "a :lam binds %s at quantity %v, but its type is %s%s",
			term.Name, term.Quantity, c.show(binder), c.where())
	}
	c.check(term.Body, c.instantiate(binder.closure, c.bind(term.Name, term.Quantity, binder.domain, binder.pinned)))
	c.unbind()
}

func (c *checker) bindLet(term *core.Let) {
	c.checkAt(core.Zero, term.Type, universe)
	typ := c.suspend(term.Type, c.env)
	c.checkAt(term.Quantity, term.Value, typ)
	c.bind(term.Name, term.Quantity, typ, c.suspend(term.Value, c.env))
}

// infer gives the type of a term, and charges what it uses.
func (c *checker) infer(term core.Term) value {
	c.spend(1)
	switch term := term.(type) {
	case core.Var:
		level := len(c.bindings) - 1 - int(term)
		c.use(level)
		return c.bindings[level].typ
	case *core.Global:
		if c.runs && term.Quantity == core.Zero {
			refuse(RuleErased, "%v has quantity 0, but is used at run time%s", term, c.where())
		}
		c.trust(c.state(term).passesOn, "")
		return c.state(term).typ
	case core.Primitive:
		known := primitiveNamed(term)
		c.trust(known.trusted, "")
		return c.eval(known.typ, nil)
	case core.Universe, core.Scalar:
		return universe
	case *core.Literal:
		return applied(term.Type)
	case *core.Numeral:
		if !c.state(term.Type).hasNumerals {
			refuse(RuleNumeral, "%v has no numerals: it is not a nat type without indices or erased fields", term.Type)
		}
		return c.state(term.Type).self
	case *core.App:
		return c.inferApplication(term)
	case *core.Pi:
		c.checkPi(term)
		return universe
	case *core.Let:
		c.bindLet(term)
		typ := c.infer(term.Body)
		c.unbind()
		return typ
	case *core.Delayed:
		c.checkAt(core.Many, term.Type, universe)
		return universe
	case *core.Delay:
		return applied(delayedType{}, c.infer(term.Term))
	case *core.Force:
		typ := c.infer(term.Term)
		head, arguments := c.view(c.whnf(typ))
		if _, ok := head.(delayedType); !ok {
			refuse(RuleDelay, "%s is forced, but its type is %s%s", c.showTerm(term.Term), c.show(typ), c.where())
		}
		return arguments[0]
	case *core.Shared:
		return c.typeShared(term, nil)
	}
	refuse(RuleInference, "%s is applied or forced, so its type is not known%s", c.showTerm(term), c.where())
	return nil
}

func (c *checker) checkPi(term *core.Pi) {
	c.checkAt(times(term.Quantity, core.Many), term.Domain, universe)
	domain := c.suspend(term.Domain, c.env)
	var pinned value
	if term.Pinned != nil {
		c.checkAt(core.Zero, term.Pinned, domain)
		pinned = c.suspend(term.Pinned, c.env)
	}
	c.bind(term.Name, core.Many, domain, pinned)
	c.checkAt(core.Many, term.Codomain, universe)
	c.unbind()
}

// site is the argument being checked, for messages.
type site struct {
	call     *core.App
	position int
	depth    int // the number of variables in scope at the call
}

func (c *checker) inferApplication(term *core.App) value {
	typ := c.infer(term.Function)
	outer := c.site
	cast := &transport{motive: -1, last: -1}
	if global, ok := core.Unshare(term.Function).(*core.Global); ok {
		if known := c.state(global).transport; known != nil && known.last < len(term.Arguments) {
			cast = known
		}
	}
	for i, argument := range term.Arguments {
		c.site = site{term, i, len(c.bindings)}
		binder, ok := c.whnf(typ).(*pi)
		if !ok {
			refuse(RuleFunction, "what is applied has the type %s, which is no function type%s", c.show(typ), c.where())
		}
		if argument.Quantity != binder.quantity {
			refuse(RuleQuantity, "%s is passed at quantity %v, but its binder has quantity %v%s",
				c.showTerm(argument.Term), argument.Quantity, binder.quantity, c.where())
		}
		if i == cast.last {
			from, to := term.Arguments[cast.from].Term, term.Arguments[cast.to].Term
			c.locally(func() {
				c.assume(equation{left: c.suspend(from, c.env), right: c.suspend(to, c.env)})
				c.checkAt(argument.Quantity, argument.Term, binder.domain)
			})
		} else if i != cast.motive {
			c.checkAt(argument.Quantity, argument.Term, binder.domain)
		}
		given := c.suspend(argument.Term, c.env)
		if c.difference[0] = nil; binder.pinned != nil && !c.convertible(binder.pinned, given) {
			refuse(RulePin, "the argument is not the pinned value%s%s", c.where(), c.showMismatch(binder.pinned, given))
		}
		typ = c.instantiate(binder.closure, given)
	}
	c.site = outer
	return typ
}

// sharedTyping is what is known of a shared term that used no linear variable from outside.
type sharedTyping struct {
	typ                    value
	checked, runs, hasHole bool
}

// typeShared checks a shared term against a type, or infers its type if that is nil. It does so once for all the
// repeats that mean the same.
func (c *checker) typeShared(term *core.Shared, expected value) value {
	use, checked := c.useOf(term, c.env), expected != nil
	known, ok := c.sharedTypes[use]
	if ok && known.checked == checked && (known.runs || !c.runs) && (!checked || c.convertible(known.typ, expected)) {
		if known.hasHole {
			c.holes++
		}
		return known.typ
	}
	typ, uses, holes := expected, c.linearUses, c.holes
	if checked {
		c.check(term.Term, expected)
	} else {
		typ = c.infer(term.Term)
	}
	if c.linearUses == uses {
		remember(&c.sharedTypes, use, sharedTyping{typ, checked, c.runs, c.holes != holes})
	}
	return typ
}
