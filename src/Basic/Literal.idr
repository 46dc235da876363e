||| The built-in types, and their literals.
module Basic.Literal

%default total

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
data Laziness = Inductive | Coinductive

export
Eq Laziness where
  Inductive == Inductive = True
  Coinductive == Coinductive = True
  _ == _ = False
