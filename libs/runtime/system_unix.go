//go:build unix

package runtime

import (
	"fmt"
	"os/exec"
	"os/signal"
	"syscall"
	"time"
)

const directoryNotEmpty = syscall.ENOTEMPTY

func processorTime() (time.Duration, error) {
	var usage syscall.Rusage
	err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano()), err
}

func shellCommand(line string) *exec.Cmd {
	// Go keeps its handler for these even while it ignores them, so a shell would not inherit that.
	for _, number := range []syscall.Signal{syscall.SIGILL, syscall.SIGTRAP, syscall.SIGFPE, syscall.SIGSEGV} {
		if signal.Ignored(number) {
			line = fmt.Sprintf("trap '' %d; %s", number, line)
		}
	}
	return exec.Command("/bin/sh", "-c", line)
}
