package runtime

import (
	"os"
	"syscall"
)

func isTerminal(file *os.File) bool {
	return syscall.GetConsoleMode(syscall.Handle(file.Fd()), new(uint32)) == nil
}

// TerminalSize gives zeros, since the size is not known on this system.
func TerminalSize(*Thread, Value) Value { return pair(Int(0), Int(0)) }
