//go:build !linux

package runtime

// preferHugePages has nothing to ask of this system.
func preferHugePages(advised, _ uintptr) uintptr { return advised }
