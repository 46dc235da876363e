//go:build unix

package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// benchmark is one row of the table. Each of its functions gets an empty directory.
type benchmark struct {
	name    string
	measure func(compiler string, w workplace) (figure, error)
	// native measures the same work written in Go, if there is such a program.
	native func(w workplace) (figure, error)
	// ownSources marks work on this tree, which Idris 2 is not asked to do.
	ownSources bool
}

func (w workplace) path(name string) string { return filepath.Join(w.directory, name) }

// cold runs a compiler with no build directory.
func (w workplace) cold(compiler string, arguments ...string) (figure, error) {
	if err := os.RemoveAll(w.path("build")); err != nil {
		return figure{}, err
	}
	took, _, err := w.run(compiler, arguments...)
	return took, err
}

// printing measures a program that must print exactly what a file holds.
func (w workplace) printing(program, expectedPath string) (figure, error) {
	expected, err := os.ReadFile(expectedPath)
	if err != nil {
		return figure{}, err
	}
	return median(func() (figure, error) {
		took, output, err := w.run(program)
		if err == nil && output != string(expected) {
			err = fmt.Errorf("it printed %q, not %q", output, expected)
		}
		return took, err
	})
}

func compilation(name, text string, flags ...string) benchmark {
	return benchmark{name: name, measure: func(compiler string, w workplace) (figure, error) {
		if err := os.WriteFile(w.path("Input.idr"), []byte(text), 0o666); err != nil {
			return figure{}, err
		}
		return median(func() (figure, error) { return w.cold(compiler, append(flags, "Input.idr")...) })
	}}
}

func program(source string) benchmark {
	stem := strings.TrimSuffix(source, ".idr")
	name := filepath.Base(stem)
	made := benchmark{name: "run/" + name, measure: func(compiler string, w workplace) (figure, error) {
		if err := os.CopyFS(w.directory, os.DirFS(filepath.Dir(source))); err != nil {
			return figure{}, err
		}
		if _, err := w.cold(compiler, "-o", "program", name+".idr"); err != nil {
			return figure{}, err
		}
		return w.printing(w.path("build/exec/program"), stem+".out")
	}}
	native := "./testdata/bench/native/" + strings.ToLower(name)
	if _, err := os.Stat(native); err == nil {
		made.native = func(w workplace) (figure, error) {
			_, _, err := workplace{}.run("go", "build", "-buildvcs=false", "-o", w.path("program"), native)
			if err != nil {
				return figure{}, err
			}
			return w.printing(w.path("program"), stem+".out")
		}
	}
	return made
}

// modulesIn lists the Idris modules under a directory, and counts their lines.
func modulesIn(directory string) (names []string, lines int, err error) {
	tree := os.DirFS(directory)
	err = fs.WalkDir(tree, ".", func(path string, _ fs.DirEntry, err error) error {
		stem, isModule := strings.CutSuffix(path, ".idr")
		if err != nil || !isModule {
			return err
		}
		text, err := fs.ReadFile(tree, path)
		names, lines = append(names, strings.ReplaceAll(stem, "/", ".")), lines+bytes.Count(text, []byte("\n"))
		return err
	})
	return names, lines, err
}

// contrib checks every module of that package, from a tree of Idris 2's source.
func contrib(idrisTree string) benchmark {
	return benchmark{name: "library/contrib", measure: func(compiler string, w workplace) (figure, error) {
		if err := os.CopyFS(w.directory, os.DirFS(filepath.Join(idrisTree, "libs/contrib"))); err != nil {
			return figure{}, err
		}
		names, _, err := modulesIn(w.directory)
		if err != nil {
			return figure{}, err
		}
		imports := "import " + strings.Join(names, "\nimport ") + "\n"
		return compilation("", imports, "-p", "linear", "--check").measure(compiler, w)
	}}
}

func checkSources(compiler string, w workplace) (figure, error) {
	if err := os.CopyFS(w.path("src"), os.DirFS("src")); err != nil {
		return figure{}, err
	}
	return median(func() (figure, error) { return w.cold(compiler, "--source-dir", "src", "--check", "src/Main.idr") })
}

// bootstrapCopy measures `make bootstrap` in a copy of the tree.
func bootstrapCopy(w workplace) (figure, error) {
	if _, _, err := (workplace{}).run("scripts/copy-sources", w.directory); err != nil {
		return figure{}, err
	}
	took, _, err := w.run("make", "bootstrap")
	return took, err
}

func coldBootstrap(_ string, w workplace) (figure, error) {
	w.settings = []string{"GOCACHE=" + w.path("go-cache")}
	return bootstrapCopy(w)
}

// devAfterEdit times `make dev` after a change to a phrase in the body of one function. Each edit is new, even to
// Go's cache.
func devAfterEdit(edited, phrase string) func(string, workplace) (figure, error) {
	return func(_ string, w workplace) (figure, error) {
		if _, err := bootstrapCopy(w); err != nil {
			return figure{}, err
		}
		if _, _, err := w.run("make", "dev"); err != nil {
			return figure{}, err
		}
		return median(func() (figure, error) {
			text, err := os.ReadFile(w.path(edited))
			if err != nil || !bytes.Contains(text, []byte(phrase)) {
				return figure{}, fmt.Errorf("cannot find %q in %s", phrase, edited)
			}
			text = bytes.Replace(text, []byte(phrase), []byte(phrase+" "+filepath.Base(w.directory)), 1)
			if err := os.WriteFile(w.path(edited), text, 0o666); err != nil {
				return figure{}, err
			}
			took, _, err := w.run("make", "dev")
			return took, err
		})
	}
}

func allBenchmarks(idrisTree string) ([]benchmark, error) {
	all := []benchmark{compilation("start/check", hello, "--check"), compilation("start/compile", hello, "-o", "hello")}
	sources, err := filepath.Glob("testdata/bench/programs/*.idr")
	if err != nil {
		return nil, err
	}
	for _, source := range sources {
		all = append(all, program(source))
	}
	for _, input := range stressInputs {
		all = append(all, compilation("check/"+input.name, input.text(input.usualSize), "--check"),
			compilation("check/"+input.name+"*10", input.text(10*input.usualSize), "--check"))
	}
	if idrisTree != "" {
		all = append(all, contrib(idrisTree))
	}
	_, lines, err := modulesIn("src")
	return append(all,
		benchmark{name: fmt.Sprintf("self/check (%d lines)", lines), measure: checkSources, ownSources: true},
		benchmark{name: "self/dev", measure: devAfterEdit("src/Elab/Report.idr", "is ambiguous"), ownSources: true},
		benchmark{name: "self/dev-base", measure: devAfterEdit("src/Core/Globals.idr", "no declaration"), ownSources: true},
		benchmark{name: "self/bootstrap", measure: coldBootstrap, ownSources: true}), err
}
