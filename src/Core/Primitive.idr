||| The names, types and values of the primitive operations.
module Core.Primitive

import Basic.Quantity
import Core.Term
import Data.List

%default covering

binaryName : Binary -> String
binaryName Add = "add"
binaryName Sub = "sub"
binaryName Mul = "mul"
binaryName Div = "div"
binaryName Mod = "mod"
binaryName Shl = "shl"
binaryName Shr = "shr"
binaryName And = "and"
binaryName Or = "or"
binaryName Xor = "xor"

comparisonName : Comparison -> String
comparisonName Less = "lt"
comparisonName AtMost = "lte"
comparisonName Same = "eq"
comparisonName AtLeast = "gte"
comparisonName Greater = "gt"

||| The name in the core format, without its `$`.
export
primitiveName : Primitive -> String
primitiveName (Arithmetic operation scalar) = binaryName operation ++ "_" ++ scalarName scalar
primitiveName (Negate scalar) = "negate_" ++ scalarName scalar
primitiveName (Compare comparison scalar) = comparisonName comparison ++ "_" ++ scalarName scalar
primitiveName (Convert source target) = "cast_" ++ scalarName source ++ scalarName target
primitiveName StrLength = "strLength"
primitiveName StrHead = "strHead"
primitiveName StrTail = "strTail"
primitiveName StrReverse = "strReverse"
primitiveName StrIndex = "strIndex"
primitiveName StrCons = "strCons"
primitiveName StrAppend = "strAppend"
primitiveName StrSubstr = "strSubstr"
primitiveName (DoubleFunction function) = "double" ++ function
primitiveName DoublePow = "doublePow"
primitiveName BelieveMe = "believe_me"
primitiveName Crash = "crash"

doubleFunctions : List (String, Double -> Double)
doubleFunctions =
  [ ("Exp", exp), ("Log", log), ("Sin", sin), ("Cos", cos), ("Tan", tan), ("ASin", asin), ("ACos", acos)
  , ("ATan", atan), ("Sqrt", sqrt), ("Floor", floor), ("Ceiling", ceiling) ]

castable : Scalar -> Scalar -> Bool
castable StringType CharType = False
castable CharType DoubleType = False
castable DoubleType CharType = False
castable source target = source /= target

everyPrimitive : List Primitive
everyPrimitive =
  let numeric = DoubleType :: wholeScalars
      ordered = CharType :: StringType :: numeric
  in concatMap (\operation => map (Arithmetic operation) numeric) [Add, Sub, Mul, Div]
       ++ concatMap (\operation => map (Arithmetic operation) wholeScalars) [Mod, Shl, Shr, And, Or, Xor]
       ++ map Negate numeric
       ++ concatMap (\comparison => map (Compare comparison) ordered) [Less, AtMost, Same, AtLeast, Greater]
       ++ concatMap (\source => map (Convert source) (filter (castable source) ordered)) ordered
       ++ map (\entry => DoubleFunction (fst entry)) doubleFunctions
       ++ [StrLength, StrHead, StrTail, StrReverse, StrIndex, StrCons, StrAppend, StrSubstr]
       ++ [DoublePow, BelieveMe, Crash]

||| A search tree of names. It is not rebalanced: the order of `everyPrimitive` keeps it shallow enough.
data Directory = Vacant | Entry Directory String Primitive Directory

enter : Directory -> String -> Primitive -> Directory
enter Vacant name primitive = Entry Vacant name primitive Vacant
enter (Entry before key held after) name primitive =
  if name < key
    then Entry (enter before name primitive) key held after
    else Entry before key held (enter after name primitive)

directory : Directory
directory = foldl (\entered, primitive => enter entered (primitiveName primitive) primitive) Vacant everyPrimitive

export
primitiveNamed : String -> Maybe Primitive
primitiveNamed name = go directory
  where
    go : Directory -> Maybe Primitive
    go Vacant = Nothing
    go (Entry before key held after) = if name == key then Just held else go (if name < key then before else after)

scalarFunction : List Scalar -> Scalar -> Term
scalarFunction [] result = ScalarType result
scalarFunction (first :: rest) result = Pi Many "_" Explicit (ScalarType first) (scalarFunction rest result)

export
primitiveType : Primitive -> Term
primitiveType (Arithmetic _ scalar) = scalarFunction [scalar, scalar] scalar
primitiveType (Negate scalar) = scalarFunction [scalar] scalar
primitiveType (Compare _ scalar) = scalarFunction [scalar, scalar] IntType
primitiveType (Convert source target) = scalarFunction [source] target
primitiveType StrLength = scalarFunction [StringType] IntType
primitiveType StrHead = scalarFunction [StringType] CharType
primitiveType StrTail = scalarFunction [StringType] StringType
primitiveType StrReverse = scalarFunction [StringType] StringType
primitiveType StrIndex = scalarFunction [StringType, IntType] CharType
primitiveType StrCons = scalarFunction [CharType, StringType] StringType
primitiveType StrAppend = scalarFunction [StringType, StringType] StringType
primitiveType StrSubstr = scalarFunction [IntType, IntType, StringType] StringType
primitiveType (DoubleFunction _) = scalarFunction [DoubleType] DoubleType
primitiveType DoublePow = scalarFunction [DoubleType, DoubleType] DoubleType
primitiveType BelieveMe =
  Pi Zero "a" Explicit Universe (Pi Zero "b" Explicit Universe (Pi One "x" Explicit (variable 2 0) (variable 3 1)))
primitiveType Crash = Pi Zero "a" Explicit Universe (Pi Many "_" Explicit (ScalarType StringType) (variable 2 0))

||| The number of arguments, the erased ones included.
export
primitiveArity : Primitive -> Int
primitiveArity (Arithmetic _ _) = 2
primitiveArity (Compare _ _) = 2
primitiveArity StrIndex = 2
primitiveArity StrCons = 2
primitiveArity StrAppend = 2
primitiveArity DoublePow = 2
primitiveArity Crash = 2
primitiveArity StrSubstr = 3
primitiveArity BelieveMe = 3
primitiveArity _ = 1

signed : Integer -> Integer -> Integer
signed half value = mod (value + half) (2 * half) - half

||| The value of the given type that is congruent to a whole number.
export
wrapWhole : Scalar -> Integer -> Integer
wrapWhole IntType value = signed 0x8000000000000000 value
wrapWhole Int8Type value = signed 0x80 value
wrapWhole Int16Type value = signed 0x8000 value
wrapWhole Int32Type value = signed 0x80000000 value
wrapWhole Int64Type value = signed 0x8000000000000000 value
wrapWhole Bits8Type value = mod value 0x100
wrapWhole Bits16Type value = mod value 0x10000
wrapWhole Bits32Type value = mod value 0x100000000
wrapWhole Bits64Type value = mod value 0x10000000000000000
wrapWhole _ value = value

whole : Scalar -> Integer -> Literal
whole scalar value = Whole scalar (wrapWhole scalar value)

||| A longer shift is left to run time, so that checking never builds a huge number.
shiftLimit : Integer
shiftLimit = 65536

||| A negative count shifts right. Past 64 places nothing is left of a fixed-width number.
shiftedLeft : Scalar -> Integer -> (count : Integer) -> Maybe Integer
shiftedLeft IntegerType value count = if abs count > shiftLimit then Nothing else Just (prim__shl_Integer value count)
shiftedLeft _ value count = Just (prim__shl_Integer value (max (-64) (min 64 count)))

wholeArithmetic : Scalar -> Binary -> Integer -> Integer -> Maybe Integer
wholeArithmetic _ Add left right = Just (left + right)
wholeArithmetic _ Sub left right = Just (left - right)
wholeArithmetic _ Mul left right = Just (left * right)
wholeArithmetic _ Div left right = if right == 0 then Nothing else Just (div left right)
wholeArithmetic _ Mod left right = if right == 0 then Nothing else Just (mod left right)
wholeArithmetic scalar Shl left right = shiftedLeft scalar left right
wholeArithmetic scalar Shr left right = shiftedLeft scalar left (negate right)
wholeArithmetic _ And left right = Just (prim__and_Integer left right)
wholeArithmetic _ Or left right = Just (prim__or_Integer left right)
wholeArithmetic _ Xor left right = Just (prim__xor_Integer left right)

realArithmetic : Binary -> Double -> Double -> Maybe Double
realArithmetic Add left right = Just (left + right)
realArithmetic Sub left right = Just (left - right)
realArithmetic Mul left right = Just (left * right)
realArithmetic Div left right = Just (left / right)
realArithmetic _ _ _ = Nothing

related : Ord a => Comparison -> a -> a -> Maybe Literal
related comparison left right =
  let holds = case comparison of
        Less => left < right
        AtMost => left <= right
        Same => left == right
        AtLeast => left >= right
        Greater => left > right
  in Just (Whole IntType (if holds then 1 else 0))

isFinite : Double -> Bool
isFinite value = value - value == 0.0

||| A numeral with a point, an exponent or a count of bits is read as a `Double` first, and that may be infinite.
hasWholeValue : String -> Bool
hasWholeValue text =
  isFinite (prim__cast_StringDouble text) || not (any (\char => elem char ['.', 'e', 'E', '|']) (unpack text))

castLiteral : Literal -> Scalar -> Maybe Literal
castLiteral (Whole _ value) DoubleType = Just (Real (prim__cast_IntegerDouble value))
castLiteral (Whole _ value) StringType = Just (Text (show value))
castLiteral (Whole _ value) CharType = Just (Character (prim__cast_IntegerChar value))
castLiteral (Whole _ value) target = Just (whole target value)
castLiteral (Real value) StringType = Just (Text (prim__cast_DoubleString value))
castLiteral (Real value) target =
  if isFinite value then Just (whole target (prim__cast_DoubleInteger value)) else Nothing
castLiteral (Character value) StringType = Just (Text (prim__cast_CharString value))
castLiteral (Character value) target = Just (whole target (prim__cast_CharInteger value))
castLiteral (Text value) DoubleType = Just (Real (prim__cast_StringDouble value))
castLiteral (Text value) target =
  if hasWholeValue value then Just (whole target (prim__cast_StringInteger value)) else Nothing
castLiteral TheWorld _ = Nothing

textLength : String -> Integer
textLength text = cast (prim__strLength text)

||| The result of a primitive on all its arguments, unless it has none or would stop the program.
export
foldPrimitive : Primitive -> List Literal -> Maybe Literal
foldPrimitive (Arithmetic operation scalar) [Whole _ left, Whole _ right] =
  map (whole scalar) (wholeArithmetic scalar operation left right)
foldPrimitive (Arithmetic operation _) [Real left, Real right] = map Real (realArithmetic operation left right)
foldPrimitive (Negate scalar) [Whole _ value] = Just (whole scalar (negate value))
foldPrimitive (Negate _) [Real value] = Just (Real (negate value))
foldPrimitive (Compare comparison _) [Whole _ left, Whole _ right] = related comparison left right
foldPrimitive (Compare comparison _) [Real left, Real right] = related comparison left right
foldPrimitive (Compare comparison _) [Character left, Character right] = related comparison left right
foldPrimitive (Compare comparison _) [Text left, Text right] = related comparison left right
foldPrimitive (Convert _ target) [value] = castLiteral value target
foldPrimitive StrLength [Text text] = Just (Whole IntType (textLength text))
foldPrimitive StrHead [Text text] = if text == "" then Nothing else Just (Character (prim__strHead text))
foldPrimitive StrTail [Text text] = if text == "" then Nothing else Just (Text (prim__strTail text))
foldPrimitive StrReverse [Text text] = Just (Text (prim__strReverse text))
foldPrimitive StrIndex [Text text, Whole _ position] =
  if position < 0 || position >= textLength text
    then Nothing
    else Just (Character (prim__strIndex text (cast position)))
foldPrimitive StrCons [Character first, Text text] = Just (Text (prim__strCons first text))
foldPrimitive StrAppend [Text left, Text right] = Just (Text (left ++ right))
foldPrimitive StrSubstr [Whole _ start, Whole _ count, Text text] =
  Just (Text (prim__strSubstr (cast start) (cast count) text))
foldPrimitive (DoubleFunction name) [Real value] =
  map (\function => Real (function value)) (lookup name doubleFunctions)
foldPrimitive DoublePow [Real left, Real right] = Just (Real (prim__doublePow left right))
foldPrimitive _ _ = Nothing
