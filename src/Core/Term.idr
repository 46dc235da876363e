||| The terms of the core calculus. `docs/core.md` gives their meaning.
module Core.Term

import public Basic.Label
import Core.Quantity
import Data.List
import Support.Span

%default total

||| A global name, interned by `Core.Globals`. The number differs from run to run, so no output may
||| depend on it.
public export
record Name where
  constructor MkName
  number : Int
  space : String
  label : Label
  ||| The spelling of the label.
  base : String

export
Eq Name where
  left == right = left.number == right.number

export
fullName : Name -> String
fullName name = name.space ++ "." ++ name.base

||| The namespace of an imported file whose module is `Main`. Several can stand in one program, so each has its own.
export
mainSpaceOf : (importName : String) -> String
mainSpaceOf importName = "Main#" ++ pack (map (\letter => if letter == '.' then '#' else letter) (unpack importName))

||| A namespace as source text sees it, to which all those of `mainSpaceOf` are `Main`.
export
writtenSpace : String -> String
writtenSpace space =
  if prim__strSubstr 0 5 space == "Main#" then "Main" ++ pack (dropWhile (/= '.') (unpack space)) else space

||| A variable counted from the innermost binder.
public export
data Index = MkIndex Int

||| A variable counted from the outermost binder; also the size of a scope.
public export
Level : Type
Level = Int

public export
data Scalar
  = IntType | Int8Type | Int16Type | Int32Type | Int64Type
  | Bits8Type | Bits16Type | Bits32Type | Bits64Type
  | IntegerType | DoubleType | CharType | StringType | WorldType

export
scalarName : Scalar -> String
scalarName IntType = "Int"
scalarName Int8Type = "Int8"
scalarName Int16Type = "Int16"
scalarName Int32Type = "Int32"
scalarName Int64Type = "Int64"
scalarName Bits8Type = "Bits8"
scalarName Bits16Type = "Bits16"
scalarName Bits32Type = "Bits32"
scalarName Bits64Type = "Bits64"
scalarName IntegerType = "Integer"
scalarName DoubleType = "Double"
scalarName CharType = "Char"
scalarName StringType = "String"
scalarName WorldType = "World"

export
Eq Scalar where
  left == right = scalarName left == scalarName right

export
wholeScalars : List Scalar
wholeScalars =
  [IntType, Int8Type, Int16Type, Int32Type, Int64Type, Bits8Type, Bits16Type, Bits32Type, Bits64Type, IntegerType]

export
allScalars : List Scalar
allScalars = wholeScalars ++ [DoubleType, CharType, StringType, WorldType]

public export
data Literal = Whole Scalar Integer | Real Double | Character Char | Text String | TheWorld

export
Eq Literal where
  Whole leftType left == Whole rightType right = left == right && leftType == rightType
  Real left == Real right = show left == show right
  Character left == Character right = left == right
  Text left == Text right = left == right
  TheWorld == TheWorld = True
  _ == _ = False

export
literalType : Literal -> Scalar
literalType (Whole scalar _) = scalar
literalType (Real _) = DoubleType
literalType (Character _) = CharType
literalType (Text _) = StringType
literalType TheWorld = WorldType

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

public export
data Laziness = Inductive | Coinductive

export
Eq Laziness where
  Inductive == Inductive = True
  Coinductive == Coinductive = True
  _ == _ = False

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
