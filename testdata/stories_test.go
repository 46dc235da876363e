// Package stories runs the testscript files under testdata/, one directory a topic, against the built commands.
//
// GAIAN_TEST_BIN names another directory than build/bin to take gaian and gaian-seed from. With -short, the
// stories that bootstrap a copy of the tree are left out.
package stories

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"gaian": func() { os.Exit(watchedCompiler(os.Args[1:])) }})
}

// builtDirectory gives the absolute path of the directory that holds the two commands.
func builtDirectory(t *testing.T) string {
	directory := os.Getenv("GAIAN_TEST_BIN")
	if directory == "" {
		directory = filepath.Join("..", "build", "bin")
	}
	directory, err := filepath.Abs(directory)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(filepath.Join(directory, "gaian")); err != nil {
		t.Fatalf("%v: run `make bootstrap` first", err)
	}
	return directory
}

func topDirectory(t *testing.T) string {
	top, err := filepath.Abs("..")
	if err != nil {
		t.Fatal(err)
	}
	return top
}

// goSettings lets a story share Go's caches, although it has a home directory of its own.
func goSettings(t *testing.T) []string {
	names := []string{"GOCACHE", "GOMODCACHE", "GOPROXY"}
	output, err := exec.Command("go", append([]string{"env"}, names...)...).Output()
	if err != nil {
		t.Fatalf("go env: %v", err)
	}
	settings := []string{"GOFLAGS=-gcflags=gaian/...=-d=checkptr"}
	for i, value := range strings.Split(string(output), "\n")[:len(names)] {
		settings = append(settings, names[i]+"="+value)
	}
	return settings
}

func TestStories(t *testing.T) {
	t.Parallel()
	built := builtDirectory(t)
	settings := append(goSettings(t),
		"GAIAN_TEST_BIN="+built, "TOP="+topDirectory(t), "GAIAN_LIBS="+os.Getenv("GAIAN_LIBS"))
	topics, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	for _, topic := range topics {
		if stories, _ := filepath.Glob(filepath.Join(topic.Name(), "*.txtar")); len(stories) == 0 {
			continue
		}
		t.Run(topic.Name(), func(t *testing.T) {
			t.Parallel()
			testscript.Run(t, testscript.Params{
				Dir:                 topic.Name(),
				RequireExplicitExec: true,
				RequireUniqueNames:  true,
				Cmds:                map[string]func(*testscript.TestScript, bool, []string){"status": status, "replace": replace},
				Setup:               func(env *testscript.Env) error { return prepare(t, env, built, settings) },
			})
		})
	}
}

func prepare(t *testing.T, env *testscript.Env, built string, settings []string) error {
	env.Vars = append(env.Vars, settings...)
	// The watched gaian is first on the path, so only gaian-seed is found in the built directory.
	watched, rest, _ := strings.Cut(env.Getenv("PATH"), string(os.PathListSeparator))
	env.Setenv("PATH", strings.Join([]string{watched, built, rest}, string(os.PathListSeparator)))
	env.Setenv("HOME", filepath.Join(env.WorkDir, ".home"))
	// Go would otherwise write to the home directory in the background, while the story's files are being removed.
	env.Setenv("XDG_CONFIG_HOME", os.DevNull)
	findings := filepath.Join(env.WorkDir, ".findings")
	env.Setenv(findingsVariable, findings)
	env.Defer(func() {
		if text, err := os.ReadFile(findings); err == nil {
			t.Errorf("%s:\n%s", filepath.Base(env.WorkDir), text)
		}
	})
	return nil
}

// status N COMMAND... runs a command that must end with exactly that exit status.
func status(script *testscript.TestScript, negated bool, arguments []string) {
	if negated || len(arguments) < 2 {
		script.Fatalf("usage: status N COMMAND...")
	}
	wanted, err := strconv.Atoi(arguments[0])
	script.Check(err)
	got, err := exitStatus(script.Exec(arguments[1], arguments[2:]...))
	script.Check(err)
	if got != wanted {
		script.Fatalf("the exit status is %d, not %d", got, wanted)
	}
}

// replace FILE OLD NEW changes the first OLD in a file, which must hold one.
func replace(script *testscript.TestScript, negated bool, arguments []string) {
	if negated || len(arguments) != 3 {
		script.Fatalf("usage: replace FILE OLD NEW")
	}
	before, after, found := strings.Cut(script.ReadFile(arguments[0]), arguments[1])
	if !found {
		script.Fatalf("%s does not hold %q", arguments[0], arguments[1])
	}
	script.Check(os.WriteFile(script.MkAbs(arguments[0]), []byte(before+arguments[2]+after), 0o666))
}

// exitStatus tells a command that ran and failed from one that could not be run.
func exitStatus(err error) (int, error) {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode(), nil
	}
	if err != nil {
		return 0, fmt.Errorf("cannot run the command: %w", err)
	}
	return 0, nil
}
