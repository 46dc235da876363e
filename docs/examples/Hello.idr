import Data.Vect

pairUp : Vect n a -> Vect n b -> Vect n (a, b)
pairUp [] [] = []
pairUp (x :: xs) (y :: ys) = (x, y) :: pairUp xs ys

main : IO ()
main = printLn (pairUp ["hello", "world"] [1, 2])
