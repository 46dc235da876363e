||| Where a build finds its modules and keeps its products, and the settings that each module is checked with.
module Driver.Project

import Basic.Span
import Data.List
import Data.Maybe
import Driver.Advice
import Driver.Console
import Driver.Options
import Driver.Package.Locate
import Driver.Package.Resolve
import Driver.Report
import Package.Description
import Support.Path

%default covering

||| A directory of source files.
public export
record Root where
  constructor MkRoot
  rootDirectory : String
  ||| For a library, where its own build left its interfaces; `Nothing` for the user's modules.
  prebuilt : Maybe String
  importsPrelude : Bool
  totalByDefault : Bool

export
isLocal : Root -> Bool
isLocal root = isNothing root.prebuilt

public export
record Project where
  constructor MkProject
  projectConsole : Console
  projectOptions : Options
  localRoot : Root
  ||| Searched in order, after the local one.
  otherRoots : List Root
  buildDirectory : String
  outputDirectory : String
  tellsWarnings : Bool

||| For a second pass over modules whose warnings have been told.
export
withoutWarnings : Project -> Project
withoutWarnings project = { tellsWarnings := False } project

export
interfacesIn : (build : String) -> String
interfacesIn build = joinPath build "interfaces"

rootWith : Options -> String -> Maybe String -> Root
rootWith options directory built = MkRoot directory built (not options.withoutPrelude) options.demandTotal

libraryRoot : Console -> Package -> IO Root
libraryRoot console package = do
  options <- withPackageFlags console package defaultOptions
  pure (rootWith options (directoryField package "sourcedir" ".")
    (Just (interfacesIn (directoryField package "builddir" "build"))))

||| The libraries that every program may import.
standardPackages : Console -> IO (List Package)
standardPackages console = do
  bundled <- bundledDirectory console
  found <- packagesIn console (\name => name == "prelude" || name == "base") bundled
  when (null found) $ refuse console
    (placeless "E0008" "the prelude and base are not in `\{bundled}`"
       ["keep `bin/gaian` beside `lib/gaian`, or set GAIAN_LIBS to the directory that holds them"])
  pure (reverse found)

||| What stands for the package file where there is none.
noPackage : Package
noPackage = MkPackage "." "" "" (emptyDescription "")

||| The project of a package, without libraries. A directory on the command line counts for more than one in the
||| package file.
export
bareProject : Console -> Options -> Package -> IO Project
bareProject console given package = do
  options <- withPackageFlags console package given
  let source = maybe (directoryField package "sourcedir" ".") tidyPath options.sourceOption
  let build = maybe (directoryField package "builddir" "build") tidyPath options.buildOption
  let stated = map (joinPath package.packageDirectory) (textField "outputdir" package.described)
  let output = fromMaybe (fromMaybe (joinPath build "exec") stated) options.outputOption
  pure (MkProject console options (rootWith options source Nothing) [] build output True)

||| Where to look for a name that is not in scope: in the project, and in the other libraries that come with Gaian.
shelvesOf : Project -> (used : List Package) -> IO (List Shelf)
shelvesOf project used = do
  let names = map (packageName . described) used
  bundled <- bundledDirectory project.projectConsole
  unused <- packagesIn project.projectConsole (\name => not (elem name ("runtime" :: names))) bundled
  pure (MkShelf project.localRoot.rootDirectory ""
    :: map (shelf "") (filter (\package => package.described.packageName /= "prelude") used)
    ++ map (\package => shelf ", with the package `\{package.described.packageName}`" package) unused)
  where
    shelf : (condition : String) -> Package -> Shelf
    shelf condition package = MkShelf (directoryField package "sourcedir" ".") condition

export
projectFor : Console -> Options -> Package -> IO Project
projectFor console options package = do
  project <- bareProject console options package
  directories <- packageDirectories console package.packageDirectory
  let named = map (\name => (noPackage, MkRequirement nowhere name [])) project.projectOptions.packageNames
  needed <- resolve console directories (needsOf package ++ named)
  standard <- standardPackages console
  let used = nubBy sameName (needed ++ standard)
  loose <- packagesOnPath console
  libraries <- traverse (libraryRoot console) (used ++ loose)
  let advising = { advise := withImportAdvice (shelvesOf project used) } console
  pure ({ otherRoots := libraries, projectConsole := advising } project)
  where
    sameName : Package -> Package -> Bool
    sameName left right = left.described.packageName == right.described.packageName

||| The project of a command on a single file.
export
projectForFile : Console -> Options -> IO Project
projectForFile console options = do
  file <- if options.findPackageFile then nearestPackageFile else pure Nothing
  package <- maybe (pure noPackage) (readPackage console) file
  projectFor console options package
