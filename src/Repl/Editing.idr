||| The editing commands at the REPL: their arguments, the file that they work on, and writing it.
module Repl.Editing

import Data.Maybe
import Data.String
import Edit.Document
import Edit.Workspace
import Repl.Load
import Repl.State
import Support.Escape
import Support.System

%default covering

%foreign "gaian:RewriteFile"
primRewriteFile : String -> String -> PrimIO (Try ())

reload : Repl -> (path : String) -> IO ()
reload repl path = readIORef repl.scene >>= reloadWith repl (Just path) . addedImports

export
currentFile : Repl -> IO String
currentFile repl = do
  wanted <- readIORef repl.wantedFile
  map (wanted <|>) (loadedFile repl) >>= maybe (reject repl NoFileLoaded) pure

||| The loaded file as it is now: if it has changed, it is loaded again.
export
currentModule : Repl -> IO LoadedModule
currentModule repl = do
  path <- currentFile repl
  source <- projectOf repl.loader >>= (`sourceAt` path)
  loaded <- map (loadedModule . sceneModule) (readIORef repl.scene)
  when (source /= loaded.moduleSource || path /= loaded.modulePath) (reload repl path)
  map sceneModule (readIORef repl.scene)

currentWorkspace : Repl -> IO (Module, Workspace)
currentWorkspace repl = do
  loaded <- currentModule repl
  let source = loaded.loadedModule
  text <- readDocument source.modulePath source.moduleSource
  style <- map forSource (styleOf repl)
  let checked = loaded.loadedResult.checkedModule
  complaint <- newEscape
  pure (source, MkWorkspace text checked style (checkVariant repl.loader loaded) (readIORef repl.interrupted) complaint)
  where
    forSource : Print.Term.Style -> Print.Term.Style
    forSource = { showsParameters := False, showsImplicits := False, showsNamespaces := False, tellsApart := True }

||| Runs a step of an edit, and ends the command if it complains.
attemptEdit : Repl -> Module -> Workspace -> IO a -> IO a
attemptEdit repl source workspace step =
  catch workspace.complaint step (refuse (listenerOf repl) . MkReport source.modulePath source.moduleSource)

||| Prints an edit's answer, or makes its changes and loads the result.
conclude : Repl -> (updates : Bool) -> Module -> Workspace -> Edit -> IO ()
conclude _ False _ _ edit = putStrLn edit.answer
conclude repl True source workspace edit = do
  let path = source.modulePath
  when (isJust !(projectOf repl.loader >>= (`unsavedText` path))) (reject repl (EditOfDraft path))
  now <- readUserFile (listenerOf repl) path
  when (now /= source.moduleSource) (reject repl (ChangedMeanwhile path))
  orRefuse (listenerOf repl) (Writing path) $
    primIO (primRewriteFile path (changedFile workspace.document edit.changes))
  reload repl path

export
runEdit : Repl -> (updates : Bool) -> (Workspace -> IO Edit) -> IO ()
runEdit repl updates command = do
  (source, workspace) <- currentWorkspace repl
  attemptEdit repl source workspace (command workspace) >>= conclude repl updates source workspace

||| Finds the next result of a search, and remembers it for the one after.
advance : Repl -> Pursuit -> (Edit -> IO ()) -> IO ()
advance repl search use = do
  Just edit <- search.resume search.shownSoFar
    | Nothing => do
        stopped <- readIORef repl.interrupted
        let exhausted = if null search.shownSoFar then "No search results" else "No more results"
        putStrLn (if stopped then "Interrupted" else exhausted)
  writeIORef repl.pursuit (Just ({ shownSoFar $= (edit.answer ::) } search))
  use edit

||| Starts a search, which is given the answers that have been shown.
export
runSearch : Repl -> (command : String) -> (updates : Bool) -> (Workspace -> List String -> IO (Maybe Edit)) -> IO ()
runSearch repl command updates search = do
  writeIORef repl.pursuit Nothing
  (source, workspace) <- currentWorkspace repl
  advance repl (MkPursuit command [] (attemptEdit repl source workspace . search workspace))
          (conclude repl updates source workspace)

export
nextResult : (command : String) -> Repl -> IO ()
nextResult command repl = do
  Just search <- map (filter (\found => found.pursuedBy == command)) (readIORef repl.pursuit)
    | Nothing => reject repl (NoSearchBy command)
  advance repl search (putStrLn . answer)
