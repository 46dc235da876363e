package runtime

import (
	"os"
	"path/filepath"
	"testing"
)

// This holds on every system, so it is worth running under WASI and on Windows too.
func TestFailuresHaveTheirCauses(t *testing.T) {
	directory := t.TempDir()
	if err := os.WriteFile(filepath.Join(directory, "file"), nil, 0o666); err != nil {
		t.Fatal(err)
	}
	inside := func(name string) Value { return String(filepath.Join(directory, name)) }
	for name, c := range map[string]struct {
		result Value
		cause  int64
	}{
		"an absent file":            {OpenFile(nil, inside("absent"), String("r"), unit), causeAbsent},
		"an absent directory":       {OpenFile(nil, inside("absent/file"), String("w"), unit), causeAbsent},
		"a name that is taken":      {MakeDirectory(nil, inside("file"), unit), causeTaken},
		"a directory that has more": {RemoveDirectory(nil, String(directory), unit), causeOther},
	} {
		if !isLeft(c.result) {
			t.Errorf("%s is no failure", name)
		} else if failure := c.result.Field(0); ErrnoCause(nil, failure.Field(0)).N != c.cause {
			t.Errorf("%s, which is %q, has the wrong cause", name, failure.Field(1).Text())
		}
	}
}
