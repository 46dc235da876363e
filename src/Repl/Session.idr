||| The state of the REPL: the loaded module with what has been added to it, and loading it again.
module Repl.Session

import Check.Totality
import Core.Pretty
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
import Elab.Declaration
import Elab.Module
import Elab.Site
import Elab.State
import Repl.Settings
import Support.Diagnostic
import Support.Escape
import Syntax.Fixity
import Syntax.Header
import Syntax.Parser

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
styleOf : Session -> IO Core.Pretty.Style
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

||| Checks a module, and tells its faults. The command ends if it cannot be parsed, or if an import has a fault.
loadModule : Project -> Module -> (imports : List String) -> IO Scene
loadModule project given imports = do
  let console = project.projectConsole
  let source = { moduleImports $= (++ map (\name => MkImport nowhere False name Nothing) imports) } given
  modules <- withImports project [source]
  dependencies <- checkAll project (filter (\other => other.importName /= source.importName) modules)
      >>= dependenciesOf source
  (found, result) <- elaborate console source dependencies
  tellAll console (map (MkReport source.modulePath source.moduleSource) found)
  elaborated <- maybe (giveUp console) pure result
  let loaded = MkLoadedModule source dependencies elaborated (not (any Driver.Report.isFault found))
  pure (MkScene project loaded imports [])

||| The scene of a file, or of an empty module.
export
loadScene : Project -> (file : Maybe String) -> (imports : List String) -> IO Scene
loadScene project (Just path) imports = do
  (widened, source) <- readMainFile project path
  loadModule widened source imports
loadScene project Nothing imports =
  loadModule project (MkModule "Interactive#" "Main" "" project.localRoot "" "" [])
             (if project.localRoot.importsPrelude then nub ("Prelude" :: imports) else imports)

||| Adds declarations to a scene, or else leaves the elaborator as it was. Gives also what there is to report.
export
declareIn : Scene -> (text : String) -> IO (Maybe Scene, List Diagnostic)
declareIn current text = do
  let elaborated = current.sceneModule.loadedResult
  let checked = elaborated.checkedModule
  let elab = checked.session
  Right surface <- parseModule text
    | Left fault => pure (Nothing, [fault])
  desugared <- desugarModule elaborated.visibleFixities surface
  writeIORef elab.reports (reverse desugared.desugarDiagnostics)
  writeIORef elab.emitted []
  point <- checkpoint elab.machine
  declareAll elab topSite desugared.declarations
  found <- map reverse (readIORef elab.reports)
  added <- map reverse (readIORef elab.emitted)
  everything <- if any Driver.Report.isFault found then pure found
                                                   else map (found ++) (checkTotality elab.machine (definedBy added))
  if any Driver.Report.isFault everything then rollback elab.machine point >> pure (Nothing, everything) else do
    commit elab.machine point
    let extended =
          { checkedModule := { items $= (++ added) } checked, visibleFixities := desugared.fixitiesInScope } elaborated
    pure (Just ({ sceneModule := { loadedResult := extended } current.sceneModule, addedDeclarations $= (text ::) }
        current),
          everything)

||| Loads a file again, with these added imports and with the declarations of `:let` that still check.
export
reloadWith : Session -> (file : Maybe String) -> (imports : List String) -> IO ()
reloadWith session file imports = do
  old <- readIORef session.scene
  fresh <- loadScene session.startingProject file imports
  foldlM again fresh (reverse old.addedDeclarations) >>= writeIORef session.scene
  writeIORef session.pursuit Nothing
  where
    -- One that fails is kept for the next time, since it may only be waiting for a fault in the file to be mended.
    again : Scene -> String -> IO Scene
    again current text = do
      (Nothing, faults) <- declareIn current text
        | (Just extended, _) => pure extended
      tell (consoleOf session) (aboutInput text (MkDiagnostic Warning "W0030" nowhere
        "`:let \{text}` does not check now, and is out of scope" [] (take 1 (map headline faults))))
      pure ({ addedDeclarations $= (text ::) } current)

||| The file of the scene, if it has one.
export
loadedFile : Session -> IO (Maybe String)
loadedFile session = do
  path <- map (\current => current.sceneModule.loadedModule.modulePath) (readIORef session.scene)
  pure (if path == "" then Nothing else Just path)

export
isSoundScene : Scene -> Bool
isSoundScene current = current.sceneModule.isSound
