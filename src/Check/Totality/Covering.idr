||| Which functions reach a missing case. As in Idris 2, the search stops at an implementation: a function
||| is covering whatever methods it calls. The termination check does follow them.
module Check.Totality.Covering

import Check.CaseTree.Missing
import Check.Totality.Blame
import Check.Totality.References
import Core.Definition
import Core.Globals
import Core.Term
import Data.List
import Data.Maybe
import Support.IntMap

%default covering

export
lacksCases : Definition -> Bool
lacksCases definition = case definition.body of
  Function _ tree => hasMissing tree
  _ => False

||| The path to the fault of a function that was checked earlier, if it is not covering.
earlierFault : Globals -> Name -> IO (Maybe (Name, List Name))
earlierFault table name = do
  definition <- definitionOf table name
  pure (case definition.verdict of
    NotCovering path => Just (name, path)
    Unchecked => if lacksCases definition then Just (name, []) else Nothing
    _ => Nothing)

||| Gives the verdict `NotCovering` to those of the definitions that deserve it.
export
checkCovering : Globals -> List Definition -> IO ()
checkCovering table definitions = do
  let examined = map (\definition => (definition, runningReferences definition))
                     (filter (\definition => not (buildsDictionary definition)) definitions)
  let callees = map (\entry => (definedName (fst entry), namesInOrder (snd entry))) examined
  let own = filter (\entry => lacksCases (fst entry)) examined
  -- A function that stops the program on purpose covers its cases, but gives no result.
  for_ (filter (isJust . partialPrimitive . bodyReferences) definitions) $ \crashing =>
    updateDefinition table crashing.definedName (\definition => { verdict := NotTerminating [] } definition)
  let inside = MkReferences (nameSet (map definedName definitions)) [] Nothing
  let mentioned = foldl (\found, entry => foldl addName found (snd entry)) inside callees
  outside <- traverse (earlierFault table) (namesInOrder mentioned)
  let paths = spreadBlame callees (map (\entry => (definedName (fst entry), [])) own ++ catMaybes outside)
  for_ callees $ \(name, _) =>
    whenJust (lookupMap name.number paths) $ \path =>
      updateDefinition table name (\definition => { verdict := NotCovering path } definition)
