package runtime

import (
	"fmt"
	"sync"
	"unsafe"
)

// A Value is two words, so a cell that threads share could be read half written. Once the program has forked, every
// access to a cell therefore takes one of a few locks, chosen by its address.
var (
	// forked is set before the second thread starts, so reading it is no race.
	forked    bool
	cellLocks [64]sync.Mutex
)

func cellLock(cell *Value) *sync.Mutex {
	return &cellLocks[uintptr(unsafe.Pointer(cell))/unsafe.Sizeof(*cell)%uintptr(len(cellLocks))]
}

func loadShared(cell *Value) Value {
	lock := cellLock(cell)
	lock.Lock()
	v := *cell
	lock.Unlock()
	return v
}

func storeShared(cell *Value, v Value) {
	lock := cellLock(cell)
	lock.Lock()
	*cell = v
	lock.Unlock()
}

// NewRef makes a mutable cell.
func NewRef(_ *Thread, initial, _ Value) Value { return Box(&initial) }

// ReadRef reads a cell.
func ReadRef(_ *Thread, ref, _ Value) Value {
	if forked {
		return loadShared((*Value)(ref.P))
	}
	return *(*Value)(ref.P)
}

// WriteRef overwrites a cell.
func WriteRef(_ *Thread, ref, v, _ Value) Value {
	if forked {
		storeShared((*Value)(ref.P), v)
	} else {
		*(*Value)(ref.P) = v
	}
	return Value{}
}

// maxArray keeps a wrong size from ending the program with Go's own message.
const maxArray = 1 << 31

// NewArray makes an array with one value in each cell. P points to the cells, and N counts them.
func NewArray(_ *Thread, size, filler, _ Value) Value {
	if size.N < 0 || size.N > maxArray {
		return Fail(fmt.Sprintf("an array cannot have size %d", size.N))
	}
	cells := make([]Value, size.N)
	if filler != (Value{}) {
		for i := range cells {
			cells[i] = filler
		}
	}
	return Con(size.N, cells...)
}

// ArraySize counts the cells of an array.
func ArraySize(_ *Thread, array, _ Value) Value { return Int(array.N) }

func outOfBounds(array, index Value) Value {
	return Fail(fmt.Sprintf("index %d is outside an array of size %d", index.N, array.N))
}

// ReadArray reads the cell at an index.
func ReadArray(t *Thread, array, index, world Value) Value {
	if uint64(index.N) >= uint64(array.N) {
		return outOfBounds(array, index)
	}
	return ReadRef(t, Box(array.Slot(int(index.N))), world)
}

// WriteArray overwrites the cell at an index.
func WriteArray(t *Thread, array, index, v, world Value) Value {
	if uint64(index.N) >= uint64(array.N) {
		return outOfBounds(array, index)
	}
	return WriteRef(t, Box(array.Slot(int(index.N))), v, world)
}

// ResizeArray makes a new array that starts as a copy of the old one, and goes on with the filler.
func ResizeArray(t *Thread, array, size, filler, world Value) Value {
	resized := NewArray(t, size, filler, world)
	for i := range int(min(array.N, size.N)) {
		*resized.Slot(i) = ReadRef(t, Box(array.Slot(i)), world)
	}
	return resized
}
