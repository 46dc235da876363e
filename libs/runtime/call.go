package runtime

import "unsafe"

// A function's body may end with t.Tail, and so return a pending call instead of a result. Whoever calls a body
// directly either returns what it got or passes it to t.Finish. The Apply methods return finished values.

type (
	body1 = func(*Thread, Value) Value
	body2 = func(*Thread, Value, Value) Value
	body3 = func(*Thread, Value, Value, Value) Value
	body4 = func(*Thread, Value, Value, Value, Value) Value
	bodyN = func(*Thread, []Value) Value
)

// Func1 is a function of one argument. A delayed value is one that ignores its argument.
func Func1(f body1) Value { return Value{*(*unsafe.Pointer)(unsafe.Pointer(&f)), 1} }

// Func2 is a function of two arguments.
func Func2(f body2) Value { return Value{*(*unsafe.Pointer)(unsafe.Pointer(&f)), 2} }

// Func3 is a function of three arguments.
func Func3(f body3) Value { return Value{*(*unsafe.Pointer)(unsafe.Pointer(&f)), 3} }

// Func4 is a function of four arguments.
func Func4(f body4) Value { return Value{*(*unsafe.Pointer)(unsafe.Pointer(&f)), 4} }

// FuncN is a function of any positive arity. Each call gives f a slice of its own. The arity is held negated.
func FuncN(arity int, f bodyN) Value {
	return Value{*(*unsafe.Pointer)(unsafe.Pointer(&f)), -int64(arity)}
}

func (v Value) body1() body1 { return *(*body1)(unsafe.Pointer(&v.P)) }
func (v Value) body2() body2 { return *(*body2)(unsafe.Pointer(&v.P)) }
func (v Value) body3() body3 { return *(*body3)(unsafe.Pointer(&v.P)) }
func (v Value) body4() body4 { return *(*body4)(unsafe.Pointer(&v.P)) }
func (v Value) bodyN() bodyN { return *(*bodyN)(unsafe.Pointer(&v.P)) }

func (v Value) arity() int { return int(max(v.N, -v.N)) }

// Finish runs pending calls until there is a result.
func (t *Thread) Finish(v Value) Value {
	if v.P == unsafe.Pointer(t) {
		return t.resume()
	}
	return v
}

// IsPending says whether v stands for a call that has yet to run.
func (t *Thread) IsPending(v Value) bool { return v.P == unsafe.Pointer(t) }

// Tail1 leaves a call pending. The caller must return the result at once.
func (t *Thread) Tail1(f, a Value) Value {
	t.callee, t.arguments[0], t.count = f, a, 1
	return Value{P: unsafe.Pointer(t)}
}

// Tail2 is Tail1 for two arguments.
func (t *Thread) Tail2(f, a, b Value) Value {
	t.callee, t.arguments[0], t.arguments[1], t.count = f, a, b, 2
	return Value{P: unsafe.Pointer(t)}
}

// Tail3 is Tail1 for three arguments.
func (t *Thread) Tail3(f, a, b, c Value) Value {
	t.callee, t.arguments[0], t.arguments[1], t.arguments[2], t.count = f, a, b, c, 3
	return Value{P: unsafe.Pointer(t)}
}

// Tail is Tail1 for any positive number of arguments, which it copies.
func (t *Thread) Tail(f Value, arguments ...Value) Value {
	t.callee, t.count = f, len(arguments)
	if len(arguments) <= len(t.arguments) {
		copy(t.arguments[:], arguments)
	} else {
		t.overflow = append([]Value(nil), arguments...)
	}
	return Value{P: unsafe.Pointer(t)}
}

func (t *Thread) resume() Value {
	if t.Deep() {
		return t.Grow(t.resume)
	}
	for {
		var result Value
		f, pending := t.callee, &t.arguments
		switch count := t.count; {
		case count == 1 && f.N == 1:
			result = f.body1()(t, pending[0])
		case count == 2 && f.N == 2:
			result = f.body2()(t, pending[0], pending[1])
		case count == 3 && f.N == 3:
			result = f.body3()(t, pending[0], pending[1], pending[2])
		case count <= len(pending):
			arguments := *pending
			result = t.enter(f, arguments[:count])
		default:
			arguments := t.overflow
			t.overflow = nil
			result = t.enter(f, arguments)
		}
		if !t.IsPending(result) {
			return result
		}
	}
}

// Apply1 calls a function value with one argument.
func (t *Thread) Apply1(f, a Value) Value {
	if f.N == 1 && !t.Deep() {
		return t.Finish(f.body1()(t, a))
	}
	return t.Apply(f, a)
}

// Apply2 calls a function value with two arguments.
func (t *Thread) Apply2(f, a, b Value) Value {
	if f.N == 2 && !t.Deep() {
		return t.Finish(f.body2()(t, a, b))
	}
	return t.Apply(f, a, b)
}

// Apply3 calls a function value with three arguments.
func (t *Thread) Apply3(f, a, b, c Value) Value {
	if f.N == 3 && !t.Deep() {
		return t.Finish(f.body3()(t, a, b, c))
	}
	return t.Apply(f, a, b, c)
}

// Apply calls a function value with any positive number of arguments. It does not keep the slice.
func (t *Thread) Apply(f Value, arguments ...Value) Value {
	if t.Deep() {
		return t.Finish(t.Tail(f, arguments...))
	}
	return t.Finish(t.enter(f, arguments))
}

// enter applies f to too few, enough or too many arguments. The result may be pending.
func (t *Thread) enter(f Value, arguments []Value) Value {
	for {
		arity := f.arity()
		if len(arguments) < arity {
			return partial(f, arguments)
		}
		var result Value
		switch f.N {
		case 0:
			return Fail("a value that is not a function was applied to an argument")
		case 1:
			result = f.body1()(t, arguments[0])
		case 2:
			result = f.body2()(t, arguments[0], arguments[1])
		case 3:
			result = f.body3()(t, arguments[0], arguments[1], arguments[2])
		case 4:
			result = f.body4()(t, arguments[0], arguments[1], arguments[2], arguments[3])
		default:
			result = f.bodyN()(t, join(arguments[:arity], nil))
		}
		if len(arguments) == arity {
			return result
		}
		f, arguments = t.Finish(result), arguments[arity:]
	}
}

func join(first, second []Value) []Value {
	all := make([]Value, len(first)+len(second))
	copy(all[copy(all, first):], second)
	return all
}

// partial is f applied to fewer arguments than its arity.
func partial(f Value, given []Value) Value {
	a := given[0]
	switch {
	case f.N == 2:
		body := f.body2()
		return Func1(func(t *Thread, b Value) Value { return body(t, a, b) })
	case f.N == 3 && len(given) == 1:
		body := f.body3()
		return Func2(func(t *Thread, b, c Value) Value { return body(t, a, b, c) })
	case f.N == 3:
		body, b := f.body3(), given[1]
		return Func1(func(t *Thread, c Value) Value { return body(t, a, b, c) })
	case f.N == 4 && len(given) == 1:
		body := f.body4()
		return Func3(func(t *Thread, b, c, d Value) Value { return body(t, a, b, c, d) })
	case f.N == 4 && len(given) == 2:
		body, b := f.body4(), given[1]
		return Func2(func(t *Thread, c, d Value) Value { return body(t, a, b, c, d) })
	case f.N == 4:
		body, b, c := f.body4(), given[1], given[2]
		return Func1(func(t *Thread, d Value) Value { return body(t, a, b, c, d) })
	}
	body, held := f.bodyN(), join(given, nil)
	if f.arity()-len(held) == 1 {
		return Func1(func(t *Thread, last Value) Value { return body(t, join(held, []Value{last})) })
	}
	return FuncN(f.arity()-len(held), func(t *Thread, rest []Value) Value { return body(t, join(held, rest)) })
}
