package generated

import (
	"flag"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gaian/libs/runtime"
	"gaian/seed/core"
)

var rounds = flag.Uint64("rounds", 1, "how many times to try every primitive and every type of literal pattern")

// compute runs a primitive in the runtime, with which all the others must agree.
func compute(name string, result core.Scalar, arguments ...*core.Literal) *core.Literal {
	function, _ := runtime.Primitive(name)
	var values []runtime.Value
	for _, argument := range arguments {
		values = append(values, argument.Value())
	}
	return result.Literal(core.Call(new(runtime.Thread), function, values))
}

type primitive struct {
	name       string
	result     core.Scalar
	parameters []core.Scalar
}

func everyPrimitive() (all []primitive) {
	add := func(names, suffix string, result core.Scalar, parameters ...core.Scalar) {
		for name := range strings.FieldsSeq(names) {
			if _, exists := runtime.Primitive(name + suffix); exists {
				all = append(all, primitive{name + suffix, result, parameters})
			}
		}
	}
	for t := range core.World {
		add("lt lte eq gte gt", "_"+t.String(), core.Int, t, t)
		add("add sub mul div mod shl shr and or xor", "_"+t.String(), t, t, t)
		add("negate", "_"+t.String(), t, t)
		for u := range core.World {
			add("cast", "_"+t.String()+u.String(), u, t)
		}
	}
	add("strLength", "", core.Int, core.String)
	add("strHead", "", core.Char, core.String)
	add("strTail strReverse", "", core.String, core.String)
	add("strIndex", "", core.Char, core.String, core.Int)
	add("strCons", "", core.String, core.Char, core.String)
	add("strAppend", "", core.String, core.String, core.String)
	add("strSubstr", "", core.String, core.Int, core.Int, core.String)
	add("doubleExp doubleLog doubleSin doubleCos doubleTan doubleASin doubleACos doubleATan", "", core.Double, core.Double)
	add("doubleSqrt doubleFloor doubleCeiling", "", core.Double, core.Double)
	add("doublePow", "", core.Double, core.Double, core.Double)
	return all
}

// stops says that a call would end the program, or is too large for a checker to compute.
func (p primitive) stops(arguments []*core.Literal) bool {
	first, last := arguments[0], arguments[len(arguments)-1]
	switch operation, _, _ := strings.Cut(p.name, "_"); operation {
	case "div", "mod":
		return p.result != core.Double && last.Whole.Sign() == 0
	case "shl", "shr":
		return p.result == core.Integer && last.Whole.CmpAbs(big.NewInt(65536)) > 0
	case "strHead", "strTail":
		return first.Text == ""
	case "strIndex":
		return last.Whole.Sign() < 0 || last.Whole.Int64() >= int64(len([]rune(first.Text)))
	case "cast":
		x := first.Double
		if first.Type == core.String && strings.Trim(first.Text, "9") != "" {
			x = compute("cast_StringDouble", core.Double, first).Double
		}
		return p.result.IsWhole() && (math.IsNaN(x) || math.IsInf(x, 0))
	}
	return false
}

// claims is a module of things to prove, to refuse and to print.
type claims struct {
	chooser
	text  strings.Builder
	names int
	// shown has each expression that is printed, and its line.
	shown [][2]string
}

func (c *claims) name() string {
	c.names++
	return fmt.Sprint("claim", c.names)
}

// declare adds a function, which must be accepted or else refused. Each line of it starts with its name.
func (c *claims) declare(accepted bool, lines ...string) string {
	name, margin := c.name(), ""
	if !accepted {
		margin = "  "
		c.text.WriteString("failing\n")
	}
	for _, line := range lines {
		fmt.Fprintf(&c.text, "%s%s %s\n", margin, name, line)
	}
	return name
}

// equal claims that the checker and the kernel compute a call, and so does running code: with all of its arguments in
// the optimiser's view, with none, and with one alone.
func (c *claims) equal(function string, arguments []*core.Literal, result *core.Literal) {
	call := func(isHidden func(position int) bool) string {
		text := function
		for position, argument := range arguments {
			if isHidden(position) {
				text += " (hide " + asTerm(argument) + ")"
			} else {
				text += " " + asTerm(argument)
			}
		}
		return text
	}
	open := call(func(int) bool { return false })
	c.declare(true, fmt.Sprintf(": %s = %s", open, asTerm(result)), "= Refl")
	seen := c.IntN(len(arguments))
	calls := []string{open, call(func(other int) bool { return other != seen }), call(func(int) bool { return true })}
	for _, text := range slices.Compact(calls) {
		c.shown = append(c.shown, [2]string{fmt.Sprintf("%s (%s)", printer(result.Type), text), printed(result)})
	}
}

func (c *claims) primitive(p primitive) {
	var arguments []*core.Literal
	call := "prim__" + p.name
	for _, t := range p.parameters {
		arguments = append(arguments, c.edgeLiteral(t))
		call += " " + asTerm(arguments[len(arguments)-1])
	}
	if p.stops(arguments) {
		c.declare(false, fmt.Sprintf(": %s = %s", call, asTerm(p.result.Literal(runtime.Value{}))), "= Refl")
	} else {
		c.equal("prim__"+p.name, arguments, compute(p.name, p.result, arguments...))
	}
}

// patterns claims what matching, coverage and unification make of a few literals of one type.
func (c *claims) patterns(t core.Scalar) {
	pool := []*core.Literal{c.edgeLiteral(t), c.edgeLiteral(t)}
	if t == core.Double {
		pool = append(pool, &core.Literal{Type: t}, &core.Literal{Type: t, Double: math.Copysign(0, -1)})
	}
	writable := slices.DeleteFunc(slices.Clone(pool), isNaN)
	number := func(n int) *core.Literal { return &core.Literal{Type: core.Int, Whole: big.NewInt(int64(n))} }

	// A row has a literal or nil, which matches anything, for each of two arguments.
	var rows [][]*core.Literal
	lines := []string{fmt.Sprintf(": %v -> %[1]v -> Int", t)}
	for range 4 {
		rows = append(rows, []*core.Literal{oneOf(c.chooser, writable...), oneOf(c.chooser, append(writable, nil, nil)...)})
		if c.chance(2) {
			slices.Reverse(rows[len(rows)-1])
		}
	}
	rows = append(rows, []*core.Literal{nil, nil})
	for position, row := range rows {
		lines = append(lines, apply("", row, func(l *core.Literal) string {
			if l == nil {
				return "_"
			}
			return asPattern(l)
		})+fmt.Sprint(" = ", position))
	}
	choice := c.declare(true, lines...)
	for range 3 {
		given := []*core.Literal{oneOf(c.chooser, pool...), oneOf(c.chooser, pool...)}
		c.equal(choice, given, number(slices.IndexFunc(rows, func(row []*core.Literal) bool {
			return slices.EqualFunc(row, given, func(wanted, l *core.Literal) bool { return wanted == nil || wanted.Equal(l) })
		})))
	}

	wanted, known := oneOf(c.chooser, writable...), oneOf(c.chooser, pool...)
	pattern := asPattern(wanted)
	c.declare(identical(wanted, known), fmt.Sprintf(": %s = %s", asTerm(wanted), asTerm(known)), "= Refl")
	c.declare(!identical(wanted, known), fmt.Sprintf(": Not (%s = %s)", asTerm(wanted), asTerm(known)), "Refl impossible")
	c.declare(t != core.Double || wanted.Double != 0,
		fmt.Sprintf(": (x : %v) -> Maybe (x = %s)", t, asTerm(wanted)), pattern+" = Just Refl", "_ = Nothing")
	// One clause covers an argument whose value is known, erased or not, just if it matches that value.
	for _, quantity := range []string{"", "0 "} {
		signature := fmt.Sprintf(": (%sx : %v) -> x = %s -> Int", quantity, t, asTerm(known))
		if name := c.declare(wanted.Equal(known), signature, pattern+" Refl = 1"); wanted.Equal(known) {
			c.shown = append(c.shown, [2]string{fmt.Sprintf("show (%s %s Refl)", name, asTerm(known)), "1"})
		}
	}
}

const claimsPreamble = `import Data.IORef

%default total

%noinline
hide : a -> a
hide x = unsafePerformIO (newIORef x >>= readIORef)

`

func (c *claims) module() string {
	main := "main : IO ()\nmain = do\n"
	for group := range slices.Chunk(c.shown, 20) {
		texts := "[]"
		for _, entry := range slices.Backward(group) {
			texts = entry[0] + " :: " + texts
		}
		main += "  traverse_ putStrLn " + c.declare(true, ": List String", "= "+texts) + "\n"
	}
	return claimsPreamble + c.text.String() + main
}

// TestPrimitives holds that the checker, the kernel, the seed, the optimiser and compiled code agree with the runtime
// on every primitive, and on what a literal pattern matches.
func TestPrimitives(t *testing.T) {
	for seed := *firstSeed; seed < *firstSeed+*rounds; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			c := &claims{chooser: chooser{rand.New(rand.NewPCG(seed, 2))}}
			// Doubles and strings have the most edges.
			tries := map[core.Scalar]int{core.Double: 8, core.String: 4}
			for _, p := range everyPrimitive() {
				for range max(2, tries[p.parameters[0]]) {
					c.primitive(p)
				}
			}
			for scalar := range core.World {
				for range 3 * max(1, tries[scalar]) {
					c.patterns(scalar)
				}
			}
			directory := writeFiles(t, fmt.Sprint("primitives", seed), map[string]string{"Main.idr": c.module()})
			output(t, directory, "gaian", "--emit-core", "core", "--only-reachable", "Main.idr")
			output(t, directory, "gaian-seed", "check", "core")
			for _, command := range []string{
				"gaian-seed run core", "gaian --exec main Main.idr", "gaian --no-optimise --exec main Main.idr",
			} {
				words := strings.Fields(command)
				rest := output(t, directory, words[0], words[1:]...)
				for _, entry := range c.shown {
					var line string
					if line, rest, _ = strings.Cut(rest, "\n"); line != entry[1] {
						t.Errorf("%s: %s is %q, not %q", command, entry[0], line, entry[1])
					}
				}
			}
		})
	}
}
