package runtime

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
)

// Between two collections a program may allocate as much as is live, or the heap floor if that is more. Go has no
// such setting. The ballast gives the floor to a small heap, and a watcher corrects Go's ratio as the heap grows.

const defaultHeapFloor = 60 << 20

var (
	// ballast is never touched, so it takes no memory, but the collector counts it as live.
	ballast   []byte
	heapFloor atomic.Int64
	// largestFloor keeps the floor to a part of the memory that the system allows.
	largestFloor int64
)

// SetHeapFloor lets the heap grow by at least this many bytes between collections.
func SetHeapFloor(bytes int) { heapFloor.Store(max(heapFloor.Load(), int64(bytes))) }

// RaiseHeapFloor is SetHeapFloor for a program that would rather be quick than small.
func RaiseHeapFloor(_ *Thread, bytes, _ Value) Value {
	SetHeapFloor(int(bytes.N))
	return Value{}
}

func prepareHeap() {
	SetHeapFloor(defaultHeapFloor)
	largestFloor = max(watchLimits()/8, 1<<20)
	ballast = make([]byte, min(heapFloor.Load(), largestFloor))
	runtime.AddCleanup(new(Value), afterCollection, 0)
}

// afterCollection runs when a collection has freed its marker, and then leaves another. It is told how much of the
// heap has been offered huge pages.
func afterCollection(advised uintptr) {
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/total:bytes"}}
	metrics.Read(samples)
	marked := max(int64(samples[0].Value.Uint64()), int64(len(ballast)))
	if os.Getenv("GOGC") == "" {
		floor := min(heapFloor.Load(), largestFloor)
		debug.SetGCPercent(int(100 * max(floor, marked-int64(len(ballast))) / marked))
	}
	advised = preferHugePages(advised, uintptr(samples[1].Value.Uint64())-uintptr(len(ballast)))
	runtime.AddCleanup(new(Value), afterCollection, advised)
}
