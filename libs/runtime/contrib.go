package runtime

// Idris 2's contrib package asks its back end for random numbers, futures and a way to step through a string.

import (
	"math/rand/v2"
	"sync"
)

var (
	randomLock sync.Mutex
	generator  = rand.New(rand.NewPCG(rand.Uint64(), rand.Uint64()))
)

// SeedRandom makes the numbers that follow depend on the seed alone.
func SeedRandom(_ *Thread, seed, _ Value) Value {
	randomLock.Lock()
	defer randomLock.Unlock()
	generator = rand.New(rand.NewPCG(uint64(seed.N), 0))
	return unit
}

// RandomBelow gives a number from 0 up to a bound, which it leaves out.
func RandomBelow(_ *Thread, bound, _ Value) Value {
	if bound.N <= 0 {
		Fail("the range of a random number is empty")
	}
	randomLock.Lock()
	defer randomLock.Unlock()
	return Int(generator.Int64N(bound.N))
}

// RandomFraction gives a Double from 0 up to 1.
func RandomFraction(*Thread, Value) Value {
	randomLock.Lock()
	defer randomLock.Unlock()
	return Double(generator.Float64())
}

type future struct{ thread, result Value }

// NewFuture applies a function to the unit in a new thread.
func NewFuture(t *Thread, work Value) Value {
	pending := new(future)
	pending.thread = Fork(t, Func1(func(child *Thread, _ Value) Value {
		pending.result = child.Apply1(work, unit)
		return unit
	}), unit)
	return Box(pending)
}

// AwaitFuture waits for the result of a future.
func AwaitFuture(t *Thread, handle Value) Value {
	pending := Unbox[future](handle)
	ThreadWait(t, pending.thread, unit)
	return pending.result
}

// NewIterator starts on a string. An iterator is the text that it has yet to pass.
func NewIterator(_ *Thread, whole Value) Value { return whole }

// IteratorNext gives the next character and the iterator after it, in the shape of a list.
func IteratorNext(_ *Thread, _, rest Value) Value {
	if rest.Text() == "" {
		return Value{}
	}
	return Cons(StrHead(rest), StrTail(rest))
}

// WithIteratorText applies a function to the text that an iterator has yet to pass.
func WithIteratorText(t *Thread, _, rest, use Value) Value { return t.Apply1(use, rest) }
