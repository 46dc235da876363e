||| The editing commands at the REPL: their arguments, the file that they work on, and writing it.
module Repl.Editing

import Data.List
import Data.Maybe
import Data.String
import Driver.Build
import Driver.Check
import Driver.Console
import Driver.Modules
import Driver.Report
import Edit.Document
import Edit.Workspace
import Elab.Module
import Elab.State
import Print.Term
import Repl.Load
import Repl.Session
import Support.Escape
import Support.System
import Syntax.Source

%default covering

%foreign "gaian:RewriteFile"
primRewriteFile : String -> String -> PrimIO (Try ())

reload : Session -> (path : String) -> IO ()
reload session path = readIORef session.scene >>= reloadWith session (Just path) . addedImports

||| The loaded file as it is now: if it has changed on the disk, it is loaded again.
currentModule : Session -> IO LoadedModule
currentModule session = do
  wanted <- readIORef session.wantedFile
  Just path <- map (wanted <|>) (loadedFile session)
    | Nothing => reject session "no file is loaded" ["`:l FILE` loads one"]
  source <- readUserFile (consoleOf session) path
  loaded <- map (loadedModule . sceneModule) (readIORef session.scene)
  when (source /= loaded.moduleSource || path /= loaded.modulePath) (reload session path)
  map sceneModule (readIORef session.scene)

workspaceFor : Session -> LoadedModule -> IO Workspace
workspaceFor session loaded = do
  let source = loaded.loadedModule
  text <- readDocument source.modulePath source.moduleSource
  style <- map forSource (styleOf session)
  map (MkWorkspace text loaded.loadedResult.checkedModule style (checkOther source) (readIORef session.interrupted))
      newEscape
  where
    forSource : Print.Term.Style -> Print.Term.Style
    forSource = { showsParameters := False, showsImplicits := False, showsNamespaces := False, tellsApart := True }

    checkOther : Module -> String -> IO (Maybe Checked)
    checkOther source text = do
      let changed = { moduleSource := text, moduleCode := unliterate source.modulePath text } source
      (_, result) <- elaborate (consoleOf session) changed loaded.loadedDependencies
      pure (map checkedModule result)

||| Runs a step of an edit, and ends the command if it complains.
attemptEdit : Session -> Module -> Workspace -> IO a -> IO a
attemptEdit session source workspace step =
  catch workspace.complaint step (refuse (consoleOf session) . MkReport source.modulePath source.moduleSource)

||| Prints an edit's answer, or makes its changes and loads the result.
conclude : Session -> (updates : Bool) -> Module -> Workspace -> Edit -> IO ()
conclude _ False _ _ edit = putStrLn edit.answer
conclude session True source workspace edit = do
  let path = source.modulePath
  now <- readUserFile (consoleOf session) path
  when (now /= source.moduleSource) (reject session "`\{path}` has changed meanwhile, and is left as it is" [])
  orRefuse (consoleOf session) "write `\{path}`" $
    primIO (primRewriteFile path (changedFile workspace.document edit.changes))
  reload session path

||| Asks a question about the loaded file.
export
inWorkspace : Session -> (Workspace -> IO a) -> IO a
inWorkspace session question = do
  loaded <- currentModule session
  workspace <- workspaceFor session loaded
  attemptEdit session loaded.loadedModule workspace (question workspace)

export
runEdit : Session -> (updates : Bool) -> (Workspace -> IO Edit) -> IO ()
runEdit session updates command = do
  loaded <- currentModule session
  workspace <- workspaceFor session loaded
  attemptEdit session loaded.loadedModule workspace (command workspace)
    >>= conclude session updates loaded.loadedModule workspace

||| Finds the next result of a search, and remembers it for the one after.
advance : Session -> Pursuit -> (Edit -> IO ()) -> IO ()
advance session search use = do
  Just edit <- search.resume search.shownSoFar
    | Nothing => do
        stopped <- readIORef session.interrupted
        let exhausted = if null search.shownSoFar then "No search results" else "No more results"
        putStrLn (if stopped then "Interrupted" else exhausted)
  writeIORef session.pursuit (Just ({ shownSoFar $= (edit.answer ::) } search))
  use edit

||| Starts a search, which is given the answers that have been shown.
export
runSearch : Session -> (command : String) -> (updates : Bool) -> (Workspace -> List String -> IO (Maybe Edit)) -> IO ()
runSearch session command updates search = do
  writeIORef session.pursuit Nothing
  loaded <- currentModule session
  workspace <- workspaceFor session loaded
  advance session (MkPursuit command [] (attemptEdit session loaded.loadedModule workspace . search workspace))
          (conclude session updates loaded.loadedModule workspace)

export
nextResult : (command : String) -> Session -> IO ()
nextResult command session = do
  Just search <- map (filter (\found => found.pursuedBy == command)) (readIORef session.pursuit)
    | Nothing => reject session "there is no search to go on with" ["`:\{command}` starts one"]
  advance session search (putStrLn . answer)
