package kernel

import (
	"math"
	"math/big"
	"strings"
	"testing"

	"gaian/libs/runtime"
	"gaian/seed/core"
)

// awkward gives literals of a scalar at the edges of what primitives accept.
func awkward(scalar core.Scalar) (literals []*core.Literal) {
	switch scalar {
	case core.String:
		for _, text := range []string{"", "é", "12", "+nan.0", "1e999", "1/0"} {
			literals = append(literals, &core.Literal{Type: scalar, Text: text})
		}
	case core.Double:
		for _, number := range []float64{0, -1.5, 1e300, math.Inf(1), math.NaN()} {
			literals = append(literals, &core.Literal{Type: scalar, Double: number})
		}
	default:
		for text := range strings.FieldsSeq("0 1 -1 127 -128 55296 -9223372036854775808 18446744073709551615") {
			if number, _ := new(big.Int).SetString(text, 10); scalar.Holds(number) {
				literals = append(literals, &core.Literal{Type: scalar, Whole: number})
			}
		}
	}
	return literals
}

// The runtime ends the process where a primitive has no result, so the kernel must stay stuck on just those arguments.
func TestPrimitivesGiveLiteralsOfTheirTypeOrAreStuck(t *testing.T) {
	m := &machine{tank: DefaultFuel}
	for name, p := range primitives {
		if _, ok := runtime.Primitive(string(name)); !ok {
			t.Fatalf("the runtime has no %s", p.name)
		}
		if p.trusted != "" {
			continue
		}
		computed := 0
		var try func(typ core.Term, arguments []value)
		try = func(typ core.Term, arguments []value) {
			if binder, ok := typ.(*core.Pi); ok {
				for _, literal := range awkward(binder.Domain.(core.Scalar)) {
					try(binder.Codomain, append(arguments, literal))
				}
				return
			}
			m.refuel()
			if result, ok := m.whnf(applied(p, arguments...)).(*core.Literal); ok {
				computed++
				if typ != result.Type || result.Whole != nil && !result.Type.Holds(result.Whole) {
					t.Errorf("%s gives %s", m.show(applied(p, arguments...)), showHead(result))
				}
			}
		}
		if try(p.typ, nil); computed == 0 {
			t.Errorf("%s never computes", p.name)
		}
	}
}
