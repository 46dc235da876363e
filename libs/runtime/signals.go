package runtime

import (
	"maps"
	"os"
	"os/signal"
	goruntime "runtime"
	"slices"
	"sync"
	"syscall"
)

// What to do with a signal, as System.Signal numbers the choices.
const (
	signalStops = iota
	signalIgnored
	signalCollected
)

var (
	signalLock sync.Mutex
	// signalHandling has the signals that the program has made a choice for.
	signalHandling = map[syscall.Signal]int64{}
	// inboxes has a place for each signal that has ever been collected, which holds one arrival until it is taken.
	inboxes = map[syscall.Signal]chan os.Signal{}
	// stopping takes the signals that are to end the program, since Go's own reaction to most is a trace.
	stopping = sync.OnceValue(func() chan os.Signal {
		signals := make(chan os.Signal, 16)
		go func() {
			for received := range signals {
				if handling, _ := handlingOf(received.(syscall.Signal)); handling == signalStops {
					stopBy(received.(syscall.Signal))
				}
			}
		}()
		return signals
	})
)

// hasSignals is false where Go has none, and even asking whether one is ignored would panic.
const hasSignals = goruntime.GOARCH != "wasm"

func stopBy(received syscall.Signal) { Terminate(128+int(received), "") }

// handlingOf also says whether the program has chosen it. A signal that the parent process ignored starts so.
func handlingOf(number syscall.Signal) (handling int64, chosen bool) {
	signalLock.Lock()
	defer signalLock.Unlock()
	if handling, chosen = signalHandling[number]; !chosen && hasSignals && signal.Ignored(number) {
		handling = signalIgnored
	}
	return handling, chosen
}

// listen passes on those of the signals that are not ignored, since a signal that has a listener no longer is.
func listen(listener chan os.Signal, numbers ...syscall.Signal) {
	for _, number := range numbers {
		if hasSignals && !signal.Ignored(number) {
			signal.Notify(listener, number)
		}
	}
}

// surviveKeys keeps the interrupt and quit signals from ending a program that has made no choice for them, until
// its result is called.
func surviveKeys() (end func()) {
	dropped := make(chan os.Signal, 1)
	listen(dropped, syscall.SIGINT, syscall.SIGQUIT)
	return func() { signal.Stop(dropped) }
}

// SignalNumber gives this system's number for a signal, by its name without SIG, or -1.
func SignalNumber(_ *Thread, name Value) Value {
	if number, ok := signalNumbers[name.Text()]; ok {
		return Int(int64(number))
	}
	return Int(-1)
}

// HandleSignal chooses what a signal does from now on. The processes that this one starts ignore what it ignores.
func HandleSignal(_ *Thread, number, handling, _ Value) Value {
	if number.N < 0 {
		return outcome(unit, syscall.EINVAL)
	}
	chosen := syscall.Signal(number.N)
	signalLock.Lock()
	defer signalLock.Unlock()
	signalHandling[chosen] = handling.N
	switch handling.N {
	case signalIgnored:
		signal.Ignore(chosen)
	case signalCollected:
		if inboxes[chosen] == nil {
			inboxes[chosen] = make(chan os.Signal, 1)
		}
		signal.Notify(inboxes[chosen], chosen)
	default:
		signal.Notify(stopping(), chosen)
	}
	return right(unit)
}

// awaitArrivals returns once each signal that has reached the process is with its listeners, which is what stopping
// a listener waits for.
func awaitArrivals(number syscall.Signal) {
	passing := make(chan os.Signal, 1)
	listen(passing, number)
	signal.Stop(passing)
}

// TakeSignal gives the collected signal with the lowest number, if there is one.
func TakeSignal(*Thread, Value) Value {
	signalLock.Lock()
	defer signalLock.Unlock()
	for _, number := range slices.Sorted(maps.Keys(inboxes)) {
		awaitArrivals(number)
		select {
		case <-inboxes[number]:
			return just(Int(int64(number)))
		default:
		}
	}
	return nothing
}

// SendSignal signals a process. A signal to this one has been dealt with when it returns.
func SendSignal(_ *Thread, number, id, _ Value) Value {
	if number.N < 0 {
		return outcome(unit, syscall.EINVAL)
	}
	sent := syscall.Signal(number.N)
	if id.N != int64(os.Getpid()) {
		return outcome(unit, kill(int(id.N), sent))
	}
	switch handling, _ := handlingOf(sent); handling {
	case signalStops:
		stopBy(sent)
	case signalCollected:
		signalLock.Lock()
		defer signalLock.Unlock()
		select {
		case inboxes[sent] <- sent:
		default:
		}
	}
	return right(unit)
}
