||| The two ways to count the variables in scope.
module Core.Variable

import Support.Escape

%default total

||| A variable counted from the innermost binder.
public export
record Index where
  constructor MkIndex
  distance : Int

||| A variable counted from the outermost binder. It is also the size of the scope that ends before it, so levels add
||| and subtract.
public export
record Level where
  constructor MkLevel
  position : Int

public export
Eq Level where
  left == right = left.position == right.position

public export
Ord Level where
  compare left right = compare left.position right.position
  left < right = left.position < right.position
  left <= right = left.position <= right.position
  left > right = left.position > right.position
  left >= right = left.position >= right.position

public export
Num Level where
  left + right = MkLevel (left.position + right.position)
  left * right = MkLevel (left.position * right.position)
  fromInteger = MkLevel . fromInteger

public export
Neg Level where
  negate level = MkLevel (negate level.position)
  left - right = MkLevel (left.position - right.position)

export
Cast Nat Level where
  cast = MkLevel . cast

export
Cast Level Nat where
  cast = cast . position

export
levelOf : (size : Level) -> Index -> Level
levelOf size index = MkLevel (size.position - index.distance - 1)

export
indexOf : (size : Level) -> Level -> Index
indexOf size level = MkIndex (size.position - level.position - 1)

||| The levels from the first up to, but without, the second.
export covering
levelsBetween : Level -> Level -> List Level
levelsBetween low high = if low >= high then [] else low :: levelsBetween (low + 1) high

||| What a list, innermost first, holds for a variable.
export
variableAt : Index -> List a -> a
variableAt _ [] = broken "a variable is out of scope"
variableAt (MkIndex index) (own :: outer) = if index == 0 then own else variableAt (MkIndex (index - 1)) outer

export
changeAt : Index -> (a -> a) -> List a -> List a
changeAt _ _ [] = broken "a variable is out of scope"
changeAt (MkIndex index) change (own :: outer) =
  if index == 0 then change own :: outer else own :: changeAt (MkIndex (index - 1)) change outer
