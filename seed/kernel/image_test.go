package kernel_test

import (
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"gaian/seed/core"
	"gaian/seed/kernel"
)

const pinnedList = "testdata/image.trusted"

var update = flag.Bool("update", false, "write what the image takes on trust to "+pinnedList)

// TestImage confirms that the kernel checks all of the image, and takes on trust only what has been reviewed.
func TestImage(t *testing.T) {
	image, err := core.Load("../../bootstrap")
	if err != nil {
		t.Fatal(err)
	}
	report, items := kernel.Check(image, kernel.DefaultFuel), 0
	for _, module := range image.Modules {
		items += len(module.Items)
	}
	if len(report.Errors) > 0 || report.Items != items {
		t.Fatalf("the kernel checked %d of %d items, and refused these: %v", report.Items, items, report.Errors)
	}
	for _, trust := range report.Trusted {
		if kind, _, _ := strings.Cut(trust, " "); kind == kernel.TrustHole || kind == kernel.TrustUndefined {
			t.Fatalf("the image is unfinished: %s", trust)
		}
	}
	got := strings.Join(report.Trusted, "\n") + "\n"
	if *update {
		if err := os.WriteFile(pinnedList, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(pinnedList)
	if err != nil {
		t.Fatal(err)
	}
	if difference := cmp.Diff(string(want), got); difference != "" {
		t.Errorf("what the image takes on trust has changed (-pinned +now):\n%s\n"+
			"If that is meant, run `go test ./seed/kernel -run Image -update`.", difference)
	}
}
