package runtime

import (
	"syscall"
	"unsafe"
)

const (
	hugePage        = 2 << 20
	smallHeap       = 24 << 20
	adviseHugePages = 14
	adviseCollapse  = 25
)

// preferHugePages asks for huge pages under the part of the heap that is new, and says how much has them now. That
// spares a program that walks large structures most of its misses in the TLB. Go's heap grows upward, here from the end
// of the ballast. The advice changes no content, so a refusal or a wrong range is harmless.
func preferHugePages(advised, size uintptr) uintptr {
	if size &^= hugePage - 1; size < smallHeap || size < advised+4*hugePage {
		return advised
	}
	start := (uintptr(unsafe.Pointer(unsafe.SliceData(ballast))) + uintptr(len(ballast)) + hugePage) &^ (hugePage - 1)
	_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, start+advised, size-advised, adviseHugePages)
	_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, start+advised, size-advised, adviseCollapse)
	return size
}
