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

// output runs one of the built commands, which must succeed.
func output(t *testing.T, directory, name string, arguments ...string) string {
	built, err := filepath.Abs(filepath.Join(cmp.Or(os.Getenv("GAIAN_TEST_BIN"), "../../build/bin"), name))
	if err != nil {
		t.Fatal(err)
	}
	limited, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	var complaints strings.Builder
	command := exec.CommandContext(limited, built, arguments...)
	command.Dir, command.Stderr, command.WaitDelay = directory, &complaints, time.Second
	command.Env = append(os.Environ(), "GOFLAGS=-gcflags=gaian/...=-d=checkptr")
	printed, err := command.Output()
	if err != nil {
		t.Fatalf("%s %s: %v\n%s", name, strings.Join(arguments, " "), err, &complaints)
	}
	return string(printed)
}

func writeProgram(t *testing.T, seed uint64) (directory string) {
	if directory = filepath.Join(*keep, fmt.Sprint(seed)); *keep == "" {
		directory = t.TempDir()
	}
	library, main := program(rand.New(rand.NewPCG(seed, 0)))
	if err := os.MkdirAll(directory, 0o777); err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{"Library.idr": library, "Main.idr": main} {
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
			directory := writeProgram(t, seed)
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
