// Package interp runs core programs.
//
// A function is prepared when it is first called, in three steps: erasure to untyped nodes (erase.go, match.go),
// partial evaluation (simplify.go, function.go), and translation to Go closures over the slots of a stack (generate.go,
// machine.go). Only the telescopes of constructors are read; every other type is ignored, and so trusted. An ill-typed
// program may therefore read memory that is not its own: the kernel is what rules that out.
package interp

import (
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

func (f *Fault) Error() string {
	if f.Item == nil {
		return "ERROR: " + f.Message
	}
	return f.Item.Errorf("run", "%s", f.Message).Error()
}

// Run applies the program's main, which it must have, to the world, and gives its result. Any error is a *Fault.
// The runtime ends the whole process if the program exits, if a primitive fails, as in a division by zero, or if a
// forked thread has a fault. Output may stay buffered until runtime.FlushOutput or runtime.Terminate.
func Run(program *core.Program) (runtime.Value, error) {
	l := &linker{functions: map[*core.Global]*function{}}
	action := l.function(program.Main.Global).node
	entry := l.newFunction(func() *node { return lambda([]*variable{{}}, call(action, unit)) })
	return runThread(new(thread), entry.closure(1, make([]value, 1)), []value{{}})
}

// runThread applies a closure to some arguments on a new machine.
func runThread(parent *thread, closure value, arguments []value) (result value, err error) {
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
	m := new(machine)
	m.Inherit(parent)
	return m.applyTo(closure, 0, arguments), nil
}
