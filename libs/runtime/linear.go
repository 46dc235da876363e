package runtime

// linearArray is an array that pure code updates in place. A Value for it has the count of writes in N, so a write
// makes a new version without allocating, and a version that has been overwritten is told from the current one.
type linearArray struct {
	writes  int64
	cells   Value
	written []bool
}

func currentArray(version Value) *linearArray {
	array := Unbox[linearArray](version)
	if array.writes != version.N {
		Fail("a linear array was shared, and then used after a write to it")
	}
	return array
}

// NewLinearArray makes an array of empty cells.
func NewLinearArray(t *Thread, size, world Value) Value {
	cells := NewArray(t, size, unit, world)
	return Box(&linearArray{cells: cells, written: make([]bool, cells.N)})
}

// LinearArraySize counts the cells of a linear array.
func LinearArraySize(_ *Thread, version, _ Value) Value { return Int(currentArray(version).cells.N) }

// LinearArrayHolds says whether there is a cell at an index, with a value in it.
func LinearArrayHolds(_ *Thread, version, index, _ Value) Value {
	written := currentArray(version).written
	return Bool(uint64(index.N) < uint64(len(written)) && written[index.N])
}

// ReadLinearArray reads a cell that holds a value.
func ReadLinearArray(t *Thread, version, index, world Value) Value {
	return ReadArray(t, currentArray(version).cells, index, world)
}

// WriteLinearArray overwrites a cell, and gives the next version of the array.
func WriteLinearArray(t *Thread, version, index, v, world Value) Value {
	array := currentArray(version)
	WriteArray(t, array.cells, index, v, world)
	array.written[index.N] = true
	array.writes++
	return Value{version.P, array.writes}
}
