//go:build unix

package runtime

import "syscall"

const hasProcessorClock = true

func processorTime() int64 {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		return Fail("cannot read the processor time: " + err.Error()).N
	}
	return usage.Utime.Nano() + usage.Stime.Nano()
}
