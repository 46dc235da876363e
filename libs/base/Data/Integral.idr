||| Parity.
module Data.Integral

%default total

||| Whether two divides the number.
export
even : Integral n => Eq n => n -> Bool
even number = assert_total (mod number 2) == 0

||| Whether two does not divide the number.
export
odd : Integral n => Eq n => n -> Bool
odd number = not (even number)
