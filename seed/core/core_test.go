package core

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const base = `gaian-core 1
; Natural numbers.
(name N "Base" "Nat")
(name Z "Base" "Z")
(name S "Base" "S")
(name f "Base" "f")
(data N :Type)
(constructors N (nat) (Z N) (S (:pi w n N N)))
(declare f w (:pin w n N (:nat N 2) (:pi 0 a :Type N)))
`

const definition = `(define f (inline) (:intro (w 0) (:split 0 (Z 0) (_ 1))) ((_ (0 Z) _) Z) ` +
	`((_ _) (:let w x N (:= (S 1)) ($believe_me ~N ~N !@0))))`

func parseOne(text string) (*Program, error) { return Parse("d", map[string]string{"M": text}) }

func TestReadsADefinition(t *testing.T) {
	program, err := parseOne(base + definition)
	if err != nil {
		t.Fatal(err)
	}
	successor, f := program.Globals[2], program.Globals[3]
	if successor.String() != "Base.S" || successor.Tag != 1 || len(successor.Fields) != 1 ||
		!successor.Data.Definition.Nat {
		t.Errorf("the constructor is %+v", *successor)
	}
	if item := f.Definition; item.Line != 10 || item.Block || len(item.Clauses) != 2 {
		t.Fatalf("the definition is %+v", item)
	}
	body := f.Definition.Clauses[1].Body.(*Let)
	repeat := body.Body.(*App).Arguments[2]
	if repeat.Term != body.Value || repeat.Quantity != One || body.Value.(*Shared).Free != 2 {
		t.Errorf("the repeat %+v is not the shared term %+v", repeat, body.Value)
	}
}

func TestReadsEscapes(t *testing.T) {
	program, err := parseOne(base + `(define f () 0 (() "é\\\"\u{a}\u{1F600}"))`)
	if err != nil {
		t.Fatal(err)
	}
	if text := program.Globals[3].Definition.Clauses[0].Body.(*Literal).Text; text != "é\\\"\n😀" {
		t.Errorf("got %q", text)
	}
}

func body(term string) string { return base + "(define f () 0 (() " + term + "))" }

var damaged = []struct{ text, want string }{
	{"", "d/M.core: error[version]: the file is empty"},
	{"gaian-core 2\n", `d/M.core:1: error[version]: unknown version "2"`},
	{"module M\n", "d/M.core:1: error[version]: this is not a core file"},
	{base + "; \xff", "d/M.core:10: error[syntax]: the line is not valid UTF-8"},
	{base + "(lemma f)", `:10: error[syntax]: there is no item called "lemma"`},
	{base + "(main f) x", "expected the end of the line at column 10"},
	{base + "(main f)\n(main f)", ":11: error[declaration]: in Base.f: there is a main already, at d/M.core:10"},
	{base + "(main Z)", "Base.Z is a constructor, not a function"},
	{base + `(import "Other")`, `:10: error[import]: the imported file "Other.core" is missing`},
	{base + `(import "M")`, "the imports form a cycle: M -> M"},
	{base + `(name f "A" "b")`, "the alias f is taken"},
	{base + "(declare f w N)", "Base.f is declared already, at d/M.core:9"},
	{base + `(name g "A" "g")` + "\n(declare g w g)", "error[scope]: in A.g: A.g is not declared"},
	{base + `(name g "A" "g")` + "\n(declare g 1 N)", "a function has quantity 0 or w"},
	{base + `(name g "A" "g")` + "\n(data g N)", "a chain of :pi that ends in :Type"},
	{strings.Replace(base, "(Z N)", "(Z (N Z))", 1), "Base.Z is not declared"},
	{strings.Replace(base, "(Z N)", "(Z :Int)", 1), "in Base.Z: its type must be a chain of :pi that ends in Base.Nat"},
	{strings.Replace(base, "(nat)", "()", 1), "Base.Nat has no numerals"},
	{strings.Replace(base, "(nat)", "(0)", 1), "field 0 cannot wait"},
	{base + definition + "\n" + definition, ":11: error[declaration]: in Base.f: it is defined already"},
	{base + `(replace f "gaian:NatPlus")`, "only a defined function can be replaced"},
	{base + "(define f (fast) :missing)", `"fast" is not a flag`},
	{base + "(define f () 1 (() Z))", "the tree selects clause 1, but there are 1"},
	{base + "(define f () (:split 0 (_ :missing)))", "level 0 is not bound"},
	{base + "(define f () (:intro (w) (:split 0 (f :missing))))", "Base.f is a function, which cannot be matched"},
	{body("g"), ":10: error[scope]: in Base.f: no name item introduces the alias g"},
	{body("(:lam w x 1)"), "variable 0 is not bound"},
	{body("(S (:lam w x (:= 0)) @0)"), "variable 0 is not bound"},
	{body("(:= @0)"), "@0 repeats a term that has not been shared"},
	{body("(S)"), "expected a term at column 22"},
	{body("(:lam 2 x 0)"), "expected a quantity"},
	{body("(:pin w x N Z N)"), "a :pin stands outside"},
	{body("(:Int8 128)"), "128 is out of range for Int8"},
	{body("(:Bits64 -1)"), "-1 is out of range for Bits64"},
	{body(`(:Double "0x1p2")`), "is not a Double"},
	{body(`"\n"`), "bad escape"},
	{body(`"\u{d800}"`), "bad escape"},
	{body(`"open`), "a string is not closed"},
	{body("99999999999999999999"), "expected a number below 2^31"},
}

func TestRefusesDamagedFiles(t *testing.T) {
	for _, c := range damaged {
		if _, err := parseOne(c.text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q\n got: %v\nwant: %s", strings.TrimPrefix(c.text, base), err, c.want)
		}
	}
}

func TestRefusesEveryTruncatedItem(t *testing.T) {
	for end := 1; end < len(definition); end++ {
		_, err := parseOne(base + definition[:end])
		if fault, ok := errors.AsType[*Error](err); !ok || fault.Line != 10 {
			t.Errorf("%s: got %v", definition[:end], err)
		}
	}
}

func TestLimitsNesting(t *testing.T) {
	nest := func(depth int, inner string) string {
		return strings.Repeat("(S ", depth) + inner + strings.Repeat(")", depth)
	}
	if _, err := parseOne(body(nest(MaxNesting-1, "Z"))); err != nil {
		t.Error(err)
	}
	throughSharing := fmt.Sprintf("(S (:= %s) %s)", nest(MaxNesting/2, "Z"), nest(MaxNesting/2, "@0"))
	for _, term := range []string{nest(MaxNesting, "Z"), throughSharing} {
		if _, err := parseOne(body(term)); err == nil || !strings.Contains(err.Error(), "error[nesting]") {
			t.Errorf("got %v", err)
		}
	}
}

func TestLoadsInImportOrder(t *testing.T) {
	directory := t.TempDir()
	write := func(module, text string) {
		if err := os.WriteFile(filepath.Join(directory, module+Extension), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if _, err := Load(directory); err == nil || !strings.Contains(err.Error(), "has no .core file") {
		t.Errorf("got %v", err)
	}
	const user = `(name g "Base" "f")` + "\n(main g)"
	write("C", base)
	write("B", Header+"\n"+`(import "C")`)
	write("A", Header+"\n"+`(import "B")`+"\n"+user)
	program, err := Load(directory)
	if err != nil {
		t.Fatal(err)
	}
	if modules := program.Modules; modules[0].Name+modules[1].Name+modules[2].Name != "CBA" {
		t.Errorf("the order is %s, %s, %s", modules[0].Name, modules[1].Name, modules[2].Name)
	}
	write("D", Header+"\n"+user)
	if _, err := Load(directory); err == nil || !strings.Contains(err.Error(), "declared in C, which is not imported") {
		t.Errorf("got %v", err)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(base + definition)
	for _, c := range damaged {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		program, err := parseOne(text)
		fault, placed := errors.AsType[*Error](err)
		if placed == (program != nil) || placed && fault.Line > strings.Count(text, "\n")+1 {
			t.Errorf("got %v and %v", program, err)
		}
	})
}
