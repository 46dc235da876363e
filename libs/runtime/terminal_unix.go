//go:build linux || darwin || freebsd

package runtime

import (
	"os"
	"syscall"
	"unsafe"
)

// control is ioctl. Unlike the file's Fd method, it leaves the file's mode alone.
func control(file *os.File, request uintptr, argument unsafe.Pointer) error {
	connection, err := file.SyscallConn()
	if err != nil {
		return err
	}
	var errno syscall.Errno
	err = connection.Control(func(descriptor uintptr) {
		_, _, errno = syscall.Syscall(syscall.SYS_IOCTL, descriptor, request, uintptr(argument))
	})
	if errno != 0 {
		return errno
	}
	return err
}

func isTerminal(file *os.File) bool {
	return control(file, getTerminal, unsafe.Pointer(new(syscall.Termios))) == nil
}

// TerminalSize gives the lines and columns of the terminal, or zeros if no standard stream is one.
func TerminalSize(*Thread, Value) Value {
	for _, stream := range []*os.File{os.Stdin, os.Stdout, os.Stderr} {
		var size struct{ lines, columns, _, _ uint16 }
		if control(stream, syscall.TIOCGWINSZ, unsafe.Pointer(&size)) == nil {
			return pair(Int(int64(size.lines)), Int(int64(size.columns)))
		}
	}
	return pair(Int(0), Int(0))
}
