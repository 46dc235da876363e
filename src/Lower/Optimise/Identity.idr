||| Recognising a recursion that only rebuilds its argument. Many conversions between indexed types do, once their
||| indices are erased: `finToNat`, `weaken`, or that of a `Vect` to a `List`.
module Lower.Optimise.Identity

import Core.Term
import Data.List
import Lower.Code
import Support.IntMap

%default covering

record Knowledge where
  constructor MkKnowledge
  ||| The operand that a variable was bound to. For a recursive call, that is its argument, by induction.
  bound : IntMap Operand
  ||| What a branch has found a variable to be.
  found : IntMap Operand

resolve : Knowledge -> Operand -> Operand
resolve knowledge operand@(Local place) = maybe operand (resolve knowledge) (lookupMap place knowledge.bound)
resolve _ operand = shapeOf operand

mutual
  ||| Whether an operand has the value of a variable.
  rebuilds : Knowledge -> Operand -> Int -> Bool
  rebuilds knowledge operand original = case (resolve knowledge operand, lookupMap original knowledge.found) of
    (Local place, _) => place == original
    (Number left, Just (Number right)) => left == right
    (Build left fields, Just (Build right parts)) => left == right && rebuildAll knowledge fields parts
    (Operate (Arithmetic Add IntegerType) [smaller, Number 1], _) => precedes knowledge smaller original
    (Operate (Arithmetic Add IntegerType) [Number 1, smaller], _) => precedes knowledge smaller original
    _ => False

  rebuildAll : Knowledge -> List Operand -> List Operand -> Bool
  rebuildAll _ [] [] = True
  rebuildAll knowledge (field :: fields) (Local part :: parts) =
    rebuilds knowledge field part && rebuildAll knowledge fields parts
  rebuildAll _ _ _ = False

  precedes : Knowledge -> Operand -> Int -> Bool
  precedes knowledge operand original = case resolve knowledge operand of
    Operate (Arithmetic Sub IntegerType) [larger, Number 1] => rebuilds knowledge larger original
    _ => False

||| Whether each end of some code returns a parameter, given that the routine does so for anything smaller.
returnsParameter : Routine -> (position : Int) -> (parameter : Int) -> Knowledge -> Code -> Bool
returnsParameter routine position parameter = go
  where
    go : Knowledge -> Code -> Bool
    go knowledge (Return value) = rebuilds knowledge value parameter
    go knowledge (Bind binder (Return value) rest) = go ({ bound $= insertMap binder.slot value } knowledge) rest
    go knowledge (Bind binder (Call callee arguments) rest) = case elementAt position arguments of
      Just smaller =>
        callee.serial == routine.serial && lengthOf arguments == routine.arity
          && not (rebuilds knowledge smaller parameter)
          && go ({ bound $= insertMap binder.slot smaller } knowledge) rest
      Nothing => False
    go knowledge (Select (Local place) branches fallback) = all inBranch branches && all (go knowledge) fallback
      where
        inBranch : Branch -> Bool
        inBranch (MkBranch (Tag tag) fields code) =
          go ({ found $= insertMap place (build tag (map localOf fields)) } knowledge) code
        inBranch _ = False
    go _ _ = False

||| The simplified body of a routine, or just one of its parameters if that is what it always gives.
export
shortCutIdentity : Routine -> Procedure -> Procedure
shortCutIdentity routine source@(MkProcedure binders code slots) = case find isReturned (numbered 0 binders) of
  Just (_, kept) =>
    let recount = \binder => MkBinder binder.slot (if binder.slot == kept.slot then 1 else 0) in
    MkProcedure (map recount binders) (Return (localOf kept)) slots
  Nothing => source
  where
    isReturned : (Int, Binder) -> Bool
    isReturned (position, binder) = returnsParameter routine position binder.slot (MkKnowledge emptyMap emptyMap) code
