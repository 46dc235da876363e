package runtime

import (
	"sync"
	"testing"
)

func digitsOf(arguments ...Value) Value {
	var n int64
	for _, argument := range arguments {
		n = n*10 + argument.N
	}
	return Int(n)
}

func TestArgumentsMayArriveInAnyGroups(t *testing.T) {
	functions := []Value{
		Func2(func(_ *Thread, a, b Value) Value {
			return Func4(func(_ *Thread, c, d, e, f Value) Value { return digitsOf(a, b, c, d, e, f) })
		}),
		Func3(func(_ *Thread, a, b, c Value) Value {
			return Func3(func(_ *Thread, d, e, f Value) Value { return digitsOf(a, b, c, d, e, f) })
		}),
		FuncN(6, func(_ *Thread, all []Value) Value { return digitsOf(all...) }),
	}
	thread := new(Thread)
	for _, function := range functions {
		for cuts := range 1 << 5 {
			applied, tailed := function, function
			var group []Value
			for i := range 6 {
				if group = append(group, Int(int64(i+1))); i == 5 || cuts>>i&1 == 1 {
					applied, tailed = thread.Apply(applied, group...), thread.Finish(thread.Tail(tailed, group...))
					group = nil
				}
			}
			if applied.N != 123456 || tailed.N != 123456 {
				t.Errorf("cuts %05b give %d and %d", cuts, applied.N, tailed.N)
			}
		}
	}
}

func TestDeepRecursionMovesToFreshStacksAndPanicsComeBack(t *testing.T) {
	var descend Value
	descend = Func1(func(thread *Thread, n Value) Value {
		if n.N == 0 {
			panic(thread.segments)
		}
		return Int(thread.Apply1(descend, Int(n.N-1)).N + 1)
	})
	thread := new(Thread)
	defer func() {
		if segments, _ := recover().(int); segments == 0 || thread.segments != 0 {
			t.Errorf("%d segments at the bottom, %d afterwards", segments, thread.segments)
		}
	}()
	thread.Apply1(descend, Int(2_000_000))
}

func TestTailCallsTakeNoStack(t *testing.T) {
	var loop Value
	loop = Func1(func(thread *Thread, n Value) Value {
		if n.N == 0 {
			return Int(int64(thread.segments))
		}
		return thread.Tail1(loop, Int(n.N-1))
	})
	if segments := new(Thread).Apply1(loop, Int(5_000_000)); segments.N != 0 {
		t.Errorf("the loop ended %d stacks deep", segments.N)
	}
}

func TestAConstantIsBuiltOnce(t *testing.T) {
	var constant Constant
	var group sync.WaitGroup
	builds := int64(0)
	for range 8 {
		group.Go(func() {
			if got := constant.Get(new(Thread), func(*Thread) Value { builds++; return Int(builds) }); got.N != 1 {
				t.Errorf("got build %d", got.N)
			}
		})
	}
	group.Wait()
}

func TestAListKeepsItsElementsAcrossRuns(t *testing.T) {
	element := func(i int) Value {
		if i%37 == 36 {
			return ASCII("boxed")
		}
		return Int(int64(i))
	}
	var list Value
	var builder ListBuilder
	open := &list
	for i := range 200 {
		open = builder.Append(open, 1, element(i))
	}
	for i := range 200 {
		if list.N != 1 || list.Field(0).N != element(i).N || (list.Field(0).P == nil) != (element(i).P == nil) {
			t.Fatalf("cell %d is wrong", i)
		}
		list = list.Field(1)
	}
	if list != (Value{}) {
		t.Error("the list does not end")
	}
}
