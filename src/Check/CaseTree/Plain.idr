||| Case trees for the common kind of function that needs no unification: every match is on a run-time
||| value of an unindexed type, and the clauses cover every combination.
module Check.CaseTree.Plain

import Basic.Quantity
import Check.CaseTree.Row
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Term
import Data.IORef
import Data.List
import Support.IntMap

%default covering

||| Whether a constructor's result type has a different field for each argument.
isUnindexed : Term -> Bool
isUnindexed (Pi _ _ (Pinned _) _ _) = False
isUnindexed (Pi _ _ _ _ codomain) = isUnindexed codomain
isUnindexed result = go [] (snd (unapply result))
  where
    go : List Int -> List (Quantity, Term) -> Bool
    go _ [] = True
    go earlier ((_, Var (MkIndex index)) :: rest) = not (elem index earlier) && go (index :: earlier) rest
    go _ _ = False

||| The type that a head belongs to, as a head itself, unless matching it may tell something of other variables.
plainType : Globals -> Head -> IO (Maybe Head)
plainType table (HeadName name) = do
  definition <- definitionOf table name
  pure (case definition.body of
    DataConstructor info => if isUnindexed definition.signature then Just (HeadName info.family) else Nothing
    _ => Nothing)
plainType _ (HeadLiteral literal) = pure (Just (HeadScalar (literalType literal)))
plainType _ HeadDelay = pure (Just HeadDelay)
plainType _ _ = pure Nothing

||| Whether this many different heads are all that a type has.
exhausts : Globals -> Head -> Int -> IO Bool
exhausts table (HeadName name) count = do
  definition <- definitionOf table name
  pure (case definition.body of
    TypeConstructor (Just info) => lengthOf info.constructors == count
    _ => False)
exhausts _ (HeadScalar WorldType) _ = pure True
exhausts _ HeadDelay _ = pure True
exhausts _ _ _ = pure False

||| The variables of the tree so far: how many there are, and which cannot be split without types.
data Variables = MkVariables Level (IntMap ())

extendWith : List Quantity -> Variables -> Variables
extendWith [] known = known
extendWith (quantity :: rest) (MkVariables count withheld) =
  extendWith rest $
    MkVariables (count + 1) (if isErased quantity then insertMap count.position () withheld else withheld)

grow : Globals -> IORef Int -> Variables -> List Row -> IO (Maybe Tree)
grow _ _ _ [] = pure Nothing
grow _ _ _ (MkRow position _ _ [] :: _) = pure (Just (Leaf position))
grow table room known@(MkVariables count withheld) rows@(row@(MkRow _ _ _ (test :: _)) :: _) = do
  left <- readIORef room
  writeIORef room (left - 1)
  (True, Just (InTree level)) <- pure (left > 0, placeOf row test)
    | _ => pure Nothing
  Nothing <- pure (lookupMap level.position withheld)
    | Just _ => pure Nothing
  let division = divide level rows
  types@(Just type :: _) <- traverse (plainType table) division.wantedHeads
    | _ => pure Nothing
  True <- pure (all (\other => other == Just type) types)
    | False => pure Nothing
  Just branches <- branchesFor division level [] division.wantedHeads
    | Nothing => pure Nothing
  isComplete <- exhausts table type (lengthOf branches)
  if isComplete
    then pure (Just (Split level branches Nothing))
    else map (map (\fallback => Split level branches (Just fallback))) (grow table room known division.indifferent)
  where
    branchesFor : Division -> Level -> List (Head, Tree) -> List Head -> IO (Maybe (List (Head, Tree)))
    branchesFor _ _ done [] = pure (Just (reverse done))
    branchesFor division level done (wanted :: rest) = do
      quantities <- fieldQuantities table wanted
      let inner = rowsUnder division level wanted (levelsFor count quantities)
      Just branch <- grow table room (extendWith quantities known) inner
        | Nothing => pure Nothing
      branchesFor division level ((wanted, branch) :: done) rest

||| The quantities of a type's leading binders, with 0 for one that has a pinned value, which a match may contradict.
plainQuantities : Term -> List Quantity
plainQuantities (Pi _ _ (Pinned _) _ codomain) = Zero :: plainQuantities codomain
plainQuantities (Pi quantity _ _ _ codomain) = quantity :: plainQuantities codomain
plainQuantities _ = []

||| The tree of a function whose rows all take the given number of arguments, if it is of the common kind.
||| The cell holds how many more nodes there is room for.
export
plainTree : Globals -> IORef Int -> Term -> Int -> List Row -> IO (Maybe Tree)
plainTree table room type arity rows = do
  let quantities = take (cast arity) (binderQuantities type)
  True <- pure (lengthOf quantities == arity)
    | False => pure Nothing
  let known = extendWith (take (cast arity) (plainQuantities type)) (MkVariables 0 emptyMap)
  found <- grow table room known (map (takeInto (levelsFor 0 quantities)) rows)
  pure (if arity == 0 then found else map (Intro quantities) found)
