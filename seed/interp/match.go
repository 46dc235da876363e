package interp

import (
	"slices"

	"gaian/libs/runtime"
	"gaian/seed/core"
)

// matcher erases the case tree of a definition.
type matcher struct {
	*eraser

	// What holds on the path to the current subtree.
	scope     []*node
	arguments []int         // the level of each argument
	splits    map[int]split // by the level of the variable that was split
}

// split records the head that a variable has, and the level of the first of its fields.
type split struct {
	head   core.Head
	fields int
}

// tree takes the matcher by value, so what it adds to the path is gone when it returns. A nil tree is a missing
// default.
func (m matcher) tree(tree core.Tree) *node {
	switch tree := tree.(type) {
	case core.Leaf:
		return m.leaf(int(tree))
	case *core.Split:
		return m.split(tree)
	case core.Missing:
		return m.fail(MissingCase, "no clause matches the arguments")
	case *core.Intro:
		var parameters []*variable
		for _, quantity := range tree.Quantities {
			var atom *node
			if quantity != core.Zero {
				atom = local(&variable{})
				parameters = append(parameters, atom.variable)
			} else if tree != m.item.Tree {
				parameters = append(parameters, &variable{})
			}
			m.arguments, m.scope = append(m.arguments, len(m.scope)), append(m.scope, atom)
		}
		return lambda(parameters, m.tree(tree.Rest))
	}
	return m.fail(NoBranch, "no branch of a split matches")
}

func (m matcher) leaf(number int) *node {
	const unknown = -1 // the level of a field that no split has bound, since it is erased
	clause, arguments := m.item.Clauses[number], m.arguments
	var levels []int
	for _, step := range clause.Steps {
		if step.Head == nil {
			if len(arguments) == 0 {
				return m.fail(IllTyped, "clause %d takes more arguments than its leaf", number)
			}
			levels, arguments = append(levels, arguments[0]), arguments[1:]
			continue
		}
		made := m.splits[levels[step.Level]]
		for i := range core.FieldCount(step.Head) {
			if made.head == step.Head {
				levels = append(levels, made.fields+i)
			} else {
				levels = append(levels, unknown)
			}
		}
	}
	scope := make([]*node, len(levels))
	for i, level := range levels {
		if level != unknown {
			scope[i] = m.scope[level]
		}
	}
	return m.repeated(clause, clause.Body, scope)
}

func (m matcher) split(tree *core.Split) *node {
	if held := m.scope[tree.Level]; held != nil && held.primitive == demand {
		forced := &variable{}
		return let(forced, held, m.splitOn(local(forced), tree))
	}
	return m.splitOn(m.scope[tree.Level], tree)
}

func (m matcher) splitOn(scrutinee *node, tree *core.Split) *node {
	branches := tree.Branches
	switch {
	case len(branches) == 0:
		return m.tree(tree.Default)
	case scrutinee == nil && tree.Chooses():
		return m.fail(ErasedUsed, "an erased variable was matched")
	case scrutinee == nil || isIrrefutable(branches[0].Head):
		return m.branch(scrutinee, tree.Level, branches[0])
	}
	choice := &node{kind: choiceNode, parts: []*node{scrutinee}}
	for _, branch := range branches {
		if key, ok := headKey(branch.Head); ok {
			choice.keys = append(choice.keys, key)
		}
		choice.parts = append(choice.parts, m.branch(scrutinee, tree.Level, branch))
	}
	first, _ := branches[0].Head.(*core.Global)
	switch isData := first != nil && first.Kind == core.Constructor; {
	case len(choice.keys) < len(branches):
		choice.parts[0], choice.keys = operate(classifier(branches), scrutinee), nil
		for i := range branches {
			choice.keys = append(choice.keys, int64(i))
		}
	case isData && isNat(first):
		choice.parts[0] = operate(findPrimitive("gt_Integer"), scrutinee, unit)
		fallthrough
	case isData:
		if tags := slices.Compact(slices.Sorted(slices.Values(choice.keys))); len(tags) == siblings(first) {
			choice.keys = choice.keys[:len(branches)-1]
			return choice
		}
	}
	choice.parts = append(choice.parts, m.tree(tree.Default))
	return choice
}

func siblings(constructor *core.Global) int { return len(constructor.Data.Definition.Constructors) }

func isIrrefutable(head core.Head) bool {
	switch head := head.(type) {
	case *core.Global:
		return head.Kind == core.Constructor && siblings(head) == 1
	case *core.Literal:
		return head.Type == core.World
	}
	return head == core.DelayHead{}
}

// headKey gives the N of every value with a head, if that alone tells them from other values of their type.
func headKey(head core.Head) (key int64, ok bool) {
	switch head := head.(type) {
	case *core.Global:
		return int64(head.Tag), head.Kind == core.Constructor
	case *core.Literal:
		return head.Value().N, head.Whole != nil && (head.Type != core.Integer || head.Whole.BitLen() < 63)
	}
	return 0, false
}

// classifier makes the primitive that gives the position of the first branch that a value matches, or -1.
func classifier(branches []core.Branch) *primitive {
	return &primitive{function: func(v value) value {
		return runtime.Int(int64(slices.IndexFunc(branches, func(branch core.Branch) bool {
			if literal, ok := branch.Head.(*core.Literal); ok {
				return literal.Equal(literal.Type.Literal(v))
			}
			return typeName(branch.Head) == v.Field(0).Text()
		})))
	}}
}

// branch adds the fields of a branch's head to the scope, and erases its tree.
func (m matcher) branch(scrutinee *node, level int, branch core.Branch) *node {
	before := m.splits[level]
	m.splits[level] = split{branch.Head, len(m.scope)}
	defer func() { m.splits[level] = before }()

	fields := make([]*node, core.FieldCount(branch.Head))
	if scrutinee != nil {
		m.takeApart(scrutinee, branch.Head, fields)
	}
	var lets []*node
	for _, part := range fields {
		if part != nil && !part.isAtom() && part.primitive != demand {
			lets = append(lets, let(&variable{}, part, nil))
			part = local(lets[len(lets)-1].variable)
		}
		m.scope = append(m.scope, part)
	}
	return enclose(lets, m.tree(branch.Tree))
}

// enclose puts a body inside lets that have none yet.
func enclose(lets []*node, body *node) *node {
	for _, outer := range slices.Backward(lets) {
		outer.parts[1], body = body, outer
	}
	return body
}

// takeApart fills in the fields that are not erased.
func (m matcher) takeApart(scrutinee *node, head core.Head, fields []*node) {
	switch head := head.(type) {
	case core.DelayHead:
		fields[0] = call(scrutinee, unit)
	case core.PiHead:
		fields[0], fields[1] = field(scrutinee, 1), field(scrutinee, 2)
	case *core.Global:
		position, isData := int64(1), head.Kind == core.Constructor
		if isData {
			position = 0
		}
		newtype := isData && isNewtype(head)
		for i, f := range head.Fields {
			switch {
			case f.Quantity == core.Zero:
			case isData && isWorld(f):
				fields[i] = unit
			case isData && isNat(head):
				fields[i] = operate(findPrimitive("sub_Integer"), scrutinee, constant(runtime.Int(1)))
			case newtype:
				fields[i] = scrutinee
			default:
				fields[i] = field(scrutinee, position)
				position++
			}
			if isData && waits(head, i) {
				fields[i] = operate(demand, fields[i])
			}
		}
	}
}
