package stories

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

var (
	// toolLine is a command that builds, tests or times Gaian itself. Only the guide to contributing runs those.
	toolLine = regexp.MustCompile(`(?m)^(make|git|go test|go run|\.ci/run|/usr/bin/time|.*gaian-seed run bootstrap)\b.*\n`)

	inlineCommand = regexp.MustCompile("`gaian( [^`]*)`")
	makeTarget    = regexp.MustCompile("`make ([a-z]+)[ `]")
	link          = regexp.MustCompile(`\]\(([\w./-]*)(?:#([\w-]+))?\)`)
	heading       = regexp.MustCompile(`(?m)^#+ (.*)$`)
	punctuation   = regexp.MustCompile(`[^\w -]`)
)

// pages gives the path of the README and of each page of the manual.
func pages(t *testing.T) []string {
	paths := []string{filepath.Join("..", "README.md")}
	err := filepath.WalkDir(filepath.Join("..", "docs"), func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".md" {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return paths
}

// TestManualExamples follows each page as a reader would, block by block, at the top of a copy of the tree. What a
// page takes for granted is in testdata/manual/PAGE.txt, a txtar archive whose comment opens each unnamed idris block.
func TestManualExamples(t *testing.T) {
	t.Parallel()
	for _, path := range pages(t) {
		name := strings.TrimSuffix(filepath.Base(path), ".md")
		blocks := blocksOf(readFile(t, path))
		// These two pages have conventions, and tests, of their own.
		if name == "errors" || name == "tutorial" || len(blocks) == 0 {
			continue
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := newReader(t, name)
			for _, block := range blocks {
				r.follow(block)
			}
		})
	}
}

// reader is someone who tries out one page.
type reader struct {
	t           *testing.T
	tree        string
	environment []string
	preamble    string
	contributes bool
}

func newReader(t *testing.T, page string) reader {
	r := reader{t: t, tree: t.TempDir(), contributes: page == "contributing"}
	if r.contributes && testing.Short() {
		t.Skip("this bootstraps a copy of the tree")
	}
	top, built := topDirectory(t), builtDirectory(t)
	r.environment = append(userEnvironment(t), "GAIAN_TEST_BIN=", "STAGE0="+filepath.Join(built, "gaian"), "TOP="+top)
	r.run(`"$TOP/scripts/copy-sources" "$PWD"; cp -R "$TOP/testdata" .; mkdir build`)
	if r.contributes {
		// As after a bootstrap. The native compiler stands in for stage 0.
		r.run(`mkdir build/last; cp "$STAGE0" build/last; cp -R bootstrap build/last/core
			git init; git config user.name test; git config user.email test@example.invalid; git config commit.gpgsign false`)
	} else {
		r.run(`ln -s "${STAGE0%/*}" build/bin`)
	}
	if archive, err := txtar.ParseFile(filepath.Join("manual", page+".txt")); err == nil {
		r.preamble = string(archive.Comment)
		for _, file := range archive.Files {
			writeFile(t, filepath.Join(r.tree, file.Name), string(file.Data))
		}
	} else if !os.IsNotExist(err) {
		t.Fatal(err)
	}
	return r
}

func (r reader) run(script string) string {
	r.t.Helper()
	output, status := runShell(r.t, r.tree, r.environment, script)
	if status != 0 {
		r.t.Fatalf("%s\nends with status %d, and prints:\n%s", script, status, output)
	}
	return output
}

func (r reader) follow(b block) {
	path := filepath.Join(r.tree, b.file)
	switch {
	case b.language == "diff":
		writeFile(r.t, path, patched(r.t, readFile(r.t, path), b.text))
	case b.file != "":
		writeFile(r.t, path, b.text)
	case b.language == "idris" && !r.isQuotation(b.text):
		writeFile(r.t, filepath.Join(r.tree, "Example.idr"), r.preamble+b.text)
		r.run("gaian -p linear --check Example.idr")
	case b.language == "sh" && r.contributes:
		r.run(b.text)
	case b.language == "sh":
		r.run(toolLine.ReplaceAllString(b.text, ""))
	case b.language == "console":
		command, shown, _ := strings.Cut(strings.TrimPrefix(b.text, "$ "), "\n")
		if got := r.run(command); !looksLike(got, shown) {
			r.t.Errorf("the page shows:\n%s\nbut the command prints:\n%s", b.text, got)
		}
	case typedLine.MatchString(b.text):
		typed, shown := splitTranscript(b.text)
		writeFile(r.t, filepath.Join(r.tree, "typed"), typed)
		if got := r.run("touch Example.idr; gaian --no-banner -p linear Example.idr <typed"); !looksLike(got, shown) {
			r.t.Errorf("the page shows:\n%s\nbut the REPL prints:\n%s", b.text, got)
		}
	}
}

// isQuotation tells whether the text is part of a program in docs/examples/service, which a story builds.
func (r reader) isQuotation(text string) bool {
	sources, _ := filepath.Glob(filepath.Join("..", "docs", "examples", "service", "*.idr"))
	return slices.ContainsFunc(sources, func(path string) bool { return strings.Contains(readFile(r.t, path), text) })
}

// TestManualNamesRealCommands holds the commands that stand in running text, mostly with placeholders, to the flags
// and the targets that exist.
func TestManualNamesRealCommands(t *testing.T) {
	environment, makefile := userEnvironment(t), readFile(t, "..", "Makefile")
	for _, path := range pages(t) {
		page := readFile(t, path)
		for _, block := range blocksOf(page) {
			for _, line := range toolLine.FindAllString(block.text, -1) {
				page += "`" + strings.TrimSpace(line) + "`"
			}
		}
		for _, match := range inlineCommand.FindAllStringSubmatch(page, -1) {
			// The last flag may lack its value. Asking for help runs nothing, but only once all else is understood.
			script := "gaian" + strings.ReplaceAll(match[1], "SHELL", "bash") + " value --help"
			if output, status := runShell(t, t.TempDir(), environment, script); status != 0 {
				t.Errorf("%s has %s, which prints:\n%s", path, match[0], output)
			}
		}
		for _, match := range makeTarget.FindAllStringSubmatch(page, -1) {
			if !strings.Contains(makefile, "\n"+match[1]+":") {
				t.Errorf("%s has `make %s`, which is no target", path, match[1])
			}
		}
	}
}

func TestManualLinks(t *testing.T) {
	readme := readFile(t, "..", "README.md")
	for _, path := range pages(t) {
		if name := strings.TrimPrefix(path, "../"); name != "README.md" && !strings.Contains(readme, "]("+name+") |") {
			t.Errorf("the README's table lacks %s", name)
		}
		for _, match := range link.FindAllStringSubmatch(namedBlock.ReplaceAllString(readFile(t, path), ""), -1) {
			target := path
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(path), match[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", path, err)
			} else if match[2] != "" && !slices.Contains(anchorsOf(readFile(t, target)), match[2]) {
				t.Errorf("%s links to #%s, which %s lacks", path, match[2], target)
			}
		}
	}
}

func anchorsOf(page string) []string {
	var anchors []string
	for _, match := range heading.FindAllStringSubmatch(page, -1) {
		anchors = append(anchors, strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
	}
	return anchors
}
