||| The files that join a program to Go code, and the declaration or source file that answers for each.
module Session.Product.Foreign

import Core.Definition
import Core.Globals
import Core.Term
import Data.Either
import Data.Maybe
import Data.String
import Go.Foreign.Binding
import Go.Foreign.Imports
import Go.Foreign.Problem
import Go.Foreign.Requirements
import Go.Program
import Lower.Builtin
import Session.Modules
import Session.Product.GoSources
import Session.Product.Program
import Store.Unit
import Support.Path

%default covering

||| A definition, and the module that states it.
public export
Stated : Type
Stated = (Module, Definition)

||| What a file that Go may refuse was made from.
public export
data Provenance
  = FromDeclaration Stated
  | ||| The path and the text of the user's file.
    FromGoFile String String

public export
record Boundary where
  constructor MkBoundary
  boundaryFiles : List (String, String)
  ||| By the path in the generated module.
  provenances : List (String, Provenance)

export
reportOn : Stated -> Flaw -> Report
reportOn (source, definition) =
  faultIn source.modulePath source.moduleSource definition.definedAt . Flawed definition.definedName

||| Whether a module's text has a pragma. That spares loading every definition of every library to find out.
export
mayUse : (pragma : String) -> Module -> Bool
mayUse pragma source = search 0
  where
    search : Int -> Bool
    search position =
      if position >= strLength source.moduleCode then False
      else if prim__strIndex source.moduleCode position == '%'
                && strSubstr (position + 1) (strLength pragma) source.moduleCode == pragma then True
      else search (position + 1)

||| The definitions of the chosen modules whose names pass a test, in order.
statedWhere : Program -> (Module -> Bool) -> (Name -> Bool) -> IO (List Stated)
statedWhere program isChosen isWanted = map concat (traverse statedIn (filter (isChosen . fst) program.programUnits))
  where
    statedIn : (Module, CoreUnit) -> IO (List Stated)
    statedIn (source, unit) =
      mapIO (\name => map (\found => (source, found)) (definitionOf program.programGlobals name))
        (filter isWanted (declaredNames unit.unitItems))

||| The definitions that have a name in Go.
export
exportsOf : Program -> IO (List Stated)
exportsOf program = map (filter (not . null . exportedNames . snd)) (statedWhere program (mayUse "export") (const True))

directoryOf : Stated -> String
directoryOf (source, _) = parentOf source.modulePath

||| The Go text of one declaration, to stand in a file of its own so that Go's errors tell which it is.
record GoPart where
  constructor MkPart
  partOf : Stated
  partImports : List String
  ||| All that follows the package clause.
  partText : String

||| Where the Go files beside a declaration go. The directories are those of all declarations.
besideDirectory : (directories : List String) -> Stated -> String
besideDirectory directories stated = "m/go\{show (length (takeWhile (/= directoryOf stated) directories))}/beside"

makePart : (beside : String) -> Stated -> (Imports -> IO (Either Flaw String)) -> IO (Either Report GoPart)
makePart beside stated write = do
  imports <- newImports ("gaian/" ++ beside)
  Right function <- write imports
    | Left fault => pure (Left (reportOn stated fault))
  paths <- importedPaths imports
  map (\header => Right (MkPart stated paths (header ++ "\n" ++ function))) (importLines imports)

||| Tells every fault before the command ends.
allSound : Listener -> List (Either Report a) -> IO (List a)
allSound listener outcomes = case partitionEithers outcomes of
  ([], found) => pure found
  (faults, _) => traverse_ (tell listener) faults >> giveUp listener

exportParts : Globals -> List Stated -> IO (List (Either Report GoPart))
exportParts globals exports = traverse partFor (numbered 0 named)
  where
    named : List (Int, Stated, String)
    named = concatMap (\(position, stated) => map (\name => (position, stated, name)) (exportedNames (snd stated)))
              (numbered 0 exports)

    -- The Go files beside a module may import the exports, so the exports cannot import them.
    withoutBeside : GoPart -> Either Report GoPart
    withoutBeside part =
      if not (elem "gaian/beside" part.partImports) then Right part else
        Left (reportOn part.partOf ExportMentionsBeside)

    partFor : (Int, Int, Stated, String) -> IO (Either Report GoPart)
    partFor (count, position, stated, name) = case find (\(_, _, other) => other == name) (takeFirst count named) of
      Just (_, (_, earlier), _) => pure (Left (reportOn stated (ExportedTwice name earlier.definedName)))
      Nothing => map (>>= withoutBeside)
                   (makePart "beside" stated (\imports => exportGo globals imports position (snd stated) name))

||| A file with its path, and what it was made from.
Traced : Type
Traced = (String, String, Provenance)

partFiles : (package : String) -> (stem : String) -> List GoPart -> List Traced
partFiles package stem parts = map fileOf (numbered 1 parts)
  where
    fileOf : (Int, GoPart) -> Traced
    fileOf (position, part) =
      ("\{stem}\{show position}.go", "\{notice}package \{package}\n\n\{part.partText}", FromDeclaration part.partOf)

||| The Go files beside the first of some declarations that need them.
besideFiles : Listener -> (place : String) -> Stated -> IO (List Traced)
besideFiles listener place stated = do
  sources <- goSourcesIn listener (directoryOf stated)
  when (null sources) (refuse listener (reportOn stated (NoGoFiles (directoryOf stated))))
  pure (map traced sources)
  where
    traced : (String, String) -> Traced
    traced (name, text) = (joinPath place name, importable text, FromGoFile (joinPath (directoryOf stated) name) text)

||| A path of the standard library has no dot in its first word.
needsModule : GoPart -> Bool
needsModule part = any (\path => endsWith "/beside" path || any (elem '.' . unpack) (take 1 (splitAtEach '/' path)))
                       part.partImports

||| The files for the exports, and for the functions that the generated code calls in the package `foreign`. A
||| library has its exports in the top package too. The command ends if a declaration is at fault.
export
boundaryOf : Listener -> Program -> (isLibrary : Bool) -> (exports : List Stated) -> (called : List String)
           -> IO Boundary
boundaryOf listener program isLibrary exports called = do
  needed <- statedWhere program (const (not (null called))) (\name => elem (outsideName name) called)
  let placeOf = besideDirectory (nub (map directoryOf needed))
  let globals = program.programGlobals
  importing <- for needed $ \stated =>
    makePart (placeOf stated) stated (\imports => importGo globals imports (snd stated))
  exporting <- exportParts globals exports
  (bindings, entries) <- map (splitAt (length importing)) (allSound listener (importing ++ exporting))
  let users = map partOf (filter (\part => elem ("gaian/" ++ placeOf part.partOf) part.partImports) bindings)
  copies <- traverse (\stated => besideFiles listener (placeOf stated) stated)
              (nubBy (\left, right => directoryOf left == directoryOf right) users)
  (wanted, sums) <- requirementsOf listener (map (directoryOf . partOf) (filter needsModule (bindings ++ entries)))
  let traced = partFiles "foreign" "m/foreign/binding" bindings ++ partFiles "idris" "idris/export" entries
                 ++ (if isLibrary then partFiles "gaian" "export" entries else []) ++ concat copies
  pure (MkBoundary
    (("go.mod", moduleFile "gaian" wanted) :: (if sums == "" then [] else [("go.sum", sums)])
       ++ map (\(path, text, _) => (path, text)) traced)
    (map (\(path, _, provenance) => (path, provenance)) traced))
