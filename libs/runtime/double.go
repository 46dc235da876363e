package runtime

import "math"

// DoubleExp is e to a power.
func DoubleExp(x Value) Value { return Double(math.Exp(x.Float())) }

// DoubleLog is the natural logarithm.
func DoubleLog(x Value) Value { return Double(math.Log(x.Float())) }

// DoubleSin is the sine.
func DoubleSin(x Value) Value { return Double(math.Sin(x.Float())) }

// DoubleCos is the cosine.
func DoubleCos(x Value) Value { return Double(math.Cos(x.Float())) }

// DoubleTan is the tangent.
func DoubleTan(x Value) Value { return Double(math.Tan(x.Float())) }

// DoubleASin is the inverse sine.
func DoubleASin(x Value) Value { return Double(math.Asin(x.Float())) }

// DoubleACos is the inverse cosine.
func DoubleACos(x Value) Value { return Double(math.Acos(x.Float())) }

// DoubleATan is the inverse tangent.
func DoubleATan(x Value) Value { return Double(math.Atan(x.Float())) }

// DoubleSqrt is the square root.
func DoubleSqrt(x Value) Value { return Double(math.Sqrt(x.Float())) }

// DoubleFloor rounds down.
func DoubleFloor(x Value) Value { return Double(math.Floor(x.Float())) }

// DoubleCeiling rounds up.
func DoubleCeiling(x Value) Value { return Double(math.Ceil(x.Float())) }

// DoublePow is x to the power y.
func DoublePow(x, y Value) Value { return Double(math.Pow(x.Float(), y.Float())) }
