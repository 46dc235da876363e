package runtime

import "math"

// Each function leaves zeros, infinities, NaN and arguments outside its domain to Go, whose answers there are C's.

func isOrdinary(x, limit float64) bool { return x != 0 && math.Abs(x) <= limit }

// largestExponent is beyond where a power of e overflows or vanishes.
const largestExponent = 800

func roundedExponential(x precise) float64 {
	if math.Abs(x.high) > largestExponent {
		return math.Exp(x.high)
	}
	mantissa, scale := exponential(x)
	return math.Ldexp(mantissa.high, scale)
}

// DoubleExp is e to a power.
func DoubleExp(v Value) Value {
	if x := v.Float(); isOrdinary(x, largestExponent) {
		return Double(roundedExponential(exactly(x)))
	}
	return Double(math.Exp(v.Float()))
}

// DoubleLog is the natural logarithm.
func DoubleLog(v Value) Value {
	if x := v.Float(); x > 0 && x <= math.MaxFloat64 {
		return Double(logarithm(x).high)
	}
	return Double(math.Log(v.Float()))
}

// DoublePow is one number to the power of another.
func DoublePow(base, power Value) Value {
	x, y := base.Float(), power.Float()
	switch {
	case y == 2:
		return Double(x * x)
	case !isOrdinary(x, math.MaxFloat64) || !isOrdinary(y, 1e300) || x < 0 && y != math.Trunc(y):
		return Double(math.Pow(x, y))
	}
	magnitude := roundedExponential(logarithm(math.Abs(x)).times(exactly(y)))
	if x < 0 && math.Mod(y, 2) != 0 {
		return Double(-magnitude)
	}
	return Double(magnitude)
}

// DoubleSin is the sine.
func DoubleSin(v Value) Value {
	if x := v.Float(); isOrdinary(x, largestAngle) {
		sine, _ := sineAndCosine(x)
		return Double(sine.high)
	}
	return Double(math.Sin(v.Float()))
}

// DoubleCos is the cosine.
func DoubleCos(v Value) Value {
	if x := v.Float(); isOrdinary(x, largestAngle) {
		_, cosine := sineAndCosine(x)
		return Double(cosine.high)
	}
	return Double(math.Cos(v.Float()))
}

// DoubleTan is the tangent.
func DoubleTan(v Value) Value {
	if x := v.Float(); isOrdinary(x, largestAngle) {
		sine, cosine := sineAndCosine(x)
		return Double(sine.over(cosine).high)
	}
	return Double(math.Tan(v.Float()))
}

// otherLeg is the second side of a right triangle whose hypotenuse is 1.
func otherLeg(x float64) precise { return exactSum(1, -x).times(exactSum(1, x)).root() }

// DoubleASin is the inverse sine.
func DoubleASin(v Value) Value {
	if x := v.Float(); isOrdinary(x, 1) {
		return Double(angle(exactly(x), otherLeg(x)))
	}
	return Double(math.Asin(v.Float()))
}

// DoubleACos is the inverse cosine.
func DoubleACos(v Value) Value {
	if x := v.Float(); isOrdinary(x, 1) {
		return Double(angle(otherLeg(x), exactly(x)))
	}
	return Double(math.Acos(v.Float()))
}

// DoubleATan is the inverse tangent.
func DoubleATan(v Value) Value {
	if x := v.Float(); isOrdinary(x, 1e300) {
		return Double(angle(exactly(x), exactly(1)))
	}
	return Double(math.Atan(v.Float()))
}

// DoubleSqrt is the square root.
func DoubleSqrt(x Value) Value { return Double(math.Sqrt(x.Float())) }

// DoubleFloor rounds down.
func DoubleFloor(x Value) Value { return Double(math.Floor(x.Float())) }

// DoubleCeiling rounds up.
func DoubleCeiling(x Value) Value { return Double(math.Ceil(x.Float())) }
