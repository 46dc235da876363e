||| Showing a hole: the variables in scope with the quantities that are left, and the goal.
module Repl.Holes

import Core.Scope
import Data.Maybe
import Data.String
import Edit.Listing
import Edit.Place
import Elab.State
import Print.Term

%default covering

record Row where
  constructor MkRow
  rowLevel : Level
  rowLocal : Local
  rowType : Term

||| The rows at these levels, and those of the variables that their types mention.
withMentioned : Level -> List Row -> List Level -> List Row
withMentioned count rows levels =
  let kept = filter (\row => elem row.rowLevel levels) rows in
  case filter (\level => not (elem level levels)) (concatMap (freeLevels count . rowType) kept) of
    [] => kept
    more => withMentioned count rows (more ++ levels)

||| The implicit variables of an enclosing `parameters` block, which are listed in braces.
blockImplicits : Elab -> HoleGoal -> Context -> IO (List Level)
blockImplicits elab hole around = do
  owner <- findDefinition elab.machine.globals hole.goalOwner
  let count = if not (isWritable hole.goalOwner.label) then 0 else maybe 0 (captures . attributes) owner
  pure (map fst (filter (not . isExplicit . localPlicity . snd) (take (cast count) (variablesOf around))))

||| The lines above the rule, and the goal.
export
holeContext : Style -> Elab -> HoleGoal -> IO (List String, String)
holeContext style elab hole = do
  MkPlace around goalValue _ _ <- placeOf elab hole
  goal <- simplified elab around goalValue
  order <- listingOrder elab hole
  rows <- for order $ \level =>
    let local = localAt around level in map (MkRow level local) (simplified elab around local.localType)
  let named = filter (isNamed . rowLocal) rows
  let mentioned = withMentioned around.size rows (freeLevels around.size goal ++ map rowLevel named)
  let complete = foldl (nameHidden style hole) around (map rowLevel mentioned)
  let text = map phraseText . phraseIn style elab complete
  braced <- blockImplicits elab hole around
  described <- for (if style.tellsApart then mentioned else named) $ \row => do
    type <- text row.rowType
    let mark = padLeft 3 ' ' (quantityMark row.rowLocal.localQuantity)
    let own = (localAt complete row.rowLevel).localName
    let others = filter (/= own) (maybe [] otherNames (elementAt row.rowLevel.position hole.goalVariables))
    pure [ mark ++ (if elem row.rowLevel braced then "{\{binding}}" else binding)
         | name <- own :: others, let binding = "\{prefixName name} : \{type}" ]
  map (MkPair (concat described)) (text goal)

||| A hole with nothing in scope is shown as a top-level name is.
export
describeHole : Style -> Elab -> HoleGoal -> IO String
describeHole style elab hole = do
  (variables, goal) <- holeContext style elab hole
  pure (if null variables then "\{hole.goalOwner.space}.\{hole.goalName} : \{goal}"
                          else unlines variables ++ replicate 30 '-' ++ "\n\{hole.goalName} : \{goal}")
