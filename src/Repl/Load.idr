||| Bringing things into the REPL's scope: a file, imports and declarations, and all of them again.
module Repl.Load

import Data.Maybe
import Data.String
import Package.Description
import Repl.State
import Support.System

%default covering

||| The scene of a file, or of an empty module. The command ends if it cannot be parsed, or if an import has a fault.
export
loadScene : Listener -> Session -> (file : Maybe String) -> (imports : List String) -> IO Scene
loadScene listener session file imports = do
  (project, loaded) <- checkFile session file imports >>= accept listener
  pure (MkScene project loaded imports [])

declareIn : Scene -> (text : String) -> IO (List Diagnostic, Maybe Scene)
declareIn current text = map (map (map adopted)) (extendModule current.sceneModule text)
  where
    adopted : LoadedModule -> Scene
    adopted extended = { sceneModule := extended, addedDeclarations $= (text ::) } current

||| Loads a file again, with these added imports and with the declarations of `:let` that still check.
export
reloadWith : Repl -> (file : Maybe String) -> (imports : List String) -> IO ()
reloadWith repl file imports = do
  old <- readIORef repl.scene
  fresh <- loadScene (listenerOf repl) repl.loader file imports
  foldlM again fresh (reverse old.addedDeclarations) >>= writeIORef repl.scene
  writeIORef repl.pursuit Nothing
  where
    -- One that fails is kept for the next time, since it may only be waiting for a fault in the file to be mended.
    again : Scene -> String -> IO Scene
    again current text = do
      (faults, Nothing) <- declareIn current text
        | (_, Just extended) => pure extended
      tell (listenerOf repl) (aboutInput text (diagnose (LapsedDeclaration text faults) nowhere))
      pure ({ addedDeclarations $= (text ::) } current)

||| `:let`.
export
declare : Repl -> String -> IO ()
declare repl text = do
  when (any (\word => elem word ["import", "module"]) (take 1 (words text))) (reject repl ImportInLet)
  (found, extended) <- readIORef repl.scene >>= \current => declareIn current text
  traverse_ (tell (listenerOf repl) . aboutInput text) (heeded repl.startingProject found)
  traverse_ (writeIORef repl.scene) extended

export
importModule : Repl -> String -> IO ()
importModule repl name = do
  unless (isModuleName name) (reject repl (BadModuleName name))
  current <- readIORef repl.scene
  found <- locate current.sceneProject (current.sceneProject.localRoot :: current.sceneProject.otherRoots) name
  when (isNothing found) (reject repl (NoModuleToImport name))
  file <- loadedFile repl
  reloadWith repl file (nub (current.addedImports ++ [name]))
  putStrLn "Imported module \{name}"

||| Loads a file in the place of all that is in scope. If that fails, all stays, and `:r` tries the file again.
export
loadFile : Repl -> (path : String) -> IO ()
loadFile repl path = do
  isDrafted <- map isJust (projectOf repl.loader >>= (`unsavedText` path))
  when (isDrafted || !(isFile path)) (writeIORef repl.wantedFile (Just path))
  loadScene (listenerOf repl) repl.loader (Just path) [] >>= writeIORef repl.scene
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

||| `:draft`: the text of the second file stands in for that of the first, or with none the disk counts again.
export
draft : Repl -> (path : String) -> (other : Maybe String) -> IO ()
draft repl path other = do
  traverse (readUserFile (listenerOf repl)) other >>= setUnsaved repl.loader path
  reloadFile repl
