package runtime

import (
	"errors"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
)

// command prepares a process from a list of arguments, which no shell reads. The entries of the environment, each
// "NAME=value", are added to this process's own. An empty directory is the current one.
func command(arguments, environment, directory Value) *exec.Cmd {
	words := textsOf(arguments)
	if len(words) == 0 {
		return &exec.Cmd{Err: errors.New("the command is empty")}
	}
	flushHandles()
	process := exec.Command(words[0], words[1:]...)
	if errors.Is(process.Err, exec.ErrNotFound) {
		process.Err = syscall.ENOENT
	}
	process.Dir = directory.Text()
	process.Env = append(process.Environ(), textsOf(environment)...)
	process.Stdin, process.Stdout, process.Stderr = os.Stdin, os.Stdout, os.Stderr
	return process
}

// exitStatus gives the status as a shell would, or the error if the process did not run.
func exitStatus(err error) (Value, error) {
	exit, ok := errors.AsType[*exec.ExitError](err)
	if !ok {
		return Int(0), err
	}
	if status, ok := exit.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return Int(128 + int64(status.Signal())), nil
	}
	return Int(int64(exit.ExitCode())), nil
}

// RunProcess runs a process on this one's standard streams, and gives its status.
func RunProcess(_ *Thread, arguments, environment, directory, _ Value) Value {
	return outcome(exitStatus(command(arguments, environment, directory).Run()))
}

// CaptureProcess runs a process with no input, and gives its status, its output and its error output.
func CaptureProcess(_ *Thread, arguments, environment, directory, _ Value) Value {
	var output, errorOutput strings.Builder
	process := command(arguments, environment, directory)
	process.Stdin, process.Stdout, process.Stderr = nil, &output, &errorOutput
	status, err := exitStatus(process.Run())
	return outcome(pair(status, pair(String(output.String()), String(errorOutput.String()))), err)
}

// child is a process that runs beside this one. A stream that is not piped is a handle that fails.
type child struct {
	id            int
	input, output handle
	wait          func() Value
}

// StartProcess starts a process. Its input and its output are each a pipe or else this process's own.
func StartProcess(_ *Thread, arguments, environment, directory, pipeInput, pipeOutput, _ Value) Value {
	process, started := command(arguments, environment, directory), &child{}
	var theirs *os.File
	var err error
	if pipeInput.N != 0 {
		theirs, started.input.file, err = os.Pipe()
		process.Stdin = theirs
		defer theirs.Close()
	}
	if pipeOutput.N != 0 && err == nil {
		started.output.file, theirs, err = os.Pipe()
		process.Stdout = theirs
		defer theirs.Close()
	}
	if err == nil {
		err = process.Start()
	}
	if err != nil {
		started.input.close()
		started.output.close()
		return outcome(unit, err)
	}
	started.id = process.Process.Pid
	started.wait = sync.OnceValue(func() Value {
		status, err := exitStatus(process.Wait())
		if err != nil {
			return Int(-1)
		}
		return status
	})
	return right(Box(started))
}

// WaitProcess closes a process's input, waits for it to end and gives its status.
func WaitProcess(_ *Thread, process, _ Value) Value {
	FlushOutput()
	Unbox[child](process).input.close()
	return Unbox[child](process).wait()
}

// ProcessInput gives the file that a process reads.
func ProcessInput(_ *Thread, process, _ Value) Value { return Box(&Unbox[child](process).input) }

// ProcessOutput gives the file that a process writes.
func ProcessOutput(_ *Thread, process, _ Value) Value { return Box(&Unbox[child](process).output) }

// ProcessID gives the number of a process.
func ProcessID(_ *Thread, process, _ Value) Value { return Int(int64(Unbox[child](process).id)) }
