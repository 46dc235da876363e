||| The commands on one source file: checking it, and making each product that the options ask for.
module Driver.Compile

import Basic.Span
import Data.Maybe
import Driver.Build
import Driver.Console
import Driver.Emit
import Driver.Foreign
import Driver.Modules
import Driver.Options
import Driver.Program
import Driver.Project
import Driver.Report
import Driver.Toolchain
import Syntax.Header

%default covering

loadSound : Project -> Module -> IO LoadedModule
loadSound project source = do
  loaded <- load project source
  if loaded.isSound then pure loaded else giveUp project.projectConsole

||| Go stands in for the back ends of Idris 2 that make native programs, since the result is used in the same way.
expectGo : Project -> IO ()
expectGo project =
  let name = project.projectOptions.backEnd in
  unless (elem name ["go", "chez", "chez-sep", "racket", "gambit", "refc"]) $ refuse project.projectConsole
    (placeless "E0011" "the only back end is `go`, not `\{name}`" ["`--check` and `--typecheck` need no back end"])

||| Compiles a module's `main` into the output directory.
export
compileModule : Project -> Module -> (executable : String) -> IO ()
compileModule project source executable = do
  expectGo project
  loaded <- loadSound project source
  entry <- requiredMain project.projectConsole loaded
  program <- programOf loaded (Just entry)
  files <- goFiles project program (fst entry)
  buildExecutable project files executable

||| The action that the products start at. With exports and no `main` there is none, and the Go module is a library.
entryFor : Project -> LoadedModule -> IO (Maybe Entry)
entryFor project loaded = do
  let options = project.projectOptions
  let [] = options.actions
    | first :: _ => map Just (statedEntry project.projectConsole loaded first)
  isLibrary <- if isJust options.executableName || isNothing options.goDirectory || isJust (ownMain loaded)
    then pure False
    else map (not . null) (programOf loaded Nothing >>= exportsOf)
  if asksForGo options && not isLibrary then map Just (requiredMain project.projectConsole loaded)
                                        else optionalMain loaded

||| Runs a program, and then those of the further actions, until one fails. Gives the last exit status.
runEach : Project -> LoadedModule -> (arguments : List String) -> GoModule -> (further : List String) -> IO Int
runEach project loaded arguments generated further = do
  status <- runProgram project generated arguments
  let (0, next :: later) = (status, further)
    | _ => pure status
  entry <- statedEntry project.projectConsole loaded next
  program <- programOf loaded (Just entry)
  files <- goFiles project program (fst entry)
  runEach project loaded arguments files later

||| Gives the exit status, which is the program's own if it is run.
makeProducts : Project -> Module -> (arguments : List String) -> IO Int
makeProducts project source arguments = do
  let options = project.projectOptions
  when (asksForGo options) (expectGo project)
  loaded <- loadSound project source
  entry <- entryFor project loaded
  program <- programOf loaded entry
  traverse_ (emitCore project program (map fst entry)) options.coreDirectory
  if not (asksForGo options) then pure 0 else do
    generated <- goModule project program (map fst entry)
    for_ options.goDirectory $ \directory =>
      checkBindings project generated >> emitGo project.projectConsole generated directory
    traverse_ (buildExecutable project generated) options.executableName
    case options.actions of
      [] => pure 0
      _ :: further => runEach project loaded arguments generated further

||| Runs the actions of `--exec` where no file is named, so that only the Prelude is in scope. Gives the exit status.
export
runActions : Project -> IO Int
runActions project =
  let imports = if project.localRoot.importsPrelude then [MkImport nowhere False "Prelude" Nothing] else [] in
  makeProducts project (MkModule "Interactive#" "Main" "" project.localRoot "" "" imports) []

||| Gives the exit status.
export
compileFile : Project -> (path : String) -> (arguments : List String) -> IO Int
compileFile given path arguments = do
  (project, source) <- readMainFile given path
  let options = project.projectOptions
  if asksForGo options || isJust options.coreDirectory then makeProducts project source arguments else do
    withImports project [source] >>= ignore . checkAll project
    pure 0
