package stories

import (
	"crypto/sha256"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// One definition of a cached interface is made unreadable, under a checksum that fits. Only an importer that
// mentions it can notice.
func TestAnImporterLoadsOnlyTheDefinitionsThatItUses(t *testing.T) {
	t.Parallel()
	directory := t.TempDir()
	check := func(name, text string) (int, string) {
		writeFile(t, filepath.Join(directory, name), text)
		command := exec.Command(filepath.Join(builtDirectory(t), "gaian"), "--check", name)
		command.Dir = directory
		output, err := command.CombinedOutput()
		status, err := exitStatus(err)
		if err != nil {
			t.Fatal(err)
		}
		return status, string(output)
	}
	const library = "module Lib\npublic export\nsound : Int\nsound = 1\n" +
		"public export\nspoilt : Int -> Int\nspoilt n = prim__xor_Int n 2\n"
	if status, output := check("Lib.idr", library); status != 0 {
		t.Fatalf("the library is refused:\n%s", output)
	}

	path := filepath.Join(directory, "build", "interfaces", "Lib.interface")
	opening, text, _ := strings.Cut(readFile(t, path), "\n")
	text = strings.Replace(text, "xor_Int", "nor_Int", 1)
	fields := strings.Fields(opening)
	fields[2] = fmt.Sprintf("%x", sha256.Sum256([]byte(text)))
	writeFile(t, path, strings.Join(fields, " ")+"\n"+text)

	if status, output := check("Sparing.idr", "import Lib\nvalue : Int\nvalue = sound\n"); status != 0 {
		t.Errorf("a definition that is not used was loaded:\n%s", output)
	}
	_, output := check("Using.idr", "import Lib\nvalue : Int\nvalue = spoilt 1\n")
	if !strings.Contains(output, "nor_Int") {
		t.Errorf("the spoilt definition was not read from the cache:\n%s", output)
	}
}
