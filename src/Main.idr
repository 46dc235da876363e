||| The `gaian` command: reads the command line, runs one command and gives the exit status.
module Main

import Cli.Compile
import Cli.Console
import Cli.Explain
import Cli.Flags
import Cli.Help
import Cli.Init
import Cli.Options
import Cli.Packages
import Cli.Problem
import Data.Maybe
import Data.String
import Package.Locate
import Package.Version
import Repl.Loop
import Session.Exhaustion
import Session.Modules
import Support.Escape
import Support.Path
import Support.System

%default covering

gaianVersion : String
gaianVersion = "0.1.0"

showVersions : Listener -> IO ()
showVersions listener = do
  bundled <- bundledDirectory listener
  recorded <- readTextFile (joinPath bundled "source-hash")
  let source = either (const "") (\hash => ", source " ++ strSubstr 0 12 hash) recorded
  putStrLn "Gaian \{gaianVersion} (Idris \{showVersion languageVersion}\{source})"

listPackages : Listener -> IO ()
listPackages listener = do
  directories <- packageDirectories listener "."
  found <- traverse (packagesIn listener (/= "runtime")) directories
  traverse_ (\package => putStrLn "\{labelOf package} in \{packageDirectory package}") (concat found)

||| The package file that is named, or else the only one here.
chosenPackage : Listener -> (file : Maybe String) -> IO Package
chosenPackage listener (Just path) =
  if hasExtension ".ipkg" path then readPackage listener path else wrongCall (NotAPackageFile path)
chosenPackage listener Nothing = do
  [path] <- packageFilesIn "."
    | others => wrongCall (PackageFilesHere others)
  readPackage listener path

||| The package of a command on a single file.
packageAround : Listener -> Options -> IO Package
packageAround listener options = do
  file <- if options.findPackageFile then nearestPackageFile else pure Nothing
  maybe (pure noPackage) (readPackage listener) file

startRepl : Listener -> Options -> Package -> (file : Project -> IO (Maybe String)) -> IO ()
startRepl listener options package file = do
  project <- projectFor listener options package
  starting <- file project
  greets <- map banner (withPackageFlags listener package options)
  when greets (putStrLn "Gaian \{gaianVersion}. Type :help for the commands.")
  runRepl project starting

||| Starts the REPL on a package's main module, or else its first, with the others ready to import.
packageRepl : Listener -> Options -> Package -> IO ()
packageRepl listener options package = startRepl listener options package $ \project =>
  traverse (map modulePath . listedModule project package)
           (package.described.mainModule <|> head' package.described.listedModules)

onPackage : Listener -> Options -> PackageAction -> Package -> IO ()
onPackage listener options action package = case action of
  BuildPackage => projectFor listener options package >>= buildCommand package True
  TypecheckPackage => projectFor listener options package >>= buildCommand package False
  InstallPackage => projectFor listener options package >>= installCommand package
  CleanPackage => cleanCommand listener options package
  PackageRepl => packageRepl listener options package
  ShowInstalledPlace => installedPlace package >>= putStrLn

runCommand : Listener -> Options -> IO ()
runCommand listener options = case (options.command, asksForProduct options, options.operands) of
  (ShowHelp, _, _) => putStr helpText
  (ShowVersion, _, _) => showVersions listener
  (ShowCompletions shell, _, _) => putStr (completions shell)
  (Explain code, _, _) => explanation listener code >>= maybe (wrongCall (NoSuchCode code)) putStr
  (OnFile, True, []) => do
    when (null options.actions || elem "main" options.actions) (wrongCall NoSourceFile)
    project <- packageAround listener options >>= projectFor listener options
    makeProducts options project (blankModule project) [] >>= leave listener
  (OnFile, True, path :: arguments) => do
    when (not (null arguments) && null options.actions) (wrongCall ManySourceFiles)
    project <- packageAround listener options >>= projectFor listener options
    compileFile options project path arguments >>= leave listener
  (_, True, _) => wrongCall ProductOfNoFile
  (_, _, _ :: _ :: _) => wrongCall ManyFiles
  (OnFile, _, files) =>
    packageAround listener options >>= \package => startRepl listener options package (\_ => pure (head' files))
  (OnPackages steps, _, files) => do
    when (not (null files) && all (isJust . snd) steps) (wrongCall ManyFilesForCommand)
    for_ steps $ \(action, file) => chosenPackage listener (file <|> head' files) >>= onPackage listener options action
  (NewPackage, _, files) => createPackage listener options (head' files)
  (ListPackages, _, _) => listPackages listener
  (ShowPackageDirectory, _, _) => installDirectory >>= putStrLn

||| Checking a large package is about a sixth quicker with this much room than with the runtime's usual floor.
heapFloor : Int
heapFloor = 192 * 1024 * 1024

main : IO ()
main = do
  raiseHeapFloor heapFloor
  given <- commandLine
  options <- either wrongCall pure (parseOptions (drop 1 given) defaultOptions)
  listener <- consoleFor options
  catch listener.failure (watched listener "" [] (runCommand listener options)) (\_ => leave listener 1)
  leave listener 0
