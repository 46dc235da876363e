package interp

import (
	"math"
	"slices"
	"unsafe"

	"gaian/libs/runtime"
)

// machine is one thread. Variables live in frames on its stack, so a call allocates nothing. A caller writes the
// arguments just above its own variables, and that is the base of the callee's frame. They lie in reverse order, the
// last in slot 0: what a closure holds is then simply copied above the arguments that it is given.
type machine struct {
	runtime.Thread
	stack []value
}

// code evaluates a node in a frame. In tail position it may instead put arguments at the base, and give a pending call.
type code func(m *machine, base int) value

// compiled is the body of a function, and the number of slots in its frame.
type compiled struct {
	body code
	size int
}

// pendingMark is the N of a pending call, whose P is the function. No value with a pointer has that N.
const pendingMark = math.MinInt64 + 1

func pending(callee *function) value { return value{P: unsafe.Pointer(callee), N: pendingMark} }

func isPending(v value) bool { return v.N == pendingMark && v.P != nil }

// closure completes a record, whose other entries are the values held, in the order of their slots. The closure's N is
// the number of arguments that are missing, negated.
func (f *function) closure(missing int, record []value) value {
	record[0] = value{P: unsafe.Pointer(f), N: int64(len(record))}
	return value{P: unsafe.Pointer(&record[0]), N: int64(-missing)}
}

func (m *machine) reserve(top int) {
	if top > len(m.stack) {
		m.stack = append(m.stack, make([]value, top)...)
	}
}

// pass evaluates arguments into the slots from top on, and gives the base of the frame that they start.
func (m *machine) pass(arguments []operand, base, top int) int {
	for i, argument := range arguments {
		v := argument.get(m, base)
		m.stack[base+top+len(arguments)-1-i] = v
	}
	return base + top
}

func (m *machine) takeOver(base, from, count int) {
	for i := range count {
		m.stack[base+i] = m.stack[from+i]
	}
}

// run calls a function whose arguments are at the base, and any that it calls in tail position.
func (m *machine) run(callee *function, base int) value {
	for {
		target := callee.compiled.Load()
		if target == nil {
			target = callee.prepare()
		}
		var result value
		if m.reserve(base + target.size); m.Deep() {
			body := target.body
			result = m.Grow(func() value { return body(m, base) })
		} else {
			result = target.body(m, base)
		}
		if !isPending(result) {
			return result
		}
		callee = (*function)(result.P)
	}
}

// apply calls a closure with the arguments at the base.
func (m *machine) apply(closure value, base, count int) value {
	result := m.enter(closure, base, count)
	if isPending(result) {
		return m.run((*function)(result.P), base)
	}
	return result
}

// enter is apply in tail position.
func (m *machine) enter(closure value, base, count int) value {
	if closure.P == nil || closure.N >= 0 || closure.N < math.MinInt32 {
		panic(&Fault{Kind: NotAFunction, Message: "a value that is not a function was applied to an argument"})
	}
	missing, header := int(-closure.N), closure.Field(0)
	callee, record := (*function)(header.P), unsafe.Slice((*value)(closure.P), header.N)
	if count < missing {
		return callee.closure(missing-count, slices.Concat(record[:1], m.stack[base:base+count], record[1:]))
	}
	if extra := count - missing; extra > 0 {
		return m.enter(m.apply(closure, base+extra, missing), base, extra)
	}
	m.reserve(base + count + len(record))
	for i, held := range record[1:] {
		m.stack[base+count+i] = held
	}
	return pending(callee)
}

// applyTo is apply for arguments that are not on the stack, which is free from the base on.
func (m *machine) applyTo(closure value, base int, arguments []value) value {
	m.reserve(base + len(arguments))
	slices.Reverse(m.stack[base : base+copy(m.stack[base:], arguments)])
	return m.apply(closure, base, len(arguments))
}

// export wraps a closure for the runtime to call. A call from another thread gets a machine of its own.
func (m *machine) export(closure value, arity, base int) value {
	return runtime.FuncN(arity, func(t *thread, arguments []value) value {
		if t == &m.Thread {
			return m.applyTo(closure, base, arguments)
		}
		result, err := runThread(t, closure, arguments)
		if err != nil {
			runtime.Terminate(1, err.Error())
		}
		return result
	})
}
