package interp

import (
	"math"
	"slices"
	"unsafe"

	"gaian/libs/runtime"
)

// Variables live in frames on a stack of values, so a call allocates nothing. A caller writes the arguments just above
// its own variables, and that is the start of the callee's frame. They lie in reverse order, the last in slot 0: what a
// closure holds is then simply copied above the arguments that it is given.
type frame struct{ base unsafe.Pointer }

const slotSize = int(unsafe.Sizeof(value{}))

func (f frame) slot(i int) *value       { return (*value)(unsafe.Add(f.base, i*slotSize)) }
func (f frame) above(count int) frame   { return frame{unsafe.Add(f.base, count*slotSize)} }
func (f frame) first(count int) []value { return unsafe.Slice((*value)(f.base), count) }

// code evaluates a node. In tail position it may instead put arguments at the start of the frame, and give a pending
// call.
type code func(*machine, frame) value

// pendingMark is the N of a pending call, whose P is the function. No value with a pointer has that N.
const pendingMark = math.MinInt64 + 1

func pending(callee *function) value { return value{P: unsafe.Pointer(callee), N: pendingMark} }

func isPending(v value) bool { return v.N == pendingMark && v.P != nil }

// A closure's P points to a header, which has the function and the number of values held, and then those values in
// the order of their slots. Its N is the number of arguments that are missing, negated.
func newClosure(callee *function, held, missing int) (closure value, slots []value) {
	record := make([]value, held+1)
	record[0] = value{P: unsafe.Pointer(callee), N: int64(held)}
	return value{P: unsafe.Pointer(&record[0]), N: int64(-missing)}, record[1:]
}

// machine is one thread. Its stack is a chain of chunks.
type machine struct {
	runtime.Thread
	limit     uint64 // the address of the last slot of the current chunk
	chunkSize int
	spare     []value // the chunk that was last left
}

const (
	firstChunk   = 1 << 9
	largestChunk = 1 << 16
)

func (m *machine) hasRoom(f frame, bytes uint64) bool {
	return uint64(uintptr(f.base))+bytes <= m.limit
}

// run calls a function whose arguments are at the start of the frame, and any that it calls in tail position.
func (m *machine) run(callee *function, f frame) value {
	for {
		var result value
		if m.hasRoom(f, callee.reach.Load()) && !m.Deep() {
			result = callee.body(m, f)
		} else {
			result = m.makeRoom(callee, f)
		}
		if !isPending(result) {
			return result
		}
		callee = (*function)(result.P)
	}
}

// makeRoom deals with whatever keeps a call from starting. The result may be pending.
func (m *machine) makeRoom(callee *function, f frame) value {
	switch reach := callee.reach.Load(); {
	case reach == unprepared:
		callee.prepare()
		return pending(callee)
	case !m.hasRoom(f, reach):
		return m.inNewChunk(int(reach)/slotSize, func(fresh frame) value {
			copy(fresh.first(callee.arity()), f.first(callee.arity()))
			return m.run(callee, fresh)
		})
	}
	// Deep is not asked again: from one call further down it could answer otherwise.
	return m.Grow(func() value { return m.run(callee, f) })
}

func (m *machine) inNewChunk(slots int, rest func(frame) value) value {
	limit, chunk := m.limit, m.spare
	if len(chunk) <= slots {
		m.chunkSize = min(max(4*m.chunkSize, firstChunk), largestChunk)
		chunk = make([]value, m.chunkSize+slots)
	}
	m.limit, m.spare = uint64(uintptr(unsafe.Pointer(&chunk[len(chunk)-1]))), nil
	defer func() { m.limit, m.spare = limit, chunk }()
	return rest(frame{unsafe.Pointer(&chunk[0])})
}

// apply calls a closure with the arguments at the start of the frame.
func (m *machine) apply(closure value, f frame, count int) value {
	result := m.enter(closure, f, count)
	if isPending(result) {
		return m.run((*function)(result.P), f)
	}
	return result
}

// enter is apply in tail position.
func (m *machine) enter(closure value, f frame, count int) value {
	if closure.P == nil || closure.N >= 0 || closure.N < math.MinInt32 {
		panic(&Fault{Kind: NotAFunction, Message: "a value that is not a function was applied to an argument"})
	}
	header := *(*value)(closure.P)
	callee, held := (*function)(header.P), int(header.N)
	if extra := count + int(closure.N); extra != 0 {
		if extra < 0 || extra > maxWidening {
			return m.enterUnevenly(closure, f, count)
		}
		callee = callee.widened(extra)
	}
	if !m.hasRoom(f, uint64((count+held)*slotSize)) {
		return m.applyTo(closure, held, f.first(count))
	}
	for i := range held {
		*f.slot(count + i) = closure.Field(i + 1)
	}
	return pending(callee)
}

// applyTo applies a closure that holds so many values to some arguments, last first, in a new chunk.
func (m *machine) applyTo(closure value, held int, arguments []value) value {
	return m.inNewChunk(len(arguments)+held, func(f frame) value {
		return m.apply(closure, f, copy(f.first(len(arguments)), arguments))
	})
}

// enterUnevenly is enter for too few arguments, or far too many.
func (m *machine) enterUnevenly(closure value, f frame, count int) value {
	missing, record := int(-closure.N), frame{closure.P}
	if count > missing {
		return m.enter(m.apply(closure, f.above(count-missing), missing), f, count-missing)
	}
	header := *record.slot(0)
	partial, slots := newClosure((*function)(header.P), count+int(header.N), missing-count)
	copy(slots[copy(slots, f.first(count)):], record.first(int(header.N) + 1)[1:])
	return partial
}

// export wraps a closure for the runtime to call, with the stack free from the frame on. A call from another thread
// gets a machine of its own.
func (m *machine) export(closure value, arity int, f frame) value {
	return runtime.FuncN(arity, func(t *runtime.Thread, arguments []value) value {
		slices.Reverse(arguments)
		if t != &m.Thread {
			return runForked(t, closure, arguments)
		}
		return m.apply(closure, f, copy(f.first(arity), arguments))
	})
}
