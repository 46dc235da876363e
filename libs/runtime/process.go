package runtime

import (
	"fmt"
	"os"
	"runtime/pprof"
	"sync"
)

var (
	exitLock  sync.Mutex
	exitHooks []func()
)

// AtExit registers work, such as flushing output, for when the program ends. The latest runs first.
func AtExit(hook func()) {
	exitLock.Lock()
	defer exitLock.Unlock()
	exitHooks = append(exitHooks, hook)
}

// Run runs a program on a new thread, and ends the process. The result of program may be pending.
func Run(program func(*Thread) Value) {
	prepareHeap()
	if path := os.Getenv("GAIAN_PROFILE"); path != "" {
		startProfile(path)
	}
	t := new(Thread)
	t.Finish(program(t))
	runFinalisers(t)
	Terminate(0, "")
}

func startProfile(path string) {
	file, err := os.Create(path)
	if err == nil {
		err = pprof.StartCPUProfile(file)
	}
	if err != nil {
		Fail("GAIAN_PROFILE: " + err.Error())
	}
	AtExit(pprof.StopCPUProfile)
}

// Terminate runs the exit hooks, prints the message on standard error if there is one, and ends the process.
func Terminate(status int, message string) {
	exitLock.Lock()
	for i := len(exitHooks) - 1; i >= 0; i-- {
		exitHooks[i]()
	}
	if message != "" {
		fmt.Fprintln(os.Stderr, message)
	}
	os.Exit(status)
}

// Fail stops the program with a message and status 1. It has a result only to fit where a value is wanted.
func Fail(message string) Value {
	Terminate(1, "ERROR: "+message)
	return Value{}
}
