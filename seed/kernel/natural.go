package kernel

import (
	"math/big"

	"gaian/libs/runtime"
	"gaian/seed/core"
)

// replacements has the run-time replacements that checking may use on literals.
var replacements = map[string]any{
	"gaian:NatPlus":      runtime.NatPlus,
	"gaian:NatMult":      runtime.NatMult,
	"gaian:NatMinus":     runtime.NatMinus,
	"gaian:NatCompare":   runtime.NatCompare,
	"gaian:NatEqual":     runtime.NatEqual,
	"gaian:NatToInteger": runtime.NatToInteger,
	"gaian:IntegerToNat": runtime.IntegerToNat,
}

// replacementFor gives the way to compute a replaced function on literals, or nil if its spec or its type allows none.
func (m *machine) replacementFor(function *core.Global, spec string) *primitive {
	operation, typ := replacements[spec], m.state(function).typ
	if operation == nil {
		return nil
	}
	domains := make([]any, core.Arity(operation))
	for i := range domains {
		binder, ok := m.whnf(typ).(*pi)
		if !ok {
			return nil
		}
		domains[i], _ = m.view(m.whnf(binder.domain))
		typ = m.instantiate(binder.closure, fresh(binder.name))
	}
	result, _ := m.view(m.whnf(typ))
	return &primitive{arity: len(domains), step: func(m *machine, arguments []value) value {
		var numbers []runtime.Value
		for i, argument := range arguments {
			number := m.number(argument, domains[i])
			if number == nil {
				return nil
			}
			m.spendOn(number)
			numbers = append(numbers, runtime.Integer(number))
		}
		return m.numberValue(core.Call(new(runtime.Thread), operation, numbers).Big(), result)
	}}
}

// maxSuccessors is how many written successors may stand above a numeral that is still a literal.
const maxSuccessors = 256

// number reads an Integer or a natural number of the type with the given head, or gives nil. A cast can put a value of
// another type there, on which the clauses would give another result.
func (m *machine) number(v value, typeHead any) *big.Int {
	if literal, ok := m.whnf(v).(*core.Literal); ok && literal.Type == core.Integer && typeHead == core.Integer {
		return literal.Whole
	}
	for successors := range int64(maxSuccessors) {
		if numeral, ok := m.whnf(v).(*core.Numeral); ok && numeral.Type == typeHead {
			return new(big.Int).Add(numeral.Value, big.NewInt(successors))
		}
		head, fields := m.view(m.whnf(v))
		found, ok := head.(*core.Global)
		if !ok || found.Data != typeHead || !m.state(found.Data).hasNumerals || len(fields) != found.Tag {
			return nil
		}
		if len(fields) == 0 {
			return big.NewInt(successors)
		}
		v = fields[0]
	}
	return nil
}

// numberValue makes a number into a value of the type with the given head, or gives nil if it has no such value.
func (m *machine) numberValue(number *big.Int, typeHead any) value {
	data, _ := typeHead.(*core.Global)
	switch {
	case typeHead == core.Integer:
		return &core.Literal{Type: core.Integer, Whole: number}
	case data == nil || m.state(data).definition == nil || number.Sign() < 0:
		return nil
	case m.state(data).hasNumerals:
		return &core.Numeral{Type: data, Value: number}
	}
	for _, constructor := range data.Definition.Constructors {
		if len(constructor.Fields) == 0 && number.Cmp(big.NewInt(int64(constructor.Tag))) == 0 {
			return applied(constructor)
		}
	}
	return nil
}
