||| Matching on primitive integers by division and by steps towards zero. Nothing can be proved of primitive
||| arithmetic, so each view asserts its index, and that it ends.
module Data.Primitives.Views

%default total

namespace IntegerV
  ||| A number, seen as a multiple of `d` and a remainder.
  public export
  data Divides : Integer -> (d : Integer) -> Type where
    DivByZero : Divides x 0
    DivBy : (div, rem : Integer) -> (prf : rem >= 0 && rem < d = True) -> Divides ((d * div) + rem) d

  public export
  divides : (val : Integer) -> (d : Integer) -> Divides val d
  divides _ 0 = DivByZero
  divides whole d = assert_total (believe_me (DivBy {d} (div whole d) (mod whole d) (believe_me (Refl {x = True}))))

  ||| A number, seen as zero or as one step from a number nearer to zero.
  public export
  data IntegerRec : Integer -> Type where
    IntegerZ : IntegerRec 0
    IntegerSucc : IntegerRec (-1 + n) -> IntegerRec n
    IntegerPred : IntegerRec (1 + (-n)) -> IntegerRec (-n)

  public export
  integerRec : (x : Integer) -> IntegerRec x
  integerRec 0 = IntegerZ
  integerRec x =
    if x > 0
      then IntegerSucc (assert_total (integerRec (-1 + x)))
      else believe_me (IntegerPred {n = negate x} (assert_total (integerRec (1 + negate (negate x)))))

namespace IntV
  ||| A number, seen as a multiple of `d` and a remainder.
  public export
  data Divides : Int -> (d : Int) -> Type where
    DivByZero : IntV.Divides x 0
    DivBy : (div, rem : Int) -> (prf : rem >= 0 && rem < d = True) -> IntV.Divides ((d * div) + rem) d

  public export
  divides : (val : Int) -> (d : Int) -> IntV.Divides val d
  divides _ 0 = IntV.DivByZero
  divides whole d =
    assert_total (believe_me (IntV.DivBy {d} (div whole d) (mod whole d) (believe_me (Refl {x = True}))))

  ||| A number, seen as zero or as one step from a number nearer to zero.
  public export
  data IntRec : Int -> Type where
    IntZ : IntRec 0
    IntSucc : IntRec (-1 + n) -> IntRec n
    IntPred : IntRec (1 + (-n)) -> IntRec (-n)

  public export
  intRec : (x : Int) -> IntRec x
  intRec 0 = IntZ
  intRec x =
    if x > 0
      then IntSucc (assert_total (intRec (-1 + x)))
      else believe_me (IntPred {n = negate x} (assert_total (intRec (1 + negate (negate x)))))
