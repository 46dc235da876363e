module Squares

import Data.Linear
import Data.Linear.LArray

fill : Nat -> (1 cells : Array Nat) -> Array Nat
fill Z cells = cells
fill (S n) cells = fill n (write cells (cast n) (n * n))

squares : Nat -> List Nat
squares count = unrestricted (newArray (cast count) (\cells => toList (fill count cells)))

main : IO ()
main = printLn (squares 6)
