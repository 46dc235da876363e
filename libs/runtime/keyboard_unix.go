//go:build linux || darwin || freebsd

package runtime

import (
	"os"
	"sync"
	"syscall"
	"unsafe"
)

func terminalSettings(request uintptr, settings *syscall.Termios) bool {
	_, _, errno := syscall.Syscall(syscall.SYS_IOCTL, os.Stdin.Fd(), request, uintptr(unsafe.Pointer(settings)))
	return errno == 0
}

var (
	keyboardLock sync.Mutex
	// lineSettings holds the terminal's own settings while keys are read one by one.
	lineSettings *syscall.Termios
)

func init() { AtExit(restoreLineInput) }

func restoreLineInput() {
	keyboardLock.Lock()
	defer keyboardLock.Unlock()
	if lineSettings != nil {
		terminalSettings(setTerminal, lineSettings)
		lineSettings = nil
	}
}

// StartKeyInput makes the terminal pass on each key at once, with no echo and no signals. It says whether it could.
func StartKeyInput(*Thread, Value) Value {
	restoreLineInput()
	keyboardLock.Lock()
	defer keyboardLock.Unlock()
	var own syscall.Termios
	if !terminalSettings(getTerminal, &own) {
		return Bool(false)
	}
	keyed := own
	keyed.Lflag &^= syscall.ECHO | syscall.ICANON | syscall.ISIG | syscall.IEXTEN
	keyed.Cc[syscall.VMIN], keyed.Cc[syscall.VTIME] = 1, 0
	lineSettings = &own
	return Bool(terminalSettings(setTerminal, &keyed))
}

// StopKeyInput gives the terminal its own settings back, as the end of the program also does.
func StopKeyInput(*Thread, Value) Value {
	restoreLineInput()
	return unit
}
