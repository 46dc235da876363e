//go:build linux || darwin || freebsd

package runtime

import (
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"
	"unsafe"
)

// Reading a terminal key by key. It gets its own settings back however the program ends, and while it is suspended.

// keyMode has a terminal's own settings, and those with which it passes on single keys.
type keyMode struct{ own, keyed syscall.Termios }

var (
	keyboardLock sync.Mutex
	// keyboard is nil while the terminal gives whole lines.
	keyboard *keyMode
	// guard listens for signals while keyboard is set.
	guard = make(chan os.Signal, 8)
	// watching starts the one thread that reads guard.
	watching sync.Once
)

func init() { AtExit(restoreLineInput) }

func setSettings(settings *syscall.Termios) error {
	return control(os.Stdin, setTerminal, unsafe.Pointer(settings))
}

// inBackground says whether the terminal, and so its settings, now belong to another job.
func inBackground() bool {
	var group int32
	return control(os.Stdin, syscall.TIOCGPGRP, unsafe.Pointer(&group)) == nil && int(group) != syscall.Getpgrp()
}

// applySettings chooses one of the settings of keyboard, if keys are being read and the terminal is this job's.
func applySettings(keyed bool) {
	keyboardLock.Lock()
	defer keyboardLock.Unlock()
	switch {
	case keyboard == nil || inBackground():
	case keyed:
		setSettings(&keyboard.keyed)
	default:
		setSettings(&keyboard.own)
	}
}

func restoreLineInput() {
	applySettings(false)
	keyboardLock.Lock()
	defer keyboardLock.Unlock()
	keyboard = nil
	signal.Stop(guard)
}

func watchSignals() {
	for received := range guard {
		number := received.(syscall.Signal)
		switch _, chosen := handlingOf(number); {
		case number == syscall.SIGCONT:
			applySettings(true)
		case chosen:
		case number == syscall.SIGQUIT:
			stopBy(number)
		default:
			// With no listener left, the signal ends the process as it would have at first.
			restoreLineInput()
			kill(os.Getpid(), number)
		}
	}
}

// readKeys turns off the terminal's echo and line editing, and the further local modes that are given.
func readKeys(further syscall.Termios) error {
	restoreLineInput()
	keyboardLock.Lock()
	defer keyboardLock.Unlock()
	mode := new(keyMode)
	if err := control(os.Stdin, getTerminal, unsafe.Pointer(&mode.own)); err != nil {
		return err
	}
	mode.keyed = mode.own
	mode.keyed.Lflag &^= syscall.ECHO | syscall.ICANON | further.Lflag
	mode.keyed.Cc[syscall.VMIN], mode.keyed.Cc[syscall.VTIME] = 1, 0
	keyboard = mode
	watching.Do(func() { go watchSignals() })
	listen(guard, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGINT, syscall.SIGQUIT, syscall.SIGCONT)
	return setSettings(&mode.keyed)
}

// StartKeyInput makes the terminal pass on each key at once, with no echo and no signals. It says whether it could.
func StartKeyInput(*Thread, Value) Value {
	return Bool(readKeys(syscall.Termios{Lflag: syscall.ISIG | syscall.IEXTEN}) == nil)
}

// StartRawInput is StartKeyInput, but the keys that send signals still do.
func StartRawInput(*Thread, Value) Value { return outcome(unit, readKeys(syscall.Termios{})) }

// StopKeyInput gives the terminal its own settings back.
func StopKeyInput(*Thread, Value) Value {
	restoreLineInput()
	return unit
}

// Suspend stops the job as the terminal's own key would, and returns when it is continued.
func Suspend(*Thread, Value) Value {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, syscall.SIGCONT)
	defer signal.Stop(continued)
	applySettings(false)
	kill(0, syscall.SIGTSTP)
	// The system drops the signal for a job that no shell could continue.
	select {
	case <-continued:
	case <-time.After(250 * time.Millisecond):
	}
	applySettings(true)
	return unit
}
