package stories

import (
	"context"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// limited runs the compiler on Big.idr under a `ulimit`, and gives what it prints and its status.
func limited(t *testing.T, limit, text string, flags ...string) (string, int) {
	directory := t.TempDir()
	writeFile(t, filepath.Join(directory, "Big.idr"), text+"\n")
	patient, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	words := []string{"-c", "ulimit " + limit + ` && exec "$@" Big.idr`, "sh", filepath.Join(builtDirectory(t), "gaian")}
	command := exec.CommandContext(patient, "sh", append(words, flags...)...)
	command.Dir = directory
	output, err := command.CombinedOutput()
	status, _ := exitStatus(err)
	return string(output), status
}

func TestRunningOutNamesTheDeclaration(t *testing.T) {
	t.Parallel()
	const (
		climb  = "climb : Nat -> Int\nclimb n = 1 + climb (S n)\n"
		same   = climb + "same : climb 0 = 1\nsame = Refl"
		echo   = "echo : String -> Type\necho \"\" = Nat\necho s = echo (s ++ s)\nvalue : echo \"o\"\nvalue = 1"
		grow   = "Grow : Type -> Type\nGrow a = Grow (a, a)\nvalue : Grow Nat\nvalue = ()"
		square = "square : Integer -> Type\nsquare 0 = Nat\nsquare n = square (n * n)\nvalue : square 3\nvalue = 1"
		memory = `error\[E0012\]: out of memory \(the limit is \d+ MB\), while `
	)
	for _, input := range []struct{ name, limit, text, flag, want string }{
		{"a deep stack", "-d 200000", same, "--check", "Big.idr:4:1: " + memory + "checking `same`\n"},
		{"a huge text", "-d 200000", echo, "--check", "Big.idr:5:1: " + memory + "checking `value`\n"},
		{"address space", "-v 1600000", echo, "--check", "Big.idr:5:1: " + memory + "checking `value`\n"},
		{"an implementation", "-d 200000",
			climb + "interface Sure a where\n  sure : Main.climb 0 = 1\nnamespace Inner\n  Sure Nat where\n    sure = Refl",
			"--check", "Big.idr:6:3: " + memory + "checking an implementation of `Sure`\n"},
		{"a long list", "-d 200000", "many : List Int\nmany = [" + strings.Repeat("1, ", 1_000_000) + "1]",
			"--check", "Big.idr:1:1: " + memory + "working on this file\n"},
		{"as JSON", "-d 200000", same, "--json --check", `\{.*"E0012".*while checking ` + "`same`.*\\}\n"},
		{"processor time", "-t 1", grow, "--check",
			`Big.idr:4:1: error\[E0012\]: out of processor time \(the limit is 1s\), ` + "while checking `value`\n"},
		{"unfoldings", "-t 60", square, "--check",
			`Big.idr:5:1: error\[E0290\](.*\n)+ *= while checking ` + "`value`\n"},
	} {
		t.Run(input.name, func(t *testing.T) {
			t.Parallel()
			output, status := limited(t, input.limit, input.text, strings.Fields(input.flag)...)
			if status != 1 || !regexp.MustCompile(`\A`+input.want+`\z`).MatchString(output) {
				t.Errorf("status %d, and not %q:\n%.2000s", status, input.want, output)
			}
		})
	}
}

func TestALongNumeralTakesLittleTime(t *testing.T) {
	t.Parallel()
	if output, status := limited(t, "-t 10", "n : Integer\nn = "+strings.Repeat("7", 1_000_000), "--check"); status != 0 {
		t.Errorf("status %d:\n%.2000s", status, output)
	}
}
