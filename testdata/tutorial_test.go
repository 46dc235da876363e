package stories

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestTutorial holds docs/learn/tutorial.md to the programs of docs/examples. An idris block quotes the file of the
// next command, and a diff block changes that file for that command alone. A console block is one command and its
// output.
func TestTutorial(t *testing.T) {
	t.Parallel()
	environment := append(os.Environ(), "GAIAN_TEST_BIN="+builtDirectory(t))
	var quotes, changes []string
	for _, block := range blocksOf(readFile(t, "..", "docs", "learn", "tutorial.md")) {
		switch kind, text := block.language, block.text; kind {
		case "idris":
			quotes = append(quotes, text)
		case "diff":
			changes = append(changes, text)
		case "console":
			command, shown, _ := strings.Cut(strings.TrimPrefix(text, "$ "), "\n")
			step := tutorialStep{strings.Fields(command), shown, quotes, changes}
			t.Run(step.file(), func(t *testing.T) {
				t.Parallel()
				step.run(t, environment)
			})
			quotes, changes = nil, nil
		default:
			t.Errorf("a block of kind %q is not tested:\n%s", kind, text)
		}
	}
	if untested := append(quotes, changes...); len(untested) > 0 {
		t.Errorf("no command follows:\n%s", untested[0])
	}
}

type tutorialStep struct {
	command         []string
	shown           string
	quotes, changes []string
}

func (s tutorialStep) file() string { return s.command[len(s.command)-1] }

// source gives the example as the step has it.
func (s tutorialStep) source(t *testing.T) string {
	source := readFile(t, "..", "docs", "examples", s.file())
	for _, quote := range s.quotes {
		if !strings.Contains(source, quote) {
			t.Errorf("the file does not hold:\n%s", quote)
		}
	}
	for _, change := range s.changes {
		source = patched(t, source, change)
	}
	return source
}

func (s tutorialStep) run(t *testing.T, environment []string) {
	directory := t.TempDir()
	writeFile(t, filepath.Join(directory, s.file()), s.source(t))
	typed, shown := splitTranscript(s.shown)

	// TestMain has put the watched compiler first on the path.
	command := exec.Command(s.command[0], s.command[1:]...)
	command.Dir, command.Stdin = directory, strings.NewReader(typed)
	command.Env = append([]string{findingsVariable + "=" + filepath.Join(directory, ".findings")}, environment...)
	output, err := command.CombinedOutput()
	got, err := exitStatus(err)
	if err != nil {
		t.Fatal(err)
	}
	wanted := 0
	if strings.Contains(shown, ": error") {
		wanted = 1
	}
	if got != wanted || !looksLike(string(output), shown) {
		t.Errorf("the tutorial shows:\n%s\nbut the command ends with status %d, and prints:\n%s", s.shown, got, output)
	}
}
