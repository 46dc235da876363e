package kernel_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"gaian/seed/core"
	"gaian/seed/kernel"
)

// testFuel is enough to reach the limit on depth, and little enough to run out quickly.
const testFuel = 4_000_000

// parse reads a module that may import Base.
func parse(t testing.TB, text string) *core.Program {
	t.Helper()
	program, err := core.Parse("", withBase(t, text))
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func withBase(t testing.TB, text string) map[string]string {
	t.Helper()
	base, err := os.ReadFile("testdata/Base.core")
	if err != nil {
		t.Fatal(err)
	}
	return map[string]string{"Base": string(base), "Test": text}
}

func accept(t testing.TB, text string) *kernel.Report {
	t.Helper()
	report := kernel.Check(parse(t, text), testFuel)
	for _, fault := range report.Errors {
		t.Error(fault)
	}
	return report
}

// examples gives the core files in the archives that match a pattern.
func examples(t testing.TB, pattern string) (files []txtar.File) {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join("testdata", pattern))
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, archive.Files...)
	}
	if len(files) == 0 {
		t.Fatalf("no examples in %s", pattern)
	}
	return files
}

var (
	refusedComment  = regexp.MustCompile(`(?m)^; refused\[(.*?)\]: (.*)$`)
	repairedComment = regexp.MustCompile(`(?m)^.*\n; repaired: `)
	trustsComment   = regexp.MustCompile(`(?m)^; trusts: (.*)$`)
	itemName        = regexp.MustCompile(`^\(\w+ (\w+)`)
)

func TestRefused(t *testing.T) {
	broken := map[string]bool{}
	for _, file := range examples(t, "refused/*.txtar") {
		text := string(file.Data)
		wanted := refusedComment.FindStringSubmatch(text)
		broken[wanted[1]] = true
		t.Run(file.Name, func(t *testing.T) {
			accept(t, repairedComment.ReplaceAllString(text, ""))
			faults := kernel.Check(parse(t, text), testFuel).Errors
			if len(faults) != 1 {
				t.Fatalf("want one error, got %v", faults)
			}
			fault := faults[0]
			if fault.Rule != wanted[1] || !strings.Contains(fault.Message, wanted[2]) {
				t.Errorf("want %s, got %v", wanted[0], fault)
			}
			item := itemName.FindStringSubmatch(strings.Split(text, "\n")[fault.Line-1])
			if fault.Path != "Test.core" || item == nil || fault.Definition != "Test."+item[1] {
				t.Errorf("the error is misplaced: %v", fault)
			}
		})
	}
	source, err := os.ReadFile("kernel.go")
	if err != nil {
		t.Fatal(err)
	}
	for _, rule := range regexp.MustCompile(`Rule\w+ += "(.*)"`).FindAllSubmatch(source, -1) {
		if !broken[string(rule[1])] {
			t.Errorf("no example breaks the rule %s", rule[1])
		}
	}
}

func TestAccepted(t *testing.T) {
	for _, file := range slices.Concat(examples(t, "accepted.txtar"), examples(t, "programs.txtar")) {
		t.Run(file.Name, func(t *testing.T) {
			var want, got []string
			for _, comment := range trustsComment.FindAllSubmatch(file.Data, -1) {
				want = append(want, string(comment[1]))
			}
			for _, trust := range accept(t, string(file.Data)).Trusted {
				if strings.Contains(trust, " Test.") {
					got = append(got, trust)
				}
			}
			if difference := cmp.Diff(want, got); difference != "" {
				t.Errorf("what is trusted (-want +got):\n%s", difference)
			}
		})
	}
}

// module makes a file from items that may use the names of Base and some of its own.
func module(own string, items ...string) string {
	text := "gaian-core 1\n(import \"Base\")\n"
	for name := range strings.FieldsSeq("Nat Z S Pair Equal Refl id plus") {
		text += fmt.Sprintf("(name %s \"Base\" %q)\n", name, name)
	}
	for name := range strings.FieldsSeq(own) {
		text += fmt.Sprintf("(name %s \"Test\" %q)\n", name, name)
	}
	return text + strings.Join(items, "\n")
}

func TestGoesOnAfterAnError(t *testing.T) {
	text := module("f g T h",
		"(declare f w Z)", "(define f () 0 (() Z))", // A refused declaration's body is not reported as well.
		"(declare T w :Type)", `(define T () 0 (() (:let w x Nat "one" Nat)))`,
		"(declare g w T)", "(define g () 0 (() Z))", // A refused body still unfolds.
		"(declare h w Nat)", "(define h () 0 (() :Type))")
	var got []string
	for _, fault := range kernel.Check(parse(t, text), testFuel).Errors {
		got = append(got, fault.Definition)
	}
	if difference := cmp.Diff([]string{"Test.f", "Test.T", "Test.h"}, got); difference != "" {
		t.Error(difference)
	}
}

func TestTypesHaveDifferentFullNames(t *testing.T) {
	for _, name := range []string{`"" "Base.Nat"`, `"" "Int"`, `"" "Lazy"`} {
		faults := kernel.Check(parse(t, module("", "(name T "+name+")", "(data T :Type)")), testFuel).Errors
		if len(faults) != 1 || faults[0].Rule != core.RuleDeclaration {
			t.Errorf("%s: want a declaration error, got %v", name, faults)
		}
	}
}

func TestStopsAfterManyErrors(t *testing.T) {
	var names, items []string
	for i := range 2 * kernel.MaxErrors {
		names, items = append(names, fmt.Sprint("f", i)), append(items, fmt.Sprintf("(declare f%d w Z)", i))
	}
	faults := kernel.Check(parse(t, module(strings.Join(names, " "), items...)), testFuel).Errors
	if len(faults) != kernel.MaxErrors {
		t.Errorf("got %d errors", len(faults))
	}
}

// FuzzCheck confirms that whatever the reader lets through, the kernel does not panic on.
func FuzzCheck(f *testing.F) {
	for _, file := range slices.Concat(examples(f, "*.txtar"), examples(f, "refused/*.txtar")) {
		f.Add(string(file.Data))
	}
	f.Fuzz(func(t *testing.T, text string) {
		program, err := core.Parse("", withBase(t, text))
		if err != nil {
			return
		}
		for _, fault := range kernel.Check(program, 20_000).Errors {
			if fault.Line == 0 || fault.Rule == "" {
				t.Errorf("an error has no place or no rule: %v", fault)
			}
		}
	})
}
