||| Where a build finds its modules and keeps its products, and the settings that each module is checked with.
module Session.Project

import Data.List
import Data.Maybe
import public Package.Files
import Package.Locate
import Package.Resolve
import Session.Advice
import public Session.Problem
import Support.Path
import Support.System

%default covering

||| What flags, on the command line or in a package file, say about a project.
public export
record ProjectSettings where
  constructor MkProjectSettings
  packageNames : List String
  sourceOption, buildOption, outputOption : Maybe String
  withoutPrelude, demandTotal, warningsAreErrors, warnsOfShadowing, optimise : Bool
  backEnd : String

export
defaultSettings : ProjectSettings
defaultSettings = MkProjectSettings
  { packageNames = [], sourceOption = Nothing, buildOption = Nothing, outputOption = Nothing, withoutPrelude = False
  , demandTotal = False, warningsAreErrors = False, warnsOfShadowing = True, optimise = True, backEnd = "go"
  }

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
  projectListener : Listener
  settings : ProjectSettings
  localRoot : Root
  ||| Searched in order, after the local one.
  otherRoots : List Root
  buildDirectory : String
  outputDirectory : String
  tellsWarnings : Bool
  ||| Texts that count instead of what the disk has, by absolute path.
  unsaved : List (String, String)

export
unsavedText : Project -> (path : String) -> IO (Maybe String)
unsavedText project path =
  if null project.unsaved then pure Nothing else map (\whole => lookup whole project.unsaved) (absolutePath path)

export
sourceAt : Project -> (path : String) -> IO String
sourceAt project path = unsavedText project path >>= maybe (readUserFile project.projectListener path) pure

||| Without the warnings that the settings turn off.
export
heeded : Project -> List Diagnostic -> List Diagnostic
heeded project = filter (\diagnostic => project.settings.warnsOfShadowing || not (isAboutShadowing diagnostic))
export
interfacesIn : (build : String) -> String
interfacesIn build = joinPath build "interfaces"

rootWith : ProjectSettings -> String -> Maybe String -> Root
rootWith options directory built = MkRoot directory built (not options.withoutPrelude) options.demandTotal

libraryRoot : Package -> ProjectSettings -> Root
libraryRoot package options = rootWith options (directoryField package "sourcedir" ".") $
  Just (interfacesIn (directoryField package "builddir" "build"))

||| The libraries that every program may import.
standardPackages : Listener -> IO (List Package)
standardPackages listener = do
  bundled <- bundledDirectory listener
  found <- packagesIn listener (\name => name == "prelude" || name == "base") bundled
  when (null found) (refuse listener (placeless (NoStandardLibraries bundled)))
  pure (reverse found)

||| The project of a package, without libraries. A directory on the command line counts for more than one in the
||| package file.
export
bareProject : Listener -> ProjectSettings -> Package -> Project
bareProject listener options package =
  let source = maybe (directoryField package "sourcedir" ".") tidyPath options.sourceOption
      build = maybe (directoryField package "builddir" "build") tidyPath options.buildOption
      stated = map (joinPath package.packageDirectory) (textField "outputdir" package.described)
      output = fromMaybe (fromMaybe (joinPath build "exec") stated) options.outputOption
  in MkProject listener options (rootWith options source Nothing) [] build output True []

||| Where to look for a name that is not in scope: in the project, and in the other libraries that come with Gaian.
shelvesOf : Project -> (used : List Package) -> IO (List Shelf)
shelvesOf project used = do
  let names = map (packageName . described) used
  bundled <- bundledDirectory project.projectListener
  unused <- packagesIn project.projectListener (\name => not (elem name ("runtime" :: names))) bundled
  pure (MkShelf project.localRoot.rootDirectory ""
    :: map (shelf "") (filter (\package => package.described.packageName /= "prelude") used)
    ++ map (\package => shelf ", with the package `\{package.described.packageName}`" package) unused)
  where
    shelf : (condition : String) -> Package -> Shelf
    shelf condition package = MkShelf (directoryField package "sourcedir" ".") condition

||| The project of a package, with its libraries. Each of those is checked with the settings of its own package file.
export
openProject : Listener -> ProjectSettings -> (settingsOf : Package -> IO ProjectSettings) -> Package -> IO Project
openProject listener options settingsOf package = do
  let project = bareProject listener options package
  directories <- packageDirectories listener package.packageDirectory
  let named = map (\name => (noPackage, MkRequirement nowhere name [])) project.settings.packageNames
  needed <- resolve listener directories (needsOf package ++ named)
  standard <- standardPackages listener
  let used = nubBy ((==) `on` (packageName . described)) (needed ++ standard)
  loose <- packagesOnPath listener
  libraries <- traverse (\library => map (libraryRoot library) (settingsOf library)) (used ++ loose)
  let advising = { advise := withImportAdvice (shelvesOf project used) } listener
  pure ({ otherRoots := libraries, projectListener := advising } project)