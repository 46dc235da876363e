package runtime

import (
	"fmt"
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
	"time"
)

// Go cannot recover from a failed allocation: it prints every stack and dies. So a watcher ends the program a little
// before the system would refuse it memory.

// gauge is one way in which the system counts a process's memory.
type gauge int

const (
	addressSpace gauge = iota
	writableData
	residentSet
	gaugeCount
)

// readings has a number of bytes for each gauge. As a limit, zero is none.
type readings [gaugeCount]int64

const (
	// reserve is kept for what is allocated between two looks, and for the last message.
	reserve = 64 << 20
	// arena is the step in which Go takes address space.
	arena = 64 << 20
	// fastestGrowth, in bytes a second, decides how long the watcher may sleep.
	fastestGrowth = 4 << 30
	shortestSleep = 2 * time.Millisecond
	// timeReserve is kept of the processor time, or a tenth if that is more.
	timeReserve = 500 * time.Millisecond
	// largeAllocation is the least that is checked before it is made.
	largeAllocation = 4 << 20
)

var (
	memoryLimits, stopsAt readings
	// memoryLeft is how far the nearest gauge was from its stop, at the last look.
	memoryLeft atomic.Int64
)

func init() { memoryLeft.Store(math.MaxInt64) }

// watchLimits starts the watcher, and gives the bytes that the program may yet take.
func watchLimits() (room int64) {
	used, known := memoryInUse()
	if !known {
		return math.MaxInt64
	}
	memoryLimits = systemLimits()
	for g, limit := range memoryLimits {
		free := limit - used[g]
		if gauge(g) == addressSpace {
			limit -= min(arena, free/2)
		}
		stopsAt[g] = limit - max(free/8, min(reserve, free/3))
	}
	room, _ = nearestStop(used)
	memoryLeft.Store(room)
	if os.Getenv("GOMEMLIMIT") == "" {
		// Collecting more often near the limit lets a program use most of its room for what is live.
		taken := []metrics.Sample{{Name: "/memory/classes/total:bytes"}}
		metrics.Read(taken)
		debug.SetMemoryLimit(int64(taken[0].Value.Uint64()) + room/4*3)
	}
	go watch(processorLimit())
	return room
}

func nearestStop(used readings) (left int64, nearest gauge) {
	left = math.MaxInt64
	for g, limit := range memoryLimits {
		if limit > 0 && stopsAt[g]-used[g] < left {
			left, nearest = stopsAt[g]-used[g], gauge(g)
		}
	}
	return left, nearest
}

func watch(timeLimit time.Duration) {
	for {
		pause := time.Duration(float64(memoryLeft.Load()) / fastestGrowth * float64(time.Second))
		if timeLimit > 0 {
			spent, _ := processorTime()
			left := timeLimit - max(timeReserve, timeLimit/10) - spent
			if left <= 0 && isSupervised() {
				exhaust(nil, fmt.Sprintf("out of processor time (the limit is %v)", timeLimit))
			}
			pause = min(pause, max(left, timeReserve/4)/time.Duration(runtime.NumCPU()))
		}
		time.Sleep(max(pause, shortestSleep))
		expectRoom(0)
	}
}

// expectRoom ends the program unless it can take so many bytes more.
func expectRoom(bytes int64) {
	used, _ := memoryInUse()
	left, nearest := nearestStop(used)
	if left <= bytes {
		exhaust(nil, fmt.Sprintf("out of memory (the limit is %d MB)", memoryLimits[nearest]>>20))
	}
	memoryLeft.Store(left - bytes)
}

// claim comes before an allocation that may be too large for the reserve.
func claim(bytes int64) {
	if bytes >= largeAllocation {
		claimLarge(bytes)
	}
}

func claimLarge(bytes int64) {
	if memoryLeft.Add(-bytes) < bytes {
		expectRoom(bytes)
	}
}
