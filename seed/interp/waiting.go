package interp

import (
	"slices"

	"gaian/libs/runtime"
	"gaian/seed/core"
)

// suspension is what a waiting field holds: a delayed value, and its result once that has been wanted.
type suspension struct {
	delayed value
	result  runtime.Constant
}

// suspend makes a suspension, and demand gives its result.
var suspend, demand = &primitive{}, &primitive{}

func init() {
	suspend.function = func(delayed value) value { return runtime.Box(&suspension{delayed: delayed}) }
	demand.function = func(m *machine, free int, held value) value {
		if held.P == nil {
			panic(&Fault{Kind: IllTyped, Message: "the program is ill-typed: a value was taken for a waiting field"})
		}
		s := runtime.Unbox[suspension](held)
		return s.result.Get(&m.Thread, func(*thread) value { return m.applyTo(s.delayed, free, []value{{}}) })
	}
}

// waits says that a constructor's field is computed when it is first used.
func waits(constructor *core.Global, position int) bool {
	return slices.Contains(constructor.Data.Definition.Waiting, position)
}

func hasWaitingFields(former *core.Global) bool {
	return former != nil && former.Definition != nil && len(former.Definition.Waiting) > 0
}
