||| The state of the REPL: the loaded module, what has been added to it, and the settings.
module Repl.State

import Data.List
import Data.Maybe
import Desugar.Module
import Edit.Workspace
import public Elab.Module
import public Elab.State
import public Print.Term
import public Repl.Problem
import public Repl.Settings
import public Session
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
record Repl where
  constructor MkRepl
  startingProject : Project
  loader : Session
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
isOn : Repl -> Switch -> IO Bool
isOn repl switch = map (elem switch . switchedOn) (readIORef repl.preferences)

export
listenerOf : Repl -> Listener
listenerOf repl = repl.startingProject.projectListener

export
checkedIn : Scene -> Checked
checkedIn current = current.sceneModule.loadedResult.checkedModule

export
elabOf : Repl -> IO Elab
elabOf state = map (elaboratorOf . sceneModule) (readIORef state.scene)

export
fixitiesOf : Repl -> IO (List Fixity)
fixitiesOf repl = map (\current => current.sceneModule.loadedResult.visibleFixities) (readIORef repl.scene)

||| How terms are printed, with the fixities that are in scope.
export
styleOf : Repl -> IO Print.Term.Style
styleOf repl = do
  known <- map (filter (\fixity => fixity.fixityKind /= PrefixOnly)) (fixitiesOf repl)
  let lookUp = \symbol => map described (find (\fixity => fixity.fixityOperator == symbol) known)
  chosen <- map switchedOn (readIORef repl.preferences)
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
reject : Repl -> ReplProblem -> IO a
reject repl = refuse (listenerOf repl) . placeless

||| A diagnostic about a text that was typed.
export
aboutInput : (text : String) -> Diagnostic -> Report
aboutInput = MkReport "(interactive)"

||| The result of a step on a typed text. If it failed the command ends, and says why.
export
orReport : Repl -> (text : String) -> Either Diagnostic a -> IO a
orReport _ _ (Right result) = pure result
orReport repl text (Left fault) = do
  stopped <- readIORef repl.interrupted
  if stopped then putStrLn "Interrupted" >> giveUp (listenerOf repl)
    else refuse (listenerOf repl) (aboutInput text fault)

export
readTyped : Repl -> String -> IO Raw
readTyped repl text = do
  fixities <- fixitiesOf repl
  readExpression fixities text >>= orReport repl text

||| Tells the diagnostics of a reply, and ends the command if it has no result.
export
accept : Listener -> Reply a -> IO a
accept listener (reports, result) = listener.hear reports >> maybe (giveUp listener) pure result

||| The file of the scene, if it has one.
export
loadedFile : Repl -> IO (Maybe String)
loadedFile repl = do
  path <- map (\current => current.sceneModule.loadedModule.modulePath) (readIORef repl.scene)
  pure (if path == "" then Nothing else Just path)
