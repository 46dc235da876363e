package runtime

import (
	"slices"
	"sync"
	"time"
)

// task is a Supervise that is running.
type task struct {
	complain, work Value
	since          time.Time
	outer          *task
}

var (
	taskLock sync.Mutex
	// tasks has the outermost first.
	tasks []*task
	// ending lets only one thread say why the program ends.
	ending sync.Mutex
)

// Supervise runs an action that says what it is working on. If the program runs out of memory, stack or processor
// time, and that work is to blame, complain is applied to it and to the cause, on another thread, and the status is 1.
func Supervise(t *Thread, complain, work, action, world Value) Value {
	own := &task{complain, work, time.Now(), t.task}
	taskLock.Lock()
	tasks, t.task = append(tasks, own), own
	taskLock.Unlock()
	defer func() {
		taskLock.Lock()
		defer taskLock.Unlock()
		tasks, t.task = slices.DeleteFunc(tasks, func(other *task) bool { return other == own }), own.outer
	}()
	return t.Apply1(action, world)
}

// NoteWork changes the work of this thread's innermost Supervise, if it has one.
func NoteWork(t *Thread, work, _ Value) Value {
	if t.task != nil {
		taskLock.Lock()
		defer taskLock.Unlock()
		t.task.work, t.task.since = work, time.Now()
	}
	return unit
}

func isSupervised() bool {
	taskLock.Lock()
	defer taskLock.Unlock()
	return len(tasks) > 0
}

// exhaust ends the program. With no culprit, it blames the work that has gone on longest. A task only waits for one
// inside it, and the first for all others.
func exhaust(culprit *task, cause string) Value {
	ending.Lock()
	taskLock.Lock()
	if culprit == nil && len(tasks) > 0 {
		working := slices.DeleteFunc(slices.Clone(tasks[min(1, len(tasks)-1):]), func(candidate *task) bool {
			return slices.ContainsFunc(tasks, func(inner *task) bool { return inner.outer == candidate })
		})
		culprit = slices.MinFunc(working, func(a, b *task) int { return a.since.Compare(b.since) })
	}
	if culprit == nil {
		return Fail(cause)
	}
	new(Thread).Apply3(culprit.complain, culprit.work, String(cause), unit)
	Terminate(1, "")
	return unit
}
