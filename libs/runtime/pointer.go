package runtime

import "bytes"

// A pointer to allocated memory is a buffer. The null pointer is the zero Value.

// NullPointer gives the null pointer.
func NullPointer(*Thread, Value) Value { return Value{} }

// IsNullPointer gives 1 for the null pointer, and 0 for any other.
func IsNullPointer(_ *Thread, pointer Value) Value { return Bool(pointer.P == nil) }

// SamePointer changes only the type of a pointer.
func SamePointer(_ *Thread, pointer Value) Value { return pointer }

// PointerText decodes allocated memory as UTF-8, up to its first zero byte.
func PointerText(_ *Thread, pointer Value) Value {
	if pointer.P == nil {
		return Fail("cannot read a string at the null pointer")
	}
	text, _, _ := bytes.Cut(*Unbox[[]byte](pointer), []byte{0})
	return String(string(text))
}
