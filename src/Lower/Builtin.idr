||| The bodies of functions that stand outside core: foreign functions and run-time replacements.
module Lower.Builtin

import Core.Quantity
import Core.Term
import Data.List
import Lower.Code
import Lower.Fold
import Lower.Lists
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
runtimeCall name arguments = External name arguments

||| Calls the first specifier that is Gaian's, given the arity of each of the runtime's functions. If there is no such
||| function, the program stops when it gets here; so only a name that the runtime declares can reach Go source.
export
foreignCode : Table Int -> Name -> (specifiers : List String) -> List Operand -> IO Code
foreignCode offered name specifiers arguments = case mapMaybe (withoutPrefix "gaian:") specifiers of
  [] => stop "has no `gaian:` specifier"
  function :: _ => do
    Just count <- lookupTable offered function
      | Nothing => stop "names `gaian:\{function}`, which the runtime does not have"
    if count == lengthOf arguments
      then pure (runtimeCall function arguments)
      else stop "has arity \{show (lengthOf arguments)}, but `gaian:\{function}` has arity \{show count}"
  where
    stop : String -> IO Code
    stop fault = pure (Stop (Chars ("the foreign function " ++ fullName name ++ " " ++ fault)))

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
