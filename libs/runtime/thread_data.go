package runtime

import "sync/atomic"

// threadRecord is what a thread knows of itself.
type threadRecord struct {
	// number counts from 1. It is 0 until the thread asks for it.
	number int64
	data   *Value
	errno  int64
}

var threadCount atomic.Int64

// Inherit gives a new thread the data that its parent, if it has one, has stored.
func (t *Thread) Inherit(parent *Thread) {
	if parent != nil {
		t.own.data = parent.own.data
	}
}

// ThreadNumber gives a number that no other thread has.
func ThreadNumber(t *Thread, _ Value) Value {
	if t.own.number == 0 {
		t.own.number = threadCount.Add(1)
	}
	return Int(t.own.number - 1)
}

// SetThreadData stores a value for this thread.
func SetThreadData(t *Thread, data, _ Value) Value {
	t.own.data = &data
	return unit
}

// GetThreadData gives what this thread last stored.
func GetThreadData(t *Thread, _ Value) Value {
	if t.own.data == nil {
		return Fail("this thread has stored no data")
	}
	return *t.own.data
}

// SetErrno records why this thread's latest operation failed.
func SetErrno(t *Thread, errno, _ Value) Value {
	t.own.errno = errno.N
	return unit
}

// GetErrno gives what this thread last gave SetErrno.
func GetErrno(t *Thread, _ Value) Value { return Int(t.own.errno) }
