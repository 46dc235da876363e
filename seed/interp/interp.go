// Package interp runs core programs.
//
// A function is prepared when it is first called, in three steps: erasure to untyped nodes (erase.go, match.go),
// partial evaluation (simplify.go, function.go), and translation to Go closures over the slots of a stack (generate.go,
// machine.go). Only the telescopes of constructors are read; every other type is ignored, and so trusted. An ill-typed
// program may therefore read memory that is not its own: the kernel is what rules that out.
package interp

import (
	"errors"
	goruntime "runtime"
	"runtime/debug"

	"gaian/libs/runtime"
	"gaian/seed/core"
)

// FaultKind says why a run stopped.
type FaultKind uint8

// The first four kinds cannot befall a program that the kernel accepts, save through what it lists as trusted.
const (
	ErasedUsed   FaultKind = iota // something of quantity 0 was needed
	NotAFunction                  // a value that is not a function was applied
	NoBranch                      // a split has no branch for a value
	IllTyped                      // a value was taken apart that has no fields, or a clause does not fit its leaf
	MissingCase                   // a tree reached :missing
	Unfinished                    // a hole, or a function with no definition, was run
	Unsupported                   // the runtime lacks a primitive or foreign function
	Crashed                       // the program called $crash
)

// Fault is why a run stopped.
type Fault struct {
	Kind    FaultKind
	Item    *core.Item // where, or nil if that is not known
	Message string
}

// WentWrong says that the program broke a rule that the kernel enforces.
func (f *Fault) WentWrong() bool { return f.Kind <= IllTyped }

func (f *Fault) Error() string {
	if f.Item == nil {
		return "ERROR: " + f.Message
	}
	return f.Item.Errorf("run", "%s", f.Message).Error()
}

// Run applies the program's main to the world, and gives its result. The error is a *Fault, unless there is no main.
// The runtime ends the whole process if the program exits, if a primitive fails, as in a division by zero, or if a
// forked thread has a fault. Output may stay buffered until runtime.FlushOutput or runtime.Terminate.
func Run(program *core.Program) (runtime.Value, error) {
	if program.Main == nil {
		return value{}, errors.New("the program has no main item")
	}
	return Evaluate(program.Main.Global, value{})
}

// Evaluate is Run for any function, applied to the given arguments in place of those that are not erased. They cannot
// be functions.
func Evaluate(global *core.Global, arguments ...runtime.Value) (result runtime.Value, err error) {
	l := &linker{functions: map[*core.Global]*function{}, primitives: map[string]*primitive{}}
	var constants []*node
	for _, argument := range arguments {
		constants = append(constants, constant(argument))
	}
	entry := l.newFunction(func() *node { return lambda([]*variable{{}}, call(l.function(global).node, constants...)) })
	closure, _ := newClosure(entry, 0, 1)
	return new(machine).runThread(closure, []value{{}})
}

// runThread applies a closure to some arguments, last first, on a machine that has not run yet.
func (m *machine) runThread(closure value, arguments []value) (result value, err error) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		switch problem := recover().(type) {
		case nil:
		case *Fault:
			err = problem
		case goruntime.Error:
			err = &Fault{Kind: IllTyped, Message: "the program is ill-typed: " + problem.Error()}
		default:
			panic(problem)
		}
	}()
	return m.applyTo(closure, 0, arguments), nil
}

func runForked(parent *runtime.Thread, closure value, arguments []value) value {
	m := new(machine)
	m.Inherit(parent)
	result, err := m.runThread(closure, arguments)
	if err != nil {
		runtime.Terminate(1, err.Error())
	}
	return result
}
