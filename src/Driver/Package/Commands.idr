||| Building, installing and cleaning the package that a package file describes.
module Driver.Package.Commands

import Basic.Span
import Data.List
import Data.String
import Driver.Build
import Driver.Check
import Driver.Compile
import Driver.Console
import Driver.Emit
import Driver.Foreign
import Driver.GoSources
import Driver.Modules
import Driver.Options
import Driver.Package.Locate
import Driver.Project
import Package.Description
import Support.Path
import Support.System

%default covering

||| Runs the shell command in a field such as `prebuild`, in the package's directory.
runHook : Console -> Package -> (field : String) -> IO ()
runHook console package field = case lookup field package.described.textFields of
  Nothing => pure ()
  Just (at, script) => do
    status <- orRefuse console "run the shell" (runShell script package.packageDirectory)
    let ending = if status == -1 then "was stopped by a signal" else "ended with status \{show status}"
    when (status /= 0) (refuse console (faultInPackage package at "E0023" "the `\{field}` command \{ending}" []))

betweenHooks : Console -> Package -> (step : String) -> IO a -> IO a
betweenHooks console package step action = do
  runHook console package ("pre" ++ step)
  result <- action
  runHook console package ("post" ++ step)
  pure result

||| A module that the package file names.
export
listedModule : Project -> Package -> (Span, String) -> IO Module
listedModule project package (at, name) = do
  file <- locate [project.localRoot] name
  case file of
    Just found => readModule project.projectConsole name found
    Nothing => refuse project.projectConsole (faultInPackage package at "E0003" "there is no module `\{name}`"
      ["looked for `\{relativePath name}.idr` in `\{project.localRoot.rootDirectory}`"])

||| Gives the package's own modules: those that it lists, its main one, and those that they import.
buildPackage : Project -> Package -> (executable : Maybe String) -> IO (List Module)
buildPackage project package executable = betweenHooks project.projectConsole package "build" $ do
  listed <- traverse (listedModule project package) package.described.listedModules
  starting <- traverse (listedModule project package) package.described.mainModule
  modules <- withImports project (listed ++ toList starting)
  case (starting, executable) of
    (Just source, Just name) => do
      _ <- checkAll project modules
      compileModule (withoutWarnings project) source name
    _ => ignore (checkAll project modules)
  pure (filter (isLocal . moduleRoot) modules)

||| The package file of the installed copy: what an importer needs, with the flags that the build had.
installedDescription : Options -> Description -> Description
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
  let console = project.projectConsole
  target <- installedPlace package
  withScratch console (parentOf target) $ \scratch => do
    let copy = joinPath scratch "new"
    let description = installedDescription project.projectOptions package.described
    installedGoFiles console (nub (map directories (filter mayBind modules))) >>= writeFiles console copy
    writeFiles console copy
      ((description.packageName ++ ".ipkg", showDescription description) :: map sourceFile modules)
    let interfaces = interfacesIn (joinPath copy "build")
    orRefuse console "create `\{interfaces}`" (makeDirectories interfaces)
    traverse_ (copyInterface interfaces) modules
    present <- isDirectory target
    when present (orRefuse console "replace `\{target}`" (renamePath target (joinPath scratch "old")))
    orRefuse console "write `\{target}`" (renamePath copy target)
  progress console "Installed \{target}"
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
      orRefuse project.projectConsole "install `\{source.importName}`"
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
      when present (orRefuse project.projectConsole "remove `\{path}`" (removePath path))

export
buildCommand : Console -> Options -> Package -> (compiles : Bool) -> IO ()
buildCommand console options package compiles = do
  project <- projectFor console options package
  ignore (buildPackage project package (if compiles then textField "executable" package.described else Nothing))

export
installCommand : Console -> Options -> Package -> IO ()
installCommand console options package = do
  project <- projectFor console options package
  modules <- buildPackage project package (textField "executable" package.described)
  betweenHooks console package "install" (install project package modules)

||| Cleaning needs none of the dependencies to be there.
export
cleanCommand : Console -> Options -> Package -> IO ()
cleanCommand console options package = do
  project <- bareProject console options package
  betweenHooks console package "clean" (clean project package)
