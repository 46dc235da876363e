||| Finding the source files of a build, by following imports.
module Session.Modules

import Core.Term
import Data.IORef
import Data.Maybe
import Data.String
import Package.Locate
import Session.Exhaustion
import public Session.Project
import Support.Path
import Support.System
import Support.Table
import Syntax.Header
import Syntax.Parser
import Syntax.Source

%default covering

public export
record Module where
  constructor MkModule
  ||| The name that imports it. The names of a main file with no header are in `Main` all the same.
  importName : String
  declaredName : Space
  modulePath : String
  moduleRoot : Root
  ||| The file as it is, and with any prose blanked.
  moduleSource : String
  moduleCode : String
  ||| The Prelude is among them, where it is implicit.
  moduleImports : List Import

firstFile : Project -> List (Root, String) -> IO (Maybe (Root, String))
firstFile _ [] = pure Nothing
firstFile project ((root, path) :: rest) = do
  present <- if isJust !(unsavedText project path) then pure True else isFile path
  if present then pure (Just (root, path)) else firstFile project rest

||| The first source file for a module. A plain one in any root is preferred to a document, so that notes
||| such as `Prelude.md` hide no library.
export
locate : Project -> List Root -> (name : String) -> IO (Maybe (Root, String))
locate project roots name = do
  let (programs, documents) = partition (endsWith "idr") sourceExtensions
  found <- firstFile project (paths programs)
  maybe (firstFile project (paths documents)) (pure . Just) found
  where
    paths : List String -> List (Root, String)
    paths extensions =
      concatMap (\root => let stem = joinPath (rootDirectory root) (relativePath name) in
                          map (\extension => (root, stem ++ extension)) extensions) roots

readHeader : Project -> (path : String) -> IO (String, String, Header)
readHeader project path = watched project.projectListener path [] $ do
  source <- sourceAt project path
  let program = unliterate path source
  parsed <- parseHeader program
  either (refuse project.projectListener . MkReport path source) (\header => pure (source, program, header)) parsed

moduleFrom : Root -> (name : String) -> (path : String) -> (String, String, Header) -> Module
moduleFrom root name path (source, program, header) =
  let stated = header.headerImports
      needsPrelude = root.importsPrelude && not (any (\next => importedModule next == "Prelude") stated) in
  MkModule name (fromString (fromMaybe "Main" header.headerName)) path root source program
    (if needsPrelude then MkImport nowhere False "Prelude" Nothing :: stated else stated)

misnamed : (path : String) -> (String, String, Header) -> (declared : String) -> (imported : Maybe String) -> Report
misnamed path (source, _, header) declared = faultIn path source header.headerSpan . Misnamed declared

readModule : Project -> (name : String) -> (Root, String) -> IO Module
readModule project name (root, path) = do
  content <- readHeader project path
  let found = moduleFrom root name path content
  when (not (elem found.declaredName.spacePath [name, "Main"])) $
    refuse project.projectListener (misnamed path content found.declaredName.spacePath (Just name))
  pure (if found.declaredName.spacePath == name then found else { declaredName.importedMain := Just name } found)

stemOf : String -> Maybe String
stemOf path = head' (sortBy shorter (mapMaybe (`withoutExtension` path) sourceExtensions))
  where
    shorter : String -> String -> Ordering
    shorter left right = compare (length left) (length right)

||| The name of the module at a path under a root, the extension left off. Either may be spelled through a link.
nameUnder : Root -> (stem : String) -> IO (Maybe String)
nameUnder root stem = absolutePath stem >>= climb []
  where
    climb : (below : List String) -> String -> IO (Maybe String)
    climb below path = do
      let (directory, part) = splitPath path
      let True = isModuleName part && not (elem '.' (unpack part))
        | False => pure Nothing
      isRoot <- sameFile directory root.rootDirectory
      if isRoot then pure (Just (joinBy "." (part :: below))) else climb (part :: below) directory

||| The directory under which the path is that of the named module.
directoryAbove : (name : String) -> (stem : String) -> IO (Maybe String)
directoryAbove name stem = do
  file <- absolutePath stem
  let parts = reverse (splitAtEach '.' name)
  pure (foldlM leave stem parts <|> foldlM leave file parts)
  where
    leave : (path : String) -> (part : String) -> Maybe String
    leave path part = let (directory, found) = splitPath path in if found == part then Just directory else Nothing

||| The file named on the command line. If no source directory is stated and the file lies elsewhere than its
||| name says, the project gains the directory that the name implies.
export
readMainFile : Project -> (path : String) -> IO (Project, Module)
readMainFile project path = do
  let listener = project.projectListener
  let root = project.localRoot
  content <- readHeader project path
  let stem = fromMaybe path (stemOf path)
  byPath <- nameUnder root stem
  let found = moduleFrom root (fromMaybe "Main" byPath) path content
  let mayInfer = isNothing project.settings.sourceOption && root.rootDirectory == "."
  implied <- directoryAbove found.declaredName.spacePath stem
  case (byPath == Just found.declaredName.spacePath, "\{found.declaredName}", if mayInfer then implied else Nothing) of
    (True, _, _) => pure (project, found)
    (_, "Main", _) => pure (if mayInfer && parentOf path /= "." then alsoIn (parentOf path) else project, found)
    (_, declared, Just directory) => pure (alsoIn directory, { importName := declared } found)
    (_, declared, Nothing) => refuse listener (misnamed path content declared Nothing)
  where
    alsoIn : String -> Project
    alsoIn directory = { otherRoots $= ({ rootDirectory := directory } project.localRoot ::) } project

||| A module without a file, which has only the Prelude in scope.
export
blankModule : Project -> Module
blankModule project = MkModule "Interactive#" "Main" "" project.localRoot "" ""
  [MkImport nowhere False "Prelude" Nothing | project.localRoot.importsPrelude]

||| A module that the package file names.
export
listedModule : Project -> Package -> (Span, String) -> IO Module
listedModule project package (at, name) = do
  Just found <- locate project [project.localRoot] name
    | Nothing => refuse project.projectListener
                   (faultInPackage package at (ListedNotFound name project.localRoot.rootDirectory))
  readModule project name found

record Walk where
  constructor MkWalk
  walkProject : Project
  starts : List Module
  finished : Table ()
  ||| Newest first.
  ordered : IORef (List Module)

faultAtImport : Module -> Import -> SessionProblem -> Report
faultAtImport importer wanted = faultIn importer.modulePath importer.moduleSource wanted.importSpan

||| Whether a module is among those of Idris 2's base that Gaian lacks.
needsReflection : (name : String) -> Bool
needsReflection name =
  startsWith "Language.Reflection." (name ++ ".")
    || elem name (map ("Deriving." ++) ["Common", "Foldable", "Functor", "Show", "Traversable"])

findImport : Walk -> Module -> Import -> IO Module
findImport walk importer wanted = do
  let name = wanted.importedModule
  let listener = walk.walkProject.projectListener
  let roots = walk.walkProject.localRoot :: walk.walkProject.otherRoots
  case find (\start => importName start == name) walk.starts of
    Just start => pure start
    Nothing => do
      file <- locate walk.walkProject roots name
      case file of
        Just found => readModule walk.walkProject name found
        Nothing => refuse listener $ faultAtImport importer wanted $
          if needsReflection name then NeedsReflection name else ImportNotFound name (map rootDirectory roots)

||| Lists the module after its imports. The trail holds the modules that led to it, the nearest first.
visit : Walk -> (trail : List String) -> Module -> IO ()
visit walk trail current = do
  done <- lookupTable walk.finished current.importName
  when (isNothing done) $ do
    traverse_ (follow (current.importName :: trail)) current.moduleImports
    insertTable walk.finished current.importName ()
    modifyIORef walk.ordered (current ::)
  where
    follow : List String -> Import -> IO ()
    follow path wanted = do
      let name = wanted.importedModule
      when (elem name path) $
        refuse walk.walkProject.projectListener $ faultAtImport current wanted $
          ImportCycle (name :: reverse (name :: takeWhile (/= name) path))
      done <- lookupTable walk.finished name
      when (isNothing done) (findImport walk current wanted >>= visit walk path)

||| The modules and all that they import, each after its imports.
export
withImports : Project -> List Module -> IO (List Module)
withImports project modules = do
  seen <- newTable
  found <- newIORef []
  traverse_ (visit (MkWalk project modules seen found) []) modules
  map reverse (readIORef found)
