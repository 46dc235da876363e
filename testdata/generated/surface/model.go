// Package surface makes random Idris programs that know their own answers. Each piece of text is made together with a
// Go function that computes its value, so the answers owe nothing to the compiler.
//
// A program may hold crashes and endless recursion anywhere. It prints only what the model computes without meeting
// one, so whatever is computed too early shows. The model is never lazier than the manual promises.
package surface

import "slices"

// value is an int64, a bool, a []value (a list, a Maybe, a pair or a record), a thunk, a step, an action or a
// *dictionary.
type value any

type (
	thunk func() value
	step  func(value) value
)

// env gives the values of variables, and of dictionaries under the names of their type variables.
type env struct {
	name  string
	value value
	outer *env
	fuel  *int
}

func (e *env) with(name string, v value) *env { return &env{name, v, e, e.fuel} }

func (e *env) withAll(names []string, values []value) *env {
	for i, name := range names {
		e = e.with(name, values[i])
	}
	return e
}

func (e *env) get(name string) value {
	for ; e.name != name; e = e.outer {
	}
	return e.value
}

// stopped is the panic of a computation that crashes or runs out of fuel.
type stopped struct{}

func (e *env) spend() {
	if *e.fuel--; *e.fuel < 0 {
		panic(stopped{})
	}
}

// fuelLimit is how many calls one answer may take.
const fuelLimit = 300

// attempt computes a closed term, unless it stops.
func attempt(compute func(*env) value) (result value, ok bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != (stopped{}) {
			panic(cause)
		}
	}()
	return compute(&env{fuel: new(fuelLimit)}), true
}

// term is an expression, in brackets unless it is a word.
type term struct {
	text string
	eval func(*env) value
}

func constant(text string, v value) term { return term{text, func(*env) value { return v }} }

func named(name string) term { return term{name, func(e *env) value { return e.get(name) }} }

func evalAll(terms []term, e *env) []value {
	values := make([]value, len(terms))
	for i, t := range terms {
		values[i] = t.eval(e)
	}
	return values
}

// combine makes a term that computes all its parts, and then a result from theirs. The format takes their texts.
func combine(format string, result func([]value) value, parts ...term) term {
	texts := make([]any, len(parts))
	for i, part := range parts {
		texts[i] = part.text
	}
	return term{bracket(format, texts...), func(e *env) value { return result(evalAll(parts, e)) }}
}

func tuple(parts []value) value { return parts }

func mix(x, y value) value { return x.(int64)*31 + y.(int64) }

// layer is a monad transformer, by the stem of its name. A stack has each at most once, so `lift` changes nothing.
type layer string

const (
	stateLayer  layer = "State"
	readerLayer layer = "Reader"
	writerLayer layer = "Writer"
	eitherLayer layer = "Either"
)

// machine holds what all the layers of a stack do.
type machine struct {
	stack          []layer // outermost first
	state, context value
	log            []value
}

// action gives a result, or else an error.
type action func(*machine) (result value, failed bool)

// forgets says that an error loses what a layer holds, as it does if it comes from further in.
func (m *machine) forgets(l layer) bool {
	return slices.Index(m.stack, l) < slices.Index(m.stack, eitherLayer)
}

func (m *machine) catch(body action, handler func(value) action) (value, bool) {
	before := *m
	result, failed := body(m)
	if !failed {
		return result, false
	}
	if m.forgets(stateLayer) {
		m.state = before.state
	}
	if m.forgets(writerLayer) {
		m.log = before.log
	}
	return handler(result)(m)
}

// runStack does what the `via` functions of the preamble do.
func runStack(stack []layer, body action) value {
	m := &machine{stack: stack, state: int64(1), context: int64(2)}
	result, failed := body(m)
	for _, l := range stack {
		switch {
		case l == eitherLayer && failed:
			result, failed = mix(int64(7), result), false
		case l == stateLayer && !failed:
			result = mix(m.state, result)
		case l == writerLayer && !failed:
			for _, entry := range m.log {
				result = mix(result, entry)
			}
		}
	}
	return result
}
