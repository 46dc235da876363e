package kernel

import (
	"cmp"
	"fmt"
	"slices"

	"gaian/seed/core"
)

// checker checks one item.
type checker struct {
	*machine
	scope
	demand
	item *core.Item

	// Kept from one item to the next.
	trusted   map[string]bool
	typeNames map[string]bool

	holes       int // how many have been seen
	linearUses  int // how many linear variables in scope have been used
	sharedTypes map[sharedUse]sharedTyping

	neverMatches []bool    // by clause
	choices      []*choice // on the way to the node of the tree

	// Where the checker is, for messages.
	part string
	site site
}

func (c *checker) checkItem() {
	switch global := c.item.Global; c.item.Kind {
	case core.DeclareItem, core.DataItem:
		c.state(global).refused = true
		c.check(global.Type, universe)
		c.state(global).refused = false
		if global.Kind == core.TypeConstructor {
			c.claimTypeName(global.String())
		} else if global.Definition == nil {
			c.trust(TrustUndefined, "")
		}
	case core.ConstructorsItem:
		c.checkConstructors()
	case core.DefineItem:
		c.checkDefinition()
	case core.ForeignItem:
		c.checkForeign()
	case core.ReplaceItem:
		c.state(global).shortcut = cmp.Or(c.state(global).shortcut, c.replacementFor(global, c.item.Specs[0]))
		c.trust(TrustReplacement, c.item.Specs[0])
	case core.MainItem:
		if global.Quantity == core.Zero {
			refuse(RuleMain, "it has quantity 0, so it cannot run")
		}
		if typ := c.state(global).typ; !c.takesWorld(typ, map[*core.Global]bool{}) {
			refuse(RuleMain, "it cannot be applied to :world: its type is %s", c.show(typ))
		}
	}
}

// claimTypeName makes sure that no two types have one full name, since running code tells them apart by it.
func (c *checker) claimTypeName(name string) {
	_, isScalar := core.ScalarNamed(name)
	if isScalar || c.typeNames[name] || slices.Contains([]string{"Type", "Lazy", "Inf", "->", "0->", "1->"}, name) {
		refuse(core.RuleDeclaration, "another type has the same full name")
	}
	c.typeNames[name] = true
}

// takeEffect lets a body unfold, or a type be split. A refused body unfolds too, so that its users can be checked.
func (c *checker) takeEffect() {
	state := c.state(c.item.Global)
	switch c.item.Kind {
	case core.DefineItem:
		c.defined++
		state.definition, state.rank = c.item, c.defined
	case core.ConstructorsItem:
		state.definition = c.item
	}
}

func (c *checker) checkConstructors() {
	data, constructors := c.item.Global, c.item.Constructors
	for _, constructor := range constructors {
		c.part = "constructor " + constructor.Base
		c.check(constructor.Type, universe)
	}
	c.part = ""
	if !c.item.Nat {
		return
	}
	if len(constructors) != 2 || len(c.unerasedFields(constructors[0])) != 0 {
		refuse(RuleNat, "a nat type has two constructors, the first with no field at run time")
	}
	var head any
	if fields := c.unerasedFields(constructors[1]); len(fields) == 1 {
		head, _ = c.view(c.whnf(fields[0].typ))
	}
	if head != data {
		refuse(RuleNat, "%s must have exactly one field at run time, of the type itself", constructors[1].Base)
	}
	c.state(data).hasNumerals = len(data.Fields)+len(constructors[0].Fields) == 0 && len(constructors[1].Fields) == 1
}

// unerasedFields binds the fields of a constructor, and gives those whose quantity is not 0.
func (c *checker) unerasedFields(constructor *core.Global) []binding {
	first := len(c.bindings)
	c.bindFields(constructor, core.One)
	return c.unerasedFrom(first)
}

func (c *checker) unerasedFrom(level int) []binding {
	return slices.DeleteFunc(slices.Clone(c.bindings[level:]), func(b binding) bool { return b.quantity == core.Zero })
}

func (c *checker) checkDefinition() {
	function := c.item.Global
	c.runs = function.Quantity != core.Zero
	for i, clause := range c.item.Clauses {
		c.part = fmt.Sprint("clause ", i)
		c.locally(func() {
			c.checkClause(clause)
			c.neverMatches = append(c.neverMatches, c.impossible)
		})
		c.scope = scope{}
	}
	c.part = "the tree"
	c.checkTree(c.item.Tree, path{goal: c.state(function).typ})
}

func (c *checker) checkClause(clause *core.Clause) {
	goal, isCast := c.state(c.item.Global).typ, len(c.item.Clauses) == 1
	for position, step := range clause.Steps {
		if step.Head == nil {
			goal = c.takeArgument(goal)
			continue
		}
		isCast = isCast && position >= clause.Arity && c.bindings[step.Level].quantity == core.Zero
		c.match(step.Level, step.Head)
		if subject := &c.bindings[step.Level]; subject.quantity == core.One {
			subject.quantity = core.Zero
		}
	}
	c.check(clause.Body, goal)
	c.noteWrapper(clause, goal)
	returned, isVariable := core.Unshare(clause.Body).(core.Var)
	level := len(c.bindings) - 1 - int(returned)
	for len(c.bindings) > 0 {
		c.unbind()
	}
	// A cast takes all its arguments, matches only erased values, and returns an argument. It reduces without matching.
	if isCast && isVariable && level < clause.Arity {
		step := func(_ *machine, arguments []value) value { return arguments[level] }
		c.state(c.item.Global).shortcut = &primitive{arity: clause.Arity, step: step}
		if level == clause.Arity-1 {
			c.noteTransport(clause.Arity)
		}
	}
}

// transport describes a cast whose last argument, of type `p y`, is returned at type `p x`. It has the levels of p, x
// and y among the arguments.
type transport struct{ motive, from, to, last int }

// noteTransport recognises such a cast, if p is erased and occurs nowhere else in its type. The clause has then shown
// that x and y are equal, and nothing can look at p.
func (c *checker) noteTransport(arity int) {
	goal := c.state(c.item.Global).typ
	for range arity {
		goal = c.takeArgument(goal)
	}
	from, to, aligned := alignedApplications(c.force(c.bindings[arity-1].typ), c.force(goal))
	if !aligned || len(to.arguments) != 1 {
		return
	}
	motive, y, x := asVariable(applied(to.head)), asVariable(from.arguments[0]), asVariable(to.arguments[0])
	if motive == nil || x == nil || y == nil || c.bindings[motive.level].quantity != core.Zero {
		return
	}
	for level, other := range c.bindings[:arity-1] {
		if level != motive.level && c.obstructs(applied(nil, other.typ, other.value), motive, map[value]bool{}) {
			return
		}
	}
	c.state(c.item.Global).transport = &transport{motive.level, y.level, x.level, arity - 1}
}

func (c *checker) checkForeign() {
	// The last argument may be the world of an action, as in the type of main.
	last := max(len(c.item.Quantities)-1, 0)
	typ, rest := c.takeArguments(c.state(c.item.Global).typ, c.item.Quantities[:last]), c.item.Quantities[last:]
	_, isFunction := c.whnf(typ).(*pi)
	if isFunction || !slices.Contains(rest, core.One) || !c.takesWorld(typ, map[*core.Global]bool{}) {
		c.takeArguments(typ, rest)
	}
	if len(c.item.Specs) == 0 {
		c.trust(TrustForeign, "")
	}
	for _, spec := range c.item.Specs {
		c.trust(TrustForeign, spec)
	}
}

// takesWorld reports whether a value of a type is, at run time, a function of the world.
func (c *checker) takesWorld(typ value, unwrapped map[*core.Global]bool) bool {
	switch typ := c.whnf(typ).(type) {
	case *pi:
		return typ.quantity != core.Zero && c.convertible(typ.domain, applied(core.World))
	case *application:
		data, _ := typ.head.(*core.Global)
		if data == nil || unwrapped[data] || c.state(data).definition == nil || len(data.Definition.Constructors) != 1 {
			return false
		}
		unwrapped[data] = true
		level := len(c.bindings)
		c.bind("main", core.One, typ, nil)
		c.match(level, data.Definition.Constructors[0])
		fields := c.unerasedFrom(level + 1)
		return len(fields) == 1 && c.takesWorld(fields[0].typ, unwrapped)
	}
	return false
}
