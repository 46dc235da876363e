package runtime

import "sync/atomic"

// threadRecord is what a thread knows of itself.
type threadRecord struct {
	// number is 0 for the program's first thread.
	number int64
	data   *Value
	errno  int64
}

var threadCount atomic.Int64

// Inherit makes t stand in for another thread, with its number and the data that it has stored.
func (t *Thread) Inherit(other *Thread) { t.own = other.own }

// newThread makes a thread with the next number, and the data that its parent, if it has one, has stored.
func newThread(parent *Thread) *Thread {
	child := &Thread{own: threadRecord{number: threadCount.Add(1)}}
	if parent != nil {
		child.own.data = parent.own.data
	}
	return child
}

// ThreadNumber gives a number that no other thread has. Threads count from 0, in the order of their start.
func ThreadNumber(t *Thread, _ Value) Value { return Int(t.own.number) }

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
