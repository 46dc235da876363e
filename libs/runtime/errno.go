package runtime

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"syscall"
)

// What the system's error numbers mean. Each system has numbers of its own.

// ErrnoText describes an error number as C's strerror does.
func ErrnoText(_ *Thread, errno Value) Value {
	text := syscall.Errno(errno.N).Error()
	switch {
	case errno.N == 0:
		text = "Success"
	case errno.N < 0 || strings.HasPrefix(text, "errno "):
		text = fmt.Sprint("Unknown error ", errno.N)
	}
	return String(strings.ToUpper(text[:1]) + text[1:])
}

// The constructors of Cause in System.File.Error.
const (
	causeOther = iota
	causeAbsent
	causeForbidden
	causeTaken
)

// ErrnoCause says which of the causes that have a name an error number stands for.
func ErrnoCause(_ *Thread, number Value) Value {
	switch errno := syscall.Errno(number.N); {
	// Go counts these as a lack of permission and as a file that exists, and Idris 2 does not.
	case errno == syscall.EPERM || errno == directoryNotEmpty:
	case errors.Is(errno, fs.ErrNotExist):
		return Int(causeAbsent)
	case errors.Is(errno, fs.ErrPermission):
		return Int(causeForbidden)
	case errors.Is(errno, fs.ErrExist):
		return Int(causeTaken)
	}
	return Int(causeOther)
}
