package interp

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"regexp"
	goruntime "runtime"
	"strings"
	"testing"

	"gaian/libs/runtime"
	"gaian/seed/core"
)

// library is in view of every test program.
const library = `
(data Pair :Type)
(constructors Pair () (MkPair (:pi w a :Type (:pi w b :Type Pair))))
(data List (:pi w a :Type :Type))
(constructors List () (Nil (:pi 0 a :Type (List 0))) (Cons (:pi 0 a :Type (:pi w x 0 (:pi w xs (List 1) (List 2))))))
(data Nat :Type)
(constructors Nat (nat) (Z Nat) (S (:pi w n Nat Nat)))
(data Result :Type)
(constructors Result () (MkResult (:pi w x :Type (:pi 1 world :World Result))))
(foreign newRef (w 1) "C:absent" "gaian:NewRef")
(foreign readRef (w 1) "gaian:ReadRef")
(foreign writeRef (w w 1) "gaian:WriteRef")
(foreign newEscape (1) "gaian:NewEscape")
(foreign throw (w w 1) "gaian:Throw")
(foreign catch (w w w 1) "gaian:Catch")
(foreign fork (w 1) "gaian:Fork")
(foreign wait (w 1) "gaian:ThreadWait")
(define apply () (:intro (w w) 0) ((_ _) (1 0)))
(define depth () (:intro (w w) (:split 1 ((:Int 0) 0) (_ 1)))
   ((_ _ (1 (:Int 0))) (1 :world)) ((_ _) ($add_Int #1 (depth 1 ($sub_Int 0 #1)))))
`

var (
	introduced = regexp.MustCompile(`\((data|define|foreign) (\w+)|\((\w+) (?:\(:pi|Nat\))`)
	shortInt   = regexp.MustCompile(`#(-?\d+)`)
)

// load reads items that need no name or declare, may go on over indented lines, and write (:Int 1) as #1.
func load(t *testing.T, items string) *core.Program {
	t.Helper()
	items = shortInt.ReplaceAllString(strings.ReplaceAll(library+items, "\n   ", " "), "(:Int $1)")
	header, named := core.Header+"\n", map[string]bool{}
	for _, match := range introduced.FindAllStringSubmatch(items, -1) {
		if name := match[2] + match[3]; !named[name] {
			named[name] = true
			header += fmt.Sprintf("(name %s \"Test\" %q)\n", name, name)
			if match[1] == "define" || match[1] == "foreign" {
				header += fmt.Sprintf("(declare %s w :Type)\n", name)
			}
		}
	}
	program, err := core.Parse("test", map[string]string{"Test": header + items + "\n(main main)"})
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func mainOf(body string) string { return "\n(define main () (:intro (1) 0) ((_) " + body + "))" }

func expect(t *testing.T, items string, want int64) {
	t.Helper()
	if got, err := Run(load(t, items)); err != nil || got != runtime.Int(want) {
		t.Errorf("got %v, %v; want %d from %s", got, err, want, items)
	}
}

func TestResults(t *testing.T) {
	// choose defines a function that gives 1 for the first head, 2 for the second and 3 for anything else.
	choose := func(first, second string) string {
		return fmt.Sprintf(`(define choose () (:intro (w) (:split 0 (%s 0) (%s 1) (_ 2)))
   ((_ (0 %[1]s)) #1) ((_ (0 %[2]s)) #2) ((_) #3))
(define digits () (:intro (w w w) 0)
   ((_ _ _) ($add_Int ($mul_Int #100 (choose 2)) ($add_Int ($mul_Int #10 (choose 1)) (choose 0)))))`, first, second)
	}
	const huge = "(:Integer 99999999999999999999)"
	for name, c := range map[string]struct {
		items, main string
		want        int64
	}{
		"strings": {choose(`"a"`, `"é"`), `(digits "é" "" "a")`, 231},
		"doubles": {choose(`(:Double "0.0")`, `(:Double "1.5")`),
			`(digits (:Double "1.5") (:Double "-0.0") (:Double "2.0"))`, 213},
		"sparse": {choose("#-4", "#1000"), "(digits #1000 #0 #-4)", 231},
		"integers": {choose(huge, "(:Integer 1)"),
			"(digits (:Integer 1) " + huge + " (:Integer 88888888888888888888))", 213},
		"scalars":    {choose(":Int", ":Type"), "(digits :Type :Int :String)", 213},
		"data types": {choose("List", ":pi"), "(digits (:pi w x :Int :Int) (List Nat) (:pi 1 x :Int :Int))", 213},
		"fields of types": {choose(":Int", ":Char") + `
(define result () (:intro (w) (:split 0 (:pi 0) (_ :missing))) ((_ (0 :pi)) (0 1)))
(define element () (:intro (w) (:split 0 (List 0) (_ :missing))) ((_ (0 List)) 0))`,
			"(choose (element (result (:pi w a :Char (List 0)))))", 2},
		"nat": {`(define double () (:intro (w) (:split 0 (Z 0) (S 1))) ((_ (0 Z)) Z) ((_ (0 S)) (S (S (double 0)))))`,
			"(double (apply S (:nat Nat 20)))", 42},
		"replacement": {`(define plus () (:intro (w 0 w) :missing))` + "\n" + `(replace plus "gaian:NatPlus")`,
			"(plus (:nat Nat 2) ~Z (:nat Nat 3))", 5},
		"newtype with a world": {"", "(MkResult #7 !0)", 7},
		"erased arguments":     {"", `(:let 0 x :Type (:hole "a") ((:lam 0 y (:lam w z 0)) ~(:hole "b") #4))`, 4},
		"a call waits for its erased arguments": {"(define f () (:intro (w 0) :missing))",
			`(:let w g :Type (f #1) (:let w h :Type (:lam 0 p (f #1 ~0)) #5))`, 5},
		"erased split": {"(define f () (:intro (0 w) (:split 0 (MkPair 0))) ((_ (0 MkPair) _) 0))",
			`(f ~(:hole "a") #6)`, 6},
		"laziness": {"(define f () (:intro (w w) (:split 1 (:delay 0))) ((_ _ (1 :delay)) 0))",
			`(f (:delay ($crash ~:Int "forced")) (:delay #8))`, 8},
		"a clause at two leaves": {`(define f () (:intro (w w) (:split 0 (#0 (:split 1 (#0 0) (_ 1))) (_ 1)))
   ((_ _ (0 (:Int 0)) (1 (:Int 0))) #100) ((_ _) ($sub_Int 1 0)))`,
			"($add_Int (f #0 #0) ($add_Int (f #0 #3) (f #20 #1)))", 116},
		"a constant is computed once": {"(define cell () 0 (() (newRef #1 :world)))",
			"(:let w x :Type (writeRef cell #9 0) (readRef cell :world))", 9},
		"many more arguments than parameters": {`(define sum () (:intro (w w) (:split 0 ((:Int 0) 0) (_ 1)))
   ((_ _ (0 (:Int 0))) 0) ((_ _) (:lam w x (sum ($sub_Int 2 #1) ($add_Int 1 0)))))`,
			"(sum #9 #0 #1 #2 #3 #4 #5 #6 #7 #8 #9)", 45},
		"a throw leaves a deep recursion": {"",
			"(:let w e :Type (newEscape 0) ($add_Int (catch 0 (:lam 1 v (depth (throw 1 #5) #200000)) " +
				"(:lam w n (:lam 1 v 1)) :world) (depth (:lam 1 v #0) #5000)))", 5005},
		"a throw passes other escapes": {"",
			"(:let w e :Type (newEscape 0) (catch 0 (catch (newEscape :world) (throw 0 #1) (:lam w n (:lam 1 v #2))) " +
				"(:lam w n (:lam 1 v 1)) :world))", 1},
		"threads": {"", "(:let w r :Type (newRef #0 0) (:let w x :Type " +
			"(wait (fork (:lam 1 v (writeRef 1 (depth (:lam 1 v #0) #3000) 0)) :world) :world) (readRef 1 :world)))",
			3000},
		"a million deep": {"", "(depth (:lam 1 v #0) #1000000)", 1000000},
	} {
		t.Run(name, func(t *testing.T) { expect(t, c.items+mainOf(c.main), c.want) })
	}
}

func TestTailCallsTakeConstantMemory(t *testing.T) {
	loop := func(name, next string) string {
		return fmt.Sprintf("\n(define %s () (:intro (w w) (:split 1 ((:Int 0) 0) (_ 1))) "+
			"((_ _ (1 (:Int 0))) #7) ((_ _) (%s 1 ($sub_Int 0 #1))))", name, next)
	}
	for name, items := range map[string]string{
		"self":    loop("f", "f"),
		"mutual":  loop("f", "g") + loop("g", "f"),
		"closure": loop("f", "1"),
	} {
		t.Run(name, func(t *testing.T) {
			var before, after goruntime.MemStats
			goruntime.ReadMemStats(&before)
			expect(t, items+mainOf("(f (readRef (newRef f 0) :world) #10000000)"), 7)
			goruntime.ReadMemStats(&after)
			// A deep stack would be allocated too, in chunks.
			if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 4<<20 {
				t.Errorf("the loop allocated %d bytes", allocated)
			}
		})
	}
}

// A loop in IO, written with the methods of a dictionary, must make no closure.
func TestDoBlocksRunStraight(t *testing.T) {
	program := load(t, `
(define resume (block) (:intro (w 1) (:split 1 (MkResult 0))) ((_ _ (1 MkResult)) (3 1 !0)))
(define bindIO () (:intro (w w) 0) ((_ _) (:lam 1 world (resume 1 !(2 !0)))))
(define monadIO () 0 (() (MkPair (:lam w x (:lam 1 world (MkResult 1 !0))) (:lam w a (:lam w k (bindIO 1 0))))))
(define pure () (:intro (w) (:split 0 (MkPair 0))) ((_ (0 MkPair)) 1))
(define bind () (:intro (w) (:split 0 (MkPair 0))) ((_ (0 MkPair)) 0))
(define loop () (:intro (w w) (:split 1 ((:Int 0) 0) (_ 1)))
   ((_ _ (1 (:Int 0))) (bind monadIO (readRef 1) (pure monadIO)))
   ((_ _) (bind monadIO (readRef 1) (:lam w x (bind monadIO (writeRef 2 ($add_Int 0 #2))
   (:lam w y (loop 3 ($sub_Int 2 #1))))))))`+
		mainOf("(loop (newRef #0 0) #100000 :world)"))
	allocations := testing.AllocsPerRun(1, func() {
		if got, err := Run(program); err != nil || got.N != 200000 {
			t.Errorf("got %v, %v", got, err)
		}
	})
	if allocations > 10000 {
		t.Errorf("100000 turns made %v allocations", allocations)
	}
}

func TestLargeTerms(t *testing.T) {
	const length = 30000
	count := "(define count () (:intro (w) (:split 0 (Nil 0) (Cons 1))) " +
		"((_ (0 Nil)) #0) ((_ (0 Cons)) ($add_Int #1 (count 0))))"
	list := strings.Repeat("(Cons ~:Int (newRef #1 0) ", length) + "(Nil ~:Int)" + strings.Repeat(")", length)
	expect(t, count+mainOf("(count "+list+")"), length)
	expect(t, mainOf(strings.Repeat("(:let w x :Type (readRef (newRef ($add_Int 0 #1) :world) :world) ", length)+
		"0"+strings.Repeat(")", length)), length)

	// Written out, this term would have 2^60 parts.
	doubling := "(:= (:delay #1))"
	for i := range 60 {
		doubling = fmt.Sprintf("(:= (:delay (MkPair %s @%d)))", doubling, i)
	}
	expect(t, mainOf("(readRef (newRef #3 (newRef "+doubling+" 0)) :world)"), 3)
}

func TestFaults(t *testing.T) {
	const opaque = "(readRef (newRef #3 0) :world)"
	for _, c := range []struct {
		items, main string
		kind        FaultKind
		message     string
	}{
		{"", "(:let 0 x :Int #1 0)", ErasedUsed, "error[run]: in Test.main: an erased variable was used"},
		{"(define f () (:intro (0) (:split 0 (Z 0) (S 0))) ((_) #1))", "(f ~Z)", ErasedUsed, "in Test.f: an erased"},
		{"", "(#3 #4)", NotAFunction, "not a function"},
		{"", "((Cons ~:Int #1 (Nil ~:Int)) #4)", NotAFunction, "not a function"},
		{"(define f () (:intro (w) (:split 0 (Z 0))) ((_) #1))", "(f (S Z))", NoBranch, "in Test.f: no branch"},
		{"(define f () (:intro (w) (:split 0 (MkPair 0))) ((_ (0 MkPair)) 0))",
			"(f " + opaque + ")", IllTyped, "ill-typed"},
		{"(define f () (:intro (w) :missing))", "(f Z)", MissingCase, "in Test.f: no clause matches"},
		{"", `(:hole "later")`, Unfinished, "the hole ?later was run"},
		{"", "($launch #1)", Unsupported, "there is no primitive $launch"},
		{`(foreign f (w) "C:puts")`, "(f Z)", Unsupported, `none of the foreign functions ["C:puts"]`},
		{`(foreign f (w) "gaian:NatPlus")`, "(f Z)", Unsupported, "gaian:NatPlus takes 2 arguments, not 1"},
		{"", `(:let w x :Int ($crash ~:Int "stop") #1)`, Crashed, "ERROR: stop"},
	} {
		_, err := Run(load(t, c.items+mainOf(c.main)))
		if fault, ok := errors.AsType[*Fault](err); !ok || fault.Kind != c.kind ||
			!strings.Contains(err.Error(), c.message) {
			t.Errorf("%s: got %v, want kind %d and %q", c.main, err, c.kind, c.message)
		}
	}
}

func TestForeignTableIsComplete(t *testing.T) {
	paths, _ := filepath.Glob("../../libs/runtime/*.go")
	found := map[string]bool{}
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			if function, ok := declaration.(*ast.FuncDecl); ok && isForeign(function) {
				found[function.Name.Name] = true
				if findForeign("gaian:"+function.Name.Name) == nil {
					t.Errorf("foreign.go lacks %s, of %s", function.Name.Name, path)
				}
			}
		}
	}
	if len(found) != len(foreignFunctions) {
		t.Errorf("foreign.go lists %d functions, but the runtime has %d", len(foreignFunctions), len(found))
	}
}

var foreignSignature = regexp.MustCompile(`^func\((\w+ )?\*Thread(, [\w, ]*Value)?\) \(?(\w+ )?Value\)?$`)

func isForeign(function *ast.FuncDecl) bool {
	return function.Recv == nil && function.Name.IsExported() &&
		foreignSignature.MatchString(types.ExprString(function.Type))
}
