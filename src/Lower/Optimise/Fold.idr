||| Literals and primitives as operands, computed at once where the arguments allow.
module Lower.Optimise.Fold

import Core.Primitive
import Core.Term
import Lower.Code

%default covering

||| The largest number that stands for itself in an `Integer`: a big one has the ends of `Int` in its place.
smallLimit : Integer
smallLimit = 9223372036854775806

export
literalOperand : Literal -> Operand
literalOperand (Whole IntegerType value) =
  if value > smallLimit || value < negate smallLimit then Huge value else Number (cast value)
literalOperand (Whole _ value) = Number (cast value)
literalOperand (Real value) = Floating value
literalOperand (Character char) = Number (ord char)
literalOperand (Text text) = Chars text
literalOperand TheWorld = unit

operandLiteral : Scalar -> Operand -> Maybe Literal
operandLiteral DoubleType (Floating value) = Just (Real value)
operandLiteral DoubleType _ = Nothing
operandLiteral StringType (Chars text) = Just (Text text)
operandLiteral StringType _ = Nothing
operandLiteral CharType (Number code) = Just (Character (chr code))
operandLiteral Bits64Type (Number value) = Just (Whole Bits64Type (cast value `mod` 18446744073709551616))
operandLiteral scalar (Number value) = Just (Whole scalar (cast value))
operandLiteral IntegerType (Huge value) = Just (Whole IntegerType value)
operandLiteral _ _ = Nothing

||| The arguments as literals of the types that the primitive takes.
literalsFor : Term -> List Operand -> Maybe (List Literal)
literalsFor _ [] = Just []
literalsFor (Pi _ _ _ (ScalarType scalar) codomain) (first :: rest) = case operandLiteral scalar first of
  Just literal => map (literal ::) (literalsFor codomain rest)
  Nothing => Nothing
literalsFor _ _ = Nothing

||| Longer strings are not joined at compile time, where doubling could make them any size.
foldedTextLimit : Int
foldedTextLimit = 4096

||| The same, for the magnitude of an `Integer`.
foldedIntegerLimit : Integer
foldedIntegerLimit = 340282366920938463463374607431768211456

areFoldable : List Operand -> Bool
areFoldable [] = True
areFoldable (Number _ :: rest) = areFoldable rest
areFoldable (Floating _ :: rest) = areFoldable rest
areFoldable (Huge value :: rest) = abs value <= foldedIntegerLimit && areFoldable rest
areFoldable (Chars text :: rest) = prim__strLength text < foldedTextLimit && areFoldable rest
areFoldable _ = False

folded : Primitive -> List Operand -> Maybe Operand
folded primitive arguments =
  if areFoldable arguments
    then case literalsFor (primitiveType primitive) arguments of
      Just literals => map literalOperand (foldPrimitive primitive literals)
      Nothing => Nothing
    else Nothing

||| A primitive that cannot fail on these arguments.
export
operate : Primitive -> List Operand -> Operand
operate primitive arguments = case folded primitive arguments of
  Just result => result
  Nothing => Operate primitive arguments

cannotFail : Primitive -> List Operand -> Bool
cannotFail (Arithmetic Div DoubleType) _ = True
cannotFail (Arithmetic Div _) [_, Number divisor] = divisor /= 0
cannotFail (Arithmetic Div _) _ = False
cannotFail (Arithmetic Mod _) [_, Number divisor] = divisor /= 0
cannotFail (Arithmetic Mod _) _ = False
cannotFail (Arithmetic Shl IntegerType) _ = False
cannotFail (Arithmetic Shr IntegerType) _ = False
cannotFail (Convert DoubleType StringType) _ = True
cannotFail (Convert StringType DoubleType) _ = True
cannotFail (Convert DoubleType _) _ = False
cannotFail (Convert StringType _) _ = False
cannotFail StrHead _ = False
cannotFail StrTail _ = False
cannotFail StrIndex _ = False
cannotFail _ _ = True

||| A primitive on all its arguments that are not erased.
export
primitiveCode : Primitive -> List Operand -> Code
primitiveCode BelieveMe [value] = Return value
primitiveCode Crash [message] = Stop message
primitiveCode primitive arguments = case folded primitive arguments of
  Just result => Return result
  Nothing =>
    if cannotFail primitive arguments then Return (Operate primitive arguments) else Perform primitive arguments

||| Chooses by whether a number is other than 0.
export
ifThen : Operand -> Code -> Code -> Code
ifThen condition yes no = Select condition [MkBranch (Tag 0) [] no] (Just yes)

truthOf : Operand -> (no : Code) -> (yes : Code) -> Maybe Operand
truthOf condition (Return (Number 0)) (Return (Number 1)) = Just condition
truthOf condition (Return (Number 1)) (Return (Number 0)) = Just (Operate (Compare Same IntType) [condition, Number 0])
truthOf _ _ _ = Nothing

asTruth : Operand -> List Branch -> Maybe Code -> Maybe Operand
asTruth condition [MkBranch (Tag 0) _ no] (Just yes) = truthOf condition no yes
asTruth condition [MkBranch (Tag 1) _ yes] (Just no) = truthOf condition no yes
asTruth condition [MkBranch (Tag 0) _ no, MkBranch (Tag 1) _ yes] Nothing = truthOf condition no yes
asTruth condition [MkBranch (Tag 1) _ yes, MkBranch (Tag 0) _ no] Nothing = truthOf condition no yes
asTruth _ _ _ = Nothing

endsAlike : Code -> Code -> Bool
endsAlike (Jump left []) (Jump right []) = left == right
endsAlike (Return (Number left)) (Return (Number right)) = left == right
endsAlike (Return (Local left)) (Return (Local right)) = left == right
endsAlike _ _ = False

||| A selection, unless its branches all end alike, or only repeat or negate the result of a comparison.
export
selection : Operand -> List Branch -> Maybe Code -> Code
selection subject branches fallback = case (alternatives branches fallback, subject) of
  (first :: rest@(_ :: _), Operate (Compare _ _) _) =>
    if all (endsAlike first) rest then first else maybe kept Return (asTruth subject branches fallback)
  (first :: rest@(_ :: _), _) => if all (endsAlike first) rest then first else kept
  _ => kept
  where
    kept : Code
    kept = Select subject branches fallback
