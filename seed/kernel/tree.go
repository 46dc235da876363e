package kernel

import (
	"slices"

	"gaian/seed/core"
)

// path is the arguments that a tree has taken on the way to one of its nodes. Like a scope, a copy is a snapshot.
type path struct {
	goal      value // what is left of the function's type
	arguments []int // the level of each argument taken
}

// choice is a branch that was taken.
type choice struct {
	split  *core.Split
	head   core.Head // nil for the default
	fields int       // the level of the first field
}

func (c *checker) checkTree(tree core.Tree, at path) {
	switch tree := tree.(type) {
	case core.Leaf:
		c.checkLeaf(int(tree), at)
	case core.Missing:
		if !c.impossible {
			c.trust(TrustPartial, "")
		}
	case *core.Intro:
		first := len(c.bindings)
		at.goal = c.takeArguments(at.goal, tree.Quantities)
		for i := range tree.Quantities {
			at.arguments = append(at.arguments, first+i)
		}
		c.checkTree(tree.Rest, at)
	case *core.Split:
		c.checkSplit(tree, at)
	}
}

// supposing runs an action in the scope that matching a head gives, and then takes the match back.
func (c *checker) supposing(level int, head core.Head, action func()) {
	outer := c.scope
	c.locally(func() {
		c.match(level, head)
		action()
	})
	c.scope = outer
}

func (c *checker) checkSplit(split *core.Split, at path) {
	if c.bindings[split.Level].taken != nil {
		refuse(RuleSplit, "%s is split a second time", c.nameAt(split.Level))
	}
	if c.runs && c.bindings[split.Level].quantity == core.Zero && split.Chooses() {
		refuse(RuleErasedSplit, "%s has quantity 0, so running code cannot branch on it", c.nameAt(split.Level))
	}
	outer := c.choices
	for i, branch := range split.Branches {
		if hasBranch(split.Branches[:i], branch.Head) {
			refuse(RuleSplit, "the split of %s has two branches for %s", c.nameAt(split.Level), showHead(branch.Head))
		}
		taken := &choice{split, branch.Head, len(c.bindings)}
		c.bindings[split.Level].taken, c.choices = taken, append(outer, taken)
		c.supposing(split.Level, branch.Head, func() { c.checkTree(branch.Tree, at) })
		c.bindings[split.Level].taken, c.choices = nil, outer
	}
	omitted := c.omittedCase(split)
	if split.Default != nil {
		c.choices = append(outer, &choice{split: split})
		c.impossible = omitted == ""
		c.checkTree(split.Default, at)
	} else if omitted != "" {
		refuse(RuleCoverage, "the split of %s has no branch for %s", c.nameAt(split.Level), omitted)
	}
}

func hasBranch(branches []core.Branch, head core.Head) bool {
	return slices.ContainsFunc(branches, func(branch core.Branch) bool { return core.SameHead(branch.Head, head) })
}

// omittedCase names a case that is possible but has no branch of its own, if there is one.
func (c *checker) omittedCase(split *core.Split) (omitted string) {
	subject := c.bindings[split.Level]
	heads, finite := c.headsOf(split.Level)
	if c.impossible {
		return ""
	}
	if !finite {
		var known any
		c.bounded(knownValueAllowance, func() { known, _ = c.view(c.whnf(subject.value)) })
		if head, ok := known.(core.Head); ok && (hasBranch(split.Branches, head) || c.excluded(subject, head)) {
			return ""
		}
		return "the other values of " + c.show(c.bindings[split.Level].typ)
	}
	for _, head := range heads {
		if omitted == "" && !hasBranch(split.Branches, head) && !c.excluded(subject, head) {
			c.supposing(split.Level, head, func() {
				if !c.impossible {
					omitted = showHead(head)
				}
			})
		}
	}
	return omitted
}

// headsOf lists the heads that the type of a variable has, if they can be listed.
func (c *checker) headsOf(level int) (heads []core.Head, finite bool) {
	typ := c.bindings[level].typ
	switch head, _ := c.view(c.whnf(typ)); head := head.(type) {
	case *core.Global:
		if definition := c.state(head).definition; definition != nil {
			for _, constructor := range definition.Constructors {
				heads = append(heads, constructor)
			}
			return heads, true
		}
	case core.Scalar:
		return []core.Head{&core.Literal{Type: core.World}}, head == core.World
	case core.Universe:
		return nil, false
	case delayedType:
		return []core.Head{core.DelayHead{}}, true
	}
	refuse(RuleSplit, "%s cannot be split: its type %s has no constructors here", c.nameAt(level), c.show(typ))
	return nil, false
}

// excluded reports whether a default branch on the path rules a head out.
func (c *checker) excluded(subject binding, head core.Head) bool {
	return slices.ContainsFunc(c.choices, func(taken *choice) bool {
		return taken.head == nil && hasBranch(taken.split.Branches, head) &&
			c.quicklyConvertible(subject.value, c.bindings[taken.split.Level].value)
	})
}

func (c *checker) checkLeaf(selected int, at path) {
	clause := c.item.Clauses[selected]
	if arity := clause.Arity; arity != len(at.arguments) {
		refuse(RuleArity, "clause %d takes %d arguments, but the tree has taken %d", selected, arity, len(at.arguments))
	}
	if outcome, step := c.follow(clause, at); outcome != yes {
		refuse(RuleLeaf, "it selects clause %d, but has not shown its step (%d %s)",
			selected, step.Level, showHead(step.Head))
	}
	for earlier, clause := range c.item.Clauses[:selected] {
		if c.impossible || c.neverMatches[earlier] {
			continue
		}
		if outcome, _ := c.follow(clause, at); outcome != no {
			refuse(RuleOverlap, "it selects clause %d, but has not ruled out clause %d", selected, earlier)
		}
	}
}

// follow says whether all the steps of a clause hold on a path, or one fails. If they do not hold it names a step.
// Each variable of the clause has its place in the tree, or else an erased one, with no value if nothing is known.
func (c *checker) follow(clause *core.Clause, at path) (outcome verdict, culprit core.Step) {
	places, arguments, outcome := []binding{}, at.arguments, yes
	for _, step := range clause.Steps {
		if step.Head == nil {
			if len(arguments) == 0 {
				places = append(places, binding{})
			} else {
				places, arguments = append(places, c.bindings[arguments[0]]), arguments[1:]
			}
			continue
		}
		subject, count := places[step.Level], core.FieldCount(step.Head)
		if taken := subject.taken; taken != nil {
			if !core.SameHead(taken.head, step.Head) {
				return no, step
			}
			places = append(places, c.bindings[taken.fields:][:count]...)
			continue
		}
		fields, known := c.knownHead(subject, step.Head)
		if known == no {
			return no, step
		}
		// The fields of a variable that the tree did not split do not exist at run time.
		if outcome == yes && (subject.quantity != core.Zero || known != yes && !c.impossible) {
			outcome, culprit = undecided, step
		}
		for i := range count {
			places = append(places, binding{})
			if known == yes {
				places[len(places)-1].value = fields[i]
			}
		}
	}
	return outcome, culprit
}

// knownHead says whether something that the tree has not split is known to have a head.
func (c *checker) knownHead(subject binding, head core.Head) (fields []value, known verdict) {
	switch {
	case subject.value == nil || c.impossible:
		return nil, undecided
	case c.excluded(subject, head):
		return nil, no
	}
	c.bounded(knownValueAllowance, func() { fields, known = c.matchHead(head, subject.value) })
	return fields, known
}
