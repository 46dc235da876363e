// Package generated tests the compiler on random well-typed programs.
package generated

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	gocmp "github.com/google/go-cmp/cmp"
)

var (
	firstSeed = flag.Uint64("seed", 1, "the seed of the first program")
	count     = flag.Uint64("programs", 3, "how many programs to make")
	keep      = flag.String("keep", "", "a directory to leave the programs in")
)

// patience only tells a hang from an answer.
const patience = 5 * time.Minute

// run gives what one of the built commands prints, or how it fails.
func run(t *testing.T, directory, goFlags string, words ...string) (string, error) {
	built, err := filepath.Abs(filepath.Join(cmp.Or(os.Getenv("GAIAN_TEST_BIN"), "../../build/bin"), words[0]))
	if err != nil {
		t.Fatal(err)
	}
	limited, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	var complaints strings.Builder
	command := exec.CommandContext(limited, built, words[1:]...)
	command.Dir, command.Stderr, command.WaitDelay = directory, &complaints, time.Second
	command.Env = append(os.Environ(), "GOFLAGS="+goFlags)
	printed, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", strings.Join(words, " "), err, &complaints)
	}
	return string(printed), nil
}

// output runs one of the built commands, which must succeed.
func output(t *testing.T, directory, name string, arguments ...string) string {
	printed, err := run(t, directory, "-gcflags=gaian/...=-d=checkptr", append([]string{name}, arguments...)...)
	if err != nil {
		t.Fatal(err)
	}
	return printed
}

func writeFiles(t *testing.T, name string, files map[string]string) (directory string) {
	if directory = filepath.Join(*keep, name); *keep == "" {
		directory = t.TempDir()
	}
	if err := os.MkdirAll(directory, 0o777); err != nil {
		t.Fatal(err)
	}
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(directory, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return directory
}

// TestAgreement holds that the compiler and the kernel accept each program, and that it prints the same in the seed,
// compiled, and compiled without the optimiser. It prints its results, its effects, and traces of its evaluation.
func TestAgreement(t *testing.T) {
	for seed := *firstSeed; seed < *firstSeed+*count; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			library, main := program(rand.New(rand.NewPCG(seed, 0)))
			directory := writeFiles(t, fmt.Sprint(seed), map[string]string{"Library.idr": library, "Main.idr": main})
			output(t, directory, "gaian", "--emit-core", "core", "--only-reachable", "Main.idr")
			output(t, directory, "gaian-seed", "check", "core")
			interpreted := output(t, directory, "gaian-seed", "run", "core")
			if !strings.HasSuffix(interpreted, "\nend\n") {
				t.Fatalf("the program stopped early in the seed:\n%s", interpreted)
			}
			for _, flags := range [][]string{{"--exec", "main"}, {"--no-optimise", "--exec", "main"}} {
				compiled := output(t, directory, "gaian", append(flags, "Main.idr")...)
				if difference := gocmp.Diff(interpreted, compiled); difference != "" {
					t.Errorf("the seed (-) and gaian %s (+) differ:\n%s", strings.Join(flags, " "), difference)
				}
			}
		})
	}
}
