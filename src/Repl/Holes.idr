||| Showing a hole: the variables in scope with the quantities that are left, and the goal.
module Repl.Holes

import Core.Pretty
import Core.Pretty.Names
import Core.Scope
import Data.List
import Data.String
import Edit.Place
import Elab.State

%default covering

record Row where
  constructor MkRow
  rowLevel : Level
  rowLocal : Local
  rowType : Term

isErasedImplicit : Row -> Bool
isErasedImplicit row = isErased row.rowLocal.localQuantity && not (isExplicit row.rowLocal.localPlicity)

mentionedBy : Level -> Row -> List Level
mentionedBy count row = freeLevels count row.rowType

||| The rows that are shown, and those of the variables that their types mention.
withMentioned : Level -> List Row -> (shownLevels : List Level) -> List Row
withMentioned count rows levels =
  let kept = filter (\row => elem row.rowLevel levels) rows in
  case filter (\level => not (elem level levels)) (concatMap (mentionedBy count) kept) of
    [] => kept
    more => withMentioned count rows (more ++ levels)

||| Idris 2 lists adjacent erased implicit variables from last to first, each after those that its type mentions.
inListingOrder : Level -> List Row -> List Row
inListingOrder count rows = case span isErasedImplicit rows of
  ([], []) => []
  ([], row :: rest) => row :: inListingOrder count rest
  (run, rest) => reverse (foldl (place run) [] (reverse run)) ++ inListingOrder count rest
  where
    place : List Row -> List Row -> Row -> List Row
    place run placed row = if elem row.rowLevel (map rowLevel placed) then placed else
      let others = filter (\other => other.rowLevel /= row.rowLevel) run
      in row :: foldl (place others) placed (filter (\other => elem other.rowLevel (mentionedBy count row)) others)

||| A variable that is shown only because a type mentions it gets a name that no other has.
nameHidden : HoleGoal -> Context -> Row -> Context
nameHidden hole around row = if isNamed row.rowLocal then around else rename row.rowLevel (primed stem) around
  where
    stem : String
    stem = case map (sourceName . variableName) (take 1 (drop (cast row.rowLevel) hole.goalVariables)) of
      [text] => if text == "_" then "arg" else text
      _ => "arg"

    primed : String -> String
    primed text = if elem text (localNames around) then primed (text ++ "'") else text

||| The lines above the rule, and the goal.
export
holeContext : Style -> Elab -> HoleGoal -> IO (List String, String)
holeContext style elab hole = do
  MkPlace around goalValue _ _ <- placeOf elab hole
  goal <- simplified elab around goalValue
  rows <- for (inSourceOrder around)
      (\(level, local) => map (MkRow level local) (simplified elab around local.localType))
  let named = filter (\row => isNamed row.rowLocal && (isFree row.rowLocal || not (isErasedImplicit row))) rows
  let listed = withMentioned around.size rows (freeLevels around.size goal ++ map rowLevel named)
  let complete = foldl (nameHidden hole) around listed
  let text = map phraseText . phraseIn style elab complete
  described <- for (inListingOrder around.size listed) $ \row => do
    type <- text row.rowType
    let mark = padLeft 3 ' ' (quantityMark row.rowLocal.localQuantity)
    pure "\{mark}\{prefixName (localAt complete row.rowLevel).localName} : \{type}"
  map (\result => (described, result)) (text goal)

||| A hole with nothing in scope is shown as a top-level name is.
export
describeHole : Style -> Elab -> HoleGoal -> IO String
describeHole style elab hole = do
  (variables, goal) <- holeContext style elab hole
  pure (if null variables then "\{hole.goalOwner.space}.\{hole.goalName} : \{goal}"
                          else unlines variables ++ replicate 30 '-' ++ "\n\{hole.goalName} : \{goal}")
