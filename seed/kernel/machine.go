package kernel

import (
	"fmt"

	"gaian/seed/core"
)

const (
	// DefaultFuel is the number of steps of evaluation and comparison that one item may take.
	DefaultFuel = 20_000_000
	// MaxDepth is how deep evaluation and comparison may nest. It keeps them well within Go's stack.
	MaxDepth = 250_000
)

// machine evaluates and compares values. It never panics but with a refusal, even on terms that are ill-typed.
type machine struct {
	globals []globalState // by core.Global.Index
	defined int           // how many definitions have taken effect

	tank, fuel, depth int
	limited           bool // within bounded: at most allowance more unfoldings happen
	allowance         int

	stuck   []equation // what matches have learnt, but could not solve
	trail   []*solving
	version int // changes whenever something may have become unstuck, or stuck again

	sharedValues map[sharedUse]*thunk
	compared     map[[2]value]verdict
	blockDepth   int
	difference   [2]value // the innermost pair that the last failed comparison told apart
}

// globalState is what has taken effect of a name so far.
type globalState struct {
	self, typ   value
	definition  *core.Item // a function's define item, or a type's constructors item
	rank        int        // a later definition has a higher rank
	hasNumerals bool
	shortcut    *primitive // computes a cast, or a replaced function on literals
	transport   *transport // nil unless it is such a cast
	refused     bool       // its declaration was refused
	passesOn    string     // it merely wraps believe_me or crash, so its users are listed too
}

func (m *machine) state(global *core.Global) *globalState { return &m.globals[global.Index] }

// refusal ends the checking of an item. It travels by panic.
type refusal struct{ rule, message string }

func refuse(rule, format string, arguments ...any) {
	panic(&refusal{rule, fmt.Sprintf(format, arguments...)})
}

// refuel readies the machine for an item, however the last one ended.
func (m *machine) refuel() {
	m.undo(0)
	m.changed()
	m.fuel, m.depth, m.blockDepth, m.limited, m.sharedValues, m.stuck = m.tank, 0, 0, false, nil, nil
}

func (m *machine) spend(steps int) {
	if m.fuel -= steps; m.fuel < 0 {
		refuse(RuleFuel, "evaluation ran out of fuel after %d steps: a type may loop, or needs more --fuel", m.tank)
	}
}

// enter starts a step that may nest; leave ends it.
func (m *machine) enter() {
	m.spend(1)
	if m.depth++; m.depth > MaxDepth {
		refuse(RuleDepth, "evaluation is nested more than %d deep: a type may not terminate", MaxDepth)
	}
}

func (m *machine) leave() { m.depth-- }

// bounded runs an attempt in which whatever needs more than the given number of unfoldings counts as stuck.
func (m *machine) bounded(unfoldings int, attempt func()) {
	if m.limited {
		attempt()
		return
	}
	m.limited, m.allowance = true, unfoldings
	attempt()
	m.limited = false
}

// mayUnfold takes one unfolding out of the allowance, if there is one.
func (m *machine) mayUnfold() bool {
	if m.limited {
		m.allowance--
	}
	return !m.exhausted()
}

func (m *machine) exhausted() bool { return m.limited && m.allowance < 0 }

// solving records that a variable was solved. What was computed after it is forgotten once it is undone.
type solving struct {
	variable *variable
	undone   bool
}

func (m *machine) assign(unknown *variable, solution value) {
	unknown.solution = solution
	m.trail = append(m.trail, &solving{variable: unknown})
	m.changed()
}

// undo takes back all but the first solutions.
func (m *machine) undo(keep int) {
	for _, entry := range m.trail[keep:] {
		entry.variable.solution, entry.undone = nil, true
		m.changed()
	}
	m.trail = m.trail[:keep]
}

func (m *machine) changed() {
	m.version++
	m.compared = nil
}

// remember stores in a table that is made when first needed, and starts afresh rather than grow without bound.
func remember[K comparable, V any](table *map[K]V, key K, entry V) {
	const capacity = 1 << 20
	if *table == nil || len(*table) >= capacity {
		*table = map[K]V{}
	}
	(*table)[key] = entry
}
