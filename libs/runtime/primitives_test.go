package runtime

import (
	"math"
	"math/big"
	"testing"
)

func applyPrimitive(t *testing.T, name string, arguments ...Value) Value {
	t.Helper()
	function, found := Primitive(name)
	if !found {
		t.Fatalf("no primitive %s", name)
	}
	if len(arguments) == 1 {
		return function.(unaryPrimitive)(arguments[0])
	}
	return function.(binaryPrimitive)(arguments[0], arguments[1])
}

func TestIntegersAgreeWithBigArithmetic(t *testing.T) {
	var samples []*big.Int
	for _, power := range []uint{0, 1, 3, 31, 32, 62, 63, 64, 100} {
		for offset := int64(-1); offset <= 1; offset++ {
			n := new(big.Int).Lsh(big.NewInt(1), power)
			n.Add(n, big.NewInt(offset))
			samples = append(samples, n, new(big.Int).Neg(n))
		}
	}
	operations := map[string]func(result, a, b *big.Int) *big.Int{
		"add": (*big.Int).Add, "sub": (*big.Int).Sub, "mul": (*big.Int).Mul, "div": (*big.Int).Div,
		"mod": (*big.Int).Mod, "and": (*big.Int).And, "or": (*big.Int).Or, "xor": (*big.Int).Xor,
	}
	for _, a := range samples {
		for _, b := range samples {
			for name, operation := range operations {
				if b.Sign() == 0 && (name == "div" || name == "mod") {
					continue
				}
				got, want := applyPrimitive(t, name+"_Integer", Integer(a), Integer(b)), operation(new(big.Int), a, b)
				if got.Big().Cmp(want) != 0 || (got.P == nil) != want.IsInt64() {
					t.Errorf("%s %v %v = %v, want %v", name, a, b, got.Big(), want)
				}
			}
			if LessInteger(Integer(a), Integer(b)) != (a.Cmp(b) < 0) ||
				SameInteger(Integer(a), Integer(b)) != (a.Cmp(b) == 0) {
				t.Errorf("%v and %v compare wrongly", a, b)
			}
			if divisor := b.Int64(); b.IsInt64() && divisor > 0 {
				quotient, remainder := new(big.Int).DivMod(a, b, new(big.Int))
				if !SameInteger(DivIntegerPositive(Integer(a), divisor), Integer(quotient)) ||
					!SameInteger(ModIntegerPositive(Integer(a), divisor), Integer(remainder)) {
					t.Errorf("the short division of the Integer %v by %v differs", a, b)
				}
			}
			x, y := a.Int64(), b.Int64()
			if y > 0 && (DivPositive(x, y) != Div(x, y) || ModPositive(x, y) != Mod(x, y)) {
				t.Errorf("the short division of %d by %d differs", x, y)
			}
		}
		for _, count := range []uint{0, 1, 62, 63, 64, 200} {
			left, right := ShlInteger(Integer(a), Int(int64(count))), ShrInteger(Integer(a), Int(int64(count)))
			if left.Big().Cmp(new(big.Int).Lsh(a, count)) != 0 || right.Big().Cmp(new(big.Int).Rsh(a, count)) != 0 {
				t.Errorf("%v shifted by %d gives %v and %v", a, count, left.Big(), right.Big())
			}
		}
	}
}

func TestFixedWidthArithmetic(t *testing.T) {
	for _, c := range []struct {
		name       string
		a, b, want int64
	}{
		{"add_Int8", 127, 1, -128}, {"sub_Bits8", 0, 1, 255}, {"mul_Int16", 300, 300, 24464},
		{"div_Int", -7, 2, -4}, {"div_Int", -7, -2, 4}, {"mod_Int", -7, -2, 1}, {"div_Int8", -128, -1, -128},
		{"div_Bits64", -1, 2, math.MaxInt64}, {"shr_Bits64", -1, 63, 1}, {"shr_Int", -1, 63, -1},
		{"shl_Int32", 1, 31, math.MinInt32}, {"lt_Bits64", 1, -1, 1}, {"lt_Int", 1, -1, 0},
	} {
		if got := applyPrimitive(t, c.name, Int(c.a), Int(c.b)); got != Int(c.want) {
			t.Errorf("%s %d %d = %d, want %d", c.name, c.a, c.b, got.N, c.want)
		}
	}
}

func TestCasts(t *testing.T) {
	for _, c := range []struct {
		name       string
		from, want Value
	}{
		{"IntBits8", Int(-3), Int(253)}, {"IntChar", Int(0xd800), Int(0)}, {"DoubleInt8", Double(-130.9), Int(126)},
		{"DoubleBits64", Double(1 << 64), Int(0)}, {"Bits64Double", Int(-1), Double(1 << 64)},
		{"StringInt", String("-8.75"), Int(-8)}, {"StringInt", String(" 1"), Int(0)},
		{"StringInt", String("9/2"), Int(4)},
		{"StringInt", String("18446744073709551619"), Int(3)}, {"StringDouble", String("1e2"), Double(100)},
		{"StringDouble", String("inf"), Double(0)}, {"StringDouble", String("-inf.0"), Double(math.Inf(-1))},
	} {
		if got := applyPrimitive(t, "cast_"+c.name, c.from); got != c.want {
			t.Errorf("cast_%s of %v = %v, want %v", c.name, c.from, got, c.want)
		}
	}
}

func TestShowingDoubles(t *testing.T) {
	for x, want := range map[float64]string{
		0: "0.0", -2.5: "-2.5", 0.001: "0.001", 0.00025: "2.5e-4", 1e9: "1000000000.0", 1e10: "1e10",
		5e-324: "5e-324|1", math.Inf(1): "+inf.0",
	} {
		shown := DoubleToString(Double(x))
		if shown.Text() != want || StringToDouble(shown) != Double(x) {
			t.Errorf("%g is shown as %s, want %s, and read as %g", x, shown.Text(), want, StringToDouble(shown).Float())
		}
	}
}

func TestUnknownPrimitives(t *testing.T) {
	unknown := []string{"", "mod_Double", "add_Char", "cast_IntInt", "cast_StringChar", "eq_World", "pow_Int8"}
	for _, name := range unknown {
		if _, found := Primitive(name); found {
			t.Errorf("%q is a primitive", name)
		}
	}
}

func TestStringsAreIndexedByCharacter(t *testing.T) {
	thread, text := new(Thread), "añ→😀z"
	s, characters := String(text), []rune(text)
	for _, i := range []int64{0, 4, 3, 1, 2, 2, 4, 0} {
		if got := StrIndex(thread, s, Int(i)).N; got != int64(characters[i]) {
			t.Errorf("character %d is %c", i, rune(got))
		}
	}
	for want, got := range map[string]Value{
		"ñ→😀z": StrTail(s), "z😀→ña": StrReverse(s), "→😀z": StrSubstr(thread, Int(2), Int(9), s),
		"": StrSubstr(thread, Int(7), Int(1), s), text: Pack(thread, Unpack(thread, s)),
		"é" + text: StrCons(Int('é'), s), text + text: Concat(thread, Cons(s, Cons(s, Value{}))),
		"a\uFFFD": String("a\xff"), "x" + text + "y": StrJoin(ASCII("x"), s, Value{}, ASCII("y")),
	} {
		if got.Text() != want || StrLength(got).N != int64(len([]rune(want))) {
			t.Errorf("got %q of length %d, want %q", got.Text(), StrLength(got).N, want)
		}
	}
}

// The expected values are those of the GNU C library, which Chez Scheme calls.
func TestElementaryFunctionsRoundToNearest(t *testing.T) {
	for _, c := range []struct {
		name    string
		x, want float64
	}{
		{"Exp", 1.0, 2.718281828459045},
		{"Exp", -300.25, 4.009422364622857e-131},
		{"Log", 10.0, 2.302585092994046},
		{"Log", 1.0000001, 9.999999505838704e-08},
		{"Log", 5e-324, -744.4400719213812},
		{"Sin", 2.0, 0.9092974268256817},
		{"Sin", 3.141592653589793, 1.2246467991473532e-16},
		{"Cos", 1000000.0, 0.9367521275331447},
		{"Tan", 1.0, 1.5574077246549023},
		{"ASin", 0.3, 0.3046926540153975},
		{"ACos", -0.5, 2.0943951023931957},
		{"ACos", -1.0, 3.141592653589793},
		{"ATan", 7.0, 1.4288992721907328},
	} {
		if got := applyPrimitive(t, "double"+c.name, Double(c.x)).Float(); got != c.want {
			t.Errorf("%s %v = %v, want %v", c.name, c.x, got, c.want)
		}
	}
	for _, c := range [][3]float64{
		{2.0, 0.5, 1.4142135623730951},
		{10.0, 22.0, 1e+22},
		{-3.0, 5.0, -243.0},
		{1.0001, 70000.5, 1096.3042406615784},
		{0.5, 1074.0, 5e-324},
	} {
		if got := DoublePow(Double(c[0]), Double(c[1])).Float(); got != c[2] {
			t.Errorf("%v to the power %v = %v, want %v", c[0], c[1], got, c[2])
		}
	}
}
