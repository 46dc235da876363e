||| Bringing things into the REPL's scope: a file, imports and declarations, and all of them again.
module Repl.Load

import Basic.Diagnostic
import Check.Report
import Check.Totality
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
import Elab.Declare
import Elab.Declare.Site
import Elab.Module
import Elab.State
import Package.Description
import Repl.Session
import Support.System
import Syntax.Fixity
import Syntax.Header
import Syntax.Parser

%default covering

||| Checks a module, and tells its faults. The command ends if it cannot be parsed, or if an import has a fault.
loadModule : Project -> Module -> (imports : List String) -> IO Scene
loadModule project given imports = do
  let console = project.projectConsole
  let source = { moduleImports $= (++ map (\name => MkImport nowhere False name Nothing) imports) } given
  modules <- withImports project [source]
  let others = filter (\other => other.importName /= source.importName) modules
  dependencies <- checkAll project others >>= dependenciesOf source
  (found, result) <- elaborate console source dependencies
  tellAll console (map (MkReport source.modulePath source.moduleSource) found)
  elaborated <- maybe (giveUp console) pure result
  let isRight = not (any isFault found)
  let checked = elaborated.checkedModule
  -- The elaborator stops before totality if there are faults, but `:total` needs its verdicts.
  unless isRight (ignore (checkTotality checked.session.machine (definedBy checked.items)))
  pure (MkScene project (MkLoadedModule source dependencies elaborated isRight) imports [])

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
declareIn : Scene -> (text : String) -> IO (Maybe Scene, List Diagnostic)
declareIn current text = do
  let elaborated = current.sceneModule.loadedResult
  let checked = elaborated.checkedModule
  let elab = checked.session
  Right surface <- parseModule TextAtHand text
    | Left fault => pure (Nothing, [fault])
  desugared <- desugarModule elaborated.visibleFixities surface
  writeIORef elab.unit.reports (reverse desugared.desugarDiagnostics)
  writeIORef elab.unit.emitted []
  trying elab.machine (isJust . fst) $ do
    declareAll elab topSite desugared.declarations
    found <- map reverse (readIORef elab.unit.reports)
    added <- map reverse (readIORef elab.unit.emitted)
    everything <- if any isFault found then pure found else
      map (found ++) (checkTotality elab.machine (definedBy added) >>= traverse (describeFault elab.machine.globals))
    let extended =
          { checkedModule := { items $= (++ added) } checked, visibleFixities := desugared.fixitiesInScope } elaborated
    let scene = { sceneModule.loadedResult := extended, addedDeclarations $= (text ::) } current
    pure (toMaybe (not (any isFault everything)) scene, everything)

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

||| `:let`.
export
declare : Session -> String -> IO ()
declare session text = do
  when (any (\word => elem word ["import", "module"]) (take 1 (words text))) $
    reject session "`:let` takes declarations" ["`:module MODULE` imports a module"]
  (extended, found) <- readIORef session.scene >>= \current => declareIn current text
  traverse_ (tell (consoleOf session) . aboutInput text) found
  traverse_ (writeIORef session.scene) extended

export
importModule : Session -> String -> IO ()
importModule session name = do
  unless (isModuleName name) (reject session "`\{name}` is not the name of a module" [])
  current <- readIORef session.scene
  found <- locate (current.sceneProject.localRoot :: current.sceneProject.otherRoots) name
  when (isNothing found) $
    reject session "there is no module `\{name}`" ["a module of another package needs `-p PACKAGE`"]
  file <- loadedFile session
  reloadWith session file (nub (current.addedImports ++ [name]))
  putStrLn "Imported module \{name}"

||| Loads a file in the place of all that is in scope. If that fails, all stays, and `:r` tries the file again.
export
loadFile : Session -> (path : String) -> IO ()
loadFile session path = do
  when !(isFile path) (writeIORef session.wantedFile (Just path))
  loadScene session.startingProject (Just path) [] >>= writeIORef session.scene
  writeIORef session.pursuit Nothing

export
announceLoaded : Session -> IO ()
announceLoaded session = do
  isRight <- map (isSound . sceneModule) (readIORef session.scene)
  for_ !(loadedFile session) $ \path =>
    putStrLn (if isRight then "Loaded file \{path}" else "Error(s) building file \{path}")

export
reloadFile : Session -> IO ()
reloadFile session = do
  file <- readIORef session.wantedFile
  readIORef session.scene >>= reloadWith session file . addedImports
  announceLoaded session
