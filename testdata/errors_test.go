package stories

import (
	"cmp"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	entryHeading = regexp.MustCompile(`(?m)^## ([EW]\d{4}): `)
	codeInSource = regexp.MustCompile(`"([EW]\d{4})"`)
	codeInOutput = regexp.MustCompile(`(?m)(?:error|warning)\[([EW]\d{4})\]: `)
)

// catalogue gives the text of each entry of docs/reference/errors.md, by its code.
func catalogue(t *testing.T) map[string]string {
	page := readFile(t, "..", "docs", "reference", "errors.md")
	texts := entryHeading.Split(page, -1)[1:]
	entries := map[string]string{}
	for i, heading := range entryHeading.FindAllStringSubmatch(page, -1) {
		if _, repeated := entries[heading[1]]; repeated {
			t.Errorf("%s has two entries", heading[1])
		}
		entries[heading[1]] = texts[i]
	}
	return entries
}

func TestCatalogueHasExactlyTheCodesOfTheSource(t *testing.T) {
	entries, used := catalogue(t), map[string]bool{}
	err := filepath.WalkDir(filepath.Join("..", "src"), func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".idr") {
			return err
		}
		for _, match := range codeInSource.FindAllStringSubmatch(readFile(t, path), -1) {
			if code := match[1]; entries[code] == "" && !used[code] {
				t.Errorf("%s uses %s, which has no entry in docs/reference/errors.md", path, code)
			}
			used[match[1]] = true
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	for code := range entries {
		if !used[code] {
			t.Errorf("docs/reference/errors.md has an entry for %s, which src/ does not use", code)
		}
	}
}

// TestCatalogueExamples runs the example of each entry, which must show its code and no other.
func TestCatalogueExamples(t *testing.T) {
	t.Parallel()
	entries, environment := catalogue(t), userEnvironment(t)
	for _, code := range slices.Sorted(maps.Keys(entries)) {
		t.Run(code, func(t *testing.T) {
			t.Parallel()
			directory, script := t.TempDir(), "gaian --check Example.idr"
			for _, block := range blocksOf(entries[code]) {
				if block.language == "sh" {
					script = block.text
				} else {
					writeFile(t, filepath.Join(directory, cmp.Or(block.file, "Example.idr")), block.text)
				}
			}
			output, _ := runShell(t, directory, environment, script)
			shown := codeInOutput.FindAllStringSubmatch(output, -1)
			other := func(match []string) bool { return match[1] != code }
			if len(shown) == 0 || slices.ContainsFunc(shown, other) || crashed.MatchString(output) {
				t.Errorf("the example prints:\n%s", output)
			}
			title, _, _ := strings.Cut(entries[code], "\n")
			explained, _ := runShell(t, os.TempDir(), environment, "gaian --explain "+code)
			if !strings.HasPrefix(explained, code+": "+title+"\n") {
				t.Errorf("--explain prints:\n%s", explained)
			}
		})
	}
}
