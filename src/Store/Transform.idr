||| Applying `%transform` rules to a whole program, just before it is written as core or as Go.
module Store.Transform

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Rule
import Core.Term
import Data.List
import Data.Maybe
import Store.Unit
import Support.Table

%default covering

||| A rule that is in force, with the number of its switch.
Known : Type
Known = (Int, Rule)

rewriteDefinition : Globals -> List Rule -> Name -> IO ()
rewriteDefinition _ [] _ = pure ()
rewriteDefinition globals rules name = do
  entry <- definitionOf globals name
  case (entry.availability, entry.body) of
    (Many, Function clauses tree) =>
      setDefinition globals ({ body := Function (map { rightSide $= applyRules rules } clauses) tree } entry)
    _ => pure ()

||| Takes the rules in force before an item to those in force after it, latest first.
transformItem : Globals -> List Known -> Item -> IO (List Known)
transformItem globals known (Declare name) = do
  rule <- ruleOf globals name
  pure (maybe known (\found => (name.number, found) :: known) rule)
transformItem globals known (Define name) = rewriteDefinition globals (map snd known) name $> known

||| Rewrites each definition that follows a rule, in its module or in one that imports it, however indirectly.
||| Each unit must stand after its imports.
export
transformUnits : Globals -> List CoreUnit -> IO ()
transformUnits globals units = do
  inForce <- newTable
  for_ units $ \unit => do
    imported <- traverse (map (fromMaybe []) . lookupTable inForce) unit.unitImports
    known <- foldlM (transformItem globals) (nubBy ((==) `on` fst) (concat imported)) unit.unitItems
    insertTable inForce unit.unitName known
