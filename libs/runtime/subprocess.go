package runtime

import (
	"errors"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
)

// prepared gives a process this one's streams and environment. An empty directory is the current one.
func prepared(process *exec.Cmd, directory Value) *exec.Cmd {
	flushHandles()
	if errors.Is(process.Err, exec.ErrNotFound) {
		process.Err = syscall.ENOENT
	}
	if directory.Text() != "" && process.Err == nil {
		process.Dir, process.Err = absolute(directory.Text())
	}
	process.Stdin, process.Stdout, process.Stderr = os.Stdin, os.Stdout, os.Stderr
	return process
}

// command prepares a process from a list of arguments, which no shell reads. The entries of the environment, each
// "NAME=value", are added to this process's own.
func command(arguments, environment, directory Value) *exec.Cmd {
	words := textsOf(arguments)
	if len(words) == 0 {
		return &exec.Cmd{Err: errors.New("the command is empty")}
	}
	process := prepared(exec.Command(words[0], words[1:]...), directory)
	process.Env = append(process.Environ(), textsOf(environment)...)
	return process
}

// ownStatus gives the status that a process exited with, which is -1 if a signal ended it, or the error if it did
// not run.
func ownStatus(err error) (Value, error) {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return Int(int64(exit.ExitCode())), nil
	}
	return Int(0), err
}

// exitStatus is ownStatus, but tells of a signal as a shell would.
func exitStatus(err error) (Value, error) {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		if status, ok := exit.Sys().(syscall.WaitStatus); ok && status.Signaled() {
			return Int(128 + int64(status.Signal())), nil
		}
	}
	return ownStatus(err)
}

// RunShell is C's system: while the system's shell runs a line, the interrupt and quit keys are for it alone.
func RunShell(_ *Thread, line, directory, _ Value) Value {
	defer surviveKeys()()
	return outcome(ownStatus(prepared(shellCommand(line.Text()), directory).Run()))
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
	return start(command(arguments, environment, directory), pipeInput, pipeOutput)
}

// StartShell is StartProcess for a line that the system's shell reads.
func StartShell(_ *Thread, line, pipeInput, pipeOutput, _ Value) Value {
	return start(prepared(shellCommand(line.Text()), unit), pipeInput, pipeOutput)
}

// OpenPipe is C's popen: it starts a shell, and gives its output for the mode "r" and its input for "w".
func OpenPipe(t *Thread, line, mode, world Value) Value {
	writes := mode.Text() == "w"
	if !writes && mode.Text() != "r" {
		return outcome(unit, syscall.EINVAL)
	}
	started := StartShell(t, line, Bool(writes), Bool(!writes), world)
	if isLeft(started) {
		return started
	}
	return right(ProcessPipe(t, started.Field(0), Bool(writes), world))
}

func start(process *exec.Cmd, pipeInput, pipeOutput Value) Value {
	started := &child{}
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
		status, err := ownStatus(process.Wait())
		if err != nil {
			return Int(-1)
		}
		return status
	})
	return right(Box(started))
}

// WaitProcess closes a process's input, waits for it to end and gives its status, or -1 if a signal ended it.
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
