package generated

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"gaian/seed/core"
)

// Literals of every scalar type, most of them at an edge, and how to write and to print them in Idris.

var (
	edgeDoubles = []float64{
		0, 0, 0, 1, 0.5, 1.5, 2, 3, 0.1, 1e-3, 1e10, 1e21, 1e22, 710, 1e-310, math.SmallestNonzeroFloat64, 0x1p-1022,
		math.MaxFloat64, 1 << 31, 1 << 53, 1 << 63, 1 << 64, math.Pi, math.Inf(1), math.NaN(),
	}
	edgeCharacters = []rune{0, '\n', ' ', '"', '\'', '\\', '0', 'a', 0x7f, 0xe9, 0xd7ff, 0xe000, 0xfffd, 0xffff, 0x10ffff}
	edgeNumerals   = []string{
		"", "0", "-0", "-0.0", "+7", " 1", "1.", ".5", "1e3", "1E999", "-1e999", "1e-310", "1e-310|45", "7/2", "1/0", "0x10",
		"1_0", "+inf.0", "-inf.0", "+nan.0", "inf", "300", "9223372036854775808", strings.Repeat("9", 310),
		strings.Repeat("9", 310) + "|1",
	}
)

func (c chooser) edgeLiteral(t core.Scalar) *core.Literal {
	switch t {
	case core.Double:
		x := oneOf(c, edgeDoubles...)
		if c.chance(4) {
			x = oneOf(c, math.Float64frombits(c.Uint64()), math.Float64frombits(c.Uint64()>>c.IntN(64)), c.NormFloat64())
		}
		return &core.Literal{Type: t, Double: oneOf(c, x, -x)}
	case core.Char:
		return &core.Literal{Type: t, Whole: big.NewInt(int64(oneOf(c, edgeCharacters...)))}
	case core.String:
		text := ""
		for range c.IntN(4) {
			text += string(oneOf(c, edgeCharacters...))
		}
		return &core.Literal{Type: t, Text: oneOf(c, text, oneOf(c, edgeNumerals...))}
	}
	power := oneOf[uint](c, 0, 0, 1, 3, 6, 7, 8, 15, 16, 31, 32, 53, 62, 63, 63, 64, 100, 1024)
	n := new(big.Int).Lsh(big.NewInt(1), power)
	if c.chance(4) {
		n.SetUint64(oneOf(c, 0xd800, 0x110000, c.Uint64()))
	}
	if n.Add(n, big.NewInt(c.Int64N(3)-1)); c.chance(3) {
		n.Neg(n)
	}
	whole := &core.Literal{Type: core.Integer, Whole: n}
	if t == core.Integer {
		return whole
	}
	return compute("cast_Integer"+t.String(), t, whole)
}

func isNaN(l *core.Literal) bool { return math.IsNaN(l.Double) }

// identical tells the two zeros apart, which a pattern does not.
func identical(l, other *core.Literal) bool {
	return l.Equal(other) && (isNaN(l) || math.Signbit(l.Double) == math.Signbit(other.Double))
}

// asPattern writes any literal but NaN.
func asPattern(l *core.Literal) string {
	switch l.Type {
	case core.Double:
		text := strconv.FormatFloat(l.Double, 'e', 17, 64)
		return bracket("%s", strings.NewReplacer("+Inf", "1.0e999", "-Inf", "-1.0e999").Replace(text))
	case core.Char:
		return fmt.Sprintf(`'\%v'`, l.Whole)
	case core.String:
		text := ""
		for _, character := range l.Text {
			text += fmt.Sprintf(`\%d`, character)
		}
		return `"` + text + `"`
	}
	return bracket("%v", l.Whole)
}

func asTerm(l *core.Literal) string {
	if isNaN(l) {
		return "(prim__div_Double 0.0 0.0)"
	}
	return bracket("the %v %s", l.Type, asPattern(l))
}

// printer is the Idris function that gives what printed does.
func printer(t core.Scalar) string {
	if t == core.String {
		return `(concatMap (\c => prim__cast_IntString (ord c) ++ " ") . unpack)`
	} else if t == core.Char {
		return "(prim__cast_IntString . ord)"
	}
	return fmt.Sprintf("prim__cast_%vString", t)
}

func printed(l *core.Literal) (text string) {
	switch l.Type {
	case core.String:
		for _, character := range l.Text {
			text += fmt.Sprint(character, " ")
		}
		return text
	case core.Double:
		return compute("cast_DoubleString", core.String, l).Text
	}
	return l.Whole.String()
}
