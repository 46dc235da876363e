||| The order in which Idris 2 lists the variables at a hole. Editors and scripts read it, and a lemma takes its
||| arguments in it.
module Edit.Listing

import Core.Pattern
import Core.Scope
import Data.List1
import Data.Maybe
import Data.String
import Edit.Place
import Elab.State

%default covering

||| The left side of a clause or of a `case` alternative.
record LeftSide where
  constructor MkLeftSide
  ||| How many variables were in scope before it.
  firstLevel : Level
  tests : List Test
  arguments : List Level
  after : Context

readLeftSide : Globals -> (List Step, Context) -> IO LeftSide
readLeftSide globals (taken, around) = do
  patterns <- readPatterns globals (reverse taken)
  let first = around.size - patterns.variableCount
  pure (MkLeftSide first (map { boundFields $= map (+ first) } patterns.clauseTests)
                   (map (+ first) patterns.argumentLevels) around)

hasVariableHead : Term -> Bool
hasVariableHead term = case fst (unapply term) of
  Var _ => True
  _ => False

||| Of the parts of a pattern, those marked as leading keep their order. The others follow, from last to first.
arrange : List (Bool, List Level) -> List Level
arrange parts = let (leading, others) = partition fst parts in concatMap snd (leading ++ reverse others)

||| A variable after the variables of its pattern, and whether it leads. It does if it is implicit, is matched, or
||| has a type variable for its type.
part : Elab -> LeftSide -> (isGeneric : Bool) -> Level -> IO (Bool, List Level)
part elab side isGeneric level = case find ((== level) . testedLevel) side.tests of
  Nothing => pure (isGeneric || not (isExplicit (localAt side.after level).localPlicity), [level])
  Just test => do
    domains <- case test.testedHead of
      HeadName maker => map (binderTypes . signature) (definition elab maker)
      _ => pure (map (const Universe) test.boundFields)
    fields <- for (zip domains test.boundFields) (\(domain, field) => part elab side (hasVariableHead domain) field)
    pure (True, arrange fields ++ [level])

||| Moves to the end, from last to first, the variables that have been determined.
determinedLast : (Level -> Bool) -> List Level -> List Level
determinedLast isDetermined levels =
  let (determined, others) = partition isDetermined levels in others ++ reverse determined

isErasedImplicit : Context -> Level -> Bool
isErasedImplicit around level =
  let local = localAt around level in isErased local.localQuantity && not (isExplicit local.localPlicity)

||| Reverses each run of erased implicit variables: Idris 2 binds the unbound names of a signature from the last.
erasedRunsReversed : Context -> List Level -> List Level
erasedRunsReversed around =
  concatMap (reverse . forget) . groupBy (\left, right => all (isErasedImplicit around) (the (List _) [left, right]))

||| Whether a name is that of a method of an implementation.
export
isMethodBody : Name -> Bool
isMethodBody name = case unnumbered name.label of
  Method _ _ => True
  _ => False

||| Takes a variable of each name, or else the next. A `with` block has them in an order of its own.
takeNamed : Context -> List Label -> List Level -> (List Level, List Level)
takeNamed around (name :: names) levels@(next :: _) =
  let level = fromMaybe next (find ((== name) . localName . localAt around) levels)
  in mapFst (level ::) (takeNamed around names (delete level levels))
takeNamed _ _ levels = ([], levels)

||| The arguments in the groups that are ordered apart: the variables around the function, and then its own. Those
||| of an implementation count as its method's.
argumentGroups : Globals -> LeftSide -> Definition -> IO (List (List Level))
argumentGroups globals side owner = do
  let outerNames = take (cast (owner.attributes.captures)) (binderNames owner.signature)
  let (captured, own) = takeNamed side.after outerNames side.arguments
  let (constraints, variables) = partition (isAuto . localPlicity . localAt side.after) captured
  let (unbound, others) = span (isErasedImplicit side.after) own
  let isMethod = isMethodBody owner.definedName
  pure (if isMethod then [variables ++ unbound ++ constraints ++ others] else [captured, own])

||| The order after the left side of a function.
functionOrder : Elab -> HoleGoal -> LeftSide -> IO (List Level)
functionOrder elab hole side = do
  owner <- findDefinition elab.machine.globals hole.goalOwner
  groups <- maybe (pure [side.arguments]) (argumentGroups elab.machine.globals side) owner
  let hasKnownResult = not (any (hasVariableHead . resultOf . signature) owner)
  let isGeneric = \level => elem level inherited
        || (hasKnownResult && any (hasVariableHead . variableType) (elementAt level.position hole.goalVariables))
  map concat $ for groups $ \levels => do
    parts <- traverse (\level => part elab side (isGeneric level) level) (erasedRunsReversed side.after levels)
    pure (determinedLast isForced (arrange parts))
  where
    isForced : Level -> Bool
    isForced level =
      level < side.after.size && not (isFree (localAt side.after level) || elem level (map testedLevel side.tests))

    -- The variables inside the patterns of an enclosing clause.
    inherited : List Level
    inherited = concat [ freeLevels (cast (length hole.goalVariables)) value
                       | (level, entry) <- zip (levelsFor 0 hole.goalVariables) hole.goalVariables
                       , isForced level, value <- toList entry.variableValue ]

||| Extends an order by a `case` alternative, whose pattern stands where the variable that it matches stood.
alternativeOrder : Elab -> HoleGoal -> (Context, List Level) -> LeftSide -> IO (Context, List Level)
alternativeOrder elab hole (before, order) side = do
  let levels = order ++ levelsBetween before.size side.firstLevel ++ side.arguments
  parts <- traverse (part elab side True) levels
  pure (side.after, determinedLast (\level => isNewlyDetermined level || isRenamed level) (concatMap snd parts))
  where
    isRenamed : Level -> Bool
    isRenamed level = any (not . null . otherNames) (elementAt level.position hole.goalVariables)

    isNewlyDetermined : Level -> Bool
    isNewlyDetermined level = level < side.firstLevel && not (isFree (localAt side.after level))
                                && (level >= before.size || isFree (localAt before level))

||| Puts each variable after those that its type mentions.
dependenciesFirst : HoleGoal -> List Level -> List Level
dependenciesFirst hole order = reverse (foldl (place []) [] order)
  where
    place : (waiting : List Level) -> List Level -> Level -> List Level
    place waiting placed level = if elem level placed || elem level waiting then placed else
      let mentioned = maybe [] (freeLevels (cast (length hole.goalVariables)) . variableType)
                            (elementAt level.position hole.goalVariables)
      in level :: foldl (place (level :: waiting)) placed (filter (\other => elem other mentioned) order)

||| The levels of all the variables at a hole.
export
listingOrder : Elab -> HoleGoal -> IO (List Level)
listingOrder elab hole = do
  sides <- traverse (readLeftSide elab.machine.globals) hole.goalLeftSides
  -- The left side of a function takes every variable around it, so those further out do not count.
  let (alternatives, outer) = break ((== 0) . firstLevel) sides
  start <- case outer of
    function :: _ => map (MkPair function.after) (functionOrder elab hole function)
    [] => pure (emptyContext, [])
  (_, order) <- foldlM (alternativeOrder elab hole) start (reverse alternatives)
  let all = levelsFor 0 hole.goalVariables
  pure (dependenciesFirst hole (filter (\level => elem level all) (nub (order ++ all))))
