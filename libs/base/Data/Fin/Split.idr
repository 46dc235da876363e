||| Numbering the values of sums and products of finite types.
module Data.Fin.Split

import public Data.Fin
import Data.Fin.Properties

%default total

||| Numbers the left values first, and then the right ones.
public export
indexSum : {m : Nat} -> Either (Fin m) (Fin n) -> Fin (m + n)
indexSum (Left i) = weakenN n i
indexSum (Right j) = shift m j

||| Undoes `indexSum`.
public export
splitSum : {m : Nat} -> Fin (m + n) -> Either (Fin m) (Fin n)
splitSum {m = Z} j = Right j
splitSum {m = S _} FZ = Left FZ
splitSum {m = S fewer} (FS i) = mapFst FS (splitSum {m = fewer} {n} i)

||| Numbers the cells of a table, row by row.
public export
indexProd : {n : Nat} -> Fin m -> Fin n -> Fin (m * n)
indexProd {m = S rows} FZ = weakenN (rows * n)
indexProd (FS row) = \column => shift n (indexProd row column)

||| Undoes `indexProd`.
public export
splitProd : {m, n : Nat} -> Fin (m * n) -> (Fin m, Fin n)
splitProd {m = S rows} cell =
  case splitSum {m = n} {n = rows * n} cell of
    Left column => (FZ, column)
    Right later => mapFst FS (splitProd {m = rows} {n} later)

export
indexSumPreservesLast : (m, n : Nat) -> indexSum {m} (Right (Fin.last {n})) ~~~ Fin.last {n = m + n}
indexSumPreservesLast m n = shiftLastIsLast m {n}

lastCell : (m, n : Nat) -> finToNat (indexProd (Fin.last {n = m}) (Fin.last {n})) = n + m * S n
lastCell Z n =
  trans (finToNatWeakenNNeutral Z (Fin.last {n})) (trans (finToNatLastIsBound {n}) (sym (plusZeroRightNeutral n)))
lastCell (S m) n =
  trans (finToNatShift (S n) (indexProd (Fin.last {n = m}) (Fin.last {n})))
        (trans (cong (plus (S n)) (lastCell m n)) (plusSuccRightSucc n (n + m * S n)))

export
indexProdPreservesLast : (m, n : Nat) -> indexProd (Fin.last {n = m}) (Fin.last {n}) = Fin.last {n = n + m * S n}
indexProdPreservesLast m n = inj finToNat (trans (lastCell m n) (sym (finToNatLastIsBound {n = n + m * S n})))

export
splitSumOfWeakenN : (k : Fin m) -> splitSum {m} {n} (weakenN n k) = Left k
splitSumOfWeakenN FZ = Refl
splitSumOfWeakenN (FS i) = cong (mapFst Fin.FS) (splitSumOfWeakenN {n} i)

export
splitSumOfShift : {m : Nat} -> (k : Fin n) -> splitSum {m} {n} (shift m k) = Right k
splitSumOfShift {m = Z} _ = Refl
splitSumOfShift {m = S fewer} j = cong (mapFst Fin.FS) (splitSumOfShift {m = fewer} j)

export
splitOfIndexSumInverse : {m : Nat} -> (e : Either (Fin m) (Fin n)) -> splitSum {m} {n} (indexSum e) = e
splitOfIndexSumInverse (Left i) = splitSumOfWeakenN i
splitOfIndexSumInverse (Right j) = splitSumOfShift j

oneMoreOnLeft : (side : Either (Fin m) (Fin n)) -> indexSum (mapFst Fin.FS side) = Fin.FS (indexSum side)
oneMoreOnLeft (Left _) = Refl
oneMoreOnLeft (Right _) = Refl

export
indexOfSplitSumInverse : {m, n : Nat} -> (f : Fin (m + n)) -> indexSum (splitSum {m} {n} f) = f
indexOfSplitSumInverse {m = Z} _ = Refl
indexOfSplitSumInverse {m = S _} FZ = Refl
indexOfSplitSumInverse {m = S fewer} (FS i) =
  trans (oneMoreOnLeft (splitSum {m = fewer} {n} i)) (cong Fin.FS (indexOfSplitSumInverse {m = fewer} {n} i))

export
splitOfIndexProdInverse : {m : Nat} -> (k : Fin m) -> (l : Fin n) -> splitProd {m} {n} (indexProd k l) = (k, l)
splitOfIndexProdInverse {m = S rows} FZ column = rewrite splitSumOfWeakenN {n = rows * n} column in Refl
splitOfIndexProdInverse {m = S _} (FS row) column =
  rewrite splitSumOfShift {m = n} (indexProd row column) in cong (mapFst Fin.FS) (splitOfIndexProdInverse row column)

oneMoreRow : (cell : (Fin m, Fin n)) ->
             uncurry (indexProd {m = S m} {n}) (mapFst Fin.FS cell) = shift n (uncurry (indexProd {m} {n}) cell)
oneMoreRow (_, _) = Refl

export
indexOfSplitProdInverse : {m, n : Nat} -> (f : Fin (m * n)) -> uncurry (indexProd {m} {n}) (splitProd {m} {n} f) = f
indexOfSplitProdInverse {m = S rows} cell with (indexOfSplitSumInverse {m = n} {n = rows * n} cell)
  _ | rejoined with (splitSum {m = n} {n = rows * n} cell)
    _ | Left _ = rejoined
    _ | Right later =
      trans (oneMoreRow (splitProd {m = rows} {n} later))
            (trans (cong (shift n) (indexOfSplitProdInverse {m = rows} {n} later)) rejoined)
