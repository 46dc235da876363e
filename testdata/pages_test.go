package stories

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
)

// block is a fenced block of a page. Its opening line may name a file after the language.
type block struct{ language, file, text string }

var namedBlock = regexp.MustCompile("(?ms)^```(\\w*) ?(\\S*)\n(.*?)^```$")

func blocksOf(page string) []block {
	var blocks []block
	for _, match := range namedBlock.FindAllStringSubmatch(page, -1) {
		blocks = append(blocks, block{match[1], match[2], match[3]})
	}
	return blocks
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
