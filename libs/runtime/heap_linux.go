package runtime

import (
	"runtime"
	"syscall"
	"unsafe"
)

const (
	hugePage        = 2 << 20
	adviseHugePages = 14
	adviseCollapse  = 25
)

// preferHugePages asks, after each collection, for huge pages under the part of the heap that is new. That spares a
// program that walks large structures most of its misses in the TLB. Go has no switch for it, but its heap grows
// upward, here from the end of the ballast. The advice changes no content, so a refusal or a wrong range is harmless.
func preferHugePages(ballast []byte) {
	start := (uintptr(unsafe.Pointer(unsafe.SliceData(ballast))) + uintptr(len(ballast)) + hugePage) &^ (hugePage - 1)
	var watch func(advised uintptr)
	watch = func(advised uintptr) {
		var statistics runtime.MemStats
		runtime.ReadMemStats(&statistics)
		size := (uintptr(statistics.HeapSys+statistics.StackSys) - uintptr(len(ballast))) &^ (hugePage - 1)
		if size > advised+4*hugePage {
			_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, start+advised, size-advised, adviseHugePages)
			_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, start+advised, size-advised, adviseCollapse)
			advised = size
		}
		runtime.AddCleanup(new(Value), watch, advised)
	}
	runtime.AddCleanup(new(Value), watch, 0)
}
