||| The terms of finished definitions. Their type rules out metavariables, and variables that are not in scope, so a
||| pass that shifts an index wrongly does not compile.
module Core.Finished

import Basic.Quantity
import Core.Term
import Support.Escape

%default covering

||| One of `n` variables, counted from the innermost. At run time it is a number.
public export
data Bound : (n : Nat) -> Type where
  Innermost : Bound (S n)
  Outer : Bound n -> Bound (S n)

||| `Term`, form for form, in a scope of `n` variables. The scope is erased.
public export
data Finished : (n : Nat) -> Type where
  FVar : Bound n -> Finished n
  FGlobal : Name -> Finished n
  FApp : Quantity -> Finished n -> Finished n -> Finished n
  FLam : Quantity -> Label -> Finished (S n) -> Finished n
  FPi : Quantity -> Label -> PlicityOf (Finished n) -> Finished n -> Finished (S n) -> Finished n
  FLet : Quantity -> Label -> Finished n -> Finished n -> Finished (S n) -> Finished n
  FUniverse : Finished n
  FScalar : Scalar -> Finished n
  FLit : Literal -> Finished n
  FNumeral : Name -> Integer -> Finished n
  FPrim : Primitive -> Finished n
  FLazy : Laziness -> Finished n -> Finished n
  FDelayed : Finished n -> Finished n
  FForced : Finished n -> Finished n
  FHole : String -> Finished n

export
indexOfBound : Bound n -> Index
indexOfBound Innermost = MkIndex 0
indexOfBound (Outer bound) = MkIndex ((indexOfBound bound).distance + 1)

export
boundAt : (n : Nat) -> Index -> Bound n
boundAt Z _ = broken "a variable is out of scope"
boundAt (S _) (MkIndex 0) = Innermost
boundAt (S n) (MkIndex index) = Outer (boundAt n (MkIndex (index - 1)))

||| A term that the elaborator has finished, in a scope of the given size. Anything else is a bug.
export
finished : (n : Nat) -> Term -> Finished n
finished n (Var index) = FVar (boundAt n index)
finished _ (Global name) = FGlobal name
finished n (App quantity function argument) = FApp quantity (finished n function) (finished n argument)
finished n (Lam quantity label inner) = FLam quantity label (finished (S n) inner)
finished n (Pi quantity label how domain codomain) =
  FPi quantity label (map (finished n) how) (finished n domain) (finished (S n) codomain)
finished n (Let quantity label type value inner) =
  FLet quantity label (finished n type) (finished n value) (finished (S n) inner)
finished _ Universe = FUniverse
finished _ (ScalarType scalar) = FScalar scalar
finished _ (Lit literal) = FLit literal
finished _ (Numeral name count) = FNumeral name count
finished _ (Prim primitive) = FPrim primitive
finished n (LazyType laziness inner) = FLazy laziness (finished n inner)
finished n (Delayed inner) = FDelayed (finished n inner)
finished n (Forced inner) = FForced (finished n inner)
finished _ (Hole name) = FHole name
finished n (At _ inner) = finished n inner
finished _ _ = broken "an unfinished term has left the elaborator"

export
reopened : Finished n -> Term
reopened (FVar bound) = Var (indexOfBound bound)
reopened (FGlobal name) = Global name
reopened (FApp quantity function argument) = App quantity (reopened function) (reopened argument)
reopened (FLam quantity label inner) = Lam quantity label (reopened inner)
reopened (FPi quantity label how domain codomain) =
  Pi quantity label (map reopened how) (reopened domain) (reopened codomain)
reopened (FLet quantity label type value inner) = Let quantity label (reopened type) (reopened value) (reopened inner)
reopened FUniverse = Universe
reopened (FScalar scalar) = ScalarType scalar
reopened (FLit literal) = Lit literal
reopened (FNumeral name count) = Numeral name count
reopened (FPrim primitive) = Prim primitive
reopened (FLazy laziness inner) = LazyType laziness (reopened inner)
reopened (FDelayed inner) = Delayed (reopened inner)
reopened (FForced inner) = Forced (reopened inner)
reopened (FHole name) = Hole name

||| Puts a term in the place of each free variable.
export
substitute : (Bound n -> Finished m) -> Finished n -> Finished m
substitute change term = case term of
  FVar bound => change bound
  FGlobal name => FGlobal name
  FApp quantity function argument => FApp quantity (substitute change function) (substitute change argument)
  FLam quantity label inner => FLam quantity label (under inner)
  FPi quantity label how domain codomain =>
    FPi quantity label (map (substitute change) how) (substitute change domain) (under codomain)
  FLet quantity label type value inner =>
    FLet quantity label (substitute change type) (substitute change value) (under inner)
  FUniverse => FUniverse
  FScalar scalar => FScalar scalar
  FLit literal => FLit literal
  FNumeral name count => FNumeral name count
  FPrim primitive => FPrim primitive
  FLazy laziness inner => FLazy laziness (substitute change inner)
  FDelayed inner => FDelayed (substitute change inner)
  FForced inner => FForced (substitute change inner)
  FHole name => FHole name
  where
    under : Finished (S n) -> Finished (S m)
    under = substitute $ \case
      Innermost => FVar Innermost
      Outer bound => substitute (FVar . Outer) (change bound)

||| The function at the head of an application and its arguments, in order.
export
spineOf : Finished n -> List (Quantity, Finished n) -> (Finished n, List (Quantity, Finished n))
spineOf (FApp quantity function argument) later = spineOf function ((quantity, argument) :: later)
spineOf function arguments = (function, arguments)
