||| Building, installing and cleaning the package that a package file describes.
module Cli.Packages

import Cli.Compile
import Cli.Flags
import Cli.Options
import Cli.Problem
import Data.List
import Data.String
import Package.Locate
import Session.Build
import Session.Product.Foreign
import Session.Product.GoSources
import Support.Path
import Support.System

%default covering

||| Runs the shell command in a field such as `prebuild`, in the package's directory.
runHook : Listener -> Package -> (field : String) -> IO ()
runHook listener package field = case lookup field package.described.textFields of
  Nothing => pure ()
  Just (at, script) => do
    status <- orRefuse listener RunningShell (runShell script package.packageDirectory)
    when (status /= 0) (refuse listener (faultInPackage package at (HookFailed field status)))

betweenHooks : Listener -> Package -> (step : String) -> IO a -> IO a
betweenHooks listener package step action = do
  runHook listener package ("pre" ++ step)
  result <- action
  runHook listener package ("post" ++ step)
  pure result

||| Gives the package's own modules: those that it lists, its main one, and those that they import.
buildPackage : Project -> Package -> (executable : Maybe String) -> IO (List Module)
buildPackage project package executable = betweenHooks project.projectListener package "build" $ do
  listed <- traverse (listedModule project package) package.described.listedModules
  starting <- traverse (listedModule project package) package.described.mainModule
  modules <- withImports project (listed ++ toList starting)
  ignore (checkAll project modules)
  -- The warnings have been told.
  sequence_ (compileModule ({ tellsWarnings := False } project) <$> starting <*> executable)
  pure (filter (isLocal . moduleRoot) modules)

||| The package file of the installed copy: what an importer needs, with the flags that the build had.
installedDescription : ProjectSettings -> Description -> Description
installedDescription options description =
  let flags = (if options.withoutPrelude then ["--no-prelude"] else [])
                ++ (if options.demandTotal then ["--total"] else [])
      named = map (\name => MkRequirement nowhere name []) options.packageNames in
  { requirements $= (++ named)
  , mainModule := Nothing
  , textFields := if null flags then [] else [("opts", (nowhere, unwords flags))]
  } description

||| The sources are installed beside the interfaces, so that any later compiler can check them again. The copy is
||| made aside, and takes the place of an earlier one only when it is whole.
install : Project -> Package -> List Module -> IO ()
install project package modules = do
  let listener = project.projectListener
  target <- installedPlace package
  withScratch listener (parentOf target) $ \scratch => do
    let copy = joinPath scratch "new"
    let description = installedDescription project.settings package.described
    installedGoFiles listener (nub (map directories (filter mayBind modules))) >>= writeFiles listener copy
    writeFiles listener copy
      ((description.packageName ++ ".ipkg", showDescription description) :: map sourceFile modules)
    let interfaces = interfacesIn (joinPath copy "build")
    createDirectory listener interfaces
    traverse_ (copyInterface interfaces) modules
    present <- isDirectory target
    when present (orRefuse listener (Replacing target) (renamePath target (joinPath scratch "old")))
    orRefuse listener (Writing target) (renamePath copy target)
  progress listener (InstalledIn target)
  where
    mayBind : Module -> Bool
    mayBind source = mayUse "foreign" source || mayUse "export" source

    directories : Module -> (String, String)
    directories source = (parentOf source.modulePath, parentOf (relativePath source.importName))

    sourceFile : Module -> (String, String)
    sourceFile source =
      (joinPath (parentOf (relativePath source.importName)) (snd (splitPath source.modulePath)), source.moduleSource)

    copyInterface : String -> Module -> IO ()
    copyInterface interfaces source =
      orRefuse project.projectListener (Installing source.importName)
        (copyFile (interfacePath (interfacesIn project.buildDirectory) source) (interfacePath interfaces source))

||| Removes only what the compiler writes, since the build directory may be one that holds sources too.
clean : Project -> Package -> IO ()
clean project package = do
  let interfaces = interfacesIn project.buildDirectory
  cached <- map (map (joinPath interfaces) . filter isCached) (listDirectory interfaces)
  let binaries = maybe [] (\name => [name, name ++ ".exe"]) (textField "executable" package.described)
  traverse_ removeFile (cached ++ map (joinPath project.outputDirectory) binaries)
  entries <- listDirectory project.buildDirectory
  traverse_ (removeTree . joinPath project.buildDirectory) (filter isScratch entries)
  -- Each of these stays if it still holds anything.
  traverse_ removePath [interfaces, joinPath project.buildDirectory "exec", project.buildDirectory]
  where
    -- A build that is killed leaves behind the file that it was writing, or its scratch directory.
    isCached : String -> Bool
    isCached name = endsWith ".interface" name || startsWith ".gaian-" name

    isScratch : String -> Bool
    isScratch name =
      maybe False (\digits => length digits > 4 && all isDigit (unpack digits)) (withoutPrefix "gaian-" name)

    removeFile : String -> IO ()
    removeFile path = do
      present <- isFile path
      when present (orRefuse project.projectListener (Removing path) (removePath path))

export
buildCommand : Package -> (compiles : Bool) -> Project -> IO ()
buildCommand package compiles project =
  ignore (buildPackage project package (if compiles then textField "executable" package.described else Nothing))

export
installCommand : Package -> Project -> IO ()
installCommand package project = do
  modules <- buildPackage project package (textField "executable" package.described)
  betweenHooks project.projectListener package "install" (install project package modules)

||| Cleaning needs none of the dependencies to be there.
export
cleanCommand : Listener -> Options -> Package -> IO ()
cleanCommand listener options package = do
  project <- map (\extended => bareProject listener extended.chosen package) (withPackageFlags listener package options)
  betweenHooks listener package "clean" (clean project package)
