package runtime

import (
	"os"
	"os/signal"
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
	signalLock     sync.Mutex
	signalHandling = map[syscall.Signal]int64{}
	// collected has each signal that has come and is not yet taken, once, the latest last.
	collected []syscall.Signal
	incoming  = sync.OnceValue(func() chan os.Signal {
		signals := make(chan os.Signal, 64)
		go func() {
			for received := range signals {
				deliver(received.(syscall.Signal))
			}
		}()
		return signals
	})
)

func deliver(received syscall.Signal) {
	signalLock.Lock()
	defer signalLock.Unlock()
	switch signalHandling[received] {
	case signalStops:
		Terminate(128+int(received), "")
	case signalCollected:
		if !slices.Contains(collected, received) {
			collected = append(collected, received)
		}
	}
}

// SignalNumber gives this system's number for a signal, by its name without SIG, or -1.
func SignalNumber(_ *Thread, name Value) Value {
	if number, ok := signalNumbers[name.Text()]; ok {
		return Int(int64(number))
	}
	return Int(-1)
}

// HandleSignal chooses what a signal does from now on.
func HandleSignal(_ *Thread, number, handling, _ Value) Value {
	if number.N < 0 {
		return outcome(unit, syscall.EINVAL)
	}
	signalLock.Lock()
	defer signalLock.Unlock()
	signalHandling[syscall.Signal(number.N)] = handling.N
	// Go's own reaction to most signals is a trace, so even one that stops the program comes through deliver.
	signal.Notify(incoming(), syscall.Signal(number.N))
	return right(unit)
}

// TakeSignal gives the latest collected signal, if there is one.
func TakeSignal(*Thread, Value) Value {
	signalLock.Lock()
	defer signalLock.Unlock()
	if len(collected) == 0 {
		return nothing
	}
	latest := collected[len(collected)-1]
	collected = collected[:len(collected)-1]
	return just(Int(int64(latest)))
}

// SendSignal signals a process. A signal to this one has been dealt with when it returns.
func SendSignal(_ *Thread, number, id, _ Value) Value {
	if number.N < 0 {
		return outcome(unit, syscall.EINVAL)
	}
	if id.N == int64(os.Getpid()) {
		deliver(syscall.Signal(number.N))
		return right(unit)
	}
	process, err := os.FindProcess(int(id.N))
	if err == nil {
		err = process.Signal(syscall.Signal(number.N))
	}
	return outcome(unit, err)
}
