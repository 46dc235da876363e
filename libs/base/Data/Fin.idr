||| Numbers below a bound that is part of their type.
module Data.Fin

import Control.Function
import public Control.Ord
import Data.List1
import public Data.Maybe
import public Data.Nat
import public Data.So
import Decidable.Equality.Core

%default total

||| The numbers from zero up to, but without, `n`.
public export
data Fin : (n : Nat) -> Type where
  FZ : Fin (S k)
  FS : Fin k -> Fin (S k)

||| The same number, under an equal bound.
public export
coerce : {n : Nat} -> (0 eq : m = n) -> Fin m -> Fin n
coerce {n = S _} _ FZ = FZ
coerce {n = Z} _ FZ impossible
coerce {n = S bound} eq (FS i) = FS (coerce {n = bound} (cong pred eq) i)
coerce {n = Z} _ (FS _) impossible

export
Uninhabited (Fin Z) where
  uninhabited FZ impossible
  uninhabited (FS _) impossible

export
{0 i : Fin n} -> Uninhabited (FZ === FS i) where
  uninhabited Refl impossible

export
{0 i : Fin n} -> Uninhabited (FS i === FZ) where
  uninhabited Refl impossible

export
Injective (FS {k}) where
  injective Refl = Refl

export
{0 i, j : Fin n} -> (smaller : Uninhabited (i === j)) => Uninhabited (FS i === FS j) where
  uninhabited same = uninhabited @{smaller} (inj FS same)

||| The number, without its bound.
public export
finToNat : Fin n -> Nat
finToNat FZ = Z
finToNat (FS i) = S (finToNat i)

export
Eq (Fin n) where
  i == j = finToNat i == finToNat j

sameNumber : (i, j : Fin n) -> finToNat i = finToNat j -> i = j
sameNumber FZ FZ _ = Refl
sameNumber FZ (FS _) Refl impossible
sameNumber (FS _) FZ Refl impossible
sameNumber (FS i) (FS j) same = cong FS (sameNumber i j (inj S same))

export
Injective (Fin.finToNat {n}) where
  injective {x} {y} same = sameNumber x y same

export
Cast (Fin n) Nat where
  cast i = finToNat i

||| The number, as an `Integer`.
public export
finToInteger : Fin n -> Integer
finToInteger FZ = 0
finToInteger (FS i) = 1 + finToInteger i

export
Show (Fin n) where
  show i = show (finToNat i)

export
Cast (Fin n) Integer where
  cast i = finToInteger i

||| The same number, under the next bound.
public export
weaken : Fin n -> Fin (S n)
weaken FZ = FZ
weaken (FS i) = FS (weaken i)

||| The same number, under a bound that is `n` higher.
public export
weakenN : (0 n : Nat) -> Fin m -> Fin (m + n)
weakenN _ FZ = FZ
weakenN extra (FS i) = FS (weakenN extra i)

||| The same number, under any bound that is no lower.
public export
weakenLTE : Fin n -> LTE n m -> Fin m
weakenLTE FZ (LTESucc _) = FZ
weakenLTE (FS i) (LTESucc below) = FS (weakenLTE i below)

||| The same number under the previous bound, if it fits.
export
strengthen : {n : Nat} -> Fin (S n) -> Maybe (Fin n)
strengthen {n = Z} _ = Nothing
strengthen {n = S _} FZ = Just FZ
strengthen {n = S _} (FS i) = map FS (strengthen i)

||| Adds `m` to the number and to its bound.
public export
shift : (m : Nat) -> Fin n -> Fin (m + n)
shift Z i = i
shift (S m) i = FS (shift m i)

||| The next number, going round to zero at the bound.
public export
finS : {n : Nat} -> Fin n -> Fin n
finS {n = S _} i =
  case strengthen i of
    Nothing => FZ
    Just lower => FS lower

||| The greatest number under the bound.
public export
last : {n : Nat} -> Fin (S n)
last {n = Z} = FZ
last {n = S m} = FS (Fin.last {n = m})

||| The number as far from the top as this one is from zero.
public export
complement : {n : Nat} -> Fin n -> Fin n
complement {n = S _} FZ = Fin.last
complement {n = S _} (FS i) = weaken (complement i)

namespace List
  ||| Every number under the bound, ascending.
  public export
  allFins : (n : Nat) -> List (Fin n)
  allFins Z = []
  allFins (S n) = FZ :: map FS (allFins n)

namespace List1
  ||| Every number up to and including `n`, ascending.
  public export
  allFins : (n : Nat) -> List1 (Fin (S n))
  allFins Z = FZ ::: []
  allFins (S n) = FZ ::: map FS (forget (List1.allFins n))

export
Ord (Fin n) where
  compare i j = compare (finToNat i) (finToNat j)

namespace Monoid
  ||| Keeps the lesser number.
  public export
  [Minimum] {n : Nat} -> Monoid (Fin (S n)) using Semigroup.Minimum where
    neutral = Fin.last

  ||| Keeps the greater number.
  public export
  [Maximum] Monoid (Fin (S n)) using Semigroup.Maximum where
    neutral = FZ

||| Gives a number the bound that it is proved to be under.
public export
natToFinLT : (x : Nat) -> {0 n : Nat} -> {auto 0 prf : LT x n} -> Fin n
natToFinLT Z {prf = LTESucc _} = FZ
natToFinLT (S x) {prf = LTESucc below} = FS (natToFinLT x {prf = below})

||| Gives a number the bound that it is tested to be under.
public export
natToFinLt : (x : Nat) -> {0 n : Nat} -> {auto 0 prf : So (x < n)} -> Fin n
natToFinLt x = natToFinLT x {prf = ltOpReflectsLT x n prf}

||| Gives a number a bound, if it is under it.
public export
natToFin : Nat -> (n : Nat) -> Maybe (Fin n)
natToFin x n =
  case isLT x n of
    Yes below => Just (natToFinLT x {prf = below})
    No _ => Nothing

-- `isLT` builds its proof one step at a time.
%transform "natToFin by comparing" natToFin x n =
  either (\below => Just (natToFinLt x {prf = below})) (const Nothing) (choose (x < n))

||| Gives an integer a bound, if it is under it and not negative.
public export
integerToFin : Integer -> (n : Nat) -> Maybe (Fin n)
integerToFin _ Z = Nothing
integerToFin x n = if x >= 0 then natToFin (integerToNat x) n else Nothing

||| Evidence that `x` is at most `y`, if it is.
public export
maybeLTE : (x : Nat) -> (y : Nat) -> Maybe (LTE x y)
maybeLTE Z _ = Just LTEZero
maybeLTE (S x) (S y) = map LTESucc (maybeLTE x y)
maybeLTE _ _ = Nothing

||| Evidence that `x` is less than `y`, if it is.
public export
maybeLT : (x : Nat) -> (y : Nat) -> Maybe (LT x y)
maybeLT x y = maybeLTE (S x) y

||| `natToFinLt` for an integer. A negative one counts as zero.
public export
finFromInteger : {0 n : Nat} -> (x : Integer) -> {auto 0 prf : So (integerToNat x < n)} -> Fin n
finFromInteger x = natToFinLt (integerToNat x) {prf}

||| Whether the integer is under the bound and not negative. It needs only as much of the bound as decides that.
public export
integerLessThanNat : Integer -> Nat -> Bool
integerLessThanNat 0 (S _) = True
integerLessThanNat _ Z = False
integerLessThanNat x bound@(S _) = if x < 0 then False else integerToNat x < bound

||| The integer modulo `S n`.
public export
restrict : (n : Nat) -> Integer -> Fin (S n)
restrict n x = fromMaybe FZ (integerToFin (assert_total (mod x (natToInteger (S n)))) (S n))

public export
{n : Nat} -> Num (Fin (S n)) where
  FZ + j = j
  (+) {n = S _} (FS i) j = finS (assert_smaller (FS i) (weaken i) + j)

  FZ * _ = FZ
  FS i * j = j + assert_smaller (FS i) (weaken i) * j

  fromInteger = restrict n

public export
{n : Nat} -> Neg (Fin (S n)) where
  negate = \i => finS (complement i)
  i - j = i + finS (complement j)

-- `Integer` is primitive, so nothing can prove that the two tests agree.
||| What an integer literal of type `Fin n` means. One that is out of range does not type-check.
public export
fromInteger : (x : Integer) -> {auto 0 prf : So (integerLessThanNat x n)} -> Fin n
fromInteger x = finFromInteger x {prf = believe_me prf}

public export
DecEq (Fin n) where
  decEq FZ FZ = Yes Refl
  decEq (FS i) (FS j) = decEqCong {f = FS} (decEq i j)
  decEq FZ (FS _) = No uninhabited
  decEq (FS _) FZ = No uninhabited

namespace Equality
  ||| The same number, under bounds that may differ.
  public export
  data Pointwise : Fin m -> Fin n -> Type where
    FZ : {0 m, n : Nat} -> Pointwise (Fin.FZ {k = m}) (Fin.FZ {k = n})
    FS : {0 k : Fin m} -> {0 l : Fin n} -> Pointwise k l -> Pointwise (Fin.FS k) (Fin.FS l)

  export infix 6 ~~~

  ||| `Pointwise`, as an operator.
  public export
  (~~~) : Fin m -> Fin n -> Type
  (~~~) = Pointwise

  export
  {0 k : Fin m} -> Uninhabited (FS k ~~~ Fin.FZ {k = n}) where
    uninhabited FZ impossible
    uninhabited (FS _) impossible

  export
  {0 k : Fin n} -> Uninhabited (Fin.FZ {k = m} ~~~ FS k) where
    uninhabited FZ impossible
    uninhabited (FS _) impossible

  export
  reflexive : {k : Fin m} -> k ~~~ k
  reflexive {k = FZ} = FZ
  reflexive {k = FS i} = FS (Equality.reflexive {k = i})

  export
  symmetric : k ~~~ l -> l ~~~ k
  symmetric FZ = FZ
  symmetric (FS same) = FS (Equality.symmetric same)

  export
  transitive : j ~~~ k -> k ~~~ l -> j ~~~ l
  transitive FZ FZ = FZ
  transitive (FS first) (FS second) = FS (Equality.transitive first second)

  export
  coerceEq : {k : Fin m} -> (0 eq : m = n) -> coerce eq k ~~~ k
  coerceEq {k = FZ} Refl = FZ
  coerceEq {k = FS i} Refl = FS (coerceEq {k = i} Refl)

  export
  congCoerce : {0 n, q : Nat} -> {k : Fin m} -> {l : Fin p} -> {0 eq1 : m = n} -> {0 eq2 : p = q} ->
               k ~~~ l -> coerce eq1 k ~~~ coerce eq2 l
  congCoerce same =
    Equality.transitive (coerceEq {k} eq1) (Equality.transitive same (Equality.symmetric (coerceEq {k = l} eq2)))

  export
  congLast : {m : Nat} -> (0 _ : m = n) -> Fin.last {n = m} ~~~ Fin.last {n}
  congLast Refl = Equality.reflexive {k = Fin.last {n = m}}

  export
  congShift : (m : Nat) -> k ~~~ l -> shift m k ~~~ shift m l
  congShift Z same = same
  congShift (S m) same = FS (congShift m same)

  export
  congWeakenN : k ~~~ l -> weakenN n k ~~~ weakenN n l
  congWeakenN FZ = FZ
  congWeakenN (FS same) = FS (congWeakenN {n} same)

  export
  homoPointwiseIsEqual : {0 k, l : Fin m} -> k ~~~ l -> k === l
  homoPointwiseIsEqual FZ = Refl
  homoPointwiseIsEqual (FS same) = cong Fin.FS (homoPointwiseIsEqual same)

  export
  hetPointwiseIsTransport : {0 k : Fin m} -> {0 l : Fin n} -> (0 eq : m === n) -> k ~~~ l -> k === (rewrite eq in l)
  hetPointwiseIsTransport Refl same = homoPointwiseIsEqual same

  export
  finToNatQuotient : k ~~~ l -> finToNat k === finToNat l
  finToNatQuotient FZ = Refl
  finToNatQuotient (FS same) = cong S (finToNatQuotient same)

  export
  finToNatEqualityAsPointwise : (k : Fin m) -> (l : Fin n) -> finToNat k = finToNat l -> k ~~~ l
  finToNatEqualityAsPointwise FZ FZ _ = FZ
  finToNatEqualityAsPointwise FZ (FS _) Refl impossible
  finToNatEqualityAsPointwise (FS _) FZ Refl impossible
  finToNatEqualityAsPointwise (FS i) (FS j) same = FS (finToNatEqualityAsPointwise i j (inj S same))

  export
  weakenNeutral : (k : Fin n) -> weaken k ~~~ k
  weakenNeutral FZ = FZ
  weakenNeutral (FS i) = FS (weakenNeutral i)

  export
  weakenNNeutral : (0 m : Nat) -> (k : Fin n) -> weakenN m k ~~~ k
  weakenNNeutral _ FZ = FZ
  weakenNNeutral extra (FS i) = FS (weakenNNeutral extra i)
