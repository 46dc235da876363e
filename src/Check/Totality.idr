||| Checking that definitions are as total as they claim to be.
|||
||| Coverage and positivity are settled for every definition. Termination is examined only where a `total`
||| definition depends on it, so a function whose verdict stays `Unchecked` is covering and may or may not end.
module Check.Totality

import Basic.Work
import Check.CaseTree.Missing
import Check.Fault
import Check.Totality.Covering
import Check.Totality.References
import Check.Totality.Termination
import Core.Definition
import Core.Globals
import Core.Term
import Data.List
import Eval.Machine

%default covering

||| The verdict on a name that `checkTotality` has seen, with its termination examined.
export
verdictOf : Machine -> Name -> IO Verdict
verdictOf machine name = do
  search <- newSearch machine
  seeingAll machine (searchFrom search name)

||| What is wrong at the end of a path.
causeAt : Search -> Globals -> Name -> IO CheckCause
causeAt search table name = do
  culprit <- definitionOf table name
  case (!(limitPassed search name), culprit.body, culprit.verdict, partialPrimitive (bodyReferences culprit)) of
    (Just limit, _, _, _) => pure (PassedLimit limit)
    (_, DataConstructor _, _, _) => pure NegativeConstructor
    (_, TypeConstructor _, _, _) => pure NegativeOccurrence
    (_, _, _, Just primitive) => pure (Stops primitive)
    (_, Function _ tree, NotCovering _, _) => map LacksCases (missingCasesOf table culprit tree)
    _ => pure NoDescent

||| Whether it answers for its own totality, and is not a part of something else that does.
isAccountable : Definition -> Bool
isAccountable definition = case definition.body of
  DataConstructor _ => False
  _ => not (isLifted definition || buildsDictionary definition)

report : Search -> Globals -> Name -> IO (Maybe CheckFault)
report search table name = do
  definition <- definitionOf table name
  case (isAccountable definition, definition.required, definition.verdict) of
    (False, _, _) => pure Nothing
    (_, Partial, _) => pure Nothing
    -- The elaborator has reported a function's own missing cases.
    (_, _, NotCovering path) =>
      if lacksCases definition then pure Nothing else at Uncovered path
    (_, Covering, _) => pure Nothing
    _ => do
      workingOn (Checking definition.definedAt)
      found <- searchFrom search name
      case found of
        NotTerminating path => at NotTotal path
        NotPositive path => at NotTotal path
        _ => pure Nothing
  where
    at : (Name -> List Name -> CheckCause -> CheckFault) -> List Name -> IO (Maybe CheckFault)
    at fault path = map (Just . fault name path) (causeAt search table (last (name :: path)))

||| Stores the verdicts on the names that a module defines, and reports those that fall short of their claim.
export
checkTotality : Machine -> List Name -> IO (List CheckFault)
checkTotality machine names = seeingAll machine $ do
  let table = machine.globals
  for_ names $ \name => updateDefinition table name (\definition => { verdict := Unchecked } definition)
  definitions <- traverse (definitionOf table) names
  workingOn Unspecific
  checkCovering table definitions
  search <- newSearch machine
  for_ definitions $ \definition => case definition.body of
    TypeConstructor _ => workingOn (Checking definition.definedAt) >> ignore (searchFrom search definition.definedName)
    _ => pure ()
  map catMaybes (traverse (report search table) names)
