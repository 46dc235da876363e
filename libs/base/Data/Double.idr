||| Special floating-point numbers.
module Data.Double

%default total

||| The greatest relative error of rounding: 2 to the power of -53.
export
unitRoundoff : Double
unitRoundoff = 1.1102230246251565e-16

||| The gap between 1 and the next number.
export
epsilon : Double
epsilon = 2.220446049250313e-16

||| Not a number. It is unequal to everything, itself included.
export
nan : Double
nan = 0.0 / 0.0

||| Positive infinity.
export
inf : Double
inf = 1.0 / 0.0
