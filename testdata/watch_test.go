package stories

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// findingsVariable names a file for what the watch finds. An exit status would not do, since a story may expect
// the compiler to fail.
const findingsVariable = "GAIAN_TEST_FINDINGS"

var (
	crashed = regexp.MustCompile(`(?m)^(internal error|panic:|fatal error:)`)
	refused = regexp.MustCompile(`(?m)^\S.*: (\x1b\[[0-9;]*m)?error\[E\d+\]`)

	// valuedFlags are those whose next word is not an operand.
	valuedFlags = []string{
		"-o", "--output", "-x", "--exec", "--emit-core", "--emit-go", "-p", "--package", "--cg", "--codegen",
		"--source-dir", "--build-dir", "--output-dir", "--console-width",
	}
	productFlags = []string{"-c", "--check", "-o", "--output", "--emit-core", "--emit-go"}
)

type result struct {
	status         int
	stdout, stderr string
}

func runBuilt(name, directory string, input []byte, arguments ...string) (result, error) {
	var stdout, stderr strings.Builder
	command := exec.Command(filepath.Join(os.Getenv("GAIAN_TEST_BIN"), name), arguments...)
	command.Dir, command.Stdin, command.Stdout, command.Stderr = directory, bytes.NewReader(input), &stdout, &stderr
	status, err := exitStatus(command.Run())
	return result{status, stdout.String(), stderr.String()}, err
}

// call is a command line of the compiler, taken apart.
type call struct {
	makesProduct, runs bool
	// settings are the flags that ask for no product.
	settings []string
	// operands are the file, and then the program's arguments.
	operands []string
}

func parseCall(arguments []string) call {
	var c call
	for len(arguments) > 0 {
		word, size := arguments[0], 1
		if slices.Contains(valuedFlags, word) {
			size = min(2, len(arguments))
		}
		switch {
		case word == "--":
			c.operands, size = append(c.operands, arguments[1:]...), len(arguments)
		case word == "-x" || word == "--exec":
			c.runs = true
		case slices.Contains(productFlags, word):
			c.makesProduct = true
		case strings.HasPrefix(word, "-"):
			c.settings = append(c.settings, arguments[:size]...)
		default:
			c.operands = append(c.operands, word)
		}
		arguments = arguments[size:]
	}
	return c
}

// watchedCompiler is the gaian of the stories. It behaves as the real one, and besides that it has the kernel
// check every program that is accepted, and the seed run every program that --exec runs. A story whose program
// the seed cannot run, or not in reasonable time, sets GAIAN_TEST_SEED=off.
func watchedCompiler(arguments []string) int {
	got, err := watch(arguments)
	fmt.Fprint(os.Stdout, got.stdout)
	fmt.Fprint(os.Stderr, got.stderr)
	if err == nil {
		return got.status
	}
	finding := fmt.Sprintf("gaian %s: %v\n", strings.Join(arguments, " "), err)
	fmt.Fprint(os.Stderr, finding)
	if err := os.WriteFile(os.Getenv(findingsVariable), []byte(finding), 0o666); err != nil {
		fmt.Fprintln(os.Stderr, err)
	}
	return 3
}

func watch(arguments []string) (got result, err error) {
	input, err := io.ReadAll(os.Stdin)
	if err != nil {
		return got, err
	}
	scratch, err := os.MkdirTemp("", "watch")
	if err != nil {
		return got, err
	}
	defer os.RemoveAll(scratch)
	c := parseCall(arguments)
	core, twin := filepath.Join(scratch, "core"), filepath.Join(scratch, "twin")
	emit := []string{"--emit-core", core, "--only-reachable"}
	if c.runs {
		// The seed gets the files as they were, whatever the compiled program does to them.
		if err := copyInputs(twin); err != nil {
			return got, err
		}
		arguments = append(emit, arguments...)
	}
	if got, err = runBuilt("gaian", "", input, arguments...); err != nil {
		return got, err
	}
	_, noCore := os.Stat(core)
	switch {
	case crashed.MatchString(got.stderr):
		return got, fmt.Errorf("it crashed:\n%s", got.stderr)
	case c.runs && noCore == nil && !refused.MatchString(got.stderr):
		if err := expectSuccess("gaian-seed", "check", core); err != nil || os.Getenv("GAIAN_TEST_SEED") == "off" {
			return got, err
		}
		return got, compareWithSeed(got, twin, input, append([]string{"run", core}, c.operands[1:]...))
	case c.makesProduct && !c.runs && got.status == 0 && len(c.operands) == 1:
		if err := expectSuccess("gaian", slices.Concat(emit, c.settings, []string{"--"}, c.operands)...); err != nil {
			return got, err
		}
		return got, expectSuccess("gaian-seed", "check", core)
	}
	return got, nil
}

// copyInputs copies the current directory, but for hidden entries and the build directory.
func copyInputs(target string) error {
	entries, err := os.ReadDir(".")
	if err != nil {
		return err
	}
	if err := os.Mkdir(target, 0o777); err != nil {
		return err
	}
	for _, entry := range entries {
		if name := entry.Name(); name != "build" && !strings.HasPrefix(name, ".") {
			if err := exec.Command("cp", "-R", "./"+name, target).Run(); err != nil {
				return fmt.Errorf("cannot copy %s: %w", name, err)
			}
		}
	}
	return nil
}

func expectSuccess(name string, arguments ...string) error {
	got, err := runBuilt(name, "", nil, arguments...)
	if err == nil && got.status != 0 {
		return fmt.Errorf("the compiler accepts it, but `%s %s` fails:\n%s", name, arguments[0], got.stderr)
	}
	return err
}

func compareWithSeed(compiled result, directory string, input []byte, arguments []string) error {
	interpreted, err := runBuilt("gaian-seed", directory, input, arguments...)
	if err == nil && (interpreted.status != compiled.status || interpreted.stdout != compiled.stdout) {
		return fmt.Errorf("compiled, it gives %#v\nbut in the seed, %#v", compiled, interpreted)
	}
	return err
}
