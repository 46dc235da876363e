package runtime

// Run-time replacements for functions on natural numbers, which would otherwise count in unary.

// NatPlus replaces the addition of natural numbers.
func NatPlus(_ *Thread, a, b Value) Value { return AddInteger(a, b) }

// NatMult replaces their multiplication.
func NatMult(_ *Thread, a, b Value) Value { return MulInteger(a, b) }

// NatMinus replaces their subtraction, which stops at zero.
func NatMinus(t *Thread, a, b Value) Value { return IntegerToNat(t, SubInteger(a, b)) }

// NatEqual replaces their equality.
func NatEqual(_ *Thread, a, b Value) Value { return Bool(SameInteger(a, b)) }

// NatCompare replaces their comparison: 0, 1 and 2 are LT, EQ and GT.
func NatCompare(_ *Thread, a, b Value) Value {
	switch {
	case LessInteger(a, b):
		return Int(0)
	case SameInteger(a, b):
		return Int(1)
	}
	return Int(2)
}

// NatToInteger replaces the conversion to Integer.
func NatToInteger(_ *Thread, n Value) Value { return n }

// IntegerToNat replaces the conversion from Integer, which takes a negative number to zero.
func IntegerToNat(_ *Thread, n Value) Value {
	if n.N < 0 {
		return Value{}
	}
	return n
}

// NatAtMost says whether the first number is at most the second.
func NatAtMost(_ *Thread, a, b Value) Value { return Bool(!LessInteger(b, a)) }

// NatQuotient divides, rounding down.
func NatQuotient(_ *Thread, a, b Value) Value { return DivInteger(a, b) }

// NatRemainder gives what NatQuotient leaves over.
func NatRemainder(_ *Thread, a, b Value) Value { return ModInteger(a, b) }

// NatDivide gives the quotient and the remainder.
func NatDivide(_ *Thread, a, b Value) Value { return pair(DivInteger(a, b), ModInteger(a, b)) }
