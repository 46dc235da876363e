//go:build !unix && !windows

package runtime

import (
	"errors"
	"os/exec"
	"syscall"
	"time"
)

const directoryNotEmpty = syscall.ENOTEMPTY

func processorTime() (time.Duration, error) { return 0, errors.ErrUnsupported }

func shellCommand(string) *exec.Cmd { return &exec.Cmd{Err: syscall.ENOSYS} }
