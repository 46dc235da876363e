package runtime

// Run-time replacements for the functions of Data.Nat that would otherwise count in unary.

// NatAtMost says whether the first number is at most the second.
func NatAtMost(_ *Thread, a, b Value) Value { return Bool(!LessInteger(b, a)) }

// NatQuotient divides, rounding down.
func NatQuotient(_ *Thread, a, b Value) Value { return DivInteger(a, b) }

// NatRemainder gives what NatQuotient leaves over.
func NatRemainder(_ *Thread, a, b Value) Value { return ModInteger(a, b) }

// NatDivide gives the quotient and the remainder.
func NatDivide(_ *Thread, a, b Value) Value { return pair(DivInteger(a, b), ModInteger(a, b)) }

// Running replaces the switch of a %transform rule, which is 0 to a checker.
func Running(_ *Thread) Value { return Int(1) }
