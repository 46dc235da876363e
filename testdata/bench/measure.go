//go:build unix

package main

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"syscall"
	"time"
)

const (
	timeLimit = 10 * time.Minute
	// A run that takes longer than this is not repeated.
	longRun = 20 * time.Second
)

// figure is the wall time of a command, and the peak memory of its largest process.
type figure struct {
	Seconds   float64
	Megabytes int64
}

// workplace is where commands run. Its settings are added to their environment.
type workplace struct {
	directory string
	settings  []string
}

// run measures a command, which must succeed, and gives its standard output.
func (w workplace) run(program string, arguments ...string) (figure, string, error) {
	limit, cancel := context.WithTimeout(context.Background(), timeLimit)
	defer cancel()
	var output, complaints bytes.Buffer
	command := exec.CommandContext(limit, program, arguments...)
	command.Dir, command.Env = w.directory, append(os.Environ(), w.settings...)
	command.Stdout, command.Stderr, command.WaitDelay = &output, &complaints, time.Second
	start := time.Now()
	if err := command.Run(); err != nil {
		return figure{}, "", fmt.Errorf("%s: %w\n%s%s", command, cmp.Or(limit.Err(), err), &output, &complaints)
	}
	seconds := time.Since(start).Seconds()
	peak := int64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) >> 10
	if runtime.GOOS == "darwin" {
		peak >>= 10
	}
	return figure{seconds, peak}, output.String(), nil
}

// median is the middle of three measurements, or a single long one.
func median(measure func() (figure, error)) (figure, error) {
	var runs []figure
	for range 3 {
		next, err := measure()
		if err != nil || next.Seconds > longRun.Seconds() {
			return next, err
		}
		runs = append(runs, next)
	}
	slices.SortFunc(runs, func(a, b figure) int { return cmp.Compare(a.Seconds, b.Seconds) })
	return runs[1], nil
}
