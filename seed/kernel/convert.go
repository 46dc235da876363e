package kernel

import (
	"cmp"
	"slices"

	"gaian/seed/core"
)

const (
	// foldedAllowance is how many unfoldings may go into comparing the arguments of one function before it is unfolded.
	foldedAllowance = 64
	// maxBlockDepth bounds the comparison of alike blocks, which would not end on two recursive functions.
	maxBlockDepth = 32
	// maxIndexDepth is how many constructors deep a type is searched for an index.
	maxIndexDepth = 3
	// worthRemembering is the cost in fuel from which the outcome of a comparison is kept.
	worthRemembering = 64
)

// convertible reports whether two values are equal by the rules of conversion. Costly outcomes are remembered, so that
// shared parts are compared once.
func (m *machine) convertible(left, right value) bool {
	if left == right {
		return true
	}
	pair := [2]value{m.resolve(left), m.resolve(right)}
	if known, ok := m.compared[pair]; ok && (known != undecided || m.limited) {
		return known == yes
	}
	before := m.fuel
	m.enter()
	outcome := undecided
	if m.compare(pair[0], pair[1]) {
		outcome = yes
	} else if !m.limited {
		outcome = no
	}
	m.leave()
	if before-m.fuel >= worthRemembering {
		remember(&m.compared, pair, outcome)
	}
	return outcome == yes
}

// quicklyConvertible is convertible, but gives up rather than unfold much.
func (m *machine) quicklyConvertible(left, right value) (equal bool) {
	m.bounded(foldedAllowance, func() { equal = m.convertible(left, right) })
	return equal
}

// compare works on resolved values. It tries folded forms first, and then unfolds the later definition.
func (m *machine) compare(left, right value) bool {
	for left != right {
		m.spend(1)
		if isLambda(left) || isLambda(right) {
			return m.convertibleApplied(left, right)
		}
		l, r, sameHead := alignedApplications(left, right)
		if sameHead && m.rank(left) == 0 {
			last := len(l.arguments) - 1
			if last < 0 {
				return true
			}
			if !m.allConvertible(l.arguments[:last], r.arguments[:last]) {
				return false
			}
			// A loop over the last argument lets long lists and numbers be compared in constant stack.
			left, right = m.resolve(l.arguments[last]), m.resolve(r.arguments[last])
			continue
		}
		if sameHead {
			equal := false
			if m.bounded(foldedAllowance, func() { equal = m.allConvertible(l.arguments, r.arguments) }); equal {
				return true
			}
		}
		nextLeft, nextRight := m.unfoldEither(left, right)
		if nextLeft == nil && (m.awaitsArgument(left) || m.awaitsArgument(right)) {
			return m.convertibleApplied(left, right)
		}
		if nextLeft == nil {
			return sameHead && !m.limited && m.sameButForIndices(l, r) ||
				m.compareNormal(left, right) || m.assumedEqual(left, right)
		}
		left, right = nextLeft, nextRight
	}
	return true
}

// assumedEqual reports whether two values are the sides of a stuck equation.
func (m *machine) assumedEqual(left, right value) bool {
	return !m.limited && slices.ContainsFunc(m.stuck, func(e equation) bool {
		return m.quicklyConvertible(left, e.left) && m.quicklyConvertible(right, e.right) ||
			m.quicklyConvertible(left, e.right) && m.quicklyConvertible(right, e.left)
	})
}

// convertibleApplied is eta: it compares two functions on a fresh argument.
func (m *machine) convertibleApplied(left, right value) bool {
	argument := fresh("x")
	return m.convertible(m.apply(left, argument), m.apply(right, argument))
}

func isLambda(v value) bool {
	_, ok := v.(*lambda)
	return ok
}

// awaitsArgument reports whether a value is a call with fewer arguments than its first clause takes.
func (m *machine) awaitsArgument(v value) bool {
	definition := m.called(v)
	return len(definition.Clauses) > 0 && definition.Clauses[0].Arity > len(v.(*application).arguments)
}

// alignedApplications reports whether two values apply one head to equally many arguments.
func alignedApplications(left, right value) (l, r *application, aligned bool) {
	l, _ = left.(*application)
	r, _ = right.(*application)
	return l, r, l != nil && r != nil && l.head == r.head && len(l.arguments) == len(r.arguments)
}

func (m *machine) allConvertible(left, right []value) bool {
	return slices.EqualFunc(left, right, m.convertible)
}

// unfoldEither takes a step on one side, or on both if they have one rank. It gives nils if both are stuck.
func (m *machine) unfoldEither(left, right value) (value, value) {
	leftRank, rightRank := m.rank(left), m.rank(right)
	if leftRank < rightRank {
		right, left = m.unfoldEither(right, left)
		return left, right
	}
	nextLeft := m.unfold(left)
	if nextLeft != nil && leftRank > rightRank {
		return nextLeft, right
	}
	nextRight := m.unfold(right)
	if nextLeft == nil && nextRight == nil {
		return nil, nil
	}
	return cmp.Or(nextLeft, left), cmp.Or(nextRight, right)
}

// compareNormal compares two weak head normal forms other than by applying one head to equal arguments.
func (m *machine) compareNormal(left, right value) (equal bool) {
	leftPi, _ := left.(*pi)
	rightPi, _ := right.(*pi)
	leftNumeral, _ := left.(*core.Numeral)
	rightNumeral, _ := right.(*core.Numeral)
	switch {
	case leftPi != nil && rightPi != nil:
		equal = m.samePi(leftPi, rightPi)
	case leftNumeral != nil && rightNumeral != nil:
		equal = leftNumeral.Type == rightNumeral.Type && leftNumeral.Value.Cmp(rightNumeral.Value) == 0
	case m.called(left).Block && m.called(right).Block:
		equal = m.alikeBlocks(left.(*application), right.(*application))
	default:
		leftHead, leftFields := m.view(left)
		rightHead, rightFields := m.view(right)
		equal = leftHead != nil && identical(leftHead, rightHead) && m.allConvertible(leftFields, rightFields)
	}
	if !equal && !m.limited && m.difference[0] == nil {
		m.difference = [2]value{left, right}
	}
	return equal
}

func (m *machine) samePi(left, right *pi) bool {
	if left.quantity != right.quantity || (left.pinned == nil) != (right.pinned == nil) ||
		!m.convertible(left.domain, right.domain) {
		return false
	}
	argument := left.pinned
	if argument == nil {
		argument = fresh(left.name)
	} else if !m.convertible(left.pinned, right.pinned) {
		return false
	}
	return m.convertible(m.instantiate(left.closure, argument), m.instantiate(right.closure, argument))
}

var noDefinition core.Item

// called gives the definition of the name that a value applies, or an empty one.
func (m *machine) called(v value) *core.Item {
	if app, ok := v.(*application); ok {
		if head, ok := app.head.(*core.Global); ok {
			return cmp.Or(m.state(head).definition, &noDefinition)
		}
	}
	return &noDefinition
}

func (m *machine) alikeBlocks(left, right *application) bool {
	if m.blockDepth == maxBlockDepth || !m.mayUnfold() {
		return false
	}
	m.blockDepth++
	alike := slices.EqualFunc(m.called(left).Clauses, m.called(right).Clauses, func(l, r *core.Clause) bool {
		return m.alikeClauses(l, r, left.arguments, right.arguments)
	})
	m.blockDepth--
	return alike
}

func (m *machine) alikeClauses(leftClause, rightClause *core.Clause, leftArguments, rightArguments []value) bool {
	left := &clauseWalk{steps: leftClause.Steps, arguments: leftArguments}
	right := &clauseWalk{steps: rightClause.Steps, arguments: rightArguments}
	for {
		leftHead, leftSubject := left.advance()
		rightHead, rightSubject := right.advance()
		if leftHead == nil && rightHead == nil {
			return len(left.steps) == 0 && len(right.steps) == 0 &&
				m.convertible(m.finishClause(left, leftClause), m.finishClause(right, rightClause))
		}
		if !core.SameHead(leftHead, rightHead) || !m.convertible(leftSubject, rightSubject) {
			return false
		}
		for range core.FieldCount(leftHead) {
			field := fresh("field")
			left.variables, right.variables = append(left.variables, field), append(right.variables, field)
		}
	}
}

// sameButForIndices compares the arguments of two stuck calls of one function. It passes over an argument that the
// type of a later one spells out, since only a cast can make those differ where the later ones agree.
func (m *machine) sameButForIndices(left, right *application) bool {
	var binders []*core.Pi
	if global, ok := left.head.(*core.Global); ok {
		binders = global.Fields[:min(len(global.Fields), len(left.arguments))]
	}
	for i := range left.arguments {
		isIndex := false
		for later := i + 1; later < len(binders); later++ {
			isIndex = isIndex || spellsOut(binders[later].Domain, core.Var(later-i-1), maxIndexDepth)
		}
		if !isIndex && !m.convertible(left.arguments[i], right.arguments[i]) {
			return false
		}
	}
	return true
}

// spellsOut reports whether a variable stands under one or more constructors of a term, and under nothing else.
func spellsOut(term core.Term, wanted core.Var, depth int) bool {
	app, ok := core.Unshare(term).(*core.App)
	if !ok || depth == 0 {
		return false
	}
	head, ok := core.Unshare(app.Function).(*core.Global)
	return ok && head.Kind != core.Function && slices.ContainsFunc(app.Arguments, func(argument core.Argument) bool {
		return core.Unshare(argument.Term) == core.Term(wanted) || spellsOut(argument.Term, wanted, depth-1)
	})
}
