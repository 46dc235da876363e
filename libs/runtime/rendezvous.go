package runtime

import (
	"sync"
	"sync/atomic"
)

type semaphore struct {
	permits int64
	waiters queue
}

// NewSemaphore makes a semaphore with some permits.
func NewSemaphore(_ *Thread, permits, _ Value) Value { return Box(&semaphore{permits: permits.N}) }

// SemaphorePost adds a permit.
func SemaphorePost(_ *Thread, to, _ Value) Value {
	s := Unbox[semaphore](to)
	return scheduled(func() {
		s.permits++
		s.waiters.wakeOne()
	})
}

// SemaphoreWait waits for a permit and takes it.
func SemaphoreWait(_ *Thread, from, _ Value) Value {
	s := Unbox[semaphore](from)
	return scheduled(func() {
		for s.permits <= 0 {
			s.waiters.wait(forever)
		}
		s.permits--
	})
}

type barrier struct {
	size    int64
	waiters queue
}

// NewBarrier makes a barrier for some threads.
func NewBarrier(_ *Thread, size, _ Value) Value { return Box(&barrier{size: size.N}) }

// BarrierWait waits until the barrier is full. It is then empty again.
func BarrierWait(_ *Thread, at, _ Value) Value {
	b := Unbox[barrier](at)
	return scheduled(func() {
		if int64(len(b.waiters))+1 < b.size {
			b.waiters.wait(forever)
		} else {
			b.waiters.wakeAll()
		}
	})
}

// threadRecord is what a thread knows of itself. Only the threads that ask have one.
type threadRecord struct {
	number int64
	data   *Value
	errno  int64
}

var (
	threadRecords sync.Map
	threadCount   atomic.Int64
)

func (t *Thread) record() *threadRecord {
	found, ok := threadRecords.Load(t)
	if !ok {
		found = &threadRecord{number: threadCount.Add(1) - 1}
		threadRecords.Store(t, found)
	}
	return found.(*threadRecord)
}

// Inherit gives a new thread the data that its parent has stored.
func (t *Thread) Inherit(parent *Thread) {
	if found, ok := threadRecords.Load(parent); ok && found.(*threadRecord).data != nil {
		t.record().data = found.(*threadRecord).data
	}
}

// ThreadNumber gives a number that no other thread has.
func ThreadNumber(t *Thread, _ Value) Value { return Int(t.record().number) }

// SetThreadData stores a value for this thread.
func SetThreadData(t *Thread, data, _ Value) Value {
	t.record().data = &data
	return unit
}

// GetThreadData gives what this thread last stored.
func GetThreadData(t *Thread, _ Value) Value {
	if data := t.record().data; data != nil {
		return *data
	}
	return Fail("this thread has stored no data")
}

// SetErrno records why this thread's latest operation failed.
func SetErrno(t *Thread, errno, _ Value) Value {
	t.record().errno = errno.N
	return unit
}

// GetErrno gives what this thread last gave SetErrno.
func GetErrno(t *Thread, _ Value) Value { return Int(t.record().errno) }
