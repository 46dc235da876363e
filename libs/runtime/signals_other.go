//go:build !unix

package runtime

import (
	"os"
	"syscall"
)

var signalNumbers = map[string]syscall.Signal{
	"INT": syscall.SIGINT, "ABRT": syscall.SIGABRT, "ILL": syscall.SIGILL, "SEGV": syscall.SIGSEGV,
	"FPE": syscall.SIGFPE,
}

func kill(id int, number syscall.Signal) error {
	process, err := os.FindProcess(id)
	if err != nil {
		return err
	}
	return process.Signal(number)
}
