package kernel

import "gaian/seed/core"

// resolve brings a value to a form that is neither a thunk nor headed by a solved variable. It unfolds nothing.
func (m *machine) resolve(v value) value {
	for {
		v = m.force(v)
		app, ok := v.(*application)
		if !ok {
			return v
		}
		head, ok := app.head.(*variable)
		if !ok || head.solution == nil {
			return v
		}
		m.spend(1)
		v = m.apply(head.solution, app.arguments...)
	}
}

// whnf unfolds a value until it shows its head or is stuck.
func (m *machine) whnf(v value) value {
	v = m.resolve(v)
	origin, _ := v.(*application)
	for next := m.unfold(v); next != nil; next = m.unfold(v) {
		v = next
		m.record(origin, v) // so that the steps between are garbage
	}
	return v
}

func (m *machine) record(app *application, unfolded value) {
	app.unfolded, app.basis = unfolded, nil
	if len(m.trail) > 0 {
		app.basis = m.trail[len(m.trail)-1]
	}
}

// rank orders resolved values by which to unfold first. It is 0 for what can never unfold.
func (m *machine) rank(v value) int {
	if app, ok := v.(*application); ok {
		switch head := app.head.(type) {
		case *core.Global:
			return m.state(head).rank
		case *primitive:
			return m.defined + 1
		}
	}
	return 0
}

// unfold takes one step from a resolved value to another, or gives nil.
func (m *machine) unfold(v value) value {
	if m.rank(v) == 0 {
		return nil
	}
	app := v.(*application)
	if app.stuckAt == m.version || !m.mayUnfold() {
		return nil
	}
	m.enter()
	result := app.unfolded
	if result == nil || app.basis != nil && app.basis.undone {
		result = m.reduce(app)
	}
	m.leave()
	switch {
	case m.exhausted():
		return nil
	case result == nil:
		app.stuckAt = m.version
		return nil
	}
	m.record(app, result)
	return m.resolve(result)
}

func (m *machine) reduce(app *application) value {
	function, ok := app.head.(*core.Global)
	if !ok {
		return m.compute(app.head.(*primitive), app.arguments)
	}
	state := m.state(function)
	if result := m.compute(state.shortcut, app.arguments); result != nil {
		return result
	}
	for _, clause := range state.definition.Clauses {
		walk := clauseWalk{clause.Steps, app.arguments, make([]value, 0, len(app.arguments)+2)}
		switch m.matchClause(&walk) {
		case yes:
			return m.finishClause(&walk, clause)
		case undecided:
			return nil
		}
	}
	return nil
}

// verdict is the answer to a question that evaluation may be unable to settle.
type verdict uint8

const (
	undecided verdict = iota
	yes
	no
)

// clauseWalk is a clause part of the way through its steps.
type clauseWalk struct {
	steps     []core.Step
	arguments []value // those not yet taken
	variables []value // by level
}

// advance takes arguments up to the next match, and gives its head and subject. At the end the head is nil, and steps
// are left only if an argument is missing.
func (w *clauseWalk) advance() (core.Head, value) {
	for len(w.steps) > 0 {
		step := w.steps[0]
		if step.Head != nil {
			w.steps = w.steps[1:]
			return step.Head, w.variables[step.Level]
		}
		if len(w.arguments) == 0 {
			break
		}
		w.steps, w.variables, w.arguments = w.steps[1:], append(w.variables, w.arguments[0]), w.arguments[1:]
	}
	return nil, nil
}

func (m *machine) matchClause(walk *clauseWalk) verdict {
	m.spend(1 + len(walk.steps)/4)
	result := yes
	for head, subject := walk.advance(); head != nil; head, subject = walk.advance() {
		fields, outcome := m.matchHead(head, subject)
		if outcome == no {
			return no
		}
		if outcome == undecided { // A later step may still fail.
			result = undecided
			for range core.FieldCount(head) {
				fields = append(fields, fresh("_"))
			}
		}
		walk.variables = append(walk.variables, fields...)
	}
	if len(walk.steps) > 0 {
		return undecided
	}
	return result
}

// matchHead says whether a value has a head, and gives its fields if so.
func (m *machine) matchHead(wanted core.Head, subject value) ([]value, verdict) {
	head, fields := m.view(m.whnf(subject))
	if head == nil {
		return nil, undecided
	}
	if found, ok := head.(core.Head); !ok || !core.SameHead(wanted, found) {
		return nil, no
	}
	if len(fields) != core.FieldCount(wanted) {
		return nil, undecided
	}
	return fields, yes
}

// finishClause evaluates the body of a clause that has taken all its steps, and applies it to the arguments left.
func (m *machine) finishClause(walk *clauseWalk, clause *core.Clause) value {
	m.spend(len(walk.variables))
	var scope *env
	for _, v := range walk.variables {
		scope = &env{v, scope}
	}
	return m.apply(m.eval(clause.Body, scope), walk.arguments...)
}
