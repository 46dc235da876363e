package runtime

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
)

func succeeded(t *testing.T, result Value) Value {
	t.Helper()
	if result.N == 0 {
		t.Fatalf("failed: %s", result.Field(0).Field(1).Text())
	}
	return result.Field(0)
}

func failedWith(t *testing.T, result Value, code int64, message string) {
	t.Helper()
	if result.N != 0 {
		t.Fatalf("succeeded, but should fail with %q", message)
	}
	if failure := result.Field(0); failure.Field(0).N != code || failure.Field(1).Text() != message {
		t.Errorf("failed with %d %q, not %d %q", failure.Field(0).N, failure.Field(1).Text(), code, message)
	}
}

func TestReadingPlacesInvalidText(t *testing.T) {
	path := filepath.Join(t.TempDir(), "f")
	failedWith(t, ReadTextFile(nil, String(path), unit), 2, syscall.ENOENT.Error())
	if err := os.WriteFile(path, []byte("a\né\uFFFDb\xc3("), 0o666); err != nil {
		t.Fatal(err)
	}
	failedWith(t, ReadTextFile(nil, String(path), unit), -1, "invalid UTF-8 at line 2, column 4")
	place := succeeded(t, ReadSourceFile(nil, String(path), unit))
	if place.N != 0 || place.Field(0).Field(0).N != 2 || place.Field(0).Field(1).N != 4 {
		t.Errorf("got %v", place)
	}
}

func TestAFailedReplacementLeavesTheOldFile(t *testing.T) {
	directory := t.TempDir()
	path := String(filepath.Join(directory, "f"))
	succeeded(t, WriteFileAtomic(nil, path, String("déjà"), unit))
	failedWith(t, CopyFile(nil, String(directory), path, unit), int64(syscall.EISDIR), syscall.EISDIR.Error())
	if text := succeeded(t, ReadTextFile(nil, path, unit)); text.Text() != "déjà" || StrLength(text).N != 4 {
		t.Errorf("the file holds %q", text.Text())
	}
	names := textsOf(succeeded(t, ListDirectory(nil, String(directory), unit)))
	if !slices.Equal(names, []string{"f"}) {
		t.Errorf("the directory holds %q", names)
	}
}

func TestAHandleReadsAndWritesAtOnePosition(t *testing.T) {
	path := String(filepath.Join(t.TempDir(), "f"))
	succeeded(t, WriteFileAtomic(nil, path, String("one\ntwo\néclair"), unit))
	file := succeeded(t, OpenFile(nil, path, String("r+"), unit))
	read := succeeded(t, FileReadLine(nil, file, unit)).Text()
	succeeded(t, FileWrite(nil, file, String("TWO\n"), unit))
	read += succeeded(t, FileReadChars(nil, file, Int(2), unit)).Text()
	early := FileAtEnd(nil, file, unit)
	read += "|" + succeeded(t, FileReadLine(nil, file, unit)).Text()
	if read != "one\néc|lair" || early.N != 0 || FileAtEnd(nil, file, unit).N != 1 {
		t.Errorf("read %q; at the end early: %d", read, early.N)
	}
	succeeded(t, CloseFile(nil, file, unit))
	failedWith(t, FileWrite(nil, file, String("late"), unit), int64(syscall.EBADF), syscall.EBADF.Error())

	file = succeeded(t, OpenFile(nil, path, String("r"), unit))
	defer CloseFile(nil, file, unit)
	failedWith(t, FileWrite(nil, file, String("x"), unit), int64(syscall.EBADF), syscall.EBADF.Error())
	if text := succeeded(t, FileReadAll(nil, file, unit)).Text(); text != "one\nTWO\néclair" {
		t.Errorf("the file holds %q", text)
	}
}

func TestProcessesGetTheirArgumentsAsText(t *testing.T) {
	words := func(all ...string) Value { return listOf(all, String) }
	directory := t.TempDir()
	const script = `printf '%s|%s' "$1" "$GREETING"; pwd >&2; exit 7`
	result := succeeded(t, CaptureProcess(nil, words("sh", "-c", script, "sh", "$HOME; *"), words("GREETING=a b"),
		String(directory), unit))
	output, errorOutput := result.Field(1).Field(0).Text(), result.Field(1).Field(1).Text()
	if result.Field(0).N != 7 || output != "$HOME; *|a b" || strings.TrimSpace(errorOutput) != directory {
		t.Errorf("got %d, %q, %q", result.Field(0).N, output, errorOutput)
	}
	failedWith(t, RunProcess(nil, words("gaian-absent-program"), unit, unit, unit), 2, syscall.ENOENT.Error())
	failedWith(t, RunProcess(nil, words(), unit, unit, unit), -1, "the command is empty")

	process := succeeded(t, StartProcess(nil, words("cat"), unit, unit, Bool(true), Bool(true), unit))
	succeeded(t, FileWrite(nil, ProcessInput(nil, process, unit), String("echo"), unit))
	status := WaitProcess(nil, process, unit)
	text := succeeded(t, FileReadAll(nil, ProcessOutput(nil, process, unit), unit))
	if text.Text() != "echo" || status.N != 0 {
		t.Errorf("got %q and status %d", text.Text(), status.N)
	}
}

func TestResizingCopiesAnArray(t *testing.T) {
	small := NewArray(nil, Int(2), Int(5), unit)
	WriteArray(nil, small, Int(1), Int(6), unit)
	large := ResizeArray(nil, small, Int(3), Int(7), unit)
	WriteArray(nil, small, Int(0), Int(0), unit)
	for i := range int64(3) {
		if got := ReadArray(nil, large, Int(i), unit); got.N != 5+i {
			t.Errorf("cell %d holds %d", i, got.N)
		}
	}
}

func TestASharedCellIsNeverReadHalfWritten(t *testing.T) {
	short, long := String("a"), String("something longer")
	cell := NewRef(nil, short, unit)
	writer := Fork(nil, Func1(func(*Thread, Value) Value {
		for range 200000 {
			WriteRef(nil, cell, long, unit)
			WriteRef(nil, cell, short, unit)
		}
		return unit
	}), unit)
	defer ThreadWait(nil, writer, unit)
	for range 1000000 {
		if got := ReadRef(nil, cell, unit); got != short && got != long {
			t.Fatalf("read %v", got)
		}
	}
}

func TestThreadsMeetAtChannelsAndConditions(t *testing.T) {
	numbers, lock, changed := NewChannel(nil, unit), NewMutex(nil, unit), NewCondition(nil, unit)
	if ChannelGetWithin(nil, numbers, Int(100), unit) != nothing {
		t.Error("an empty channel gave a value")
	}
	var digits int64
	first := new(Thread)
	MutexAcquire(first, lock, unit)
	reader := Fork(first, Func1(func(second *Thread, _ Value) Value {
		MutexAcquire(second, lock, unit)
		for range 3 {
			digits = 10*digits + ChannelGet(nil, numbers, unit).N
		}
		ConditionSignal(nil, changed, unit)
		return MutexRelease(second, lock, unit)
	}), unit)
	for i := range int64(3) {
		ChannelPut(nil, numbers, Int(i+1), unit)
	}
	ConditionWait(first, changed, lock, unit)
	if digits != 123 {
		t.Errorf("got %d", digits)
	}
	ThreadWait(nil, reader, unit)
}
