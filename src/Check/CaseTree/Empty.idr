||| What to do where no clause is left: show that no argument gets there, or else give `Missing`.
module Check.CaseTree.Empty

import Basic.Quantity
import Check.CaseTree.Node
import Check.CaseTree.Row
import Core.Pattern
import Core.Term
import Data.IORef
import Data.List
import Data.Maybe
import Eval.Context
import Eval.Machine

%default covering

||| After this many missing cases the function is plainly partial, and no more effort goes into the others.
export
missingCaseLimit : Int
missingCaseLimit = 32

||| How many splits the other clauses may suggest for one missing case.
suggestionLimit : Int
suggestionLimit = 256

export
hasGivenUp : Builder -> IO Bool
hasGivenUp builder = map (\count => count >= missingCaseLimit) (readIORef builder.missingFound)

||| A split with no branch, if some variable has no value.
emptySplit : Machine -> Node -> IO (Maybe Tree)
emptySplit machine node = firstJust try (reverse (levelsFor 0 node.nodeContext.locals))
  where
    try : Level -> IO (Maybe Tree)
    try level = if isSettled node level then pure Nothing else do
      choices <- choicesAt machine node level
      isEmpty <- case (choices, excludedAt node level) of
        (Listed heads, _) => map null (possibilities machine node level 1 heads)
        (Endless _, excluded@(_ :: _)) => do
          known <- knownHead machine (valueAt node.nodeContext level)
          pure (maybe False (\entry => elem (fst entry) excluded) known)
        _ => pure False
      pure (if isEmpty then Just (Split level [] Nothing) else Nothing)

||| The first of these variables that can be split in full, with its branches. An erased one may have several only if
||| they are all to be refuted.
firstSplit : Builder -> Node -> (toRefute : Bool) -> List Level -> IO (Maybe (Level, List Possibility))
firstSplit builder node toRefute levels = firstJust try levels
  where
    try : Level -> IO (Maybe (Level, List Possibility))
    try level = if isSettled node level then pure Nothing else do
      Listed heads <- choicesAt builder.builderMachine node level
        | _ => pure Nothing
      found <- allPossibilities builder.builderMachine node level heads
      pure (toMaybe (toRefute || not (isHidden builder node level) || lengthOf found <= 1) (level, found))

||| The variables of the tree that some rows would test.
testedBy : List Row -> List Level
testedBy rows = nub (concatMap (\row => mapMaybe (\test => inTree (placeOf row test)) row.openTests) rows)
  where
    inTree : Maybe Place -> Maybe Level
    inTree (Just (InTree level)) = Just level
    inTree _ = Nothing

export
introducing : List Quantity -> Tree -> Tree
introducing [] tree = tree
introducing quantities tree = Intro quantities tree

||| Running code skips refutations of an erased value, so they may not rest on an argument that is still to come.
skippable : Maybe (List (Head, Tree)) -> Maybe (List (Head, Tree))
skippable found = found >>= \branches => toMaybe (all (onlySplits . snd) branches) branches
  where
    onlySplits : Tree -> Bool
    onlySplits (Split _ branches Nothing) = all (onlySplits . snd) branches
    onlySplits _ = False

||| A tree with no leaf, made by splitting what the other clauses split. Which variable a function's
||| tree happened to split first then has no bearing on whether the function is covering.
refute : Builder -> IORef Int -> Node -> IO (Maybe Tree)

refuteAll : Builder -> IORef Int -> Fork -> List Possibility -> IO (Maybe (List (Head, Tree)))
refuteAll _ _ _ [] = pure (Just [])
refuteAll builder allowance fork (possibility@(MkPossibility found _) :: rest) = do
  (quantities, inner) <- branchNode builder.builderMachine fork possibility >>= takeArguments builder
  Just branch <- firstJust id [emptySplit builder.builderMachine inner, refute builder allowance inner]
    | Nothing => pure Nothing
  map (map ((found, introducing quantities branch) ::)) (refuteAll builder allowance fork rest)

refute builder allowance node = do
  left <- readIORef allowance
  writeIORef allowance (left - 1)
  True <- pure (left > 0)
    | False => pure Nothing
  let suggested = testedBy node.guideRows
  Just (level, found) <- firstJust (\toRefute => firstSplit builder node toRefute suggested) [False, True]
    | Nothing => pure Nothing
  refuted <- refuteAll builder allowance (forkAt node level) found
  let fitting = if isHidden builder node level && lengthOf found > 1 then skippable refuted else refuted
  pure (map (\branches => Split level branches Nothing) fitting)

||| Branches with no leaf for some possibilities of a split, if none of them can be reached.
export
refutations : Builder -> Fork -> List Possibility -> IO (Maybe (List (Head, Tree)))
refutations builder fork found = do
  allowance <- newIORef suggestionLimit
  map skippable (refuteAll builder allowance fork found)

||| The tree for a node with no live row, which has taken what arguments it can.
export
closeOff : Builder -> Node -> IO Tree
closeOff builder node = do
  let machine = builder.builderMachine
  False <- hasGivenUp builder
    | True => pure Missing
  Nothing <- emptySplit machine node
    | Just tree => pure tree
  Nothing <- firstSplit builder node False (testedBy node.absurdRows ++ reverse (map fst node.exclusions))
    | Just (level, found) => do
        let fork = forkAt node level
        branches <- for found $ \possibility => do
          spendRoom builder
          (quantities, inner) <- branchNode machine fork possibility >>= takeArguments builder
          branch <- closeOff builder inner
          pure (possibleHead possibility, introducing quantities branch)
        pure (Split level branches Nothing)
  allowance <- newIORef suggestionLimit
  Nothing <- refute builder allowance node
    | Just tree => pure tree
  modifyIORef builder.missingFound (+ 1)
  pure Missing
