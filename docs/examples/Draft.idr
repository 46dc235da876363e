module Draft

import Data.Vect

label : Vect n String -> Vect n a -> Vect n (String, a)
label [] [] = []
label (name :: names) (value :: values) = ?labelled

swap : (1 pair : LPair a b) -> LPair b a
swap (left # right) = right # ?other
