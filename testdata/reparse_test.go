package stories

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	reparseSeed  = flag.Uint64("reparse.seed", 1, "the seed of TestPrintedTermsReadBack")
	reparseCount = flag.Int("reparse.count", 300, "how many terms TestPrintedTermsReadBack prints")
)

// vocabulary has a constructor for each notation, so that evaluation keeps them all.
const vocabulary = `module Words

import public Data.SnocList

export infixl 5 |+|, |-|
export infixr 5 +>
export infixl 7 |*|
export infixr 2 ~>
export infix 4 =?=, ` + "`Beside`" + `

public export
data Tree : Type where
  Leaf : Tree
  Node, Beside, (|+|), (|-|), (+>), (|*|), (~>), (=?=), (+), (&&) : Tree -> Tree -> Tree
  Bind : (Tree -> Tree) -> Tree
  BindTwo : (Tree -> Tree -> Tree) -> Tree
  Whole : Integer -> Tree
  Count : Nat -> Tree
  Real : Double -> Tree
  Letter : Char -> Tree
  Text : String -> Tree
  Many : List Tree -> Tree
  Backwards : SnocList Tree -> Tree
  Three : (Tree, Tree, Tree) -> Tree
  Nested : ((Tree, Tree), ()) -> Tree
  Later : Lazy Tree -> Tree
  Sort : Type -> Tree

public export
data Holds : Tree -> Type where

public export
Feed : Tree -> (Tree -> Tree) -> Tree
Feed argument function = function argument
`

// grammar gives the forms of each kind of phrase, in prefix notation. <kind> is a phrase, <bind> binds a variable for
// the rest of its form, and <variable> is one in scope. The first forms of a kind are those that end the recursion.
var grammar = map[string]struct {
	leaves int
	forms  []string
}{
	"tree": {8, []string{
		"Leaf", "<variable>", "<variable>", "Whole <whole>", "Count <count>", "Real <real>", "Letter '<character>'",
		`Text "<character>\&<character>\&<character>"`,
		"<operator> <tree> <tree>", "<operator> <tree> <tree>", "<operator> <tree> <tree>", "<operator> <tree> <tree>",
		`Bind (\<bind> => <tree>)`, `BindTwo (\<bind> => \<bind> => <tree>)`, "Bind (<operator> <tree>)",
		"BindTwo <operator>", `Feed <tree> (\<bind> => <tree>)`, "Many Nil", "Many ((::) <tree> ((::) <tree> Nil))",
		"Backwards ((:<) Lin <tree>)", "Three (MkPair <tree> (MkPair <tree> <tree>))",
		"Nested (MkPair (MkPair <tree> <tree>) MkUnit)", "Later (Delay <variable>)", "Sort <type>", "Sort <type>",
	}},
	"type": {4, []string{
		"Type", "Int", "Unit", "Holds <variable>",
		"Holds <tree>", "List <type>", "Lazy <type>", "Pair <type> <type>", "<type> -> <type>", "<type> => <type>",
		"(1 _ : <type>) -> <type>", "(<bind> : Tree) -> <type>", "(0 <bind> : Tree) -> <type>",
		"(1 <bind> : Tree) -> <type>", `DPair Tree (\<bind> => <type>)`, "Equal {a = Tree} {b = Tree} <tree> <tree>",
	}},
	"operator":  {0, strings.Fields("Node Beside |+| |-| +> |*| ~> =?= + &&")},
	"whole":     {0, strings.Fields("0 7 -1 0xFF -123456789012345678901234567890")},
	"count":     {0, strings.Fields("Z 1 1000000")},
	"real":      {0, strings.Fields("0.0 1.5 -2.25 0.1 1.0e21 1.0e-7 5.0e-324 123456789.123456789")},
	"character": {0, append(strings.Fields(`a 1 H { é 語 😀 - \' \" \\ \n \t \0 \14 \127 \160 \8220 \1114111`), " ")},
}

var placeholder = regexp.MustCompile(`<[a-z]+>`)

// phrase makes a random phrase, in brackets unless it is part of a literal.
func phrase(random *rand.Rand, kind string, depth int, scope []string) string {
	forms := grammar[kind].forms
	if leaves := grammar[kind].leaves; leaves > 0 && depth <= 0 {
		forms = forms[:leaves]
	}
	text := placeholder.ReplaceAllStringFunc(forms[random.IntN(len(forms))], func(part string) string {
		switch part {
		case "<bind>":
			// With so few names, printing must often rename one.
			name := []string{"x", "y", "x1"}[random.IntN(3)]
			scope = append([]string{name}, scope...)
			return name
		case "<variable>":
			return scope[random.IntN(len(scope))]
		}
		return phrase(random, strings.Trim(part, "<>"), depth-1, scope)
	})
	if kind == "character" {
		return text
	}
	return "(" + text + ")"
}

// TestPrintedTermsReadBack holds that a term, as the REPL prints it and as a message does, parses to an equal term.
func TestPrintedTermsReadBack(t *testing.T) {
	t.Parallel()
	directory, environment := t.TempDir(), userEnvironment(t)
	run := func(file, text, script string) (string, int) {
		writeFile(t, filepath.Join(directory, file), text)
		return runShell(t, directory, environment, script)
	}
	writeFile(t, filepath.Join(directory, "Words.idr"), vocabulary)
	const opening = "import Words\nimport Terms\n"
	terms, typed, wrong := "module Terms\nimport Words\n", "", opening
	var generated []string
	for number := range *reparseCount {
		term := phrase(rand.New(rand.NewPCG(*reparseSeed, uint64(number))), "tree", 4, []string{"Leaf"})
		generated = append(generated, term)
		terms += fmt.Sprintf("public export\n0 Term%[1]d : Tree\nTerm%[1]d = %s\n", number, term)
		typed += fmt.Sprintf("Holds Term%d\n", number)
		wrong += fmt.Sprintf("wrong%[1]d : Holds %s\nwrong%[1]d = Leaf\n", number, term)
	}
	if output, status := run("Terms.idr", terms, "gaian --check Terms.idr"); status != 0 {
		t.Fatalf("a generated term is refused:\n%s", output)
	}
	answers, _ := run("typed", typed, "gaian --no-banner Terms.idr <typed")
	messages, _ := run("Wrong.idr", wrong, "gaian --check Wrong.idr")

	for printer, printed := range map[string][][]string{
		"the REPL":  regexp.MustCompile(`(?m)^Terms> (Holds .*)$`).FindAllStringSubmatch(answers, -1),
		"a message": regexp.MustCompile(`(?m)= expected: (Holds .*)$`).FindAllStringSubmatch(messages, -1),
	} {
		if len(printed) != len(generated) {
			t.Fatalf("%s prints %d of %d terms:\n%.2000s\n%.2000s", printer, len(printed), len(generated), answers, messages)
		}
		again := opening
		for number, match := range printed {
			again += fmt.Sprintf("same%[1]d : Holds Term%[1]d -> %s\nsame%[1]d evidence = evidence\n", number, match[1])
		}
		if output, status := run("Again.idr", again, "gaian --check Again.idr"); status != 0 {
			t.Errorf("what %s prints does not read back:\n%s", printer, output)
		}
	}
}
