package runtime

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"sync"
)

// What the code generated for `%foreign "go:..."` and `%export "go:..."` calls.

// ToSlice copies a list.
func ToSlice[T any](list Value, convert func(Value) T) (items []T) {
	for ; list.N != 0; list = list.Field(1) {
		items = append(items, convert(list.Field(0)))
	}
	return items
}

// FromSlice copies a slice.
func FromSlice[T any](items []T, convert func(T) Value) Value { return listOf(items, convert) }

// ToBytes gives the memory of a buffer.
func ToBytes(buffer Value) []byte { return *Unbox[[]byte](buffer) }

// FromBytes is a buffer with this memory.
func FromBytes(bytes []byte) Value { return Box(&bytes) }

// ToBig copies an Integer, since Go code may change what it gets.
func ToBig(n Value) *big.Int { return new(big.Int).Set(n.Big()) }

// FromBig copies a number, and takes nil for zero.
func FromBig(n *big.Int) Value {
	if n == nil {
		return Value{}
	}
	return Integer(new(big.Int).Set(n))
}

// ToCount stops the program if a Nat is too large.
func ToCount(n Value) int {
	if n.P != nil || n.N > math.MaxInt {
		Fail(fmt.Sprintf("the Nat %v is too large for Go's int", n.Big()))
	}
	return int(n.N)
}

// FromCount stops the program if a number is no Nat.
func FromCount(n int) Value {
	if n < 0 {
		Fail(fmt.Sprintf("Go gave %d where a Nat is wanted", n))
	}
	return Int(int64(n))
}

// ToError is an error with a String as its message.
func ToError(message Value) error { return errors.New(message.Text()) }

// ToHandle gives what FromHandle was given.
func ToHandle[T any](handle Value) (held T) {
	if handle.P == nil {
		return held
	}
	return (*Unbox[any](handle)).(T)
}

// FromHandle holds any Go value. Every nil becomes the zero Value.
func FromHandle[T any](held T) Value {
	switch value := reflect.ValueOf(&held).Elem(); value.Kind() {
	case reflect.Pointer, reflect.Interface, reflect.Map, reflect.Slice, reflect.Chan, reflect.Func:
		if value.IsNil() {
			return Value{}
		}
	}
	var boxed any = held
	return Box(&boxed)
}

// StopOnPanic, deferred, turns a panic of the Go code behind a declaration into the end of the program.
func StopOnPanic(declaration string) {
	if cause := recover(); cause != nil {
		Fail(fmt.Sprintf("the Go code behind %s panicked: %v", declaration, cause))
	}
}

var admitted sync.Once

// AdmitCalls lets Go call Idris from any goroutine. Cells are shared from now on. A thread that the runtime has not
// counted may yet wake the others, so no wait can be called a deadlock.
func AdmitCalls() {
	admitted.Do(func() {
		shareCells()
		scheduled(func() { forks++ })
	})
}

// CallBack applies a function on a thread of its own. What it prints comes before what its caller prints next.
func CallBack(function Value, arguments ...Value) Value {
	defer FlushOutput()
	return newThread(nil).Apply(function, arguments...)
}

// exports has each exported definition, delayed.
var exports []Value

// SetExports is the first thing that a program with exports does.
func SetExports(_ *Thread, delayed ...Value) Value {
	AdmitCalls()
	exports = delayed
	return unit
}

// CallExport is CallBack for the exported definition at a position, which may take no arguments.
func CallExport(position int, arguments ...Value) Value {
	if exports == nil {
		Fail("Go called an exported function while packages were still being initialised")
	}
	return CallBack(exports[position], append([]Value{unit}, arguments...)...)
}

// Start prepares a library, in a program whose main function is Go's.
func Start(library func(*Thread) Value) {
	t := new(Thread)
	t.Finish(library(t))
}
