// Package kernel rechecks a program in the core format, by the rules of docs/reference/core.md. It shares no code with
// the compiler, has no unification variables and does no search. docs/internals/trust.md says what its verdict means.
//
// The machine (machine.go, eval.go, reduce.go, convert.go) evaluates and compares values. The checker (item.go,
// typing.go, usage.go, scope.go, unify.go, tree.go) takes each item in turn.
package kernel

import (
	"maps"
	"slices"

	"gaian/seed/core"
)

// The rules that the kernel enforces, beyond those of the reader.
const (
	RuleType        = "type"
	RuleFunction    = "function"
	RuleDelay       = "delay"
	RuleInference   = "inference"
	RulePrimitive   = "primitive"
	RuleNumeral     = "numeral"
	RulePin         = "pin"
	RuleQuantity    = "quantity"
	RuleErased      = "erased"
	RuleLinear      = "linear"
	RuleNat         = "nat"
	RulePattern     = "pattern"
	RuleArity       = "arity"
	RuleSplit       = "split"
	RuleErasedSplit = "erased-split"
	RuleCoverage    = "coverage"
	RuleLeaf        = "leaf"
	RuleOverlap     = "overlap"
	RuleMain        = "main"
	RuleFuel        = "fuel"
	RuleDepth       = "depth"
)

// MaxErrors is the number of refused items after which checking stops.
const MaxErrors = 20

// Report is the outcome of a check. The program is accepted if there is no error; then every item was checked.
type Report struct {
	Errors  []*core.Error // at most one an item, in order
	Items   int           // how many were checked
	Trusted []string      // a line for each thing that was taken on trust, sorted
}

// Check checks every item of a program, giving each the same fuel.
func Check(program *core.Program, fuel int) *Report {
	m := &machine{globals: make([]globalState, len(program.Globals)), tank: fuel}
	for i, global := range program.Globals {
		m.globals[i] = globalState{self: applied(global), typ: &thunk{term: global.Type}}
	}
	report, trusted, typeNames := &Report{}, map[string]bool{}, map[string]bool{}
	for _, module := range program.Modules {
		for _, item := range module.Items {
			if len(report.Errors) == MaxErrors {
				return report
			}
			if m.state(item.Global).refused {
				continue
			}
			m.refuel()
			c := &checker{machine: m, item: item, trusted: trusted, typeNames: typeNames}
			if fault := c.attempt(); fault != nil {
				report.Errors = append(report.Errors, fault)
			}
			c.takeEffect()
			report.Items++
		}
	}
	report.Trusted = slices.Sorted(maps.Keys(trusted))
	return report
}

func (c *checker) attempt() (fault *core.Error) {
	defer func() {
		switch problem := recover().(type) {
		case nil:
		case *refusal:
			fault = c.item.Errorf(problem.rule, "%s%s", c.showPart(), problem.message)
		default:
			panic(problem)
		}
	}()
	c.checkItem()
	return nil
}
