||| Laws of the basic operations on bounded numbers.
module Data.Fin.Properties

import public Data.Fin

%default total

export
elemSmallerThanBound : (n : Fin m) -> LT (finToNat n) m
elemSmallerThanBound FZ = LTESucc LTEZero
elemSmallerThanBound (FS i) = LTESucc (elemSmallerThanBound i)

export
finToNatLastIsBound : {n : Nat} -> finToNat (Fin.last {n}) = n
finToNatLastIsBound {n = Z} = Refl
finToNatLastIsBound {n = S m} = cong S (finToNatLastIsBound {n = m})

export
finToNatWeakenNeutral : {n : Fin m} -> finToNat (weaken n) = finToNat n
finToNatWeakenNeutral = finToNatQuotient (weakenNeutral n)

export
finToNatWeakenNNeutral : (0 m : Nat) -> (k : Fin n) -> finToNat (weakenN m k) = finToNat k
finToNatWeakenNNeutral extra i = finToNatQuotient (weakenNNeutral extra i)

export
finToNatShift : (k : Nat) -> (a : Fin n) -> finToNat (shift k a) = k + finToNat a
finToNatShift Z _ = Refl
finToNatShift (S by) i = cong S (finToNatShift by i)

export
complementSpec : {n : Nat} -> (i : Fin n) -> 1 + finToNat i + finToNat (complement i) = n
complementSpec {n = S m} FZ = cong S (finToNatLastIsBound {n = m})
complementSpec {n = S _} (FS i) =
  cong S (trans (cong (\rest => S (finToNat i + rest)) (finToNatWeakenNeutral {n = complement i})) (complementSpec i))

export
complementWeakenIsFS : {n : Nat} -> (m : Fin n) -> complement (weaken m) = FS (complement m)
complementWeakenIsFS {n = S _} FZ = Refl
complementWeakenIsFS {n = S _} (FS i) = cong weaken (complementWeakenIsFS i)

export
complementLastIsFZ : {n : Nat} -> complement (Fin.last {n}) = FZ
complementLastIsFZ {n = Z} = Refl
complementLastIsFZ {n = S m} = cong weaken (complementLastIsFZ {n = m})

export
complementInvolutive : {n : Nat} -> (m : Fin n) -> complement (complement m) = m
complementInvolutive {n = S top} FZ = complementLastIsFZ {n = top}
complementInvolutive {n = S _} (FS i) =
  trans (complementWeakenIsFS (complement i)) (cong Fin.FS (complementInvolutive i))

export
strengthenWeakenIsRight : (n : Fin m) -> strengthen (weaken n) = Just n
strengthenWeakenIsRight FZ = Refl
strengthenWeakenIsRight (FS i) = cong (map Fin.FS) (strengthenWeakenIsRight i)

export
strengthenLastIsLeft : {n : Nat} -> strengthen (Fin.last {n}) = Nothing
strengthenLastIsLeft {n = Z} = Refl
strengthenLastIsLeft {n = S m} = cong (map Fin.FS) (strengthenLastIsLeft {n = m})

export
strengthenNotLastIsRight : {n : Nat} -> (m : Fin n) -> strengthen (complement (FS m)) = Just (complement m)
strengthenNotLastIsRight i = strengthenWeakenIsRight (complement i)

||| `strengthen`, with evidence for either outcome.
export
strengthen' : {n : Nat} -> (m : Fin (S n)) -> Either (m = Fin.last {n}) (m' : Fin n ** finToNat m = finToNat m')
strengthen' {n = Z} FZ = Left Refl
strengthen' {n = S _} FZ = Right (FZ ** Refl)
strengthen' {n = S _} (FS i) =
  case strengthen' i of
    Left atTop => Left (cong Fin.FS atTop)
    Right (lower ** same) => Right (FS lower ** cong S same)

export
weakenNZeroIdentity : (k : Fin n) -> weakenN 0 k ~~~ k
weakenNZeroIdentity i = weakenNNeutral 0 i

export
shiftFSLinear : (m : Nat) -> (f : Fin n) -> shift m (FS f) ~~~ FS (shift m f)
shiftFSLinear Z _ = Equality.reflexive
shiftFSLinear (S by) i = FS (shiftFSLinear by i)

export
shiftLastIsLast : (m : Nat) -> {n : Nat} -> shift m (Fin.last {n}) ~~~ Fin.last {n = m + n}
shiftLastIsLast Z = Equality.reflexive
shiftLastIsLast (S by) = FS (shiftLastIsLast by {n})
