package runtime

import (
	"os"
	"path/filepath"
	"testing"
)

func TestBufferIsLittleEndianAndKeepsItsNeighbours(t *testing.T) {
	buffer := NewBuffer(nil, Int(4), unit).Field(0)
	BufferWrite(nil, buffer, Int(1), Int(2), Int(0x7a1234), unit)
	if got := BufferRead(nil, buffer, Int(0), Int(4), unit).N; got != 0x123400 {
		t.Errorf("read %#x", got)
	}
	if NewBuffer(nil, Int(-1), unit) != nothing {
		t.Error("made a buffer of negative size")
	}
}

func TestShortReadIntoBufferCountsItsBytes(t *testing.T) {
	path := filepath.Join(t.TempDir(), "short")
	if err := os.WriteFile(path, []byte("añb"), 0o600); err != nil {
		t.Fatal(err)
	}
	file := OpenFile(nil, String(path), String("r"), unit).Field(0)
	defer CloseFile(nil, file, unit)
	buffer := NewBuffer(nil, Int(10), unit).Field(0)
	count := FileReadBytes(nil, file, buffer, Int(2), Int(8), unit).Field(0)
	if text := BufferReadText(nil, buffer, Int(2), count, unit).Text(); text != "añb" {
		t.Errorf("read %q", text)
	}
	if FileAtEnd(nil, file, unit).N != 1 || FileFailed(nil, file, unit).N != 0 {
		t.Error("a short read must end the file without failing")
	}
}

func TestSignalsAreCollectedOnceEachLowestFirst(t *testing.T) {
	abort, illegal := SignalNumber(nil, String("ABRT")), SignalNumber(nil, String("ILL"))
	for _, number := range []Value{illegal, abort, illegal} {
		HandleSignal(nil, number, Int(signalCollected), unit)
		SendSignal(nil, number, Int(int64(os.Getpid())), unit)
	}
	for _, want := range []Value{illegal, abort} {
		if got := TakeSignal(nil, unit); got.N != 1 || got.Field(0) != want {
			t.Fatalf("did not take signal %d", want.N)
		}
	}
	if TakeSignal(nil, unit) != nothing {
		t.Error("a signal was collected twice")
	}
}

func TestBarrierHoldsThreadsUntilAllHaveCome(t *testing.T) {
	meeting, arrivals := NewBarrier(nil, Int(3), unit), NewSemaphore(nil, Int(0), unit)
	var threads []Value
	for range 2 {
		threads = append(threads, Fork(nil, Func1(func(*Thread, Value) Value {
			SemaphorePost(nil, arrivals, unit)
			return BarrierWait(nil, meeting, unit)
		}), unit))
	}
	BarrierWait(nil, meeting, unit)
	scheduled(func() {
		if permits := Unbox[semaphore](arrivals).permits; permits != 2 {
			t.Errorf("passed the barrier after %d arrivals", permits)
		}
	})
	for _, thread := range threads {
		ThreadWait(nil, thread, unit)
	}
}
