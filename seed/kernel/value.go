package kernel

import (
	"math"
	"math/big"

	"gaian/seed/core"
)

// value is a *thunk, *application, *lambda, *pi, *core.Literal or *core.Numeral. All are pointers, so equal values are
// the very same one.
type value any

// thunk is a term that is evaluated when it is first needed.
type thunk struct {
	term   core.Term
	env    *env
	result value
}

// application is a head with any number of arguments. It stays folded, and remembers what it unfolds to.
//
// The head is a *variable, a *primitive, a core.Hole, a delayedType, or a core.Head other than a literal or :pi. After
// believe_me it may also be a value that cannot be applied.
type application struct {
	head      any
	arguments []value

	unfolded value
	basis    *solving // the latest solution when unfolded was found; it holds until that is undone
	stuckAt  int      // the machine's version when unfolding last failed
}

// variable stands for an unknown value, until a match solves it.
type variable struct {
	name     string
	level    int  // its place in the scope, or noLevel
	confined bool // bound by a function type under unification, so no solution may mention it
	solution value
}

// noLevel marks a variable that was made up to look under a binder. It is never solved.
const noLevel = -1

// closure is a term under one binder.
type closure struct {
	body core.Term
	env  *env
}

type lambda struct {
	name string
	closure
}

type pi struct {
	quantity core.Quantity
	name     string
	domain   value
	pinned   value // nil unless the argument must equal it
	closure
}

// delayedType is the head of (:Lazy t) and (:Inf t).
type delayedType struct{ infinite bool }

// restrictedPi is the head of a function type of quantity 0 or 1, which no step matches.
type restrictedPi struct{ quantity core.Quantity }

// env holds the values of the variables in scope, innermost first.
type env struct {
	value value
	outer *env
}

var universe = applied(core.Universe{})

func applied(head any, arguments ...value) *application {
	return &application{head: head, arguments: arguments}
}

func fresh(name string) *application {
	return applied(&variable{name: name, level: noLevel})
}

// asVariable gives the variable that a value is, if it has no arguments, or else nil.
func asVariable(v value) *variable {
	if app, ok := v.(*application); ok && len(app.arguments) == 0 {
		found, _ := app.head.(*variable)
		return found
	}
	return nil
}

// view takes a weak head normal form apart. The head is nil if the value is a function or is stuck.
func (m *machine) view(v value) (head any, fields []value) {
	switch v := v.(type) {
	case *core.Literal:
		return v, nil
	case *core.Numeral:
		if !m.state(v.Type).hasNumerals {
			return nil, nil
		}
		constructors := v.Type.Definition.Constructors
		if v.Value.Sign() == 0 {
			return constructors[0], nil
		}
		m.spend(len(v.Value.Bits()))
		return constructors[1], []value{&core.Numeral{Type: v.Type, Value: new(big.Int).Sub(v.Value, big.NewInt(1))}}
	case *pi:
		fields = []value{v.domain, &lambda{v.name, v.closure}}
		if v.quantity != core.Many {
			return restrictedPi{v.quantity}, fields
		}
		return core.PiHead{}, fields
	case *application:
		switch head := v.head.(type) {
		case *core.Global:
			if head.Kind != core.Function {
				return head, v.arguments
			}
		case core.Scalar, core.Universe, core.DelayHead, delayedType:
			return v.head, v.arguments
		}
	}
	return nil, nil
}

// identical reports whether two heads are the same. Unlike a match, it tells the two zeros of Double apart.
func identical(left, right any) bool {
	if literal, ok := left.(*core.Literal); ok {
		other, ok := right.(*core.Literal)
		return ok && literal.Equal(other) &&
			(literal.Double != 0 || math.Signbit(literal.Double) == math.Signbit(other.Double))
	}
	return left == right
}
