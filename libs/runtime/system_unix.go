//go:build unix

package runtime

import (
	"os/exec"
	"syscall"
	"time"
)

const directoryNotEmpty = syscall.ENOTEMPTY

func processorTime() (time.Duration, error) {
	var usage syscall.Rusage
	err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano()), err
}

func shellCommand(line string) *exec.Cmd { return exec.Command("/bin/sh", "-c", line) }
