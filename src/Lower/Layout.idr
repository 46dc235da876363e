||| How the values of data types, and types themselves, are laid out at run time.
module Lower.Layout

import Core.Definition
import Core.Globals
import Core.Quantity
import Core.Term
import Lower.Code
import Lower.Fold
import Lower.Lists

%default covering

||| What becomes of a constructor's field.
public export
data FieldFate
  = Erased
  | ||| It is passed to the constructor, but not kept.
    WorldField
  | Stored

public export
data Layout
  = Tagged Int
  | ||| The only constructor of its type, which needs no test. If it stores one field, it is that field.
    Sole
  | NatZero
  | NatSuccessor
  | ||| A type constructor, under its full name.
    TypeNamed String

export
fieldFates : Term -> List FieldFate
fieldFates (Pi Zero _ _ _ codomain) = Erased :: fieldFates codomain
fieldFates (Pi _ _ _ (ScalarType WorldType) codomain) = WorldField :: fieldFates codomain
fieldFates (Pi _ _ _ _ codomain) = Stored :: fieldFates codomain
fieldFates _ = []

||| For each field that is passed to the constructor, whether it is stored.
export
storedMask : List FieldFate -> List Bool
storedMask [] = []
storedMask (Erased :: rest) = storedMask rest
storedMask (WorldField :: rest) = False :: storedMask rest
storedMask (Stored :: rest) = True :: storedMask rest

||| The layout of a data or type constructor.
export
layoutOf : Globals -> Definition -> IO Layout
layoutOf globals definition = case definition.body of
  DataConstructor (MkConstructorInfo owner position) => do
    declared <- definitionOf globals owner
    pure $ case declared.body of
      TypeConstructor (Just (MkDataInfo _ True)) => if position == 0 then NatZero else NatSuccessor
      TypeConstructor (Just (MkDataInfo [_] _)) => Sole
      _ => Tagged position
  _ => pure (TypeNamed (fullName definition.definedName))

||| A type as a value: its name, and a constructor that holds its arguments.
export
typeValue : String -> List Operand -> Operand
typeValue name arguments = Build 0 [Chars name, build 0 arguments]

||| The name of a function type. A pattern matches only that of `Many`.
export
arrowName : Quantity -> String
arrowName Many = "->"
arrowName One = "1->"
arrowName Zero = "0->"

||| A constructor applied to the fields that it stores.
export
construct : Layout -> List Operand -> Operand
construct (Tagged position) fields = build position fields
construct Sole [field] = field
construct Sole fields = build 0 fields
construct NatZero _ = Number 0
construct NatSuccessor fields = operate (Arithmetic Add IntegerType) (takeFirst 1 fields ++ [Number 1])
construct (TypeNamed name) arguments = typeValue name arguments
