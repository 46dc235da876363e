package stories

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// libraries gives the names of the directories of libs/ that hold Idris.
func libraries(t *testing.T) []string {
	entries, err := os.ReadDir(filepath.Join("..", "libs"))
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, entry := range entries {
		if entry.Name() != "runtime" {
			names = append(names, entry.Name())
		}
	}
	return names
}

// modulesOf gives the names of the modules that a library has source files for, in order.
func modulesOf(t *testing.T, library string) []string {
	var modules []string
	sources := os.DirFS(filepath.Join("..", "libs", library))
	err := fs.WalkDir(sources, ".", func(path string, _ fs.DirEntry, err error) error {
		if stem, found := strings.CutSuffix(path, ".idr"); found {
			modules = append(modules, strings.ReplaceAll(stem, "/", "."))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(modules)
	return modules
}

func TestPackageFilesListEveryModule(t *testing.T) {
	entry := regexp.MustCompile(`(?m)^(?:modules =| +,) (\S+)$`)
	for _, library := range libraries(t) {
		text, err := os.ReadFile(filepath.Join("..", "libs", library, library+".ipkg"))
		if err != nil {
			t.Fatal(err)
		}
		var listed []string
		for _, match := range entry.FindAllStringSubmatch(string(text), -1) {
			listed = append(listed, match[1])
		}
		slices.Sort(listed)
		if difference := cmp.Diff(modulesOf(t, library), listed); difference != "" {
			t.Errorf("%s.ipkg (-on disk +listed):\n%s", library, difference)
		}
	}
}

func TestKernelAcceptsTheLibraries(t *testing.T) {
	t.Setenv("GAIAN_TEST_BIN", builtDirectory(t))
	var imports strings.Builder
	var flags []string
	for _, library := range libraries(t) {
		flags = append(flags, "-p", library)
		for _, module := range modulesOf(t, library) {
			imports.WriteString("import " + module + "\n")
		}
	}
	scratch := t.TempDir()
	source, core := filepath.Join(scratch, "Everything.idr"), filepath.Join(scratch, "core")
	if err := os.WriteFile(source, []byte(imports.String()), 0o666); err != nil {
		t.Fatal(err)
	}
	if err := expectSuccess("gaian", append(flags, "--emit-core", core, "--build-dir", scratch, source)...); err != nil {
		t.Fatal(err)
	}
	if err := expectSuccess("gaian-seed", "check", core); err != nil {
		t.Fatal(err)
	}
}
