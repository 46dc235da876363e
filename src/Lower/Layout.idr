||| How the values of data types, and types themselves, are laid out at run time.
module Lower.Layout

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Term
import Lower.Code
import Lower.Optimise.Fold
import Store.Waiting

%default covering

||| What becomes of a constructor's field.
public export
data FieldFate
  = Erased
  | ||| It is passed to the constructor, but not kept.
    WorldField
  | Stored
  | ||| What is stored is delayed.
    Waiting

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
fieldFates : Globals -> Definition -> IO (List FieldFate)
fieldFates globals maker = map (\waiting => go waiting 0 maker.signature) (waitingFields globals maker)
  where
    go : List Int -> Int -> Term -> List FieldFate
    go waiting position (Pi quantity _ _ domain codomain) =
      let later = go waiting (position + 1) codomain in
      case (quantity, domain) of
        (Zero, _) => Erased :: later
        (_, ScalarType WorldType) => WorldField :: later
        _ => (if elem position waiting then Waiting else Stored) :: later
    go _ _ _ = []

||| The fates of the fields that are passed to the constructor.
export
passedFates : List FieldFate -> List FieldFate
passedFates = filter $ \case
  Erased => False
  _ => True

export
isStored : FieldFate -> Bool
isStored Stored = True
isStored Waiting = True
isStored _ = False

export
isWaiting : FieldFate -> Bool
isWaiting Waiting = True
isWaiting _ = False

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
  _ => pure (TypeNamed (uniqueName definition.definedName))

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
