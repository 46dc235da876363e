||| The commands on one source file: checking it, and making each product that the options ask for.
module Driver.Compile

import Data.Maybe
import Driver.Build
import Driver.Console
import Driver.Emit
import Driver.Foreign
import Driver.Modules
import Driver.Options
import Driver.Program
import Driver.Project
import Driver.Toolchain

%default covering

loadSound : Project -> Module -> IO LoadedModule
loadSound project source = do
  loaded <- load project source
  if loaded.isSound then pure loaded else giveUp project.projectConsole

||| Compiles a module's `main` into the output directory.
export
compileModule : Project -> Module -> (executable : String) -> IO ()
compileModule project source executable = do
  loaded <- loadSound project source
  entry <- requiredMain project.projectConsole loaded
  program <- programOf loaded (Just entry)
  files <- goFiles project program (fst entry)
  buildExecutable project files executable

||| Gives the exit status, which is the program's own if it is run.
makeProducts : Project -> Module -> (needsGo : Bool) -> (arguments : List String) -> IO Int
makeProducts project source needsGo arguments = do
  let console = project.projectConsole
  let options = project.projectOptions
  loaded <- loadSound project source
  -- With exports and no `main`, the Go module is a library.
  isLibrary <- if isJust options.executableName || isNothing options.goDirectory || isJust (ownMain loaded)
    then pure False
    else map (not . null) (programOf loaded Nothing >>= exportsOf)
  entry <- case options.expression of
    Just text => map Just (statedEntry console loaded text)
    Nothing => if needsGo && not isLibrary then map Just (requiredMain console loaded) else optionalMain loaded
  program <- programOf loaded entry
  traverse_ (emitCore project program (map fst entry)) options.coreDirectory
  if not needsGo then pure 0 else do
    generated <- goModule project program (map fst entry)
    for_ options.goDirectory $ \directory => checkBindings project generated >> emitGo console generated directory
    traverse_ (buildExecutable project generated) options.executableName
    if isJust options.expression then runProgram project generated arguments else pure 0

||| Gives the exit status.
export
compileFile : Project -> (path : String) -> (arguments : List String) -> IO Int
compileFile given path arguments = do
  (project, source) <- readMainFile given path
  let options = project.projectOptions
  let needsGo = any isJust [options.executableName, options.expression, options.goDirectory]
  if needsGo || isJust options.coreDirectory then makeProducts project source needsGo arguments else do
    modules <- withImports project [source]
    _ <- checkAll project modules
    pure 0
