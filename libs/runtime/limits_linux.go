package runtime

import (
	"fmt"
	"io/fs"
	"math"
	"os"
	"path"
	"strconv"
	"strings"
	"syscall"
	"time"
)

func memoryInUse() (used readings, known bool) {
	text, _ := os.ReadFile("/proc/self/statm")
	var other int64
	_, err := fmt.Sscan(string(text), &used[addressSpace], &used[residentSet], &other, &other, &other, &used[writableData])
	for g := range used {
		used[g] *= int64(os.Getpagesize())
	}
	return used, err == nil
}

// resourceLimit is what `ulimit` has set, or zero.
func resourceLimit(resource int) int64 {
	var limit syscall.Rlimit
	if syscall.Getrlimit(resource, &limit) != nil || limit.Cur > math.MaxInt64/2 {
		return 0
	}
	return int64(limit.Cur)
}

func systemLimits() readings {
	installed := int64(math.MaxInt64 / 2)
	if machine := new(syscall.Sysinfo_t); syscall.Sysinfo(machine) == nil {
		installed = (int64(machine.Totalram) + int64(machine.Totalswap)) * int64(machine.Unit)
	}
	return readings{
		addressSpace: resourceLimit(syscall.RLIMIT_AS),
		writableData: resourceLimit(syscall.RLIMIT_DATA),
		residentSet:  groupLimit(os.DirFS("/"), installed),
	}
}

// groupLimit lowers a limit to the least of those on the process's control group and the groups around it.
func groupLimit(root fs.FS, limit int64) int64 {
	groups, _ := fs.ReadFile(root, "proc/self/cgroup")
	for line := range strings.Lines(string(groups)) {
		mount, file := "sys/fs/cgroup", "memory.max"
		_, rest, _ := strings.Cut(strings.TrimSpace(line), ":")
		controllers, group, _ := strings.Cut(rest, ":")
		if controllers == "memory" {
			mount, file = "sys/fs/cgroup/memory", "memory.limit_in_bytes"
		} else if controllers != "" {
			continue
		}
		for group = path.Clean("/" + group); ; group = path.Dir(group) {
			text, _ := fs.ReadFile(root, path.Join(mount, group, file))
			if found, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64); err == nil && found > 0 {
				limit = min(limit, found)
			}
			if group == "/" {
				break
			}
		}
	}
	return limit
}

func processorLimit() time.Duration {
	return time.Duration(min(resourceLimit(syscall.RLIMIT_CPU), math.MaxInt32)) * time.Second
}
