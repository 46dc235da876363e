package stories

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	fencedBlock = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")
	typedLine   = regexp.MustCompile(`(?m)^(\w+> )(.*)\n`)
	farewell    = regexp.MustCompile(`\w+> (Bye for now!)?\s*\z`)
)

// TestTutorial holds docs/tutorial.md to the programs of docs/examples. An idris block quotes the file of the next
// command, and a diff block changes that file for that command alone. A console block is one command and its output.
func TestTutorial(t *testing.T) {
	page, err := os.ReadFile(filepath.Join("..", "docs", "tutorial.md"))
	if err != nil {
		t.Fatal(err)
	}
	environment := append(os.Environ(), "GAIAN_TEST_BIN="+builtDirectory(t))
	var quotes, changes []string
	for _, block := range fencedBlock.FindAllStringSubmatch(string(page), -1) {
		switch kind, text := block[1], block[2]; kind {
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
	bytes, err := os.ReadFile(filepath.Join("..", "docs", "examples", s.file()))
	if err != nil {
		t.Fatal(err)
	}
	source := string(bytes)
	for _, quote := range s.quotes {
		if !strings.Contains(source, quote) {
			t.Errorf("the file does not hold:\n%s", quote)
		}
	}
	for _, change := range s.changes {
		sides := map[byte]string{}
		for line := range strings.Lines(change) {
			sides[line[0]] += line[1:]
		}
		if strings.Count(source, sides['-']) != 1 {
			t.Fatalf("the file does not hold exactly one:\n%s", sides['-'])
		}
		source = strings.Replace(source, sides['-'], sides['+'], 1)
	}
	return source
}

func (s tutorialStep) run(t *testing.T, environment []string) {
	directory := t.TempDir()
	if err := os.WriteFile(filepath.Join(directory, s.file()), []byte(s.source(t)), 0o666); err != nil {
		t.Fatal(err)
	}
	// The REPL does not echo what a pipe gives it, so the typed text moves from the output to the input.
	var typed strings.Builder
	for _, line := range typedLine.FindAllStringSubmatch(s.shown, -1) {
		typed.WriteString(line[2] + "\n")
	}
	shown := typedLine.ReplaceAllString(s.shown, "$1")

	// TestMain has put the watched compiler first on the path.
	command := exec.Command(s.command[0], s.command[1:]...)
	command.Dir, command.Stdin = directory, strings.NewReader(typed.String())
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
	pattern := `(?s)\A` + strings.ReplaceAll(regexp.QuoteMeta(shown), `\.\.\.`, ".*") + `\z`
	if got != wanted || !regexp.MustCompile(pattern).Match(farewell.ReplaceAll(output, nil)) {
		t.Errorf("the tutorial shows:\n%s\nbut the command ends with status %d, and prints:\n%s", s.shown, got, output)
	}
}
