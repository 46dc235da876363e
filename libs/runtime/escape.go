package runtime

import "sync/atomic"

// catcher is a Catch that is running. A throw is a panic with the catcher that it is meant for, so a Catch costs only
// a deferred call, and any other panic passes through untouched.
type catcher struct {
	escape  int64
	outer   *catcher
	caught  bool
	payload Value
}

var escapesMade atomic.Int64

// NewEscape makes an escape that differs from every other.
func NewEscape(*Thread, Value) Value { return Int(escapesMade.Add(1)) }

// Throw leaves for this thread's innermost Catch on the escape.
func Throw(t *Thread, escape, payload, _ Value) Value {
	for c := t.catching; c != nil; c = c.outer {
		if c.escape == escape.N {
			c.caught, c.payload = true, payload
			panic(c)
		}
	}
	return InternalError(t, String("an error was thrown that nothing catches"), unit)
}

// Catch runs an action, and then the handler if the action throws to the escape.
func Catch(t *Thread, escape, action, handler, world Value) Value {
	c := &catcher{escape: escape.N, outer: t.catching}
	if result := c.run(t, action); !c.caught {
		return result
	}
	return t.Apply2(handler, c.payload, world)
}

func (c *catcher) run(t *Thread, action Value) Value {
	nested := t.nested
	t.catching = c
	defer func() {
		t.catching = c.outer
		if c.caught {
			recover()
			t.nested = nested
		}
	}()
	return t.Apply1(action, unit)
}

// InternalError reports a bug in Gaian, and ends the process with status 3.
func InternalError(_ *Thread, message, _ Value) Value {
	Terminate(3, "internal error: "+message.Text())
	return unit
}
