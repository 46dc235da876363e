package runtime

import (
	"math"
	"math/big"
	"math/bits"
	"unsafe"
)

// An Integer that fits in 64 bits is always held inline. A larger one has the largest or smallest int64 in N,
// according to its sign, so comparing N with any other int64 is right for both kinds.

// maxIntegerBits bounds a shift, which could otherwise ask for any amount of memory.
const maxIntegerBits = 1 << 34

// Integer is the Idris Integer n, which must not change afterwards.
func Integer(n *big.Int) Value {
	switch {
	case n.IsInt64():
		return Int(n.Int64())
	case n.Sign() < 0:
		return Value{unsafe.Pointer(n), math.MinInt64}
	}
	return Value{unsafe.Pointer(n), math.MaxInt64}
}

// Big reads an Integer. The result must not be changed.
func (v Value) Big() *big.Int {
	if v.P == nil {
		return big.NewInt(v.N)
	}
	return (*big.Int)(v.P)
}

// Unsigned is the Integer equal to a Bits64.
func Unsigned(n int64) Value {
	if n >= 0 {
		return Int(n)
	}
	return Integer(new(big.Int).SetUint64(uint64(n)))
}

// Low is an Integer modulo 2^64.
func (v Value) Low() int64 {
	if v.P == nil {
		return v.N
	}
	return bigLow(v)
}

var lowMask = new(big.Int).SetUint64(math.MaxUint64)

func bigLow(v Value) int64 { return int64(new(big.Int).And(v.Big(), lowMask).Uint64()) }

func bothSmall(a, b Value) bool { return uintptr(a.P)|uintptr(b.P) == 0 }

//go:noinline
func viaBig(operation func(result, a, b *big.Int) *big.Int, a, b Value) Value {
	return Integer(operation(new(big.Int), a.Big(), b.Big()))
}

// The commonest operations test for numbers that are far from overflowing, and leave the rest to a function that
// they get as a parameter: Go's inliner charges little for such a call, so the test goes inline.

// AddInteger adds.
func AddInteger(a, b Value) Value { return quickAdd(a, b, fullAdd) }

// SubInteger subtracts.
func SubInteger(a, b Value) Value { return quickSub(a, b, fullSub) }

// MulInteger multiplies.
func MulInteger(a, b Value) Value { return quickMul(a, b, fullMul) }

// DivIntegerPositive is DivInteger for a small positive divisor.
func DivIntegerPositive(a Value, b int64) Value { return quickDiv(a, b, DivInteger) }

// ModIntegerPositive is ModInteger for a small positive divisor.
func ModIntegerPositive(a Value, b int64) Value { return quickMod(a, b, ModInteger) }

func quickAdd(a, b Value, full binaryPrimitive) Value {
	if (a.N+1<<62)|(b.N+1<<62) >= 0 {
		return Value{N: a.N + b.N}
	}
	return full(a, b)
}

func quickSub(a, b Value, full binaryPrimitive) Value {
	if (a.N+1<<62)|(b.N+1<<62) >= 0 {
		return Value{N: a.N - b.N}
	}
	return full(a, b)
}

func quickMul(a, b Value, full binaryPrimitive) Value {
	if uint64((a.N+1<<31)|(b.N+1<<31)) < 1<<32 {
		return Value{N: a.N * b.N}
	}
	return full(a, b)
}

func quickDiv(a Value, b int64, full binaryPrimitive) Value {
	if uint64(a.N) < math.MaxInt64 {
		return Value{N: int64(uint64(a.N) / uint64(b))}
	}
	return full(a, Value{N: b})
}

func quickMod(a Value, b int64, full binaryPrimitive) Value {
	if uint64(a.N) < math.MaxInt64 {
		return Value{N: int64(uint64(a.N) % uint64(b))}
	}
	return full(a, Value{N: b})
}

//go:noinline
func fullAdd(a, b Value) Value {
	if sum := a.N + b.N; bothSmall(a, b) && (sum^a.N)&(sum^b.N) >= 0 {
		return Int(sum)
	}
	return viaBig((*big.Int).Add, a, b)
}

//go:noinline
func fullSub(a, b Value) Value {
	if difference := a.N - b.N; bothSmall(a, b) && (a.N^b.N)&(a.N^difference) >= 0 {
		return Int(difference)
	}
	return viaBig((*big.Int).Sub, a, b)
}

//go:noinline
func fullMul(a, b Value) Value {
	high, low := bits.Mul64(uint64(a.N), uint64(b.N))
	if bothSmall(a, b) && int64(high)-a.N>>63&b.N-b.N>>63&a.N == int64(low)>>63 {
		return Int(int64(low))
	}
	if !bothSmall(a, b) {
		// The product, and the scratch space that it takes.
		claim(int64(a.Big().BitLen())/2 + int64(b.Big().BitLen())/2)
	}
	return viaBig((*big.Int).Mul, a, b)
}

// DivInteger is Euclidean division.
func DivInteger(a, b Value) Value {
	if b.N == 0 || bothSmall(a, b) && b.N != -1 {
		return Int(Div(a.N, b.N))
	}
	return viaBig((*big.Int).Div, a, b)
}

// ModInteger is the remainder of DivInteger.
func ModInteger(a, b Value) Value {
	if b.N == 0 || bothSmall(a, b) {
		return Int(Mod(a.N, b.N))
	}
	return viaBig((*big.Int).Mod, a, b)
}

// AndInteger is the bitwise conjunction, in two's complement.
func AndInteger(a, b Value) Value {
	if bothSmall(a, b) {
		return Int(a.N & b.N)
	}
	return viaBig((*big.Int).And, a, b)
}

// OrInteger is the bitwise disjunction.
func OrInteger(a, b Value) Value {
	if bothSmall(a, b) {
		return Int(a.N | b.N)
	}
	return viaBig((*big.Int).Or, a, b)
}

// XorInteger is the bitwise exclusive disjunction.
func XorInteger(a, b Value) Value {
	if bothSmall(a, b) {
		return Int(a.N ^ b.N)
	}
	return viaBig((*big.Int).Xor, a, b)
}

// NegateInteger changes the sign.
func NegateInteger(a Value) Value { return SubInteger(Value{}, a) }

// ShlInteger multiplies by a power of two, rounding down if the count is negative.
func ShlInteger(a, count Value) Value {
	switch {
	case a.N == 0:
		return a
	case count.N < 0 && a.P == nil:
		return Int(Shl(a.N, count.N))
	case count.N < 0:
		return Integer(new(big.Int).Rsh(a.Big(), uint(min(uint64(-count.N), uint64(a.Big().BitLen())))))
	case a.P == nil && a.N<<count.N>>count.N == a.N:
		return Int(a.N << count.N)
	case count.N > maxIntegerBits:
		return Fail("a shift makes an Integer too large")
	}
	claim(count.N / 8)
	return Integer(new(big.Int).Lsh(a.Big(), uint(count.N)))
}

// ShrInteger divides by a power of two, rounding down.
func ShrInteger(a, count Value) Value { return ShlInteger(a, NegateInteger(count)) }

// LessInteger says whether a < b.
func LessInteger(a, b Value) bool { return quickLess(a, b, bigOrder) }

// SameInteger says whether a == b.
func SameInteger(a, b Value) bool { return quickSame(a, b, bigOrder) }

func quickLess(a, b Value, order func(a, b Value) int) bool {
	return a.N < b.N || a.N == b.N && a.P != b.P && order(a, b) < 0
}

func quickSame(a, b Value, order func(a, b Value) int) bool {
	return a.N == b.N && (a.P == b.P || order(a, b) == 0)
}

//go:noinline
func bigOrder(a, b Value) int { return a.Big().Cmp(b.Big()) }

// TotalInt ends a loop that has summed Ints, by adding its last value. If the loop has added nothing, that value may be
// of any type, since a result's type may depend on the arguments; it is then left as it is.
func TotalInt(sum, last Value) Value { return Value{last.P, last.N + sum.N} }

// TotalInteger is TotalInt for Integers.
func TotalInteger(sum, last Value) Value {
	if sum.N == 0 {
		return last
	}
	return AddInteger(sum, last)
}
