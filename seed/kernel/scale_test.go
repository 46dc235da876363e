package kernel_test

import (
	"fmt"
	"strings"
	"testing"

	"gaian/seed/core"
	"gaian/seed/kernel"
)

// These tests show that work is not exponential or quadratic by giving it too little fuel for that.

// doubling writes a term whose text is linear in levels, but which has 2^levels leaves. The format has a place for each
// half; first is the number of the first shared term.
func doubling(format, leaf string, levels, first int) string {
	term := "(:= " + leaf + ")"
	for level := range levels {
		term = "(:= " + fmt.Sprintf(format, term, fmt.Sprint("@", first+level)) + ")"
	}
	return term
}

// arrows is doubling for function types over a variable, whose halves differ because one stands under a binder.
func arrows(levels int) string {
	numbers := map[[2]int]int{}
	var write func(level, index int) string
	write = func(level, index int) string {
		if level == 0 {
			return fmt.Sprint(index)
		}
		if number, ok := numbers[[2]int{level, index}]; ok {
			return fmt.Sprint("@", number)
		}
		text := fmt.Sprintf("(:= (:pi w x %s %s))", write(level-1, index), write(level-1, index+1))
		numbers[[2]int{level, index}] = len(numbers)
		return text
	}
	return write(levels, 0)
}

func TestSharedTerms(t *testing.T) {
	const levels = 60
	for name, typ := range map[string]string{
		"closed":        doubling("(Pair %s %s)", "Nat", levels, 0),
		"open":          doubling("(Pair %s %s)", "0", levels, 0),
		"wrapped":       doubling("(Pair (id ~:Type !%s) (:Lazy %s))", "0", levels, 0),
		"closed arrows": doubling("(:pi w x %s %s)", "Nat", levels, 0),
		"open arrows":   arrows(levels),
	} {
		t.Run(name, func(t *testing.T) {
			// Each item numbers its own shared terms, so the two copies have nothing in common.
			accept(t, module("T f g",
				"(declare T w (:pi w a :Type :Type))", "(define T () (:intro (w) 0) ((_) "+typ+"))",
				"(declare f w (:pi 0 a :Type (:pi w p (Equal ~:Type (T 0) "+typ+") Nat)))",
				"(define f () (:intro (0 w) (:split 1 (Refl 0))) ((_ _ (1 Refl)) Z))",
				"(declare g w (:pi 0 a :Type (Equal ~:Type (T 0) (T 0))))",
				"(define g () (:intro (0) 0) ((_) (Refl ~:Type ~"+typ+")))"))
		})
	}
}

func TestSharedMismatchIsReportedBriefly(t *testing.T) {
	text := module("f", "(declare f w "+doubling("(Pair %s %s)", "Nat", 60, 0)+")", "(define f () 0 (() Z))")
	faults := kernel.Check(parse(t, text), testFuel).Errors
	if len(faults) != 1 || faults[0].Rule != kernel.RuleType || len(faults[0].Message) > 4000 {
		t.Errorf("want one short type error, got %.5000v", faults)
	}
}

func nested(open, inside, shut string, depth int) string {
	return strings.Repeat(open, depth) + inside + strings.Repeat(shut, depth)
}

func TestNestedStuckCallsThatDiffer(t *testing.T) {
	left, right := nested("(plus ", "0", " Z)", 2000), nested("(plus ", "1", " Z)", 2000)
	text := module("f", "(declare f w (:pi w m Nat (:pi w n Nat (Equal ~Nat "+left+" "+right+"))))",
		"(define f () (:intro (w w) 0) ((_ _) (Refl ~Nat ~"+left+")))")
	faults := kernel.Check(parse(t, text), testFuel).Errors
	if len(faults) != 1 || faults[0].Rule != kernel.RuleType {
		t.Errorf("want a type error, got %.300v", faults)
	}
}

func TestDeepestTerms(t *testing.T) {
	const depth = core.MaxNesting - 10
	number := nested("(S ", "Z", ")", depth)
	accept(t, module("f g",
		fmt.Sprintf("(declare f w (Equal ~Nat %s (:nat Nat %d)))", number, depth),
		"(define f () 0 (() (Refl ~Nat ~"+number+")))",
		"(declare g w Nat)", "(define g () 0 (() (:let 1 x Nat Z "+nested("(:let 1 x Nat 0 ", "0", ")", depth)+")))"))
}

func TestHugeLiteralsRunOutOfFuel(t *testing.T) {
	for scalar, grow := range map[string][2]string{
		":Integer": {"($mul_Integer %s %s)", "(:Integer 3)"},
		":String":  {"($strAppend %s %s)", `"text"`},
	} {
		huge := doubling(grow[0], grow[1], 60, 0)
		text := module("f", fmt.Sprintf("(declare f w (Equal ~%s %s %s))", scalar, huge, grow[1]),
			fmt.Sprintf("(define f () 0 (() (Refl ~%s ~%s)))", scalar, grow[1]))
		faults := kernel.Check(parse(t, text), testFuel).Errors
		if len(faults) != 1 || faults[0].Rule != kernel.RuleFuel {
			t.Errorf("%s: want a fuel error, got %.300v", scalar, faults)
		}
	}
}

// BenchmarkEightMegabytes reads and checks as many copies of the example programs as make 8 MB.
func BenchmarkEightMegabytes(b *testing.B) {
	texts, size := withBase(b, core.Header), 0
	for programs := examples(b, "programs.txtar"); size < 8<<20; {
		name := fmt.Sprint("Copy", len(texts))
		text := strings.NewReplacer(`"Test"`, `"`+name+`"`, "(main start)", "").Replace(
			string(programs[len(texts)%len(programs)].Data))
		texts[name], size = text, size+len(text)
	}
	b.SetBytes(int64(size))
	for b.Loop() {
		program, err := core.Parse("", texts)
		if err != nil {
			b.Fatal(err)
		}
		if faults := kernel.Check(program, kernel.DefaultFuel).Errors; len(faults) > 0 {
			b.Fatal(faults[0])
		}
	}
}
