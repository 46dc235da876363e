package stories

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// layers lists the folders of src/ from the lowest up. docs/ describes each.
var layers = []string{
	"Support", "Basic", "Syntax", "Desugar", "Core", "Eval", "Unify", "Print", "Check", "Elab", "Store", "Lower", "Go",
	"Package", "Session", "Edit", "Cli", "Repl", "Main",
}

// A folder with more files than this has more than one job.
const largestFolder = 16

// The front ends start at this folder. Support/System.idr defines printing and exiting for them.
const firstFrontEnd = "Cli"

var printsOrExits = regexp.MustCompile(
	`\b(put(Str|StrLn|Char|Error)|print(Ln)?|exit(With|WithStatus|Failure|Success)|die|runProcess|runShell)\b`)

var commentOrString = regexp.MustCompile(`(?m)(\|\|\||--).*$|"(\\.|[^"\\\n])*"`)

var importedModule = regexp.MustCompile(`(?m)^import (?:public )?(\w+)\b(\S*)`)

func TestFoldersKeepToTheirLayers(t *testing.T) {
	source := os.DirFS("../src")
	sizes := map[string]int{}
	err := fs.WalkDir(source, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".idr" {
			return err
		}
		sizes[filepath.Dir(path)]++
		folder, _, _ := strings.Cut(strings.TrimSuffix(path, ".idr"), "/")
		own := slices.Index(layers, folder)
		if own < 0 {
			t.Errorf("src/%s is in no known folder", path)
			return nil
		}
		text, err := fs.ReadFile(source, path)
		if own < slices.Index(layers, firstFrontEnd) && path != "Support/System.idr" {
			if call := printsOrExits.Find(commentOrString.ReplaceAll(text, nil)); call != nil {
				t.Errorf("src/%s uses %s, but only the front ends print or exit", path, call)
			}
		}
		for _, found := range importedModule.FindAllStringSubmatch(string(text), -1) {
			if slices.Index(layers, found[1]) > own {
				t.Errorf("src/%s imports %s%s, of a later folder", path, found[1], found[2])
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for folder, size := range sizes {
		if size > largestFolder {
			t.Errorf("src/%s holds %d files", folder, size)
		}
	}
}
