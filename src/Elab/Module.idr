||| Checking a whole module: the elaborator as a session sees it.
module Elab.Module

import Basic.Diagnostic
import Check.Report
import Check.Totality
import Data.List
import Elab.Declare
import Elab.Declare.Attempt
import Elab.Declare.Function
import Elab.Declare.Site
import Elab.State
import Elab.State.Hints
import Elab.State.Names
import Elab.State.Problem
import Elab.Term.Expression
import Support.Escape

%default covering

public export
record Imported where
  constructor MkImported
  ||| Reading it interns every name that it offers.
  readSummary : IO Summary
  ||| It is imported directly, or re-exported by a module that is.
  inView : Bool
  aliases : List String

public export
record Settings where
  constructor MkSettings
  requireTotal : Bool
  ||| Whether to fill the table of `Elab.State.Survey`.
  surveys : Bool

public export
record Checked where
  constructor MkChecked
  checkedSummary : Summary
  items : List Item
  diagnostics : List Diagnostic
  session : Elab

newElab : Globals -> (surveyed : Bool) -> Options -> IO Elab
newElab table surveyed initial = do
  engine <- newMachine table
  writeIORef engine.viewpoint (Just initial.currentSpace)
  [| MkElab (pure engine) newEscape (pure checkExpression) (pure localDeclarations) (newIORef initial)
            (newModuleState initial.currentSpace surveyed) newDeclarationState |]

||| Brings a module's names and hints into view.
export
bringIntoView : Elab -> Imported -> IO ()
bringIntoView elab imported = when imported.inView $ do
  summary <- imported.readSummary
  for_ summary.offered $ \(name, seen) =>
    addOffer elab (MkOffer name seen (map (respell summary name) imported.aliases) False)
  traverse_ (fileHint elab) summary.hints
  changeSettings elab (\old => { roleNames := nub (summary.roles ++ old.roleNames) } old)
  where
    respell : Summary -> Name -> String -> String
    respell summary name alias =
      let path = name.space.spacePath in
      alias ++ prim__strSubstr (prim__strLength summary.moduleName) (prim__strLength path) path

||| Totality is judged only in a module with no other kind of error: a definition that failed would make its
||| callers look partial.
isAboutCoverage : Diagnostic -> Bool
isAboutCoverage diagnostic = case diagnostic.topic of
  Coverage => True
  _ => False

export
checkModule : Globals -> Settings -> Space -> List Imported -> List Declaration -> IO Checked
checkModule table chosen text imports source = do
  let totality = if chosen.requireTotal then Total else Covering
  elab <- newElab table chosen.surveys $
    MkOptions text totality True True 50 Nothing [] [] Unnamed totality [] False
  traverse_ (bringIntoView elab) imports
  declareAll elab topSite source
  found <- map reverse (readIORef elab.unit.reports)
  done <- map reverse (readIORef elab.unit.emitted)
  everything <- if any (\report => isFault report && not (isAboutCoverage report)) found
    then pure found
    else map (found ++) (checkTotality elab.machine (definedBy done) >>= traverse (describeFault table))
  names <- map reverse (readIORef elab.unit.ownNames)
  own <- map reverse (readIORef elab.unit.ownHints)
  current <- readIORef elab.settings
  pure (MkChecked (MkSummary text.spacePath names own current.roleNames) done everything elab)

||| Adds an action, given as an expression, to a checked module.
export
checkEntry : Checked -> Raw -> IO (Either (List Diagnostic) (Name, List Item))
checkEntry checked raw = do
  let elab = checked.session
  let span = spanOf raw
  writeIORef elab.unit.reports []
  writeIORef elab.unit.emitted []
  name <- freshName elab (Machine "entry")
  _ <- guarded elab span $ do
    first <- nextProblem elab
    action <- builtin elab span "PrimIO" "IO"
    type <- checkType elab topScope (RApp span action [Positional (RInfer span)])
    term <- valueIn elab topScope type >>= check elab topScope raw
    settle elab first
    declare elab topSite (MkDefinition name span Many Private type Declared Partial Unchecked noAttributes)
    installClauses elab name span [MkDraft (MkClause span [] [] term) emptyContext] []
  faults <- map (filter isFault . reverse) (readIORef elab.unit.reports)
  done <- map reverse (readIORef elab.unit.emitted)
  pure (if null faults then Right (name, done) else Left faults)
