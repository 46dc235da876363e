//go:build !(linux || darwin || freebsd)

package runtime

import "syscall"

var signalNumbers = map[string]syscall.Signal{
	"INT": syscall.SIGINT, "ABRT": syscall.SIGABRT, "ILL": syscall.SIGILL, "SEGV": syscall.SIGSEGV, "FPE": syscall.SIGFPE,
}

// TerminalSize gives zeros, since the size is not known on this system.
func TerminalSize(*Thread, Value) Value { return pair(Int(0), Int(0)) }
