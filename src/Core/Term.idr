||| The terms of the core calculus. `docs/reference/core.md` gives their meaning.
module Core.Term

import public Basic.Literal
import public Basic.Name
import Basic.Quantity
import Basic.Span
import public Core.Variable
import public Support.Lists

%default total

||| A metavariable of the declaration that is being checked. They are ordered by age.
public export
record MetaId where
  constructor MkMetaId
  serial : Int

export
Eq MetaId where
  left == right = left.serial == right.serial

export
Ord MetaId where
  compare left right = compare left.serial right.serial

||| A `case` of that declaration.
public export
record BlockId where
  constructor MkBlockId
  serial : Int

export
Eq BlockId where
  left == right = left.serial == right.serial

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

||| How the argument of a function type is supplied.
public export
data PlicityOf term
  = Explicit
  | Implicit
  | Auto
  | Default term
  | ||| The argument must equal this term: `:pin` in the core format.
    Pinned term

export
Functor PlicityOf where
  map _ Explicit = Explicit
  map _ Implicit = Implicit
  map _ Auto = Auto
  map change (Default term) = Default (change term)
  map change (Pinned term) = Pinned (change term)

export
termsOf : PlicityOf term -> List term
termsOf (Default term) = [term]
termsOf (Pinned term) = [term]
termsOf _ = []

export
changePlicity : (term -> IO term) -> PlicityOf term -> IO (PlicityOf term)
changePlicity change (Default term) = map Default (change term)
changePlicity change (Pinned term) = map Pinned (change term)
changePlicity _ how = pure how

export
isExplicit, isAuto : PlicityOf term -> Bool
isExplicit Explicit = True
isExplicit _ = False
isAuto Auto = True
isAuto _ = False

mutual
  ||| The last four constructors occur only while a declaration is being elaborated.
  public export
  data Term
    = Var Index
    | Global Name
    | App Quantity Term Term
    | Lam Quantity Label Term
    | Pi Quantity Label (PlicityOf Term) Term Term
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
    | Meta MetaId Substitution
    | ||| A `case` that has not been lifted yet.
      Block BlockId Substitution
    | At Span Term
    | ||| An entry of a substitution that has gone out of scope.
      Absent

  ||| The scope of a metavariable or block, as seen from where it is used: the given terms, innermost
  ||| first, on top of the current scope less its innermost `dropped` variables.
  public export
  record Substitution where
    constructor MkSubstitution
    dropped : Level
    entries : List Term

public export
Plicity : Type
Plicity = PlicityOf Term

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

export
binderNames : Term -> List Label
binderNames (Pi _ label _ _ codomain) = label :: binderNames codomain
binderNames _ = []

export
binderTypes : Term -> List Term
binderTypes (Pi _ _ _ domain codomain) = domain :: binderTypes codomain
binderTypes _ = []

||| Those of them that are there at run time.
export
runtimeDomains : Term -> List Term
runtimeDomains type = masked (map (not . isErased) (binderQuantities type)) (binderTypes type)

||| What a type ends in, after its leading binders.
export
resultOf : Term -> Term
resultOf (Pi _ _ _ _ codomain) = resultOf codomain
resultOf result = result

||| The variable at a level, in a scope of the given size.
export
variable : Level -> Level -> Term
variable size level = Var (indexOf size level)

export
takesArgument : Step -> Bool
takesArgument Take = True
takesArgument _ = False
