package runtime

import (
	"maps"
	goruntime "runtime"
	"slices"
	"weak"
)

// finaliser is an action that waits for a pointer's wrapper to become unreachable.
type finaliser struct {
	wrapper          weak.Pointer[Value]
	pointer, release Value
	// running is held during the action, so that the end of the program waits for one that has begun.
	running mutex
}

// finalisers holds those that have not yet run, by the order of their making. The scheduler's lock guards both.
var (
	finalisers     = map[int]*finaliser{}
	finaliserCount int
)

// finalise runs an action, unless another thread has done so.
func finalise(t *Thread, number int) Value {
	var due *finaliser
	scheduled(func() {
		if waiting := finalisers[number]; waiting != nil {
			waiting.running.acquire(t)
			if due = finalisers[number]; due == nil {
				waiting.running.release(t)
			}
		}
	})
	if due == nil {
		return unit
	}
	t.Apply2(due.release, due.pointer, unit)
	return scheduled(func() {
		delete(finalisers, number)
		due.running.release(t)
	})
}

// OnCollect wraps a pointer. Once the wrapper is unreachable, a new thread gives the pointer to release.
func OnCollect(_ *Thread, pointer, release, _ Value) Value {
	shareCells()
	wrapper, number := new(pointer), 0
	scheduled(func() {
		finaliserCount++
		number = finaliserCount
		finalisers[number] = &finaliser{wrapper: weak.Make(wrapper), pointer: pointer, release: release}
	})
	goruntime.AddCleanup(wrapper, func(number int) {
		Fork(nil, Func1(func(t *Thread, _ Value) Value { return finalise(t, number) }), unit)
	}, number)
	return Box(wrapper)
}

// runFinalisers follows the end of the main action, after which only another thread can reach a wrapper.
func runFinalisers(t *Thread) {
	var waiting map[int]*finaliser
	var alone bool
	scheduled(func() { waiting, alone = maps.Clone(finalisers), forks == 0 })
	if len(waiting) > 0 && !alone {
		goruntime.GC()
	}
	for _, number := range slices.Sorted(maps.Keys(waiting)) {
		if alone || waiting[number].wrapper.Value() == nil {
			finalise(t, number)
		}
	}
}
