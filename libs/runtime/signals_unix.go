//go:build unix

package runtime

import "syscall"

var signalNumbers = map[string]syscall.Signal{
	"INT": syscall.SIGINT, "ABRT": syscall.SIGABRT, "ILL": syscall.SIGILL, "SEGV": syscall.SIGSEGV,
	"FPE": syscall.SIGFPE, "HUP": syscall.SIGHUP, "QUIT": syscall.SIGQUIT, "TRAP": syscall.SIGTRAP,
	"USR1": syscall.SIGUSR1, "USR2": syscall.SIGUSR2,
}

func kill(id int, number syscall.Signal) error { return syscall.Kill(id, number) }
