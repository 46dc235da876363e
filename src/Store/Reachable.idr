||| Cutting libraries down to the items that a program mentions, directly or through other items.
module Store.Reachable

import Core.Definition
import Core.Globals
import Core.Scope
import Core.Term
import Data.Maybe
import Store.Unit
import Support.IntMap

%default covering

termNames : Term -> List Name -> List Name
termNames (Global name) found = name :: found
termNames (Numeral name _) found = name :: found
termNames (Pi _ _ (Default _) domain codomain) found = termNames domain (termNames codomain found)
termNames term found = foldr termNames found (subterms term)

headNames : Head -> List Name -> List Name
headNames (HeadName name) found = name :: found
headNames _ found = found

treeNames : Tree -> List Name -> List Name
treeNames (Intro _ inner) found = treeNames inner found
treeNames (Split _ branches fallback) found =
  foldr (\(wanted, inner), later => headNames wanted (treeNames inner later))
    (maybe found (\inner => treeNames inner found) fallback) branches
treeNames _ found = found

clauseNames : Clause -> List Name -> List Name
clauseNames clause found = foldr stepNames (termNames clause.rightSide found) clause.steps
  where
    stepNames : Step -> List Name -> List Name
    stepNames Take later = later
    stepNames (Match _ wanted) later = headNames wanted later

bodyNames : Body -> List Name -> List Name
bodyNames (Function clauses tree) found = treeNames tree (foldr clauseNames found clauses)
bodyNames (TypeConstructor (Just info)) found = info.constructors ++ found
bodyNames (DataConstructor info) found = info.family :: found
bodyNames _ found = found

reach : Globals -> IntMap () -> List Name -> IO (IntMap ())
reach _ reached [] = pure reached
reach globals reached (name :: waiting) = case lookupMap name.number reached of
  Just _ => reach globals reached waiting
  Nothing => do
    definition <- definitionOf globals name
    reach globals (insertMap name.number () reached)
      (termNames definition.signature (bodyNames definition.body waiting))

||| The units with only the items that those of the whole units need. The test says which stay whole.
export
keepReachable : Globals -> (CoreUnit -> Bool) -> List CoreUnit -> IO (List CoreUnit)
keepReachable globals staysWhole units = do
  reached <- reach globals emptyMap (foldr rootsOf [] units)
  pure (map (\unit => MkUnit unit.unitName unit.unitImports (filter (isIn reached) unit.unitItems)) units)
  where
    rootsOf : CoreUnit -> List Name -> List Name
    rootsOf unit later = if staysWhole unit then map itemName unit.unitItems ++ later else later

    isIn : IntMap () -> Item -> Bool
    isIn reached item = isJust (lookupMap (number (itemName item)) reached)
