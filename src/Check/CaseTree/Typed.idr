||| Building a case tree with the types of its variables at hand.
module Check.CaseTree.Typed

import Basic.Quantity
import Basic.Span
import Check.CaseTree.Empty
import Check.CaseTree.Node
import Check.CaseTree.Row
import Check.Fault
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Term
import Core.Value
import Data.IORef
import Data.List
import Data.Maybe
import Eval.Context
import Eval.Machine
import Eval.Reduce
import Unify.Refine

%default covering

valueIn : Machine -> Node -> Place -> IO Value
valueIn _ node (InTree level) = pure (valueAt node.nodeContext level)
valueIn machine node (Deduced value) = refresh machine node.nodeContext value

isTypeHead : Machine -> Head -> IO Bool
isTypeHead machine (HeadName name) = do
  definition <- definitionOf machine.globals name
  pure (case definition.body of
    TypeConstructor _ => True
    _ => False)
isTypeHead _ (HeadLiteral _) = pure False
isTypeHead _ HeadDelay = pure False
isTypeHead _ _ = pure True

||| Whether a head is among the choices of a type.
offers : Machine -> Choices -> Head -> IO Bool
offers _ (Listed heads) wanted = pure (elem wanted heads)
offers _ (Endless (Just scalar)) (HeadLiteral literal) = pure (literalType literal == scalar)
offers machine (Endless Nothing) wanted = isTypeHead machine wanted
offers _ _ _ = pure False

||| Applies what unification has found to the tests of a row. `Nothing` if one of them fails. An erased
||| literal or type passes its test by its known value; anything else is split, if only into one branch.
deduce : Builder -> Node -> Row -> IO (Maybe Row)
deduce builder node start = go start start.openTests
  where
    passesUnsplit : Place -> IO Bool
    passesUnsplit (Deduced _) = pure True
    passesUnsplit (InTree level) = if not (isHidden builder node level) then pure False else do
      Listed _ <- choicesAt builder.builderMachine node level
        | _ => pure True
      pure False

    go : Row -> List Test -> IO (Maybe Row)
    go row [] = pure (Just row)
    go row (test :: rest) = do
      Just found <- pure (placeOf row test)
        | Nothing => go row rest
      Just (known, fields) <- valueIn builder.builderMachine node found >>= knownHead builder.builderMachine
        | Nothing => go row rest
      True <- pure (known == test.testedHead)
        | False => pure Nothing
      passes <- passesUnsplit found
      let isThis = \other => other.testedLevel == test.testedLevel && other.testedHead == known
      go (if passes then passTests isThis (map Deduced fields) row else row) rest

||| A variable to split.
data Choice
  = ||| With whether the split may have a default branch.
    MkChoice Level Choices Bool
  | ||| It is erased, but has this one possibility: these branches refute the others.
    Assured Level Possibility (List (Head, Tree))

||| The split of a test's own variable, if it can be made yet.
ownSplit : Builder -> Node -> Head -> Place -> IO (Maybe Choice)
ownSplit _ _ _ (Deduced _) = pure Nothing
ownSplit builder node wanted (InTree level) = do
  let machine = builder.builderMachine
  choices <- choicesAt machine node level
  isOffered <- offers machine choices wanted
  case (isOffered, isHidden builder node level, choices) of
    (True, False, _) => pure (Just (MkChoice level choices True))
    (True, True, Listed heads) => do
      possible <- possibilities machine node level 2 heads
      pure (if lengthOf possible <= 1 then Just (MkChoice level choices False) else Nothing)
    _ => pure Nothing

||| The split of a run-time variable whose constructor would follow from a test on an erased one, as the
||| length of a vector follows from `[]`. In its branches, the erased variable has fewer possibilities.
tellingSplit : Builder -> Node -> Head -> Place -> IO (Maybe Choice)
tellingSplit builder node wanted found = do
  VVar level Bare <- valueIn machine node found >>= whnf machine
    | _ => pure Nothing
  Refined supposed <- matchHead machine node.nodeContext level wanted
    | _ => pure Nothing
  firstJust (telling supposed) (levelsFor 0 node.nodeContext.locals)
  where
    machine : Machine
    machine = builder.builderMachine

    telling : Context -> Level -> IO (Maybe Choice)
    telling supposed level = if isHidden builder node level || isSettled node level then pure Nothing else do
      before <- knownHead machine (valueAt node.nodeContext level)
      after <- knownHead machine (valueAt supposed level)
      choices <- choicesAt machine node level
      pure (case (before, after, choices) of
        (Nothing, Just _, Listed _) => Just (MkChoice level choices False)
        _ => Nothing)

||| The split of a test's own erased variable, if any other head would leave some variable with no value.
assuredSplit : Builder -> Node -> Head -> Place -> IO (Maybe Choice)
assuredSplit _ _ _ (Deduced _) = pure Nothing
assuredSplit builder node wanted (InTree level) = do
  Listed heads <- choicesAt builder.builderMachine node level
    | _ => pure Nothing
  possible <- allPossibilities builder.builderMachine node level heads
  ([only], others) <- pure (partition (\possibility => possibility.possibleHead == wanted) possible)
    | _ => pure Nothing
  map (map (Assured level only)) (refutations builder (forkAt node level) others)

||| The split to make for a row: of its first test that allows one, or else one that brings a test closer.
chooseSplit : Builder -> Node -> Row -> IO (Maybe Choice)
chooseSplit builder node row =
  firstJust (\split => firstJust (tryTest split) row.openTests) [ownSplit, tellingSplit, assuredSplit]
  where
    tryTest : (Builder -> Node -> Head -> Place -> IO (Maybe Choice)) -> Test -> IO (Maybe Choice)
    tryTest split test = maybe (pure Nothing) (split builder node test.testedHead) (placeOf row test)

||| Records why a row's remaining tests cannot be made.
reportStuck : Builder -> Node -> Row -> IO ()
reportStuck builder node row = do
  let span = fromMaybe nowhere (elementAt row.rowNumber builder.clausePlaces)
  let fault = case filter (\test => isJust (placeOf row test)) row.openTests of
        [] => SurplusArguments span
        test :: _ =>
          let isErased = case placeOf row test of
                Just (InTree level) => isHidden builder node level
                _ => True
          in (if isErased then MatchOnErased else MatchOnUnknownType)
               span (headTerm test.testedHead (map (const Absent) test.boundFields))
  modifyIORef builder.firstFault (\earlier => Just (fromMaybe fault earlier))

export
typedTree : Builder -> Node -> IO Tree

buildBranches : Builder -> Fork -> List Possibility -> IO (List (Head, Tree))
buildBranches builder fork found = for found $ \possibility => do
  branch <- branchNode builder.builderMachine fork possibility >>= typedTree builder
  pure (possibility.possibleHead, branch)

||| Splits a variable of a type with constructors. Those that no row names share a default branch, unless
||| there is no row for it, in which case each is examined for itself.
splitListed : Builder -> Fork -> List Head -> Bool -> IO Tree
splitListed builder fork heads mayDefault = do
  let machine = builder.builderMachine
  let level = fork.forkLevel
  let division = fork.liveDivision
  let (named, others) = partition (isWanted division) heads
  possible <- allPossibilities machine fork.forkNode level named
  branches <- buildBranches builder fork possible
  gaveUp <- hasGivenUp builder
  let allNamed = lengthOf possible == lengthOf division.wantedHeads
  if mayDefault && allNamed && (gaveUp || not (null division.indifferent))
    then do
      (_ :: _) <- possibilities machine fork.forkNode level 1 others
        | [] => pure (Split level branches Nothing)
      map (\fallback => Split level branches (Just fallback)) (typedTree builder (defaultNode fork named))
    else do
      more <- allPossibilities machine fork.forkNode level others >>= buildBranches builder fork
      pure (Split level (branches ++ more) Nothing)

||| Splits a literal or a type. The heads of `impossible` clauses get branches too.
splitEndless : Builder -> Fork -> IO Tree
splitEndless builder fork = do
  let machine = builder.builderMachine
  let level = fork.forkLevel
  let named = fork.liveDivision.wantedHeads
                ++ filter (\wanted => not (isWanted fork.liveDivision wanted)) fork.absurdDivision.wantedHeads
  possible <- allPossibilities machine fork.forkNode level named
  branches <- buildBranches builder fork possible
  known <- knownHead machine (valueAt fork.forkNode.nodeContext level)
  let listed = map fst branches
  let outside = defaultNode fork listed
  fallback <- case known of
    Just _ => pure (Split level [] Nothing)
    Nothing => typedTree builder outside
  pure (Split level branches (Just fallback))

select : Builder -> Node -> IO Tree
select builder node = case node.liveRows of
  [] => closeOff builder node
  first :: others => do
    Just row <- deduce builder node first
      | Nothing => select builder ({ liveRows := others } node)
    False <- pure (null row.openTests && null row.untaken)
      | True => pure (Leaf row.rowNumber)
    let fork = forkAt ({ liveRows := row :: others } node)
    choice <- chooseSplit builder node row
    case choice of
      Just (MkChoice level (Listed heads) mayDefault) => splitListed builder (fork level) heads mayDefault
      Just (MkChoice level _ _) => splitEndless builder (fork level)
      Just (Assured level only refuted) =>
        map (\taken => Split level (taken ++ refuted) Nothing) (buildBranches builder (fork level) [only])
      Nothing => map (const (Leaf row.rowNumber)) (reportStuck builder node row)

typedTree builder given = do
  spendRoom builder
  (quantities, node) <- takeArguments builder given
  map (introducing quantities) (select builder node)
