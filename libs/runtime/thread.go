package runtime

import (
	"sync"
	"sync/atomic"
	"unsafe"
)

// Thread is the context of one Idris thread. The zero Thread is ready for use, by one goroutine at a time.
type Thread struct {
	// ceiling is the top of the window of stack addresses in which Deep is false.
	ceiling uintptr
	// nested counts the tail calls that are running as ordinary calls.
	nested int
	// The pending call. Its arguments are in overflow if there are too many for the array.
	count     int
	callee    Value
	arguments [4]Value
	overflow  []Value
	// segments counts the goroutines that wait for a deeper one.
	segments int
	// reprieves counts how often the window has been lowered since it was placed.
	reprieves int
	places    recentPlaces
	// catching is the innermost Catch that is running.
	catching *catcher
	// task is the innermost Supervise that is running.
	task *task
	own  threadRecord
}

// Go moves a stack when it grows, so an address does not tell its depth. But a stack that creeps out of the
// bottom of a window has grown by the window's size, while one that is found anywhere else has moved or
// unwound, and gets a new window. Mistaking a move for growth costs only a needless goroutine.
const (
	window       = 12 << 20
	headroom     = 1 << 20
	creep        = 1 << 20
	reprieve     = 32 << 10
	maxReprieves = 256
	maxSegments  = 128
	maxNested    = 24
)

func stackAddress() uintptr {
	var marker byte
	return uintptr(unsafe.Pointer(&marker))
}

// Deep says that the stack may be running out, and that the caller must go on through Grow. Every cycle of
// calls must test it; the Apply methods do.
func (t *Thread) Deep() bool { return t.ceiling-stackAddress() > window }

// Grow runs rest, on a fresh stack if this one is deep. A panic in rest reaches the caller.
func (t *Thread) Grow(rest func() Value) Value {
	here := stackAddress()
	if t.ceiling-here > window+creep {
		t.ceiling, t.reprieves = here+headroom, 0
		return rest()
	}
	if t.segments == maxSegments {
		return exhaust(t.task, "stack overflow: the recursion is too deep")
	}
	claim(2 * window)
	ceiling, reprieves := t.ceiling, t.reprieves
	t.segments++
	var result Value
	done := make(chan any)
	go func() {
		defer func() { done <- recover() }()
		t.ceiling, t.reprieves = stackAddress()+headroom, 0
		result = rest()
	}()
	thrown := <-done
	t.segments--
	t.ceiling, t.reprieves = ceiling, reprieves
	// A loop that sits at the edge of the window must not start a goroutine for each of its calls.
	if reprieves < maxReprieves {
		t.ceiling, t.reprieves = ceiling-reprieve, reprieves+1
	}
	if thrown != nil {
		panic(thrown)
	}
	return result
}

// Nest says whether a tail call may run as an ordinary call, whose result must then pass through Unnest. Only
// a few may be open at once, so the stack stays bounded. A panic leaves some open, which is slower but safe.
func (t *Thread) Nest() bool {
	if t.nested >= maxNested {
		return false
	}
	t.nested++
	return true
}

// Unnest closes the call that Nest opened.
func (t *Thread) Unnest(result Value) Value {
	t.nested--
	return result
}

// Constant is a value that is computed once, when first used, by whichever thread comes first.
type Constant struct {
	ready   atomic.Bool
	value   Value
	lock    sync.Mutex
	builder atomic.Pointer[Thread]
}

// Get gives the value, calling build if there is none yet. The result of build may be pending.
func (c *Constant) Get(t *Thread, build func(*Thread) Value) Value {
	if c.ready.Load() {
		return c.value
	}
	return c.compute(t, build)
}

// Once makes a delayed value that keeps its result.
func Once(delayed Value) Value {
	kept := new(Constant)
	return Func1(func(t *Thread, _ Value) Value {
		return kept.Get(t, func(t *Thread) Value { return t.Apply1(delayed, unit) })
	})
}

func (c *Constant) compute(t *Thread, build func(*Thread) Value) Value {
	if c.builder.Load() == t {
		return Fail("a constant depends on its own value")
	}
	c.lock.Lock()
	defer c.lock.Unlock()
	if !c.ready.Load() {
		c.builder.Store(t)
		defer c.builder.Store(nil)
		c.value = t.Finish(build(t))
		c.ready.Store(true)
	}
	return c.value
}
