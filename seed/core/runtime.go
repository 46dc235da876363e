package core

import (
	"math/big"
	"reflect"

	"gaian/libs/runtime"
)

// Literal is a constant of a scalar type. It is a Term and a Head.
type Literal struct {
	Type   Scalar
	Whole  *big.Int // a whole number, or the code of a Char; in range
	Double float64
	Text   string
}

// Equal reports whether two literals have the same type and value.
func (l *Literal) Equal(other *Literal) bool {
	if l.Type != other.Type {
		return false
	}
	if l.Whole != nil {
		return l.Whole.Cmp(other.Whole) == 0
	}
	return l.Text == other.Text && (l.Double == other.Double || l.Double != l.Double && other.Double != other.Double)
}

// Value gives the literal as running code holds it.
func (l *Literal) Value() runtime.Value {
	switch {
	case l.Type == Double:
		return runtime.Double(l.Double)
	case l.Type == Bits64:
		return runtime.Int(int64(l.Whole.Uint64()))
	case l.Whole != nil:
		return runtime.Integer(l.Whole)
	}
	return runtime.String(l.Text)
}

// Literal is the inverse of Value, for any scalar but World.
func (s Scalar) Literal(v runtime.Value) *Literal {
	switch s {
	case String:
		return &Literal{Type: s, Text: v.Text()}
	case Double:
		return &Literal{Type: s, Double: v.Float()}
	case Bits64:
		return &Literal{Type: s, Whole: new(big.Int).SetUint64(uint64(v.N))}
	}
	return &Literal{Type: s, Whole: v.Big()}
}

// Arity is the number of values that a primitive or foreign function of the runtime takes, besides any thread.
func Arity(function any) int {
	signature := reflect.TypeOf(function)
	if signature.In(0) == reflect.TypeFor[*runtime.Thread]() {
		return signature.NumIn() - 1
	}
	return signature.NumIn()
}

// Call calls such a function, by reflection.
func Call(t *runtime.Thread, function any, arguments []runtime.Value) runtime.Value {
	all, callee := []reflect.Value{reflect.ValueOf(t)}, reflect.ValueOf(function)
	for _, argument := range arguments {
		all = append(all, reflect.ValueOf(argument))
	}
	return callee.Call(all[len(all)-callee.Type().NumIn():])[0].Interface().(runtime.Value)
}
