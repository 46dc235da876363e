package runtime

import "unsafe"

// maxRun is the most cells that are allocated together: the largest object that needs no header from Go.
const maxRun = 16

// ListBuilder makes a list, or any chain of constructors with an element and a tail, from front to back.
//
// Go allocates slowly, so neighbouring cells share an allocation, in runs that grow with the list. Whoever holds one
// cell then keeps those before it in its run. To make that harmless, the elements of a run all have the same
// pointer, which for numbers and characters is none.
type ListBuilder struct {
	spare [][2]Value
	// made counts the cells in a row whose elements have had this pointer.
	made    int
	pointer unsafe.Pointer
}

// Append stores a new cell in *open, and gives the place of the cell's tail.
func (b *ListBuilder) Append(open *Value, tag int64, element Value) *Value {
	var cell *[2]Value
	switch {
	case element.P != b.pointer:
		cell, b.made, b.pointer = &[2]Value{element}, 1, element.P
	case b.made < 2:
		cell = &[2]Value{element}
		b.spare, b.made = b.spare[:0], b.made+1
	default:
		if len(b.spare) == 0 {
			b.spare = make([][2]Value, min(b.made, maxRun))
		}
		cell, b.spare, b.made = &b.spare[0], b.spare[1:], b.made+1
		cell[0] = element
	}
	*open = Value{unsafe.Pointer(cell), tag}
	return &cell[1]
}
