package surface

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// kind is the head of a type.
type kind int

const (
	intKind kind = iota
	boolKind
	tokenKind // implements an interface only locally
	stepKind  // Int -> Int, behind an alias
	listKind
	maybeKind
	pairKind
	recordKind
	lazyKind
	variableKind
	baseKind   // the monad at the bottom of a stack
	layerKind  // a transformer, applied to its part
	actionKind // its part is a monad, and its result an Int
)

// typ is an Idris type. Two are the same if they have the same text.
type typ struct {
	kind   kind
	text   string
	parts  []*typ
	fields []string // of a record, whose constructor is Mk and its name
	layer  layer
}

var (
	intType, boolType = &typ{kind: intKind, text: "Int"}, &typ{kind: boolKind, text: "Bool"}
	tokenType         = &typ{kind: tokenKind, text: "Token"}
	stepType          = &typ{kind: stepKind, text: "Step"}
	typeA, typeB      = &typ{kind: variableKind, text: "a"}, &typ{kind: variableKind, text: "b"}
	monadM            = &typ{kind: variableKind, text: "m"}
)

func (t *typ) String() string { return t.text }

func bracket(format string, parts ...any) string { return "(" + fmt.Sprintf(format, parts...) + ")" }

func listOf(t *typ) *typ { return &typ{kind: listKind, text: bracket("List %s", t), parts: []*typ{t}} }
func maybeOf(t *typ) *typ {
	return &typ{kind: maybeKind, text: bracket("Maybe %s", t), parts: []*typ{t}}
}
func lazyOf(t *typ) *typ { return &typ{kind: lazyKind, text: bracket("Lazy %s", t), parts: []*typ{t}} }

func pairOf(t, u *typ) *typ {
	return &typ{kind: pairKind, text: bracket("Pair %s %s", t, u), parts: []*typ{t, u}}
}

func actionIn(monad *typ) *typ {
	return &typ{kind: actionKind, text: bracket("%s Int", monad), parts: []*typ{monad}}
}

func layerOver(l layer, inner *typ) *typ {
	held := "Int"
	if l == writerLayer {
		held = "(List Int)"
	}
	return &typ{kind: layerKind, text: bracket("%sT %s %s", l, held, inner), parts: []*typ{inner}, layer: l}
}

// replace puts a type in place of a variable.
func (t *typ) replace(variable, by *typ) *typ {
	part := func(i int) *typ { return t.parts[i].replace(variable, by) }
	switch t.kind {
	case listKind:
		return listOf(part(0))
	case maybeKind:
		return maybeOf(part(0))
	case lazyKind:
		return lazyOf(part(0))
	case pairKind:
		return pairOf(part(0), part(1))
	case actionKind:
		return actionIn(part(0))
	}
	if t == variable {
		return by
	}
	return t
}

// variables gives the parts of the type of an implementation that stand for any type.
func (t *typ) variables() []*typ {
	return slices.DeleteFunc(slices.Clone(t.parts), func(part *typ) bool { return part.kind != variableKind })
}

func sameHead(t, u *typ) bool {
	return t.kind == u.kind && t.layer == u.layer && (t.kind != recordKind && t.kind != baseKind || t.text == u.text)
}

// signature is the type of a function or a method.
type signature struct {
	parameters []*typ
	result     *typ
}

func (s signature) String() (text string) {
	for _, parameter := range s.parameters {
		text += parameter.text + " -> "
	}
	return text + s.result.text
}

func (s signature) replace(variable, by *typ) signature {
	replaced := signature{result: s.result.replace(variable, by)}
	for _, parameter := range s.parameters {
		replaced.parameters = append(replaced.parameters, parameter.replace(variable, by))
	}
	return replaced
}

// author makes one program. Every name holds the seed, so that many programs can share a module.
type author struct {
	*rand.Rand
	seed    uint64
	names   int
	records []*typ
	classes []*class
	// stack is the program's monad, if it has one, and layers are its transformers, outermost first.
	stack  *typ
	layers []layer
}

func oneOf[T any](a *author, choices ...T) T { return choices[a.IntN(len(choices))] }

func (a *author) chance(oneIn int) bool { return a.IntN(oneIn) == 0 }

func (a *author) name(stem string) string {
	a.names++
	return fmt.Sprintf("%s%d_%d", stem, a.names, a.seed)
}

func (a *author) variableName() string {
	a.names++
	return fmt.Sprint("x", a.names)
}

// dataType makes a type whose values can be taken apart, perhaps out of some variables.
func (a *author) dataType(variables []*typ, depth int) *typ {
	if depth > 0 && a.chance(3) {
		part := a.dataType(variables, depth-1)
		return oneOf(a, listOf(part), maybeOf(part), pairOf(part, a.dataType(variables, 0)))
	}
	return oneOf(a, slices.Concat([]*typ{intType, intType, boolType}, variables, variables, a.records)...)
}

// heldType makes the type of a variable, a field or a method.
func (a *author) heldType(variables []*typ) *typ {
	switch a.IntN(8) {
	case 0:
		return stepType
	case 1:
		return lazyOf(a.dataType(variables, 0))
	}
	return a.dataType(variables, 1)
}

// someSignature has no parameters half of the time. Only then may the result be lazy or a function.
func (a *author) someSignature(variables []*typ) (s signature) {
	if a.chance(2) {
		return signature{result: a.heldType(variables)}
	}
	for range 1 + a.IntN(2) {
		s.parameters = append(s.parameters, a.heldType(variables))
	}
	s.result = a.dataType(variables, 1)
	return s
}

func (a *author) record() string {
	made := &typ{kind: recordKind, text: a.name("R")}
	text := fmt.Sprintf("public export\nrecord %s where\n  constructor Mk%[1]s\n", made)
	for range 1 + a.IntN(3) {
		field, held := a.name("field"), a.heldType(nil)
		made.fields, made.parts = append(made.fields, field), append(made.parts, held)
		text += fmt.Sprintf("  %s : %s\n", field, held)
	}
	a.records = append(a.records, made)
	return text
}

// indent moves whole lines to the right.
func indent(lines string) (moved string) {
	for line := range strings.Lines(lines) {
		moved += "  " + line
	}
	return moved
}
