||| Where packages lie on disk, and reading their descriptions.
module Package.Locate

import Data.Maybe
import Data.String
import public Package.Description
import public Package.Files
import Package.Version
import Support.Path
import Support.System

%default covering

public export
record Package where
  constructor MkPackage
  packageDirectory : String
  ||| The path and the text of its package file, for messages; empty if it has none.
  packageFile : String
  packageText : String
  described : Description

||| What stands for the package file where there is none.
export
noPackage : Package
noPackage = MkPackage "." "" "" (emptyDescription "")

export
versionOf : Package -> Version
versionOf package = fromMaybe [0] package.described.packageVersion

||| The package's name and version, as in the name of its directory once installed.
export
labelOf : Package -> String
labelOf package = "\{package.described.packageName}-\{showVersion (versionOf package)}"

export
faultInPackage : Diagnosable problem => Package -> Span -> problem -> Report
faultInPackage package = faultIn package.packageFile package.packageText

||| The directory that a field names, or else the usual one, seen from the current directory.
export
directoryField : Package -> (field : String) -> (usual : String) -> String
directoryField package field usual =
  joinPath package.packageDirectory (fromMaybe usual (textField field package.described))

export
readPackage : Listener -> (path : String) -> IO Package
readPackage listener path = do
  text <- readUserFile listener path
  case parseDescription text of
    Left diagnostic => refuse listener (MkReport path text diagnostic)
    Right description => pure (MkPackage (parentOf path) path text description)

export
packageFilesIn : (directory : String) -> IO (List String)
packageFilesIn directory =
  map (map (joinPath directory) . filter (hasExtension ".ipkg")) (listDirectory directory)

||| The first package file in the current directory or the nearest one above it.
export
nearestPackageFile : IO (Maybe String)
nearestPackageFile = do
  here <- absolutePath "."
  climb "." (splitAtEach '/' here)
  where
    climb : String -> List String -> IO (Maybe String)
    climb _ [] = pure Nothing
    climb directory (_ :: higher) = do
      files <- packageFilesIn directory
      if null files then climb (joinPath directory "..") higher else pure (head' files)

firstVariable : List String -> IO (Maybe String)
firstVariable names = map (head' . catMaybes) (traverse environmentVariable names)

||| The directories in the first of the variables that is set.
searchPath : List String -> IO (List String)
searchPath names = map (maybe [] (splitSearchPath hostStyle)) (firstVariable names)

||| The directory of the libraries that come with Gaian, and of its runtime.
export
bundledDirectory : Listener -> IO String
bundledDirectory listener = do
  stated <- environmentVariable "GAIAN_LIBS"
  case stated of
    Just directory => pure directory
    Nothing => do
      binary <- orRefuse listener FindingCompiler executablePath
      pure (joinPath (parentOf (parentOf binary)) "lib/gaian")

||| Where `--install` puts packages.
export
installDirectory : IO String
installDirectory = do
  stated <- firstVariable ["GAIAN_PREFIX", "IDRIS2_PREFIX"]
  home <- firstVariable ["HOME", "USERPROFILE"]
  pure (joinPath (fromMaybe (joinPath (fromMaybe "." home) ".gaian") stated) "gaian-packages")

export
installedPlace : Package -> IO String
installedPlace package = map (\directory => joinPath directory (labelOf package)) installDirectory

||| The directories that hold packages for a project, the preferred first.
export
packageDirectories : Listener -> (project : String) -> IO (List String)
packageDirectories listener project = do
  stated <- searchPath ["GAIAN_PACKAGE_PATH", "IDRIS2_PACKAGE_PATH"]
  installed <- installDirectory
  bundled <- bundledDirectory listener
  pure (joinPath project "depends" :: stated ++ [installed, bundled])

||| The name and version that a directory's name, such as `json-1.2`, states.
labelled : String -> (String, Maybe Version)
labelled entry = case reverse (splitAtEach '-' entry) of
  ending :: before :: rest =>
    maybe (entry, Nothing) (\version => (joinBy "-" (reverse (before :: rest)), Just version)) (readVersion ending)
  _ => (entry, Nothing)

||| A version in the directory's name counts for more than one in the package file, which may be absent.
packageAt : Listener -> (parent : String) -> (entry : String) -> IO (List Package)
packageAt listener parent entry = do
  let directory = joinPath parent entry
  let (name, version) = labelled entry
  present <- isDirectory directory
  files <- packageFilesIn directory
  package <- case filter (== joinPath directory (name ++ ".ipkg")) files ++ files of
    file :: _ => readPackage listener file
    [] => pure (MkPackage directory "" "" (emptyDescription name))
  let description = described package
  let named = { packageName := name, packageVersion := maybe description.packageVersion Just version } description
  pure (if present then [{ described := named } package] else [])

||| The packages in a directory whose names pass the test, each name's highest version first.
export
packagesIn : Listener -> (String -> Bool) -> (directory : String) -> IO (List Package)
packagesIn listener wanted directory = do
  entries <- listDirectory directory
  found <- traverse (packageAt listener directory) (filter (wanted . fst . labelled) entries)
  pure (sortBy highestFirst (concat found))
  where
    highestFirst : Package -> Package -> Ordering
    highestFirst left right = case compare left.described.packageName right.described.packageName of
      EQ => compareVersions (versionOf right) (versionOf left)
      other => other

||| The directories of modules that the environment makes available, each as a package. Idris 2 is given the `ttc`
||| directory in a project's build directory, and here that stands for the project.
export
packagesOnPath : Listener -> IO (List Package)
packagesOnPath listener = do
  directories <- searchPath ["GAIAN_PATH", "IDRIS2_PATH"]
  map concat $ for directories $ \directory => case splitPath directory of
    (build, "ttc") => packageIn (parentOf build)
    _ => packageIn directory
  where
    packageIn : (directory : String) -> IO (List Package)
    packageIn directory = do
      present <- isDirectory directory
      files <- packageFilesIn directory
      if null files then pure [MkPackage directory "" "" (emptyDescription "") | present]
                    else traverse (readPackage listener) files
