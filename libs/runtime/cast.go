package runtime

import (
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"strings"
	"unicode/utf8"
)

// The casts follow Idris 2 on Chez Scheme. Those that are not here go through Integer.

// IntegerToChar is the character with this code, or NUL if there is none.
func IntegerToChar(n Value) Value {
	if uint64(n.N) > utf8.MaxRune || !utf8.ValidRune(rune(n.N)) {
		return Value{}
	}
	return n
}

// IntegerToDouble is the nearest Double.
func IntegerToDouble(n Value) Value {
	if n.P == nil {
		return Double(float64(n.N))
	}
	nearest, _ := n.Big().Float64()
	return Double(nearest)
}

// IntegerToString is the decimal numeral.
func IntegerToString(n Value) Value {
	if n.P == nil {
		return ASCII(strconv.FormatInt(n.N, 10))
	}
	return ASCII(n.Big().String())
}

// DoubleToInteger rounds toward zero.
func DoubleToInteger(v Value) Value {
	x := v.Float()
	if math.Abs(x) < 1<<63 {
		return Int(int64(x))
	}
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return Fail(DoubleToString(v).Text() + " cannot be cast to a whole number")
	}
	whole, _ := big.NewFloat(x).Int(nil)
	return Integer(whole)
}

// DoubleToString is the shortest numeral that reads back as the same number. It has an exponent unless its
// magnitude is from 0.001 up to 1e10, and a subnormal number ends with the count of its significant bits.
func DoubleToString(v Value) Value {
	x := v.Float()
	switch {
	case math.IsNaN(x):
		return ASCII("+nan.0")
	case math.IsInf(x, 1):
		return ASCII("+inf.0")
	case math.IsInf(x, -1):
		return ASCII("-inf.0")
	}
	text, power, _ := strings.Cut(strconv.FormatFloat(x, 'e', -1, 64), "e")
	if exponent, _ := strconv.Atoi(power); exponent < -3 || exponent > 9 {
		text += "e" + strconv.Itoa(exponent)
	} else if text = strconv.FormatFloat(x, 'f', -1, 64); !strings.Contains(text, ".") {
		text += ".0"
	}
	if precision := bits.Len64(math.Float64bits(math.Abs(x))); precision > 0 && precision < 53 {
		text += "|" + strconv.Itoa(precision)
	}
	return ASCII(text)
}

// StringToInteger reads a numeral as StringToDouble does, and rounds toward zero. A whole numeral is exact.
func StringToInteger(s Value) Value {
	if small, err := strconv.ParseInt(s.Text(), 10, 64); err == nil {
		return Int(small)
	}
	if exact := fraction(s.Text()); exact != nil {
		return Integer(new(big.Int).Quo(exact.Num(), exact.Denom()))
	}
	return DoubleToInteger(StringToDouble(s))
}

// StringToDouble reads a decimal numeral, a fraction such as 1/2, or an infinity or NaN as DoubleToString
// writes them. Anything else, such as a numeral with spaces around it, is zero.
func StringToDouble(s Value) Value {
	text := strings.ToLower(s.Text())
	switch text {
	case "+inf.0":
		return Double(math.Inf(1))
	case "-inf.0":
		return Double(math.Inf(-1))
	case "+nan.0", "-nan.0":
		return Double(math.NaN())
	}
	if exact := fraction(text); exact != nil {
		nearest, _ := exact.Float64()
		return Double(nearest)
	}
	if numeral, precision, found := strings.Cut(text, "|"); found && isDigits(precision) {
		text = numeral
	}
	if strings.Trim(text, "0123456789+-.e") != "" {
		return Value{}
	}
	// The result is zero if the text is malformed, and infinite if it is out of range.
	x, _ := strconv.ParseFloat(text, 64)
	return Double(x)
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// fraction reads a whole numeral with an optional denominator, or gives nil.
func fraction(text string) *big.Rat {
	top, bottom, divided := strings.Cut(text, "/")
	if !divided {
		bottom = "1"
	}
	numerator, ok := new(big.Int).SetString(top, 10)
	if !ok || !isDigits(bottom) {
		return nil
	}
	denominator, _ := new(big.Int).SetString(bottom, 10)
	if denominator.Sign() == 0 {
		return nil
	}
	return new(big.Rat).SetFrac(numerator, denominator)
}
