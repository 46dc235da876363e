package runtime

// Division and shifts of fixed-width numbers, where Go's own operators differ from those of Idris.

// Div is Euclidean division: the remainder is never negative.
func Div(a, b int64) int64 {
	if b == 0 {
		return divisionByZero()
	}
	if a%b < 0 {
		return a/b - (b>>63 | 1)
	}
	return a / b
}

// Mod is the remainder of Div.
func Mod(a, b int64) int64 {
	if b == 0 {
		return divisionByZero()
	}
	remainder := a % b
	if remainder < 0 {
		return remainder + max(b, -b)
	}
	return remainder
}

// DivPositive is Div for a positive divisor. It is small enough to inline, so a constant needs no division.
func DivPositive(a, b int64) int64 { return a/b + a%b>>63 }

// ModPositive is Mod for a positive divisor.
func ModPositive(a, b int64) int64 { return a%b + a%b>>63&b }

// DivUnsigned divides two Bits64.
func DivUnsigned(a, b int64) int64 {
	if b == 0 {
		return divisionByZero()
	}
	return int64(uint64(a) / uint64(b))
}

// ModUnsigned is the remainder of DivUnsigned.
func ModUnsigned(a, b int64) int64 {
	if b == 0 {
		return divisionByZero()
	}
	return int64(uint64(a) % uint64(b))
}

func divisionByZero() int64 { return Fail("division by zero").N }

// Shl shifts left, or right if the count is negative.
func Shl(a, count int64) int64 {
	if count < 0 {
		return a >> uint64(-count)
	}
	return a << uint64(count)
}

// Shr shifts right, keeping the sign, or left if the count is negative.
func Shr(a, count int64) int64 {
	if count < 0 {
		return a << uint64(-count)
	}
	return a >> uint64(count)
}

// ShlUnsigned shifts a Bits64 left.
func ShlUnsigned(a, count int64) int64 { return a << uint64(count) }

// ShrUnsigned shifts a Bits64 right.
func ShrUnsigned(a, count int64) int64 { return int64(uint64(a) >> uint64(count)) }
