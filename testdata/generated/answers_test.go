package generated

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"gaian/testdata/generated/surface"
)

var surfaceCount = flag.Uint64("surface", 400, "how many programs with known answers to make")

// batchSize is how many programs share a compilation.
const batchSize = 200

// wrongAnswer compiles some programs together, and says what first goes wrong in any way of running them.
func wrongAnswer(t *testing.T, name string, programs []surface.Program) error {
	directory := writeFiles(t, name, surface.Files(programs))
	// Go's own optimiser would take most of the time, and is not what is tested.
	const goFlags = "-gcflags=gaian/m/...=-l"
	for _, command := range []struct {
		words   string
		answers bool
	}{
		{"gaian --emit-core core --only-reachable Main.idr", false},
		{"gaian-seed check core", false},
		{"gaian-seed run core", true},
		{"gaian --exec main Main.idr", true},
		{"gaian --no-optimise --exec main Main.idr", true},
	} {
		printed, err := run(t, directory, goFlags, strings.Fields(command.words)...)
		if err != nil {
			return err
		}
		for _, p := range programs {
			var line string
			if line, printed, _ = strings.Cut(printed, "\n"); command.answers && line != p.Answer {
				return fmt.Errorf("%s printed %q, and the answer is %q", command.words, line, p.Answer)
			}
		}
	}
	return nil
}

// narrow finds as few programs as it can that still go wrong.
func narrow(t *testing.T, name string, programs []surface.Program, fault error) ([]surface.Program, error) {
	if middle := len(programs) / 2; middle > 0 {
		for _, half := range [][]surface.Program{programs[:middle], programs[middle:]} {
			if err := wrongAnswer(t, name, half); err != nil {
				return narrow(t, name, half, err)
			}
		}
	}
	return programs, fault
}

// TestAnswers holds that the compiler and the kernel accept each surface program, and that it prints the answer that
// its generator computed: in the seed, compiled, and compiled without the optimiser.
func TestAnswers(t *testing.T) {
	end := *firstSeed + *surfaceCount
	for first := *firstSeed; first < end; first += batchSize {
		t.Run(fmt.Sprint(first), func(t *testing.T) {
			t.Parallel()
			var programs []surface.Program
			for seed := first; seed < min(first+batchSize, end); seed++ {
				programs = append(programs, surface.New(seed))
			}
			name := fmt.Sprint("surface", first)
			if err := wrongAnswer(t, name, programs); err != nil {
				if programs, err = narrow(t, name+"-narrowed", programs, err); len(programs) > 1 {
					t.Fatalf("%d programs go wrong only together: %v", len(programs), err)
				}
				t.Fatalf("%v\n%s\n%s\n-- %s", err, programs[0].Library, programs[0].Main, programs[0].Answer)
			}
		})
	}
}
