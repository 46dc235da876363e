package kernel

import (
	"math/big"

	"gaian/seed/core"
)

// numberKind is what a replaced function takes or gives.
type numberKind uint8

const (
	naturalKind numberKind = iota // a type with numerals
	integerKind
	tagKind // a type whose constructors have no fields
)

// arithmetic is a replacement that checking may use on literals.
type arithmetic struct {
	signature []numberKind // the last is the result
	operate   func(n []*big.Int) *big.Int
}

var (
	threeNaturals = []numberKind{naturalKind, naturalKind, naturalKind}
	comparison    = []numberKind{naturalKind, naturalKind, tagKind}

	replacements = map[string]arithmetic{
		"gaian:NatPlus":      {threeNaturals, func(n []*big.Int) *big.Int { return new(big.Int).Add(n[0], n[1]) }},
		"gaian:NatMult":      {threeNaturals, func(n []*big.Int) *big.Int { return new(big.Int).Mul(n[0], n[1]) }},
		"gaian:NatMinus":     {threeNaturals, func(n []*big.Int) *big.Int { return new(big.Int).Sub(n[0], n[1]) }},
		"gaian:NatCompare":   {comparison, func(n []*big.Int) *big.Int { return big.NewInt(int64(1 + n[0].Cmp(n[1]))) }},
		"gaian:NatEqual":     {comparison, equalityTag},
		"gaian:NatToInteger": {[]numberKind{naturalKind, integerKind}, func(n []*big.Int) *big.Int { return n[0] }},
		"gaian:IntegerToNat": {[]numberKind{integerKind, naturalKind}, func(n []*big.Int) *big.Int { return n[0] }},
	}
)

func equalityTag(n []*big.Int) *big.Int {
	if n[0].Cmp(n[1]) == 0 {
		return one
	}
	return new(big.Int)
}

// shortcutFor gives the way to compute a replaced function on literals, or nil if its spec or its type allows none.
func (m *machine) shortcutFor(function *core.Global, spec string) *primitive {
	operation, ok := replacements[spec]
	if !ok {
		return nil
	}
	arity, typ := len(operation.signature)-1, m.state(function).typ
	for _, kind := range operation.signature[:arity] {
		binder, ok := m.whnf(typ).(*pi)
		if !ok || !m.isOfKind(binder.domain, kind) {
			return nil
		}
		typ = m.instantiate(binder.closure, fresh(binder.name))
	}
	kind := operation.signature[arity]
	if !m.isOfKind(typ, kind) {
		return nil
	}
	result, _ := m.view(m.whnf(typ))
	return &primitive{arity: arity, step: func(m *machine, arguments []value) value {
		numbers := make([]*big.Int, arity)
		for i, argument := range arguments {
			if numbers[i] = m.number(argument); numbers[i] == nil {
				return nil
			}
			m.spendOn(numbers[i])
		}
		return numberValue(operation.operate(numbers), kind, result)
	}}
}

func (m *machine) isOfKind(typ value, kind numberKind) bool {
	head, _ := m.view(m.whnf(typ))
	data, ok := head.(*core.Global)
	if !ok || kind == integerKind {
		return kind == integerKind && head == core.Integer
	}
	if kind == naturalKind {
		return m.state(data).hasNumerals
	}
	return m.state(data).definition != nil
}

// maxSuccessors is how many written successors may stand above a numeral that is still a literal.
const maxSuccessors = 256

// number reads a whole literal or a natural number, or gives nil.
func (m *machine) number(v value) *big.Int {
	for successors := range int64(maxSuccessors) {
		switch normal := m.whnf(v).(type) {
		case *core.Literal:
			return normal.Whole
		case *core.Numeral:
			return new(big.Int).Add(normal.Value, big.NewInt(successors))
		case *application:
			head, ok := normal.head.(*core.Global)
			if !ok || head.Kind != core.Constructor || !m.state(head.Data).hasNumerals {
				return nil
			}
			if len(normal.arguments) == 0 {
				return big.NewInt(successors)
			}
			v = normal.arguments[0]
		default:
			return nil
		}
	}
	return nil
}

// numberValue makes a number into a value of the type with the given head, or gives nil if it has no such value.
func numberValue(number *big.Int, kind numberKind, typeHead any) value {
	if kind == integerKind {
		return &core.Literal{Type: core.Integer, Whole: number}
	}
	data := typeHead.(*core.Global)
	if kind == naturalKind {
		if number.Sign() < 0 {
			number = new(big.Int)
		}
		return &core.Numeral{Type: data, Value: number}
	}
	constructors := data.Definition.Constructors
	if tag := int(number.Int64()); tag < len(constructors) && hasNoField(constructors[tag]) {
		return applied(constructors[tag])
	}
	return nil
}
