//go:build !linux

package runtime

import "time"

// Only Linux is asked for its limits.

func memoryInUse() (used readings, known bool) { return used, false }
func systemLimits() (limits readings)          { return limits }
func processorLimit() time.Duration            { return 0 }
