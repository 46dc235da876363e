||| Go expressions for literals and primitives. A number stays a machine number until a value is needed.
module Go.Primitive

import Core.Primitive
import Core.Term
import Data.String
import Support.Hexadecimal

%default covering

||| Go source, and the type that it has. Each binds as tightly as a call.
public export
data Expression
  = OfValue String
  | OfInt String
  | OfFloat String
  | OfBool String
  | ||| Go computes with constants exactly, and refuses one that overflows, so these are kept apart.
    Constant Int
  | ||| A string literal, and whether it is all ASCII.
    Quoted String Bool

export
callGo : String -> List String -> String
callGo function arguments = function ++ "(" ++ joinBy ", " arguments ++ ")"

export
asValue : Expression -> String
asValue (OfValue text) = text
asValue (OfInt text) = "V{N: " ++ text ++ "}"
asValue (OfFloat text) = "r.Double(" ++ text ++ ")"
asValue (OfBool text) = "r.Bool(" ++ text ++ ")"
asValue (Constant 0) = "V{}"
asValue (Constant value) = "V{N: " ++ show value ++ "}"
asValue (Quoted "\"\"" _) = "V{}"
asValue (Quoted text True) = "r.ASCII(" ++ text ++ ")"
asValue (Quoted text False) = "r.String(" ++ text ++ ")"

||| A value that can stand before a dot, even in the head of an `if`.
export
asReceiver : Expression -> String
asReceiver (OfValue text) = text
asReceiver other = "(" ++ asValue other ++ ")"

export
asInt : Expression -> String
asInt (OfInt text) = text
asInt (Constant value) = if value < 0 then "(" ++ show value ++ ")" else show value
asInt other = asReceiver other ++ ".N"

||| An `int64` that is not a constant of Go.
export
asVariableInt : Expression -> String
asVariableInt constant@(Constant _) = asReceiver constant ++ ".N"
asVariableInt other = asInt other

asFloat : Expression -> String
asFloat (OfFloat text) = text
asFloat other = asReceiver other ++ ".Float()"

export
asString : Expression -> String
asString (Quoted text _) = text
asString other = asReceiver other ++ ".Text()"

||| A Go string literal in printable ASCII.
export
quoteGo : String -> String
quoteGo text = pack ('"' :: foldr escape ['"'] (unpack text))
  where
    escape : Char -> List Char -> List Char
    escape '"' later = '\\' :: '"' :: later
    escape '\\' later = '\\' :: '\\' :: later
    escape '\n' later = '\\' :: 'n' :: later
    escape char later =
      if char >= ' ' && char <= '~' then char :: later else '\\' :: 'U' :: unpack (hexadecimal 8 (ord char)) ++ later

export
stringLiteral : String -> Expression
stringLiteral text = Quoted (quoteGo text) (all (\char => ord char < 128) (unpack text))

||| Go has no literal for an infinity, a NaN or a negative zero, and Chez marks a subnormal number with a bar.
export
doubleLiteral : Double -> Expression
doubleLiteral value =
  let shown = show value in
  if shown == "-0.0" || any (\char => char == 'n' || char == '|') (unpack shown)
    then OfValue (callGo "r.StringToDouble" [asValue (stringLiteral shown)])
    else OfValue (callGo "r.Double" [shown])

export
integerLiteral : Integer -> Expression
integerLiteral value = OfValue (callGo "r.StringToInteger" [asValue (stringLiteral (show value))])

infixGo : String -> String -> String -> String
infixGo left operator right = "(" ++ left ++ " " ++ operator ++ " " ++ right ++ ")"

runtime : String -> List Expression -> Expression
runtime function arguments = OfValue (callGo ("r." ++ function) (map asValue arguments))

||| Brings an `int64` into the range of a fixed-width type.
wrap : Scalar -> String -> Expression
wrap scalar text = OfInt $ case scalar of
  Int8Type => through "int8"
  Int16Type => through "int16"
  Int32Type => through "int32"
  Bits8Type => through "uint8"
  Bits16Type => through "uint16"
  Bits32Type => through "uint32"
  _ => text
  where
    through : String -> String
    through narrow = "int64(" ++ narrow ++ "(" ++ text ++ "))"

binaryWord : Binary -> String
binaryWord Add = "Add"
binaryWord Sub = "Sub"
binaryWord Mul = "Mul"
binaryWord Div = "Div"
binaryWord Mod = "Mod"
binaryWord Shl = "Shl"
binaryWord Shr = "Shr"
binaryWord And = "And"
binaryWord Or = "Or"
binaryWord Xor = "Xor"

||| The Go operator that does an operation on `int64`, if there is one.
binaryOperator : Binary -> Maybe String
binaryOperator Add = Just "+"
binaryOperator Sub = Just "-"
binaryOperator Mul = Just "*"
binaryOperator And = Just "&"
binaryOperator Or = Just "|"
binaryOperator Xor = Just "^"
binaryOperator _ = Nothing

dividesByPositive : Binary -> Expression -> Bool
dividesByPositive Div (Constant divisor) = divisor > 0
dividesByPositive Mod (Constant divisor) = divisor > 0
dividesByPositive _ _ = False

arithmetic : Binary -> Scalar -> Expression -> Expression -> Expression
arithmetic operation IntegerType left right =
  if dividesByPositive operation right
    then OfValue (callGo ("r." ++ binaryWord operation ++ "IntegerPositive") [asValue left, asInt right])
    else runtime (binaryWord operation ++ "Integer") [left, right]
arithmetic operation DoubleType left right =
  -- The conversion keeps Go from fusing a multiplication with an addition, which would round differently.
  OfFloat ("float64" ++ infixGo (asFloat left) (maybe "/" id (binaryOperator operation)) (asFloat right))
arithmetic operation scalar left right = wrap scalar $ case (binaryOperator operation, right) of
  (Just operator, Constant _) => infixGo (asVariableInt left) operator (asInt right)
  (Just operator, _) => infixGo (asInt left) operator (asInt right)
  (Nothing, _) => callGo ("r." ++ binaryWord operation ++ suffix) [asInt left, asInt right]
  where
    suffix : String
    suffix = if scalar == Bits64Type then "Unsigned" else if dividesByPositive operation right then "Positive" else ""

comparisonOperator : Comparison -> String
comparisonOperator Less = "<"
comparisonOperator AtMost = "<="
comparisonOperator Same = "=="
comparisonOperator AtLeast = ">="
comparisonOperator Greater = ">"

isSmall : Expression -> Bool
isSmall (Constant _) = True
isSmall _ = False

||| A big `Integer` holds an end of `Int`'s range, so one word decides a comparison with a small constant.
compareIntegers : Comparison -> Expression -> Expression -> String
compareIntegers comparison left right =
  if isSmall left || isSmall right then infixGo (asInt left) (comparisonOperator comparison) (asInt right) else
    case comparison of
      Less => less left right
      Greater => less right left
      AtMost => "(!" ++ less right left ++ ")"
      AtLeast => "(!" ++ less left right ++ ")"
      Same => callGo "r.SameInteger" [asValue left, asValue right]
  where
    less : Expression -> Expression -> String
    less smaller larger = callGo "r.LessInteger" [asValue smaller, asValue larger]

comparison : Comparison -> Scalar -> Expression -> Expression -> String
comparison Same IntType (OfBool condition) (Constant 0) = "(!" ++ condition ++ ")"
comparison relation IntegerType left right = compareIntegers relation left right
comparison relation scalar left right = infixGo (side left) (comparisonOperator relation) (side right)
  where
    side : Expression -> String
    side operand = case scalar of
      DoubleType => asFloat operand
      StringType => asString operand
      Bits64Type => "uint64(" ++ asVariableInt operand ++ ")"
      _ => asInt operand

toInteger : Scalar -> Expression -> Expression
toInteger IntegerType value = value
toInteger DoubleType value = runtime "DoubleToInteger" [value]
toInteger StringType value = runtime "StringToInteger" [value]
toInteger Bits64Type value = OfValue (callGo "r.Unsigned" [asInt value])
toInteger _ value = OfInt (asVariableInt value)

fromWhole : Scalar -> Expression -> Expression
fromWhole IntegerType value = value
fromWhole DoubleType (OfInt text) = OfFloat ("float64(" ++ text ++ ")")
fromWhole DoubleType value = runtime "IntegerToDouble" [value]
fromWhole StringType value = runtime "IntegerToString" [value]
fromWhole CharType value = runtime "IntegerToChar" [value]
fromWhole scalar (OfInt text) = wrap scalar text
fromWhole scalar value = wrap scalar (asReceiver value ++ ".Low()")

convert : Scalar -> Scalar -> Expression -> Expression
convert CharType StringType value = runtime "CharToString" [value]
convert DoubleType StringType value = runtime "DoubleToString" [value]
convert StringType DoubleType value = runtime "StringToDouble" [value]
convert Bits64Type target value =
  if elem target [IntegerType, DoubleType, StringType, CharType]
    then fromWhole target (toInteger Bits64Type value)
    else wrap target (asVariableInt value)
convert source target value = fromWhole target (toInteger source value)

||| A primitive applied to all its arguments. More than two strings may be appended at once.
export
primitiveExpression : Primitive -> List Expression -> Expression
primitiveExpression (Arithmetic operation scalar) [left, right] = arithmetic operation scalar left right
primitiveExpression (Compare relation scalar) [left, right] = OfBool (comparison relation scalar left right)
primitiveExpression (Negate DoubleType) [value] = OfFloat ("(-" ++ asFloat value ++ ")")
primitiveExpression (Negate scalar) [value] = arithmetic Sub scalar (Constant 0) value
primitiveExpression (Convert source target) [value] = convert source target value
primitiveExpression StrAppend parts@(_ :: _ :: _ :: _) = runtime "StrJoin" parts
primitiveExpression StrIndex arguments = runtime "StrIndex" (OfValue "t" :: arguments)
primitiveExpression StrSubstr arguments = runtime "StrSubstr" (OfValue "t" :: arguments)
primitiveExpression primitive arguments = runtime (capitalised (unpack (primitiveName primitive))) arguments
  where
    capitalised : List Char -> String
    capitalised [] = ""
    capitalised (first :: rest) = pack (toUpper first :: rest)
