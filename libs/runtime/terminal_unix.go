//go:build linux || darwin || freebsd

package runtime

import (
	"os"
	"syscall"
	"unsafe"
)

// TerminalSize gives the lines and columns of the terminal, or zeros if no standard stream is one.
func TerminalSize(*Thread, Value) Value {
	for _, stream := range []*os.File{os.Stdin, os.Stdout, os.Stderr} {
		var size struct{ lines, columns, _, _ uint16 }
		_, _, errno := syscall.Syscall(syscall.SYS_IOCTL, stream.Fd(), syscall.TIOCGWINSZ,
			uintptr(unsafe.Pointer(&size)))
		if errno == 0 {
			return pair(Int(int64(size.lines)), Int(int64(size.columns)))
		}
	}
	return pair(Int(0), Int(0))
}
