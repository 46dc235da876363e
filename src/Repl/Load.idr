||| Bringing things into the REPL's scope: a file, imports and declarations, and all of them again.
module Repl.Load

import Basic.Diagnostic
import Basic.Listener
import Check.Report
import Check.Totality
import Data.List
import Data.Maybe
import Data.String
import Desugar.Module
import Elab.Declare
import Elab.Declare.Site
import Elab.Module
import Elab.State
import Package.Description
import Repl.State
import Session.Build
import Session.Check
import Session.Modules
import Session.Project
import Support.System
import Syntax.Fixity
import Syntax.Header
import Syntax.Parser

%default covering

||| Checks a module, and tells its faults. The command ends if it cannot be parsed, or if an import has a fault.
loadModule : Project -> Module -> (imports : List String) -> IO Scene
loadModule project given imports = do
  let listener = project.projectListener
  let source = { moduleImports $= (++ map (\name => MkImport nowhere False name Nothing) imports) } given
  modules <- withImports project [source]
  let others = filter (\other => other.importName /= source.importName) modules
  dependencies <- checkAll project others >>= dependenciesOf source
  (found, result) <- elaborate listener source dependencies
  tellAll listener (map (MkReport source.modulePath source.moduleSource) (heeded project found))
  elaborated <- maybe (giveUp listener) pure result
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
reloadWith : Repl -> (file : Maybe String) -> (imports : List String) -> IO ()
reloadWith repl file imports = do
  old <- readIORef repl.scene
  fresh <- loadScene repl.startingProject file imports
  foldlM again fresh (reverse old.addedDeclarations) >>= writeIORef repl.scene
  writeIORef repl.pursuit Nothing
  where
    -- One that fails is kept for the next time, since it may only be waiting for a fault in the file to be mended.
    again : Scene -> String -> IO Scene
    again current text = do
      (Nothing, faults) <- declareIn current text
        | (Just extended, _) => pure extended
      tell (listenerOf repl) (aboutInput text (diagnose (LapsedDeclaration text faults) nowhere))
      pure ({ addedDeclarations $= (text ::) } current)

||| `:let`.
export
declare : Repl -> String -> IO ()
declare repl text = do
  when (any (\word => elem word ["import", "module"]) (take 1 (words text))) (reject repl ImportInLet)
  (extended, found) <- readIORef repl.scene >>= \current => declareIn current text
  traverse_ (tell (listenerOf repl) . aboutInput text) (heeded repl.startingProject found)
  traverse_ (writeIORef repl.scene) extended

export
importModule : Repl -> String -> IO ()
importModule repl name = do
  unless (isModuleName name) (reject repl (BadModuleName name))
  current <- readIORef repl.scene
  found <- locate (current.sceneProject.localRoot :: current.sceneProject.otherRoots) name
  when (isNothing found) (reject repl (NoModuleToImport name))
  file <- loadedFile repl
  reloadWith repl file (nub (current.addedImports ++ [name]))
  putStrLn "Imported module \{name}"

||| Loads a file in the place of all that is in scope. If that fails, all stays, and `:r` tries the file again.
export
loadFile : Repl -> (path : String) -> IO ()
loadFile repl path = do
  when !(isFile path) (writeIORef repl.wantedFile (Just path))
  loadScene repl.startingProject (Just path) [] >>= writeIORef repl.scene
  writeIORef repl.pursuit Nothing

export
announceLoaded : Repl -> IO ()
announceLoaded repl = do
  isRight <- map (isSound . sceneModule) (readIORef repl.scene)
  for_ !(loadedFile repl) $ \path =>
    putStrLn (if isRight then "Loaded file \{path}" else "Error(s) building file \{path}")

export
reloadFile : Repl -> IO ()
reloadFile repl = do
  file <- readIORef repl.wantedFile
  readIORef repl.scene >>= reloadWith repl file . addedImports
  announceLoaded repl
