||| The bodies of functions that stand outside core: foreign functions and run-time replacements.
module Lower.Builtin

import Basic.Quantity
import Core.Term
import Data.List
import Lower.Code
import Lower.Optimise.Fold
import Support.Path
import Support.Table

%default covering

compared : Comparison -> Operand -> Operand -> Operand
compared comparison left right = Operate (Compare comparison IntegerType) [left, right]

arithmetic : Binary -> Operand -> Operand -> Code
arithmetic operation left right = Return (Operate (Arithmetic operation IntegerType) [left, right])

||| Arithmetic on natural numbers is spelt out, so that the optimiser can see it.
runtimeCall : String -> List Operand -> Code
runtimeCall "NatPlus" [left, right] = arithmetic Add left right
runtimeCall "NatMult" [left, right] = arithmetic Mul left right
runtimeCall "NatMinus" [left, right] = ifThen (compared Less left right) (Return (Number 0)) (arithmetic Sub left right)
runtimeCall "NatEqual" [left, right] = Return (compared Same left right)
runtimeCall "NatAtMost" [left, right] = Return (compared AtMost left right)
runtimeCall "NatQuotient" [left, right] = Perform (Arithmetic Div IntegerType) [left, right]
runtimeCall "NatRemainder" [left, right] = Perform (Arithmetic Mod IntegerType) [left, right]
runtimeCall "NatCompare" [left, right] =
  ifThen (compared Less left right) (Return (Number 0))
    (ifThen (compared Same left right) (Return (Number 1)) (Return (Number 2)))
runtimeCall "NatToInteger" [value] = Return value
runtimeCall "IntegerToNat" [value] = ifThen (compared Less value (Number 0)) (Return (Number 0)) (Return value)
runtimeCall "Running" [] = Return (Number 1)
runtimeCall name arguments = External name arguments

||| The name in Go of a foreign function that is not the runtime's. No two names share one.
export
outsideName : Name -> String
outsideName name = "Call_" ++ escaped (spaceKey name.space) ++ "__" ++ escaped name.base
  where
    escaped : String -> String
    escaped text = fastConcat $
      map (\char => if ord char < 128 && isAlphaNum char then pack [char] else "_\{show (ord char)}_") (unpack text)

||| Whether an `External` calls a function that `outsideName` named.
export
isOutside : String -> Bool
isOutside = startsWith "Call_"

||| Calls the first specifier that is Gaian's, if the runtime has such a function; the table gives their arities.
||| Otherwise `Go.Foreign.Binding` must write the function or refuse it. No other text of a specifier reaches Go source.
export
foreignCode : Table Int -> Name -> (specifiers : List String) -> List Operand -> IO Code
foreignCode offered name specifiers arguments = case mapMaybe (withoutPrefix "gaian:") specifiers of
  [] => pure outside
  function :: _ => do
    count <- lookupTable offered function
    pure (if count == Just (lengthOf arguments) then runtimeCall function arguments else outside)
  where
    outside : Code
    outside = External (outsideName name) arguments

||| For each argument of a foreign function that is not erased, whether it is the world. That is the last one if it
||| is linear and has the type `%World`, or one that `PrimIO` hides.
export
worldMask : List Quantity -> (signature : Term) -> List Bool
worldMask [] _ = []
worldMask [One] (Pi _ _ _ (ScalarType WorldType) _) = [True]
worldMask [One] (Pi _ _ _ _ _) = [False]
worldMask [One] _ = [True]
worldMask (quantity :: rest) declared =
  let later = worldMask rest (codomainOf declared) in
  if isErased quantity then later else False :: later
  where
    codomainOf : Term -> Term
    codomainOf (Pi _ _ _ _ codomain) = codomain
    codomainOf other = other
