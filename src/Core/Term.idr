||| The terms of the core calculus. `docs/reference/core.md` gives their meaning.
module Core.Term

import public Basic.Literal
import public Basic.Name
import Basic.Quantity
import Basic.Span

%default total

||| A variable counted from the innermost binder.
public export
data Index = MkIndex Int

||| A variable counted from the outermost binder; also the size of a scope.
public export
Level : Type
Level = Int

public export
data Binary = Add | Sub | Mul | Div | Mod | Shl | Shr | And | Or | Xor

public export
data Comparison = Less | AtMost | Same | AtLeast | Greater

public export
data Primitive
  = Arithmetic Binary Scalar
  | Negate Scalar
  | Compare Comparison Scalar
  | Convert Scalar Scalar
  | StrLength | StrHead | StrTail | StrReverse | StrIndex | StrCons | StrAppend | StrSubstr
  | DoubleFunction String
  | DoublePow
  | BelieveMe
  | Crash

mutual
  ||| How the argument of a function type is supplied.
  public export
  data Plicity
    = Explicit
    | Implicit
    | Auto
    | Default Term
    | ||| The argument must equal this term: `:pin` in the core format.
      Pinned Term

  ||| The last four constructors occur only while a declaration is being elaborated.
  public export
  data Term
    = Var Index
    | Global Name
    | App Quantity Term Term
    | Lam Quantity Label Term
    | Pi Quantity Label Plicity Term Term
    | ||| The type, the value and the body.
      Let Quantity Label Term Term Term
    | Universe
    | ScalarType Scalar
    | Lit Literal
    | ||| A numeral of the named unindexed, `Nat`-shaped type.
      Numeral Name Integer
    | Prim Primitive
    | LazyType Laziness Term
    | Delayed Term
    | Forced Term
    | Hole String
    | Meta Int Substitution
    | ||| A `case` that has not been lifted yet.
      Block Int Substitution
    | At Span Term
    | ||| An entry of a substitution that has gone out of scope.
      Absent

  ||| The scope of a metavariable or block, as seen from where it is used: the given terms, innermost
  ||| first, on top of the current scope less its innermost `dropped` variables.
  public export
  record Substitution where
    constructor MkSubstitution
    dropped : Int
    entries : List Term

||| What a pattern or a branch of a case tree looks for.
public export
data Head
  = ||| A data or type constructor.
    HeadName Name
  | HeadLiteral Literal
  | HeadScalar Scalar
  | HeadUniverse
  | HeadPi
  | HeadDelay

||| Two heads are equal if they match the same values. The two zeros of `Double` do, though as literals they differ.
export
Eq Head where
  HeadName left == HeadName right = left == right
  HeadLiteral (Real left) == HeadLiteral (Real right) = left == right || (left /= left && right /= right)
  HeadLiteral left == HeadLiteral right = left == right
  HeadScalar left == HeadScalar right = left == right
  HeadUniverse == HeadUniverse = True
  HeadPi == HeadPi = True
  HeadDelay == HeadDelay = True
  _ == _ = False

||| One move of a left-hand side: take an argument, or match a variable and bind its fields.
public export
data Step = Take | Match Level Head

public export
record Clause where
  constructor MkClause
  clauseSpan : Span
  steps : List Step
  ||| What the source calls each variable, outermost first; "_" if nothing.
  variableNames : List Label
  rightSide : Term

public export
data Tree
  = Leaf Int
  | Missing
  | Intro (List Quantity) Tree
  | Split Level (List (Head, Tree)) (Maybe Tree)

||| The function at the head of an application and its arguments, in order.
export
unapply : Term -> (Term, List (Quantity, Term))
unapply term = go term []
  where
    go : Term -> List (Quantity, Term) -> (Term, List (Quantity, Term))
    go (App quantity function argument) arguments = go function ((quantity, argument) :: arguments)
    go (At _ inner) arguments = go inner arguments
    go function arguments = (function, arguments)

export
applyTerm : Term -> List (Quantity, Term) -> Term
applyTerm function [] = function
applyTerm function ((quantity, argument) :: rest) = applyTerm (App quantity function argument) rest

||| The quantities of the leading binders of a type: for a constructor, those of its fields.
export
binderQuantities : Term -> List Quantity
binderQuantities (Pi quantity _ _ _ codomain) = quantity :: binderQuantities codomain
binderQuantities _ = []

||| What a type ends in, after its leading binders.
export
resultOf : Term -> Term
resultOf (Pi _ _ _ _ codomain) = resultOf codomain
resultOf result = result

||| The variable at a level, in a scope of the given size.
export
variable : Level -> Level -> Term
variable size level = Var (MkIndex (size - level - 1))

export
takesArgument : Step -> Bool
takesArgument Take = True
takesArgument _ = False
