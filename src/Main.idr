||| The `gaian` command: reads the command line, runs one command and gives the exit status.
module Main

import Data.List
import Data.Maybe
import Data.String
import Driver.Compile
import Driver.Console
import Driver.Exhaustion
import Driver.Explain
import Driver.Flags
import Driver.Help
import Driver.Modules
import Driver.Options
import Driver.Package.Commands
import Driver.Package.Create
import Driver.Package.Locate
import Driver.Project
import Driver.Report
import Driver.Timing
import Package.Description
import Package.Version
import Repl.Loop
import Support.Escape
import Support.Path
import Support.System

%default covering

gaianVersion : String
gaianVersion = "0.1.0"

wrongCall : String -> IO a
wrongCall cause = do
  putError "gaian: \{cause}\nRun `gaian --help` for the flags.\n"
  exitWithStatus 2

consoleFor : Options -> IO Console
consoleFor options = do
  atTerminal <- errorsReachTerminal
  noColour <- environmentVariable "NO_COLOR"
  terminal <- environmentVariable "TERM"
  let suitsColour = atTerminal && isNothing noColour && terminal /= Just "dumb" && not options.json
  let style = MkStyle (fromMaybe suitsColour options.colourOption) options.widthOption
  watch <- if options.timing then map Just newStopwatch else pure Nothing
  map (MkConsole style (fromMaybe atTerminal options.progressOption) watch options.json pure) newEscape

leave : Console -> (status : Int) -> IO ()
leave console status = tellTiming console >> exitWithStatus status

showVersions : Console -> IO ()
showVersions console = do
  bundled <- bundledDirectory console
  recorded <- readTextFile (joinPath bundled "source-hash")
  let source = either (const "") (\hash => ", source " ++ strSubstr 0 12 hash) recorded
  putStrLn "Gaian \{gaianVersion} (Idris \{showVersion languageVersion}\{source})"

listPackages : Console -> IO ()
listPackages console = do
  directories <- packageDirectories console "."
  found <- traverse (packagesIn console (/= "runtime")) directories
  traverse_ (\package => putStrLn "\{labelOf package} in \{packageDirectory package}") (concat found)

||| The package file that is named, or else the only one here.
chosenPackage : Console -> (file : Maybe String) -> IO Package
chosenPackage console (Just path) =
  if hasExtension ".ipkg" path then readPackage console path else wrongCall "`\{path}` is not a package file (`.ipkg`)"
chosenPackage console Nothing = do
  files <- packageFilesIn "."
  case files of
    [path] => readPackage console path
    [] => wrongCall "there is no package file here; `gaian --init` writes one"
    _ => wrongCall ("name one of the package files: " ++ joinBy ", " files)

startRepl : Project -> (file : Maybe String) -> IO ()
startRepl = runRepl "Gaian \{gaianVersion}"

||| Starts the REPL on a package's main module, or else its first, with the others ready to import.
packageRepl : Console -> Options -> Package -> IO ()
packageRepl console options package = do
  project <- projectFor console options package
  let described = package.described
  starting <- traverse (listedModule project package) (described.mainModule <|> head' described.listedModules)
  startRepl project (map modulePath starting)

onPackage : Console -> Options -> PackageAction -> Package -> IO ()
onPackage console options action package = case action of
  BuildPackage => buildCommand console options package True
  TypecheckPackage => buildCommand console options package False
  InstallPackage => installCommand console options package
  CleanPackage => cleanCommand console options package
  PackageRepl => packageRepl console options package
  ShowInstalledPlace => installedPlace package >>= putStrLn

runCommand : Console -> Options -> IO ()
runCommand console options = case (options.command, asksForProduct options, options.operands) of
  (ShowHelp, _, _) => putStr helpText
  (ShowVersion, _, _) => showVersions console
  (ShowCompletions shell, _, _) => putStr (completions shell)
  (Explain code, _, _) =>
    explanation console code >>= maybe (wrongCall "no error or warning has the code `\{code}`") putStr
  (OnFile, True, []) => do
    when (null options.actions || elem "main" options.actions) (wrongCall "name a source file")
    projectForFile console options >>= runActions >>= leave console
  (OnFile, True, path :: arguments) => do
    when (not (null arguments) && null options.actions) (wrongCall "name only one source file")
    project <- projectForFile console options
    compileFile project path arguments >>= leave console
  (_, True, _) => wrongCall "`--check`, `-o`, `--exec` and `--emit-` flags apply only to a source file"
  (_, _, _ :: _ :: _) => wrongCall "name only one file"
  (OnFile, _, files) => projectForFile console options >>= \project => startRepl project (head' files)
  (OnPackages steps, _, files) => do
    when (not (null files) && all (isJust . snd) steps) (wrongCall "name only one file for each command")
    for_ steps $ \(action, file) => chosenPackage console (file <|> head' files) >>= onPackage console options action
  (NewPackage, _, files) => createPackage console options (head' files)
  (ListPackages, _, _) => listPackages console
  (ShowPackageDirectory, _, _) => installDirectory >>= putStrLn

||| Checking a large package is about a sixth quicker with this much room than with the runtime's usual floor.
heapFloor : Int
heapFloor = 192 * 1024 * 1024

main : IO ()
main = do
  raiseHeapFloor heapFloor
  given <- commandLine
  options <- either wrongCall pure (parseOptions (drop 1 given) defaultOptions)
  console <- consoleFor options
  catch console.failure (watched console "" [] (runCommand console options)) (\_ => leave console 1)
  leave console 0
