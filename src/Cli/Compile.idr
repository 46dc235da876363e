||| The commands on one source file: checking it, and making each product that the options ask for.
module Cli.Compile

import Cli.Options
import Data.Maybe
import Session.Build
import Session.Product.Emit
import Session.Product.Foreign
import Session.Product.Program
import Session.Product.Toolchain
import Support.System

%default covering

||| Builds for this machine and runs, with the compiler's own input and output. Gives the exit status.
export
runProgram : Project -> GoModule -> (arguments : List String) -> IO Int
runProgram project files arguments = do
  (system, processor) <- hostPlatform
  withBinary project ["GOOS=\{system}", "GOARCH=\{processor}"] files $ \binary =>
    orRefuse project.projectListener RunningProgram (runProcess (binary :: arguments) [] "")

||| Compiles a module's `main` into the output directory.
export
compileModule : Project -> Module -> (executable : String) -> IO ()
compileModule project source executable = do
  expectGo project
  loaded <- loadSound project source
  files <- requiredMain project.projectListener loaded >>= goProgram project loaded
  buildExecutable project files executable

||| The action that the products start at. With exports and no `main` there is none, and the Go module is a library.
entryFor : Options -> Project -> LoadedModule -> IO (Maybe Entry)
entryFor options project loaded = do
  let [] = options.actions
    | first :: _ => map Just (statedEntry project.projectListener loaded first)
  isLibrary <- if isJust options.executableName || isNothing options.goDirectory || isJust (ownMain loaded)
    then pure False
    else map (not . null) (programOf loaded Nothing >>= exportsOf)
  if asksForGo options && not isLibrary then map Just (requiredMain project.projectListener loaded)
                                        else optionalMain loaded

||| Runs a program, and then those of the further actions, until one fails. Gives the last exit status.
runEach : Project -> LoadedModule -> (arguments : List String) -> GoModule -> (further : List String) -> IO Int
runEach project loaded arguments generated further = do
  status <- runProgram project generated arguments
  let (0, next :: later) = (status, further)
    | _ => pure status
  files <- statedEntry project.projectListener loaded next >>= goProgram project loaded
  runEach project loaded arguments files later

||| Gives the exit status, which is the program's own if it is run.
export
makeProducts : Options -> Project -> Module -> (arguments : List String) -> IO Int
makeProducts options project source arguments = do
  when (asksForGo options) (expectGo project)
  loaded <- loadSound project source
  entry <- entryFor options project loaded
  program <- programOf loaded entry
  traverse_ (emitCore project options.onlyReachable program (map fst entry)) options.coreDirectory
  if not (asksForGo options) then pure 0 else do
    generated <- goModule project program (map fst entry)
    for_ options.goDirectory $ \directory =>
      checkBindings project generated >> emitGo project.projectListener generated directory
    traverse_ (buildExecutable project generated) options.executableName
    case options.actions of
      [] => pure 0
      _ :: further => runEach project loaded arguments generated further

||| Gives the exit status.
export
compileFile : Options -> Project -> (path : String) -> (arguments : List String) -> IO Int
compileFile options given path arguments = do
  (project, source) <- readMainFile given path
  if asksForGo options || isJust options.coreDirectory then makeProducts options project source arguments else do
    withImports project [source] >>= ignore . checkAll project
    pure 0
