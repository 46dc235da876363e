package runtime

import (
	"slices"
	"sync"
	"time"
)

// Threads are goroutines. Go ends a program in which all of them wait with a trace of its own, so the runtime counts
// the threads that can run and reports a deadlock first. One lock guards that count and every queue of waiters.
var (
	scheduler sync.Mutex
	// asleep counts the threads that wait with no time limit, and forks those that run besides the first.
	asleep, forks int
)

// waiter is a thread in a queue.
type waiter struct {
	woken   chan struct{}
	forever bool
}

// queue holds the threads that wait for one thing. Its methods need the scheduler's lock.
type queue []*waiter

const forever time.Duration = -1

// wait gives up the scheduler's lock until the thread is woken or the time is up.
func (q *queue) wait(limit time.Duration) {
	self := &waiter{make(chan struct{}), limit == forever}
	*q = append(*q, self)
	var timeUp <-chan time.Time
	if self.forever {
		asleep++
		checkDeadlock()
	} else {
		timeUp = time.After(limit)
	}
	scheduler.Unlock()
	select {
	case <-self.woken:
		scheduler.Lock()
	case <-timeUp:
		scheduler.Lock()
		*q = slices.DeleteFunc(*q, func(other *waiter) bool { return other == self })
	}
}

func checkDeadlock() {
	if asleep > forks {
		Fail("deadlock: every thread is waiting for another")
	}
}

func (q *queue) wakeOne() {
	if len(*q) == 0 {
		return
	}
	first := (*q)[0]
	if *q = (*q)[1:]; first.forever {
		asleep--
	}
	close(first.woken)
}

func (q *queue) wakeAll() {
	for len(*q) > 0 {
		q.wakeOne()
	}
}

// scheduled runs a step under the scheduler's lock.
func scheduled(step func()) Value {
	scheduler.Lock()
	defer scheduler.Unlock()
	step()
	return unit
}

type forkedThread struct {
	done    bool
	joiners queue
}

// Fork runs an action in a new thread.
func Fork(t *Thread, action, world Value) Value {
	shareCells()
	return ForkApart(t, action, world)
}

// ForkApart is Fork for a thread that never reads or writes a cell while another may be writing it. A program that has
// no other kind of thread is spared the locks on its cells.
func ForkApart(t *Thread, action, _ Value) Value {
	thread := &forkedThread{}
	scheduled(func() { forks++ })
	child := newThread(t)
	go func() {
		child.Apply1(action, unit)
		scheduled(func() {
			thread.done = true
			thread.joiners.wakeAll()
			forks--
			checkDeadlock()
		})
	}()
	return Box(thread)
}

// ThreadWait waits for a thread to end.
func ThreadWait(_ *Thread, id, _ Value) Value {
	return scheduled(func() {
		if thread := Unbox[forkedThread](id); !thread.done {
			thread.joiners.wait(forever)
		}
	})
}

// mutex may be taken again by the thread that holds it, which must then release it as often.
type mutex struct {
	owner   int64
	depth   int
	waiters queue
}

func (m *mutex) acquire(t *Thread) {
	for m.depth > 0 && m.owner != t.own.number {
		m.waiters.wait(forever)
	}
	m.owner = t.own.number
	m.depth++
}

func (m *mutex) release(t *Thread) {
	if m.depth == 0 || m.owner != t.own.number {
		Fail("a thread released a mutex that it does not hold")
	}
	if m.depth--; m.depth == 0 {
		m.waiters.wakeOne()
	}
}

// NewMutex makes a mutex.
func NewMutex(*Thread, Value) Value { return Box(&mutex{}) }

// MutexAcquire waits until it holds the mutex.
func MutexAcquire(t *Thread, lock, _ Value) Value {
	return scheduled(func() { Unbox[mutex](lock).acquire(t) })
}

// MutexRelease gives a mutex up.
func MutexRelease(t *Thread, lock, _ Value) Value {
	return scheduled(func() { Unbox[mutex](lock).release(t) })
}

// NewCondition makes a condition variable.
func NewCondition(*Thread, Value) Value { return Box(new(queue)) }

func awaitCondition(t *Thread, condition, lock Value, limit time.Duration) Value {
	m := Unbox[mutex](lock)
	return scheduled(func() {
		if m.release(t); m.depth > 0 {
			Fail("a thread waits on a condition with a mutex that it holds more than once")
		}
		Unbox[queue](condition).wait(limit)
		m.acquire(t)
	})
}

// ConditionWait gives a mutex up until the condition is signalled.
func ConditionWait(t *Thread, condition, lock, _ Value) Value {
	return awaitCondition(t, condition, lock, forever)
}

// ConditionWaitTimeout is ConditionWait for at most some microseconds.
func ConditionWaitTimeout(t *Thread, condition, lock, limit, _ Value) Value {
	return awaitCondition(t, condition, lock, microseconds(limit))
}

// ConditionSignal wakes the thread that has waited longest, if any.
func ConditionSignal(_ *Thread, condition, _ Value) Value {
	return scheduled(Unbox[queue](condition).wakeOne)
}

// ConditionBroadcast wakes every thread that waits.
func ConditionBroadcast(_ *Thread, condition, _ Value) Value {
	return scheduled(Unbox[queue](condition).wakeAll)
}

type channel struct {
	items []Value
	// holdsOne says that a writer waits until the last value has been read.
	holdsOne         bool
	readers, writers queue
}

func (c *channel) take() Value {
	first := c.items[0]
	c.items[0], c.items = unit, c.items[1:]
	c.writers.wakeOne()
	return first
}

// NewChannel makes a queue of any length, for threads to share.
func NewChannel(*Thread, Value) Value { return Box(&channel{}) }

// NewMailbox makes a channel that holds one value at a time, as those of Idris 2 on Chez Scheme do.
func NewMailbox(*Thread, Value) Value { return Box(&channel{holdsOne: true}) }

// ChannelPut adds a value to a channel, once there is room.
func ChannelPut(_ *Thread, to, item, _ Value) Value {
	c := Unbox[channel](to)
	return scheduled(func() {
		for c.holdsOne && len(c.items) > 0 {
			c.writers.wait(forever)
		}
		c.items = append(c.items, item)
		c.readers.wakeOne()
	})
}

// ChannelGet waits for the oldest value of a channel.
func ChannelGet(_ *Thread, from, _ Value) (item Value) {
	c := Unbox[channel](from)
	scheduled(func() {
		for len(c.items) == 0 {
			c.readers.wait(forever)
		}
		item = c.take()
	})
	return item
}

// ChannelGetWithin is ChannelGet for at most some microseconds, and gives Nothing after that.
func ChannelGetWithin(_ *Thread, from, limit, _ Value) (found Value) {
	c, deadline := Unbox[channel](from), time.Now().Add(microseconds(limit))
	scheduled(func() {
		for remaining := time.Until(deadline); len(c.items) == 0 && remaining > 0; remaining = time.Until(deadline) {
			c.readers.wait(remaining)
		}
		if len(c.items) > 0 {
			found = just(c.take())
		}
	})
	return found
}
