package runtime

import (
	"testing"
	"testing/fstest"
)

func TestGroupLimitIsTheLeastOnTheWayUp(t *testing.T) {
	const installed = 1000
	for name, c := range map[string]struct {
		files map[string]string
		want  int64
	}{
		"no groups": {nil, installed},
		"an outer group": {map[string]string{
			"proc/self/cgroup":               "0::/a/b/c\n",
			"sys/fs/cgroup/a/memory.max":     "300\n",
			"sys/fs/cgroup/a/b/memory.max":   "max\n",
			"sys/fs/cgroup/a/b/c/memory.max": "500\n",
		}, 300},
		"a container": {map[string]string{"proc/self/cgroup": "0::/\n", "sys/fs/cgroup/memory.max": "200\n"}, 200},
		"version 1": {map[string]string{
			"proc/self/cgroup":                               "5:cpu:/small\n4:memory:/job\n",
			"sys/fs/cgroup/memory/memory.limit_in_bytes":     "9223372036854771712\n",
			"sys/fs/cgroup/memory/job/memory.limit_in_bytes": "400\n",
			"sys/fs/cgroup/small/memory.max":                 "1\n",
		}, 400},
	} {
		root := fstest.MapFS{}
		for path, text := range c.files {
			root[path] = &fstest.MapFile{Data: []byte(text)}
		}
		if found := groupLimit(root, installed); found != c.want {
			t.Errorf("%s: the limit is %d, not %d", name, found, c.want)
		}
	}
}
