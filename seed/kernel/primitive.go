package kernel

import (
	"math"
	"math/big"
	"strings"
	"unicode/utf8"

	"gaian/libs/runtime"
	"gaian/seed/core"
)

// primitive is a built-in function.
type primitive struct {
	name    string
	typ     core.Term
	arity   int
	trusted string
	step    func(m *machine, arguments []value) value // gives nil if it is stuck; nil if it always is
}

func (m *machine) compute(p *primitive, arguments []value) value {
	if p == nil || p.step == nil || len(arguments) < p.arity {
		return nil
	}
	result := p.step(m, arguments[:p.arity])
	if result == nil {
		return nil
	}
	return m.apply(result, arguments[p.arity:]...)
}

var (
	// forcing is the head of a (:force t) that has not been reduced.
	forcing    = &primitive{name: ":force", arity: 1}
	primitives = map[core.Primitive]*primitive{}
)

func primitiveNamed(name core.Primitive) *primitive {
	found := primitives[name]
	if found == nil {
		refuse(RulePrimitive, "there is no primitive $%.60s", name)
	}
	return found
}

// The steps evaluate, and evaluation refers to the table, so Go cannot initialise it in place.
func init() {
	forcing.step = func(m *machine, arguments []value) value {
		if fields, outcome := m.matchHead(core.DelayHead{}, arguments[0]); outcome == yes {
			return fields[0]
		}
		return nil
	}
	add := func(names, suffix string, signature ...core.Scalar) {
		for name := range strings.FieldsSeq(names) {
			primitives[core.Primitive(name+suffix)] = scalarPrimitive(name+suffix, signature)
		}
	}
	for t := range core.World {
		suffix := "_" + t.String()
		add("lt lte eq gte gt", suffix, t, t, core.Int)
		if t.IsWhole() || t == core.Double {
			add("add sub mul div", suffix, t, t, t)
			add("negate", suffix, t, t)
		}
		if t.IsWhole() {
			add("mod shl shr and or xor", suffix, t, t, t)
		}
		for u := range core.World {
			if t != u && (u != core.Char || t.IsWhole()) && (t != core.Char || u != core.Double) {
				add("cast", suffix+u.String(), t, u)
			}
		}
	}
	add("strLength", "", core.String, core.Int)
	add("strHead", "", core.String, core.Char)
	add("strTail strReverse", "", core.String, core.String)
	add("strIndex", "", core.String, core.Int, core.Char)
	add("strCons", "", core.Char, core.String, core.String)
	add("strAppend", "", core.String, core.String, core.String)
	add("strSubstr", "", core.Int, core.Int, core.String, core.String)
	add("doubleExp doubleLog doubleSin doubleCos doubleTan doubleASin doubleACos doubleATan "+
		"doubleSqrt doubleFloor doubleCeiling", "", core.Double, core.Double)
	add("doublePow", "", core.Double, core.Double, core.Double)

	forAll := func(name string, body core.Term) core.Term { return arrow(core.Zero, name, core.Universe{}, body) }
	crash := forAll("a", arrow(core.Many, "message", core.String, core.Var(1)))
	primitives["crash"] = &primitive{"$crash", crash, 2, TrustCrash, nil}
	cast := forAll("a", forAll("b", arrow(core.One, "x", core.Var(1), core.Var(1))))
	primitives["believe_me"] = &primitive{"$believe_me", cast, 3, TrustBelieveMe, believe}
}

func arrow(quantity core.Quantity, name string, domain, codomain core.Term) core.Term {
	return &core.Pi{Quantity: quantity, Name: name, Domain: domain, Codomain: codomain}
}

func believe(m *machine, arguments []value) value {
	x := m.whnf(arguments[2])
	if head, _ := m.view(x); head == nil && !isLambda(x) {
		return nil
	}
	return x
}

// scalarPrimitive makes a primitive that the runtime computes. The last scalar of the signature is its result.
func scalarPrimitive(name string, signature []core.Scalar) *primitive {
	arity := len(signature) - 1
	var typ core.Term = signature[arity]
	for i := arity - 1; i >= 0; i-- {
		typ = arrow(core.Many, "x", signature[i], typ)
	}
	function, _ := runtime.Primitive(name)
	return &primitive{"$" + name, typ, arity, "", func(m *machine, arguments []value) value {
		literals, values := make([]*core.Literal, arity), make([]runtime.Value, arity)
		for i, argument := range arguments {
			literal, ok := m.whnf(argument).(*core.Literal)
			if !ok || literal.Type != signature[i] {
				return nil
			}
			literals[i], values[i] = literal, literal.Value()
			m.spend(len(literal.Text) / 8)
			m.spendOn(literal.Whole)
		}
		if !isDefinedOn(name, literals, signature[arity]) {
			return nil
		}
		result := signature[arity].Literal(core.Call(new(runtime.Thread), function, values))
		m.spendOn(result.Whole)
		return result
	}}
}

// spendOn charges for arithmetic on a number, if there is one. Multiplying and printing take more than linear time.
func (m *machine) spendOn(number *big.Int) {
	if number != nil {
		words := len(number.Bits())
		m.spend(words + words*words/1024)
	}
}

// maxShift is the longest shift of an Integer that is computed.
const maxShift = 1 << 22

// isDefinedOn reports whether a primitive has a result. Where it has none, running code stops, and a type is stuck.
func isDefinedOn(name string, arguments []*core.Literal, result core.Scalar) bool {
	first, last := arguments[0], arguments[len(arguments)-1]
	switch operation, _, _ := strings.Cut(name, "_"); operation {
	case "div", "mod":
		return last.Whole == nil || last.Whole.Sign() != 0
	case "shl", "shr":
		return result != core.Integer || last.Whole.CmpAbs(big.NewInt(maxShift)) <= 0
	case "strHead", "strTail":
		return first.Text != ""
	case "strIndex":
		return last.Whole.Sign() >= 0 && last.Whole.Int64() < int64(utf8.RuneCountInString(first.Text))
	case "cast":
		number := first.Double
		if first.Type == core.String && strings.ContainsAny(first.Text, ".eE|") { // Any other is read exactly.
			number = runtime.StringToDouble(first.Value()).Float()
		}
		return !result.IsWhole() || !math.IsNaN(number) && !math.IsInf(number, 0)
	}
	return true
}
