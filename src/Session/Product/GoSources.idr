||| The Go files that a user keeps beside Idris modules, and the `go.mod` that they fall under.
module Session.Product.GoSources

import Data.Maybe
import Data.String
import Go.Foreign.Requirements
import Package.Files
import Session.Problem
import Session.Product.GoCommand
import Support.Json
import Support.Path
import Support.System

%default covering

||| The name and text of each Go file in a directory, less those that `go build` would leave out.
export
goSourcesIn : Listener -> (directory : String) -> IO (List (String, String))
goSourcesIn listener directory = do
  names <- map (filter isSource) (listDirectory directory)
  map concat (traverse readOne names)
  where
    isSource : String -> Bool
    isSource name = endsWith ".go" name && not (endsWith "_test.go" name || startsWith "_" name || startsWith "." name)

    readOne : String -> IO (List (String, String))
    readOne name = do
      present <- isFile (joinPath directory name)
      if present then map (\text => [(name, text)]) (readUserFile listener (joinPath directory name)) else pure []

||| Go cannot import a package called `main`, so it gets another name. No line moves.
export
importable : (source : String) -> String
importable source = case break (\line => take 2 (words line) == ["package", "main"]) (splitAtEach '\n' source) of
  (before, _ :: after) => joinBy "\n" (before ++ ("package beside" :: after))
  _ => source

||| The nearest directory with a `go.mod`, going no higher than one with a package file.
moduleAbove : (directory : String) -> IO (Maybe String)
moduleAbove directory = do
  names <- listDirectory directory
  if elem "go.mod" names then pure (Just directory)
    else if any (hasExtension ".ipkg") names || parentOf directory == directory then pure Nothing
    else moduleAbove (parentOf directory)

||| Ends the command at the first line that Go names in its complaint about a `go.mod`, or else at the file.
refuseModuleFile : Listener -> (path : String) -> (complaint : String) -> IO a
refuseModuleFile listener path complaint = do
  expectRecentGo listener
  text <- readUserFile listener path
  refuse listener $ case mapMaybe placed (lines complaint) of
    (line, cause) :: _ => faultIn path text (MkSpan TextAtHand line 1 (line + 1) 1) (GoComplains [cause])
    [] => faultIn path text nowhere (UnreadableGoModule (trim complaint))
  where
    placed : String -> Maybe (Int, String)
    placed line = case mapFst (map cast) . span (isJust . decimal) . splitAtEach ':' <$> withoutPrefix "go.mod:" line of
      Just (row :: _, cause) => Just (row, trim (joinBy ":" cause))
      _ => Nothing

||| The `go.mod` in a directory, as Go itself reads it.
readModuleFile : Listener -> (home : String) -> IO Json
readModuleFile listener home = do
  let path = joinPath home "go.mod"
  Right printed <- runGo listener ["mod", "edit", "-json", "go.mod"] [] home
    | Left complaint => refuseModuleFile listener path complaint
  maybe (refuseModuleFile listener path printed) pure (readJson printed)

||| What the directories require, and the checksums that go with it.
export
requirementsOf : Listener -> (directories : List String) -> IO (List Requirement, String)
requirementsOf listener directories = do
  found <- map (nub . catMaybes) (traverse (\directory => absolutePath directory >>= moduleAbove) directories)
  wanted <- traverse (\home => map (requirementsIn home) (readModuleFile listener home)) found
  sums <- traverse (\home => map (either (const []) lines) (readTextFile (joinPath home "go.sum"))) found
  pure (concat wanted, unlines (nub (concat sums)))

||| The Go side of an installed package. Each directory comes with its place in the copy.
export
installedGoFiles : Listener -> (directories : List (String, String)) -> IO (List (String, String))
installedGoFiles listener directories = do
  sources <- traverse copied directories
  (wanted, sums) <- requirementsOf listener (map fst directories)
  pure (concat sources ++ (if null wanted then [] else [("go.mod", moduleFile "installed" wanted), ("go.sum", sums)]))
  where
    copied : (String, String) -> IO (List (String, String))
    copied (directory, place) = map (map (mapFst (joinPath place))) (goSourcesIn listener directory)
