package runtime

import (
	"fmt"
	goruntime "runtime"
	"sync/atomic"
	"unsafe"
)

// A Value is two words, so a cell that threads share could be read half written. Once the program has forked, each
// cell is therefore guarded by one of a few sequence locks, chosen by its address. A version is odd during a write, and
// a reader tries again if the version has changed; so reading, which is the commoner, writes nothing.
var (
	// forked is set before the second thread starts, so reading it is no race.
	forked   bool
	versions [64]struct {
		atomic.Uint64
		_ [56]byte // keeps each on a cache line of its own
	}
)

// shareCells must come before a second thread that uses cells. It writes only while there is no such thread to race.
func shareCells() {
	if !forked {
		forked = true
	}
}

func version(cell *Value) *atomic.Uint64 {
	return &versions[uintptr(unsafe.Pointer(cell))/unsafe.Sizeof(*cell)%uintptr(len(versions))].Uint64
}

func loadShared(cell *Value) Value {
	for guard := version(cell); ; goruntime.Gosched() {
		before := guard.Load()
		v := Value{atomic.LoadPointer(&cell.P), atomic.LoadInt64(&cell.N)}
		if before%2 == 0 && guard.Load() == before {
			return v
		}
	}
}

// storeShared races with loadShared by design: the reader discards what it saw.
//
//go:norace
func storeShared(cell *Value, v Value) {
	for guard := version(cell); ; goruntime.Gosched() {
		if before := guard.Load(); before%2 == 0 && guard.CompareAndSwap(before, before+1) {
			*cell = v
			guard.Add(1)
			return
		}
	}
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
	claim(size.N * int64(unsafe.Sizeof(filler)))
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
