package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestProgramRunsInTheSeed(t *testing.T) {
	directory := t.TempDir()
	var messages strings.Builder
	if run([]string{"-src", "testdata", "-src", "../src", "-out", directory, "Features"}, &messages) != 0 {
		t.Fatal(messages.String())
	}
	printed, err := exec.Command("go", "run", "../seed/cmd/gaian-seed", "run", directory).CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, printed)
	}
	expected, err := os.ReadFile("testdata/Features.out")
	if err != nil {
		t.Fatal(err)
	}
	if difference := cmp.Diff(string(expected), string(printed)); difference != "" {
		t.Error(difference)
	}
}

func TestRefusals(t *testing.T) {
	for source, wanted := range map[string]string{
		"f : Int\nf = \"x\"":                           "2:5: error: this literal has the wrong type\n    expected: Int",
		"f : Int\nf = g\ng : Int\ng = 1":               "2:5: error: undefined name `g`",
		"f : Bool\nf = isJust Nothing":                 "2:5: error: undefined name `isJust`",
		"f : Int\nf = prim__putStr":                    "it is private to Prelude",
		"f : Maybe Bool -> Int\nf (Just _) = 1":        "not covering; missing:\n    <Nothing>",
		"f : Int -> Int\nf n = case n of 0 => 1":       "2:7: error: these patterns are not covering",
		"f : Int -> Int\nf _ = 1\nf 0 = 2":             "3:1: error: this clause is unreachable",
		"f : Int -> Int\nf record = 1":                 "2:3: error: expected `=`, found the keyword `record`",
		"f : a -> String\nf x = show x":                "2:7: error: there is no implementation of `Show a`",
		"f : Int\nf = 'a'\ng : Int\ng = 'b'":           "4:5: error: this literal",
		"f : IO ()\nf = do\n  getLine\n  putStr \"x\"": "3:3: error: `getLine` has the wrong type",
	} {
		directory := t.TempDir()
		if err := os.WriteFile(filepath.Join(directory, "Main.idr"), []byte(source), 0o644); err != nil {
			t.Fatal(err)
		}
		var messages strings.Builder
		status := run([]string{"-src", directory, "-check", "Main"}, &messages)
		if status != 1 || !strings.Contains(messages.String(), wanted) {
			t.Errorf("%q gave status %d and %q; wanted %q", source, status, messages.String(), wanted)
		}
	}
}
