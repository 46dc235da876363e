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
	"Package", "Edit", "Driver", "Repl", "Main",
}

// A folder with more files than this has more than one job.
const largestFolder = 16

var importedModule = regexp.MustCompile(`(?m)^import (?:public )?(\w+)\b(\S*)`)

func TestFoldersImportOnlyEarlierOnes(t *testing.T) {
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
