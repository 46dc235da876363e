package stories

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// block is a fenced block of a page. Its opening line may name a file after the language.
type block struct{ language, file, text string }

var (
	namedBlock = regexp.MustCompile("(?ms)^```(\\w*) ?(\\S*)\n(.*?)^```$")
	typedLine  = regexp.MustCompile(`(?m)^(\w+> )(.*)\n`)
	farewell   = regexp.MustCompile(`\w+> (Bye for now!)?\s*\z`)
)

func blocksOf(page string) []block {
	var blocks []block
	for _, match := range namedBlock.FindAllStringSubmatch(page, -1) {
		blocks = append(blocks, block{match[1], match[2], match[3]})
	}
	return blocks
}

// patched applies a diff block, whose old side must stand exactly once in the source.
func patched(t *testing.T, source, diff string) string {
	t.Helper()
	var before, after string
	for line := range strings.Lines(diff) {
		if line[0] != '+' {
			before += line[1:]
		}
		if line[0] != '-' {
			after += line[1:]
		}
	}
	if strings.Count(source, before) != 1 {
		t.Fatalf("the file does not hold exactly one:\n%s", before)
	}
	return strings.Replace(source, before, after, 1)
}

// splitTranscript moves what is typed at a prompt from the output to the input, since the REPL does not echo a pipe.
func splitTranscript(transcript string) (typed, shown string) {
	for _, line := range typedLine.FindAllStringSubmatch(transcript, -1) {
		typed += line[2] + "\n"
	}
	return typed, typedLine.ReplaceAllString(transcript, "$1")
}

// looksLike compares output with what a page shows of it, where ... stands for any text.
func looksLike(output, shown string) bool {
	pattern := `(?s)\A` + strings.ReplaceAll(regexp.QuoteMeta(shown), `\.\.\.`, ".*") + `\z`
	return regexp.MustCompile(pattern).MatchString(farewell.ReplaceAllString(output, ""))
}

func readFile(t *testing.T, path ...string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

// userEnvironment has the built commands first on the path, and no installed packages.
func userEnvironment(t *testing.T) []string {
	return append(os.Environ(),
		"PATH="+builtDirectory(t)+string(os.PathListSeparator)+os.Getenv("PATH"),
		"GAIAN_PREFIX="+t.TempDir(), "GAIAN_PACKAGE_PATH=", "IDRIS2_PACKAGE_PATH=")
}

// runShell runs commands until one fails, and gives all that they print and the exit status.
func runShell(t *testing.T, directory string, environment []string, script string) (string, int) {
	t.Helper()
	command := exec.Command("sh", "-ec", script)
	command.Dir, command.Env = directory, environment
	output, err := command.CombinedOutput()
	status, err := exitStatus(err)
	if err != nil {
		t.Fatal(err)
	}
	return string(output), status
}
