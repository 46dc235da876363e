||| The state of the REPL: the loaded module, what has been added to it, and the settings.
module Repl.Session

import Basic.Diagnostic
import Data.List
import Data.Maybe
import Data.String
import Desugar.Module
import Driver.Build
import Driver.Check
import Driver.Console
import Driver.Modules
import Driver.Project
import Driver.Report
import Edit.Workspace
import Elab.Module
import Elab.State
import Print.Term
import Repl.Settings
import Syntax.Fixity

%default covering

||| A module in its project.
public export
record Scene where
  constructor MkScene
  sceneProject : Project
  sceneModule : LoadedModule
  ||| The imports of `:module`.
  addedImports : List String
  ||| The declarations of `:let`, latest first.
  addedDeclarations : List String

||| A search that `:psnext` or `:gdnext` can go on with.
public export
record Pursuit where
  constructor MkPursuit
  pursuedBy : String
  shownSoFar : List String
  resume : List String -> IO (Maybe Edit)

public export
record Session where
  constructor MkSession
  startingProject : Project
  ||| What `:r` loads. After a failure it is not the file of the scene.
  wantedFile : IORef (Maybe String)
  scene : IORef Scene
  pursuit : IORef (Maybe Pursuit)
  ||| Set by Ctrl-C, until the next command starts.
  interrupted : IORef Bool
  preferences : IORef Preferences
  ||| The expression that was last evaluated, which `it` stands for.
  latest : IORef (Maybe Raw)

export
isOn : Session -> Switch -> IO Bool
isOn session switch = map (elem switch . switchedOn) (readIORef session.preferences)

export
consoleOf : Session -> Console
consoleOf session = session.startingProject.projectConsole

export
checkedIn : Scene -> Checked
checkedIn current = current.sceneModule.loadedResult.checkedModule

export
elabOf : Session -> IO Elab
elabOf state = map (\current => (checkedIn current).session) (readIORef state.scene)

export
fixitiesOf : Session -> IO (List Fixity)
fixitiesOf session = map (\current => current.sceneModule.loadedResult.visibleFixities) (readIORef session.scene)

||| How terms are printed, with the fixities that are in scope.
export
styleOf : Session -> IO Print.Term.Style
styleOf session = do
  known <- map (filter (\fixity => fixity.fixityKind /= PrefixOnly)) (fixitiesOf session)
  let lookUp = \symbol => map described (find (\fixity => fixity.fixityOperator == symbol) known)
  chosen <- map switchedOn (readIORef session.preferences)
  pure ({ fixityFor := lookUp, showsParameters := True, showsImplicits := elem ShowImplicits chosen
        , showsNamespaces := elem ShowNamespace chosen, tellsApart := elem ShowMachineNames chosen } replStyle)
  where
    described : Fixity -> (Int, Leaning)
    described fixity = (fixity.fixityLevel, case fixity.fixityKind of
                                              InfixLeft => LeansLeft
                                              InfixRight => LeansRight
                                              _ => LeansNeither)

||| Ends a command that was called wrongly.
export
reject : Session -> String -> (notes : List String) -> IO a
reject session cause remarks = refuse (consoleOf session) (placeless "E0030" cause remarks)

||| A diagnostic about a text that was typed.
export
aboutInput : (text : String) -> Diagnostic -> Report
aboutInput = MkReport "(interactive)"

||| The result of a step on a typed text. If it failed the command ends, and says why.
export
orReport : Session -> (text : String) -> Either Diagnostic a -> IO a
orReport _ _ (Right result) = pure result
orReport session text (Left fault) = do
  stopped <- readIORef session.interrupted
  if stopped then putStrLn "Interrupted" >> giveUp (consoleOf session)
    else refuse (consoleOf session) (aboutInput text fault)

export
readTyped : Session -> String -> IO Raw
readTyped session text = do
  fixities <- fixitiesOf session
  readExpression fixities text >>= orReport session text

||| The file of the scene, if it has one.
export
loadedFile : Session -> IO (Maybe String)
loadedFile session = do
  path <- map (\current => current.sceneModule.loadedModule.modulePath) (readIORef session.scene)
  pure (if path == "" then Nothing else Just path)
