package stories

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	namesSeed  = flag.Uint64("names.seed", 1, "the seed of TestNamesReadBack")
	namesCount = flag.Int("names.count", 200, "how many names TestNamesReadBack declares")
)

// takenOperators belong to the grammar or to the prelude.
var takenOperators = strings.Fields(`= : -> => <- | \ := ** .. ? ! @ $= :: ++ + - <+> * / == /= < <= > >= === ~=~ && #
	|| <$> $> <$ :< <>< <>> . .: <=> >>= =<< >> >=> <=< <&> <|> <*> *> <* $ <| |>`)

// legalName makes an operator, a word or a postfix field.
func legalName(random *rand.Rand) string {
	draw := func(alphabet string, count int) (text string) {
		for letters := []rune(alphabet); count > 0; count-- {
			text += string(letters[random.IntN(len(letters))])
		}
		return text
	}
	word := draw("qQéλΩ語", 1) + draw("qZ7_'ß語😀", 1+random.IntN(3))
	operator := draw(`###...|||===:!$%&*+/<>?@\^-~`, 1+random.IntN(4))
	if slices.Contains(takenOperators, operator) || strings.HasPrefix(operator, "--") || strings.HasPrefix(operator, "|||") {
		return word
	}
	return []string{operator, operator, operator, word, "." + word}[random.IntN(5)]
}

// A nesting puts the declarations <inner> somewhere. Those that hold declarations come first, and may be stacked.
var (
	outerNestings = []string{"<inner>", "namespace Space<id>\n  <inner>", "parameters (given<id> : Nat)\n  <inner>"}
	innerNestings = []string{
		"<inner>",
		"host<id> : Nat -> Nat\nhost<id> held<id> = Z where\n  <inner>",
		"host<id> : Nat\nhost<id> =\n  let\n    <inner>\n  in Z",
		"host<id> : Nat -> Nat\nhost<id> held<id> with (S held<id>)\n  _ | seen<id> = Z where\n    <inner>",
		"host<id> : Bool -> Nat\nhost<id> held<id> = case held<id> of\n  False => Z\n  True =>\n    let\n      <inner>\n    in Z",
	}
	innerLine = regexp.MustCompile(`( *)<inner>`)
)

const (
	// probe has a goal that applies the name, and <body> to meet it.
	probe = "probe<id> : (some : Nat) -> Holds (<call>) -> Holds (<call>)\nprobe<id> some evidence = <body>"
	// clauses lack one case, which <missing> supplies.
	clauses = "<name> Z<wild> = Z\n<missing>"
)

// roles are what a name may be. All but the first stand only at the top of a module or of an outer nesting.
var roles = []string{
	"<name> : Nat<arrows> -> Nat\n" + clauses + "\n" + probe,
	"interface Face<id> a where\n  <name> : a<arrows> -> Nat\nFace<id> Nat where\n  " +
		strings.ReplaceAll(clauses, "\n", "\n  ") + "\n" + probe,
	"parameters (<name> : Nat<arrows> -> Nat)\n  " + strings.NewReplacer("\n", "\n  ",
		// The inner variable hides the parameter, so it is printed under another name.
		"<call>", "<call> = Z, (<name> : Nat<arrows> -> Nat ** Holds (<call>))").Replace(probe),
	"data Made<id> : Type where\n  <name> : Nat<arrows> -> Made<id>\n" +
		"take<id> : Made<id> -> Nat\ntake<id> (<name> Z<wild>) = Z\n<missing>\n" + probe,
}

type namedSample struct{ name, source string }

func sampleFor(random *rand.Rand, name string, number int) namedSample {
	role := 0
	isWord := regexp.MustCompile(`^\pL`).MatchString(name)
	isField := regexp.MustCompile(`^\.\pL`).MatchString(name)
	if chosen := random.IntN(2 * len(roles)); chosen < len(roles) && !isField && !(chosen == 3 && name[0] == 'q') {
		role = chosen
	}
	written, more := name, random.IntN(3)
	if !isWord {
		written = "(" + name + ")"
	}
	source := strings.NewReplacer("<name>", written, "<call>", written+strings.Repeat(" some", 1+more),
		"<arrows>", strings.Repeat(" -> Nat", more), "<wild>", strings.Repeat(" _", more), "<id>", fmt.Sprint(number),
	).Replace(roles[role])
	nest := func(nestings []string, depth int) {
		outer := strings.ReplaceAll(nestings[random.IntN(len(nestings))], "<id>", fmt.Sprintf("%d_%d", number, depth))
		found := innerLine.FindStringSubmatch(outer)
		source = strings.Replace(outer, "<inner>", strings.ReplaceAll(source, "\n", "\n"+found[1]), 1)
	}
	for depth := 0; depth < 2 && role == 0; depth++ {
		nest(innerNestings, depth)
	}
	for depth := 2; depth < 4; depth++ {
		nest(outerNestings, depth)
	}
	if !isWord && !isField {
		source = "private infixl 5 " + name + "\n" + source
	}
	return namedSample{name, source + "\n"}
}

// TestNamesReadBack holds that any legal name, at any nesting, is printed as it was written: in missing cases, in the
// goals of holes and in type errors. What is printed is then put back in the source, which must check.
func TestNamesReadBack(t *testing.T) {
	t.Parallel()
	directory, environment := t.TempDir(), userEnvironment(t)
	random := rand.New(rand.NewPCG(*namesSeed, 0))
	var samples, defined []namedSample
	for len(samples) < *namesCount {
		name := legalName(random)
		if !slices.ContainsFunc(samples, func(other namedSample) bool { return other.name == name }) {
			samples = append(samples, sampleFor(random, name, len(samples)))
		}
	}
	questions := ""
	for number, sample := range samples {
		questions += fmt.Sprintf(":t goal%d\n", number)
		if strings.Contains(sample.source, "<missing>") {
			defined = append(defined, sample)
		}
	}
	writeFile(t, filepath.Join(directory, "questions"), questions)

	// run fills each sample's gaps, and gives the file to a command. With no missing case, it allows partial functions.
	run := func(command string, chosen []namedSample, missing, body func(int) string) (string, int) {
		text := "data Holds : a -> Type where\n"
		if missing == nil {
			text, missing = "%default partial\n"+text, func(int) string { return "" }
		}
		for number, sample := range chosen {
			text += strings.NewReplacer("<missing>", missing(number), "<body>", body(number)).Replace(sample.source)
		}
		writeFile(t, filepath.Join(directory, "Names.idr"), text)
		return runShell(t, directory, environment, command)
	}
	// printed gives what a pattern finds in an output: one text for each sample, with its name as a token.
	printed := func(chosen []namedSample, pattern, output string) (texts []string) {
		matches := regexp.MustCompile("(?m)"+pattern+" (.*)$").FindAllStringSubmatch(output, -1)
		if len(matches) != len(chosen) {
			t.Fatalf("%q is printed for %d of %d names:\n%.6000s", pattern, len(matches), len(chosen), output)
		}
		for number, match := range matches {
			tokens := strings.FieldsFunc(match[1], func(letter rune) bool { return strings.ContainsRune(" ()", letter) })
			if !slices.Contains(tokens, chosen[number].name) {
				t.Errorf("%s is printed as %s in\n%s", chosen[number].name, match[0], chosen[number].source)
			}
			texts = append(texts, match[1])
		}
		return texts
	}
	const check = "gaian --check Names.idr"
	always := func(text string) func(int) string { return func(int) string { return text } }
	accepted := func(what string, chosen []namedSample, missing, body func(int) string) {
		if output, status := run(check, chosen, missing, body); status != 0 {
			t.Errorf("%s do not read back:\n%.6000s", what, output)
		}
	}

	output, _ := run(check, defined, always(""), always("evidence"))
	cases := printed(defined, `error\[E0401\](?:.*\n)+? *= missing:`, output)
	accepted("missing cases", defined, func(number int) string { return cases[number] + " = Z" }, always("evidence"))

	output, _ = run(check, samples, nil, always("Z"))
	types := printed(samples, "= expected:", output)
	accepted("types in errors", samples, nil, func(number int) string { return "the (" + types[number] + ") evidence" })

	output, _ = run("gaian --no-banner Names.idr <questions", samples, nil,
		func(number int) string { return fmt.Sprintf("?goal%d", number) })
	goals := printed(samples, `^goal\d+ :`, output)
	accepted("the goals of holes", samples, nil, func(number int) string {
		// The REPL passes a block's parameters, as code outside the block must.
		if strings.Contains(goals[number], "given") {
			return "evidence"
		}
		return "the (" + goals[number] + ") evidence"
	})
}
