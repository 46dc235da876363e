module Proofs

%default total

double : Nat -> Nat
double Z = Z
double (S n) = S (S (double n))

half : Nat -> Nat
half (S (S n)) = S (half n)
half _ = Z

halfOfDouble : (n : Nat) -> half (double n) = n
halfOfDouble Z = Refl
halfOfDouble (S n) = rewrite halfOfDouble n in Refl

data Even : Nat -> Type where
  Zero : Even 0
  PlusTwo : Even n -> Even (S (S n))

share : (sweets : Nat) -> {auto 0 fair : Even sweets} -> Nat
share sweets = half sweets

main : IO ()
main = printLn (share 10)
