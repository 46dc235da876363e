package stories

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"
)

// The refusal of an input past a limit may cost this much. Processor time does not grow with the machine's load.
const (
	mostProcessorTime = 20 * time.Second
	mostKilobytes     = 4_000_000
)

func nested(opening, inside, closing string, depth int) string {
	return strings.Repeat(opening, depth) + inside + strings.Repeat(closing, depth)
}

// numbered repeats a format, which takes a number and the next.
func numbered(format string, count int) string {
	var text strings.Builder
	for number := range count {
		fmt.Fprintf(&text, format, number, number+1)
	}
	return text.String()
}

func TestInputPastALimitIsRefusedCheaply(t *testing.T) {
	t.Parallel()
	const value, deep = "value : Nat\nvalue = ", 50_000
	for _, input := range []struct{ name, text, code string }{
		{"brackets", value + nested("(", "1", ")", 2_000_000), "E0124"},
		{"lists", value + nested("[", "1", "]", deep), "E0124"},
		{"lambdas", value + nested(`\x => `, "1", "", deep), "E0124"},
		{"blocks", value + nested("do ", "1", "", deep), "E0124"},
		{"interpolation", value + nested(`"\{`, "1", `}"`, deep), "E0124"},
		{"a pattern", "value " + nested("(S ", "Z", ")", deep) + " = 1", "E0124"},
		{"a type", "value : " + nested("Nat -> ", "Nat", "", deep), "E0124"},
		{"namespaces", nested("namespace A ", "", "", deep), "E0124"},
		{"a large file", strings.Repeat("-- line\n", 2_000_000), "E0001"},
		{"a type that loops", "Loop : Type\nLoop = Loop\nvalue : Loop\nvalue = ()", "E0290"},
		{"a type whose argument grows",
			"Grow : Type -> Type\nGrow a = Grow (a, a)\nvalue : Grow Nat\nvalue = ()", "E0290"},
		{"types that differ nowhere",
			"Up, Down : Nat -> Type\nUp n = (Nat, Up (S n))\nDown n = (Nat, Down (S n))\n" +
				"same : Up 0 -> Down 0\nsame x = x", "E0290"},
		{"a recursion that is not a tail call",
			"climb : Nat -> Int\nclimb n = 1 + climb (S n)\nsame : climb 0 = 1\nsame = Refl", "E0290"},
		{"a function type without end",
			"Hungry : Type\nHungry = {auto unit : ()} -> Hungry\nfed : Hungry -> Nat\nfed hungry = hungry", "E0290"},
		{"a number that doubles in length",
			"square : Integer -> Type\nsquare 0 = Nat\nsquare n = square (n * n)\nvalue : square 3\nvalue = 1", "E0290"},
		{"a text that doubles in length",
			"echo : String -> Type\necho \"\" = Nat\necho s = echo (s ++ s)\nvalue : echo \"o\"\nvalue = 1", "E0290"},
		{"an exponential computation",
			"spin0 : Bool -> Bool\nspin0 b = not b\n" +
				numbered("spin%[2]d : Bool -> Bool\nspin%[2]d b = spin%[1]d (spin%[1]d b)\n", 64) +
				"same : spin64 True = True\nsame = Refl", "E0290"},
		{"a search without end",
			"data Maze : Nat -> Type where\n  Near : Maze (S n) -> Maze n\n  Far : Maze (S (S n)) -> Maze n\n" +
				"way : Maze 0\nway = %search", "E0291"},
	} {
		t.Run(input.name, func(t *testing.T) {
			t.Parallel()
			directory := t.TempDir()
			writeFile(t, filepath.Join(directory, "Big.idr"), input.text+"\n")
			limited, cancel := context.WithTimeout(t.Context(), patience)
			defer cancel()
			command := exec.CommandContext(limited, filepath.Join(builtDirectory(t), "gaian"), "--check", "Big.idr")
			// With one thread, processor time is what the user of an idle machine waits.
			command.Dir, command.Env = directory, append(os.Environ(), "GOMAXPROCS=1")
			output, err := command.CombinedOutput()
			refusal := regexp.MustCompile(`\ABig.idr:\d+:\d+: error\[` + input.code + `\]`)
			if status, _ := exitStatus(err); status != 1 || !refusal.Match(output) {
				t.Fatalf("%v, where %s is expected:\n%.2000s", err, input.code, output)
			}
			spent := command.ProcessState.UserTime() + command.ProcessState.SystemTime()
			peak := command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss
			t.Logf("%s: %v, %d MB", input.name, spent, peak/1000)
			if spent > mostProcessorTime || peak > mostKilobytes {
				t.Error("the refusal costs too much")
			}
		})
	}
}
