package runtime

import "unsafe"

// maxRun is the most cells that are allocated together: the largest object that needs no header from Go.
const maxRun = 16

// ListBuilder makes a list, or any chain of constructors with an element and a tail, from front to back.
//
// Go allocates slowly, so neighbouring cells share an allocation, in runs that grow with the list. Whoever holds one
// cell then keeps those before it in its run. To make that harmless, a run holds only elements without a pointer.
type ListBuilder struct {
	spare [][2]Value
	made  int
}

// Append stores a new cell in *open, and gives the place of the cell's tail.
func (b *ListBuilder) Append(open *Value, tag int64, element Value) *Value {
	var cell *[2]Value
	switch {
	case element.P != nil:
		cell, b.made = &[2]Value{element}, 0
	case b.made < 4:
		cell = &[2]Value{element}
		b.spare, b.made = b.spare[:0], b.made+1
	default:
		if len(b.spare) == 0 {
			b.spare = make([][2]Value, min(b.made/2, maxRun))
		}
		cell, b.spare, b.made = &b.spare[0], b.spare[1:], b.made+1
		cell[0].N = element.N
	}
	*open = Value{unsafe.Pointer(cell), tag}
	return &cell[1]
}
