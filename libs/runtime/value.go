// Package runtime holds the values, the calling convention and the primitives of running Idris code, for the
// seed's interpreter and for compiled programs alike.
//
// A foreign function "gaian:Name" is the function Name of this package. It takes the *Thread, then one Value
// for each argument that is not erased, the world included, and returns a finished Value.
package runtime

import (
	"math"
	"unsafe"
)

// Value is any Idris value. Its type, which only the compiler knows, says how to read the two words:
//
//	constructor       P: the fields, or nil        N: the tag
//	fixed-width, Char P: nil                       N: the number (a Bits64 as its bit pattern)
//	Double            P: nil                       N: its bits
//	Integer           P: nil, or a *big.Int        N: the number, if P is nil
//	String            P: the bytes, or nil         N: two lengths, see String
//	function, Lazy    P: a Go function             N: its arity
//
// The zero Value is the unit, the world, False, Nil, Nothing, zero and the empty string.
type Value struct {
	P unsafe.Pointer
	N int64
}

// Int is a fixed-width number, a character, a small Integer or a constructor without fields.
func Int(n int64) Value { return Value{N: n} }

// Bool is 1 (True) or 0 (False).
func Bool(b bool) Value {
	if b {
		return Value{N: 1}
	}
	return Value{}
}

// Double is a floating-point number.
func Double(x float64) Value { return Value{N: int64(math.Float64bits(x))} }

// Float reads a Double.
func (v Value) Float() float64 { return math.Float64frombits(uint64(v.N)) }

// Field reads a constructor's field, counting from 0 those that exist at run time.
func (v Value) Field(i int) Value { return *(*Value)(unsafe.Add(v.P, i*int(unsafe.Sizeof(v)))) }

// Slot is the address of a field, for filling in a constructor that nothing else has seen yet.
func (v Value) Slot(i int) *Value { return (*Value)(unsafe.Add(v.P, i*int(unsafe.Sizeof(v)))) }

// Con1 is a constructor with one field.
func Con1(tag int64, a Value) Value { return Value{unsafe.Pointer(&[1]Value{a}), tag} }

// Con2 is a constructor with two fields.
func Con2(tag int64, a, b Value) Value { return Value{unsafe.Pointer(&[2]Value{a, b}), tag} }

// Con is a constructor with any number of fields. It keeps the slice.
func Con(tag int64, fields ...Value) Value {
	if len(fields) == 0 {
		return Value{N: tag}
	}
	return Value{unsafe.Pointer(&fields[0]), tag}
}

// Wrapped is a constructor whose one field is a new constructor with two, as in Just (a, b). They share an
// allocation, which keeps nothing alive that the inner one does not.
func Wrapped(outer, inner int64, a, b Value) Value {
	cells := &[3]Value{a, b}
	cells[2] = Value{unsafe.Pointer(cells), inner}
	return Value{unsafe.Pointer(&cells[2]), outer}
}

// Cons puts an element before a list.
func Cons(head, tail Value) Value { return Con2(1, head, tail) }

// Box holds a pointer to an object of the runtime, such as a file or an array.
func Box[T any](object *T) Value { return Value{P: unsafe.Pointer(object)} }

// Unbox is the inverse of Box.
func Unbox[T any](v Value) *T { return (*T)(v.P) }

// Pointer lets generated code build a Value without importing unsafe.
type Pointer = unsafe.Pointer
