package runtime

import (
	"cmp"
	"strings"
)

// Crash stops the program with an Idris string as its message.
func Crash(message Value) Value { return Fail(message.Text()) }

// Running replaces the switch of a %transform rule, which is 0 to a checker.
func Running(_ *Thread) Value { return Int(1) }

type (
	unaryPrimitive  = func(Value) Value
	binaryPrimitive = func(Value, Value) Value
)

// Primitive finds a primitive of the core format by its name, without the dollar sign. It takes the arguments
// that are not erased, and is a func(Value) Value, a func(Value, Value) Value, a func(*Thread, Value, Value) Value
// or a func(*Thread, Value, Value, Value) Value.
func Primitive(name string) (any, bool) {
	if function := namedPrimitive(name); function != nil {
		return function, true
	}
	operation, scalar, _ := strings.Cut(name, "_")
	switch operation {
	case "cast":
		function := castPrimitive(scalar)
		return function, function != nil
	case "negate":
		function := negatePrimitive(scalar)
		return function, function != nil
	case "lt", "lte", "eq", "gte", "gt":
		function := comparePrimitive(operation, scalar)
		return function, function != nil
	}
	function := arithmeticPrimitive(operation, scalar)
	return function, function != nil
}

func namedPrimitive(name string) any {
	return map[string]any{
		"strLength": StrLength, "strHead": StrHead, "strTail": StrTail, "strReverse": StrReverse,
		"strIndex": StrIndex, "strCons": StrCons, "strAppend": StrAppend, "strSubstr": StrSubstr,
		"doubleExp": DoubleExp, "doubleLog": DoubleLog, "doubleSin": DoubleSin, "doubleCos": DoubleCos,
		"doubleTan": DoubleTan, "doubleASin": DoubleASin, "doubleACos": DoubleACos, "doubleATan": DoubleATan,
		"doubleSqrt": DoubleSqrt, "doubleFloor": DoubleFloor, "doubleCeiling": DoubleCeiling,
		"doublePow": DoublePow, "crash": Crash, "believe_me": func(x Value) Value { return x },
	}[name]
}

// wrapping gives the function that brings a number into the range of a fixed-width type, or nil.
func wrapping(scalar string) func(int64) int64 {
	switch scalar {
	case "Int", "Int64", "Bits64":
		return func(n int64) int64 { return n }
	case "Int8":
		return func(n int64) int64 { return int64(int8(n)) }
	case "Int16":
		return func(n int64) int64 { return int64(int16(n)) }
	case "Int32":
		return func(n int64) int64 { return int64(int32(n)) }
	case "Bits8":
		return func(n int64) int64 { return int64(uint8(n)) }
	case "Bits16":
		return func(n int64) int64 { return int64(uint16(n)) }
	case "Bits32":
		return func(n int64) int64 { return int64(uint32(n)) }
	}
	return nil
}

func arithmeticPrimitive(operation, scalar string) binaryPrimitive {
	switch scalar {
	case "Integer":
		return map[string]binaryPrimitive{
			"add": AddInteger, "sub": SubInteger, "mul": MulInteger, "div": DivInteger, "mod": ModInteger,
			"shl": ShlInteger, "shr": ShrInteger, "and": AndInteger, "or": OrInteger, "xor": XorInteger,
		}[operation]
	case "Double":
		return map[string]binaryPrimitive{
			"add": func(a, b Value) Value { return Double(a.Float() + b.Float()) },
			"sub": func(a, b Value) Value { return Double(a.Float() - b.Float()) },
			"mul": func(a, b Value) Value { return Double(a.Float() * b.Float()) },
			"div": func(a, b Value) Value { return Double(a.Float() / b.Float()) },
		}[operation]
	case "Int", "Int64":
		return wordPrimitive(operation, Div, Mod, Shl, Shr)
	case "Bits64":
		return wordPrimitive(operation, DivUnsigned, ModUnsigned, ShlUnsigned, ShrUnsigned)
	}
	wide, wrap := wordPrimitive(operation, Div, Mod, Shl, Shr), wrapping(scalar)
	if wide == nil || wrap == nil {
		return nil
	}
	return func(a, b Value) Value { return Int(wrap(wide(a, b).N)) }
}

func wordPrimitive(operation string, div, mod, shl, shr func(a, b int64) int64) binaryPrimitive {
	return map[string]binaryPrimitive{
		"add": func(a, b Value) Value { return Int(a.N + b.N) },
		"sub": func(a, b Value) Value { return Int(a.N - b.N) },
		"mul": func(a, b Value) Value { return Int(a.N * b.N) },
		"and": func(a, b Value) Value { return Int(a.N & b.N) },
		"or":  func(a, b Value) Value { return Int(a.N | b.N) },
		"xor": func(a, b Value) Value { return Int(a.N ^ b.N) },
		"div": func(a, b Value) Value { return Int(div(a.N, b.N)) },
		"mod": func(a, b Value) Value { return Int(mod(a.N, b.N)) },
		"shl": func(a, b Value) Value { return Int(shl(a.N, b.N)) },
		"shr": func(a, b Value) Value { return Int(shr(a.N, b.N)) },
	}[operation]
}

func negatePrimitive(scalar string) unaryPrimitive {
	if scalar == "Double" {
		return func(x Value) Value { return Double(-x.Float()) }
	}
	subtract := arithmeticPrimitive("sub", scalar)
	if subtract == nil {
		return nil
	}
	return func(n Value) Value { return subtract(Value{}, n) }
}

func comparePrimitive(operation, scalar string) binaryPrimitive {
	switch {
	case scalar == "Integer":
		return map[string]binaryPrimitive{
			"lt":  func(a, b Value) Value { return Bool(LessInteger(a, b)) },
			"lte": func(a, b Value) Value { return Bool(!LessInteger(b, a)) },
			"eq":  func(a, b Value) Value { return Bool(SameInteger(a, b)) },
			"gte": func(a, b Value) Value { return Bool(!LessInteger(a, b)) },
			"gt":  func(a, b Value) Value { return Bool(LessInteger(b, a)) },
		}[operation]
	case scalar == "String":
		return compareBy(operation, Value.Text)
	case scalar == "Double":
		return compareBy(operation, Value.Float)
	case scalar == "Bits64":
		return compareBy(operation, func(v Value) uint64 { return uint64(v.N) })
	case scalar == "Char" || wrapping(scalar) != nil:
		return map[string]binaryPrimitive{
			"lt":  func(a, b Value) Value { return Bool(a.N < b.N) },
			"lte": func(a, b Value) Value { return Bool(a.N <= b.N) },
			"eq":  func(a, b Value) Value { return Bool(a.N == b.N) },
			"gte": func(a, b Value) Value { return Bool(a.N >= b.N) },
			"gt":  func(a, b Value) Value { return Bool(a.N > b.N) },
		}[operation]
	}
	return nil
}

func compareBy[T cmp.Ordered](operation string, read func(Value) T) binaryPrimitive {
	return map[string]binaryPrimitive{
		"lt":  func(a, b Value) Value { return Bool(read(a) < read(b)) },
		"lte": func(a, b Value) Value { return Bool(read(a) <= read(b)) },
		"eq":  func(a, b Value) Value { return Bool(read(a) == read(b)) },
		"gte": func(a, b Value) Value { return Bool(read(a) >= read(b)) },
		"gt":  func(a, b Value) Value { return Bool(read(a) > read(b)) },
	}[operation]
}

// castPrimitive finds the cast between two scalars, whose names are run together.
func castPrimitive(scalars string) unaryPrimitive {
	switch scalars {
	case "CharString":
		return CharToString
	case "DoubleString":
		return DoubleToString
	case "StringDouble":
		return StringToDouble
	case "StringChar", "CharDouble", "DoubleChar":
		return nil
	}
	for split := range len(scalars) {
		from, to := scalars[:split], scalars[split:]
		if widen, narrow := toInteger(from), fromInteger(to); widen != nil && narrow != nil && from != to {
			return func(v Value) Value { return narrow(widen(v)) }
		}
	}
	return nil
}

func toInteger(scalar string) unaryPrimitive {
	switch {
	case scalar == "Double":
		return DoubleToInteger
	case scalar == "String":
		return StringToInteger
	case scalar == "Bits64":
		return func(n Value) Value { return Unsigned(n.N) }
	case scalar == "Integer" || scalar == "Char" || wrapping(scalar) != nil:
		return func(n Value) Value { return n }
	}
	return nil
}

func fromInteger(scalar string) unaryPrimitive {
	if wrap := wrapping(scalar); wrap != nil {
		return func(n Value) Value { return Int(wrap(n.Low())) }
	}
	return map[string]unaryPrimitive{
		"Double": IntegerToDouble, "String": IntegerToString, "Char": IntegerToChar,
		"Integer": func(n Value) Value { return n },
	}[scalar]
}
