package runtime

import (
	"bufio"
	"reflect"
	"sync"
	"time"
)

// What System.File asks of an open file besides reading and writing.

// FileTimes lists when a file was last read, written and changed in any way, in nanoseconds since 1970. A system that
// keeps only the second time gives it for all three.
func FileTimes(_ *Thread, file, _ Value) Value {
	info, err := Unbox[handle](file).file.Stat()
	if err != nil {
		return outcome(unit, err)
	}
	modified := Int(info.ModTime().UnixNano())
	// The fields have different names on different systems.
	field := func(names ...string) Value {
		for _, name := range names {
			if found := reflect.Indirect(reflect.ValueOf(info.Sys())).FieldByName(name); found.IsValid() {
				return Int(found.Field(0).Int()*int64(time.Second) + found.Field(1).Int())
			}
		}
		return modified
	}
	return right(pair(field("Atim", "Atimespec"), pair(modified, field("Ctim", "Ctimespec"))))
}

// FileReady says whether a read would return within a second.
func FileReady(_ *Thread, file, _ Value) Value {
	ready := make(chan struct{})
	go Unbox[handle](file).read(func(reader *bufio.Reader) (string, error) {
		reader.Peek(1)
		close(ready)
		return "", nil
	})
	select {
	case <-ready:
		return Bool(true)
	case <-time.After(time.Second):
		return Bool(false)
	}
}

// pipeOwners maps each file that ProcessPipe gave, while it is open, to its process.
var pipeOwners sync.Map

// ProcessPipe gives the input or else the output of a process, as a file for ClosePipe.
func ProcessPipe(t *Thread, process, input, world Value) Value {
	file := ProcessOutput(t, process, world)
	if input.N != 0 {
		file = ProcessInput(t, process, world)
	}
	pipeOwners.Store(file, process)
	return file
}

// ClosePipe closes a file from ProcessPipe, and gives the status of its process. For any other file it gives -1.
func ClosePipe(t *Thread, file, world Value) Value {
	process, ok := pipeOwners.LoadAndDelete(file)
	if !ok {
		return Int(-1)
	}
	Unbox[handle](file).close()
	return WaitProcess(t, process.(Value), world)
}
