package runtime

import (
	"os"
	"os/exec"
	"path/filepath"
	goruntime "runtime"
	"runtime/debug"
	"runtime/metrics"
	"strings"
	"time"
)

// Arguments is what GetArgs gives: the program's name, then its arguments. An interpreter sets it before running.
var Arguments = os.Args

// GetArgs lists the program's name and its arguments.
func GetArgs(*Thread, Value) Value { return listOf(Arguments, String) }

// Exit ends the process with a status.
func Exit(_ *Thread, status, _ Value) Value {
	Terminate(int(status.N), "")
	return unit
}

// GetPID gives the number of this process.
func GetPID(*Thread, Value) Value { return Int(int64(os.Getpid())) }

// GetEnv gives the value of an environment variable, if it is set.
func GetEnv(_ *Thread, name, _ Value) Value {
	if text, ok := os.LookupEnv(name.Text()); ok {
		return just(String(text))
	}
	return nothing
}

// SetEnv sets an environment variable, and says whether it could.
func SetEnv(_ *Thread, name, text, _ Value) Value {
	return Bool(os.Setenv(name.Text(), text.Text()) == nil)
}

// UnsetEnv removes an environment variable, and says whether it could.
func UnsetEnv(_ *Thread, name, _ Value) Value {
	return Bool(name.Text() != "" && !strings.Contains(name.Text(), "=") && os.Unsetenv(name.Text()) == nil)
}

// GetEnvironment lists the environment variables with their values.
func GetEnvironment(*Thread, Value) Value {
	return listOf(os.Environ(), func(entry string) Value {
		name, text, _ := strings.Cut(entry, "=")
		return pair(String(name), String(text))
	})
}

// ExecutablePath gives the path of the running binary, with links resolved.
func ExecutablePath(*Thread, Value) Value {
	path, err := os.Executable()
	if err == nil {
		path, err = filepath.EvalSymlinks(path)
	}
	return textOutcome(path, err)
}

// FindProgram looks for a program on the PATH.
func FindProgram(_ *Thread, name, _ Value) Value {
	if path, err := exec.LookPath(name.Text()); err == nil {
		return just(String(path))
	}
	return nothing
}

// CPUCount gives the number of threads that can run at once.
func CPUCount(*Thread, Value) Value { return Int(int64(goruntime.GOMAXPROCS(0))) }

// OperatingSystem gives Go's name for the system.
func OperatingSystem(*Thread, Value) Value { return String(goruntime.GOOS) }

// Platform gives Go's names for the system and the processor.
func Platform(*Thread, Value) Value { return pair(String(goruntime.GOOS), String(goruntime.GOARCH)) }

func microseconds(count Value) time.Duration {
	const longest = int64(1<<63-1) / int64(time.Microsecond)
	return time.Duration(min(max(count.N, 0), longest)) * time.Microsecond
}

// Sleep waits for some microseconds.
func Sleep(_ *Thread, count, _ Value) Value {
	FlushOutput()
	time.Sleep(microseconds(count))
	return unit
}

var started = time.Now()

// The clocks, as System.Clock and the compiler number them.
const (
	clockCalendar = iota
	clockMonotonic
	clockProcessor
	clockWork // the same
	clockCollectorProcessor
	clockCollectorPauses
)

// ClockNanoseconds reads a clock. On a system without one for processor time, the monotonic one stands in.
func ClockNanoseconds(_ *Thread, clock, _ Value) Value {
	switch clock.N {
	case clockCalendar:
		return Int(time.Now().UnixNano())
	case clockCollectorProcessor:
		samples := []metrics.Sample{{Name: "/cpu/classes/gc/total:cpu-seconds"}}
		metrics.Read(samples)
		return Int(int64(samples[0].Value.Float64() * float64(time.Second)))
	case clockCollectorPauses:
		var statistics debug.GCStats
		debug.ReadGCStats(&statistics)
		return Int(int64(statistics.PauseTotal))
	case clockProcessor, clockWork:
		if spent, err := processorTime(); err == nil {
			return Int(int64(spent))
		}
	}
	return Int(int64(time.Since(started)))
}
