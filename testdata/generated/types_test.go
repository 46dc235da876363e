package generated

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// kind is the head of a type.
type kind int

const (
	scalar kind = iota
	list
	maybe
	pair
	function
	lazy
	action
	data
	parameter // the `a` of a function that is polymorphic in it
)

// typ is an Idris type. Two are the same if they have the same text.
type typ struct {
	kind  kind
	text  string
	parts []*typ
	// monad is that of an action.
	monad        string
	constructors []constructor
}

type constructor struct {
	name   string
	fields []*typ
}

func (t *typ) String() string { return t.text }

func scalarType(name string) *typ { return &typ{kind: scalar, text: name} }

var (
	intType, natType, boolType = scalarType("Int"), scalarType("Nat"), scalarType("Bool")
	stringType, charType       = scalarType("String"), scalarType("Char")
	integerType, doubleType    = scalarType("Integer"), scalarType("Double")
	parameterType              = &typ{kind: parameter, text: "a"}

	wholeTypes = []*typ{
		intType, integerType, scalarType("Int8"), scalarType("Int16"), scalarType("Int32"), scalarType("Int64"),
		scalarType("Bits8"), scalarType("Bits16"), scalarType("Bits32"), scalarType("Bits64"),
	}
	otherScalars = []*typ{intType, intType, intType, natType, boolType, boolType, stringType, charType, doubleType}
	monads       = []string{"IO", "IO", stateMonad, failingMonad}
)

const (
	stateMonad   = "StateT Int IO"
	failingMonad = "EitherT String (StateT Int IO)"
)

func compound(k kind, format string, parts ...*typ) *typ {
	texts := make([]any, len(parts))
	for i, part := range parts {
		texts[i] = part
	}
	return &typ{kind: k, text: "(" + fmt.Sprintf(format, texts...) + ")", parts: parts}
}

func listOf(element *typ) *typ    { return compound(list, "List %s", element) }
func maybeOf(element *typ) *typ   { return compound(maybe, "Maybe %s", element) }
func lazyOf(element *typ) *typ    { return compound(lazy, "Lazy %s", element) }
func pairOf(one, other *typ) *typ { return compound(pair, "%s, %s", one, other) }
func arrow(from, to *typ) *typ    { return compound(function, "%s -> %s", from, to) }

func actionOf(monad string, result *typ) *typ {
	made := compound(action, monad+" %s", result)
	made.monad = monad
	return made
}

// alternatives lists the constructors of a type that patterns can take apart.
func (t *typ) alternatives() []constructor {
	switch {
	case t.kind == list:
		return []constructor{{"Prelude.Nil", nil}, {"Prelude.(::)", []*typ{t.parts[0], t}}}
	case t.kind == maybe:
		return []constructor{{"Nothing", nil}, {"Just", t.parts}}
	case t.kind == pair:
		return []constructor{{"MkPair", t.parts}}
	case t == boolType:
		return []constructor{{"False", nil}, {"True", nil}}
	case t == natType:
		return []constructor{{"Z", nil}, {"S", []*typ{t}}}
	}
	return t.constructors
}

// chooser makes every random choice.
type chooser struct{ *rand.Rand }

func oneOf[T any](c chooser, choices ...T) T { return choices[c.IntN(len(choices))] }

func (c chooser) chance(oneIn int) bool { return c.IntN(oneIn) == 0 }

// anyType makes a type out of the scalars and some known types.
func (c chooser) anyType(known []*typ, depth int) *typ {
	if depth <= 0 || c.chance(2) {
		switch {
		case len(known) > 0 && c.chance(3):
			return oneOf(c, known...)
		case c.chance(3):
			return oneOf(c, wholeTypes...)
		}
		return oneOf(c, otherScalars...)
	}
	inner := func() *typ { return c.anyType(known, depth-1) }
	switch c.IntN(9) {
	case 0, 1:
		return listOf(inner())
	case 2:
		return maybeOf(inner())
	case 3:
		return pairOf(inner(), inner())
	case 4, 5:
		return arrow(inner(), inner())
	case 6:
		return lazyOf(c.anyType(known, 0))
	}
	return actionOf(oneOf(c, monads...), inner())
}

// dataType makes a type of one of the shapes that the back end lays out differently. Its first constructor is not
// recursive, and none has two recursive fields, so that sharing cannot make a value huge.
func (c chooser) dataType(name string, known []*typ) *typ {
	made := &typ{kind: data, text: name}
	fields := func(count int) (types []*typ) {
		for range count {
			types = append(types, c.anyType(known, 1))
		}
		return types
	}
	all := oneOf(c,
		[][]*typ{nil, nil, nil},
		[][]*typ{nil, {made}},
		[][]*typ{fields(1)},
		[][]*typ{fields(2 + c.IntN(5))},
		[][]*typ{fields(c.IntN(3)), fields(1), fields(2)},
		[][]*typ{fields(c.IntN(2)), append(fields(1), made), append([]*typ{made}, fields(2)...)})
	for i, types := range all {
		made.constructors = append(made.constructors, constructor{fmt.Sprintf("%sC%d", name, i), types})
	}
	return made
}

func (t *typ) declaration() string {
	var alternatives []string
	for _, c := range t.constructors {
		alternatives = append(alternatives, apply(c.name, c.fields, (*typ).String))
	}
	return fmt.Sprintf("public export\ndata %s = %s\n", t, strings.Join(alternatives, " | "))
}

// apply writes a head and a text for each of some things, without brackets.
func apply[T any](head string, things []T, text func(T) string) string {
	for _, thing := range things {
		head += " " + text(thing)
	}
	return head
}

// literal gives a constant of a scalar type, often one at the edge of some width.
func (c chooser) literal(t *typ) string {
	switch t {
	case boolType:
		return oneOf(c, "True", "False")
	case stringType:
		return oneOf(c, `""`, `"a"`, `"12"`, `"-7"`, `"né"`, `"\"*/\n"`, `"日本"`)
	case charType:
		return oneOf(c, `'a'`, `'0'`, `'\n'`, `'é'`, `'日'`)
	case doubleType:
		return oneOf(c, "0.0", "1.0", "0.1", "(-2.5)", "1.0e300", "3.0e-5", "16777217.0")
	case natType:
		return fmt.Sprint(c.IntN(5))
	}
	if c.chance(3) {
		return oneOf(c, "127", "128", "255", "256", "32767", "65535", "2147483647", "2147483648", "4294967295",
			"4611686018427387904", "9223372036854775807", "9223372036854775808", "18446744073709551615",
			"(-1)", "(-128)", "(-2147483648)", "(-9223372036854775808)", "100000000000000000000")
	}
	return fmt.Sprint(c.IntN(6))
}
