package runtime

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
