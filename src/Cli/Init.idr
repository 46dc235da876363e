||| Writing a first package file for the modules that a directory already holds.
module Cli.Init

import Cli.Options
import Cli.Problem
import Data.List
import Data.Maybe
import Package.Description
import Package.Sources
import Support.Path
import Support.System

%default covering

||| Links may make a tree of directories endless.
directoryLimit : Nat
directoryLimit = 100000

||| The package is named after the file, and by default after the current directory.
export
createPackage : Listener -> Options -> (file : Maybe String) -> IO ()
createPackage listener options file = do
  here <- absolutePath "."
  let stated = fromMaybe (snd (splitPath here)) file
  let stem = fromMaybe stated (withoutSuffix ".ipkg" stated)
  let path = stem ++ ".ipkg"
  let (directory, name) = splitPath stem
  present <- isFile path
  when present (refuse listener (faultIn path "" nowhere PackageFileExists))
  hasSources <- isDirectory (joinPath directory "src")
  let source = maybe (if hasSources then Just "src" else Nothing) Just options.chosen.sourceOption
  found <- map (sort . map fst) (modulesUnder directoryLimit (joinPath directory (fromMaybe "." source)))
  let (starts, others) = partition (== "Main") (nub found)
  let texts = map (\_ => ("executable", placed name)) starts
                ++ map (\inner => ("sourcedir", placed inner)) (toList source)
  let needs = map (\needed => MkRequirement nowhere needed []) options.chosen.packageNames
  let description = MkDescription name (Just [0, 1, 0]) needs (map placed others) (map placed (head' starts)) texts
  orRefuse listener (Writing path) (replaceFile path (showDescription description))
  putStrLn "Wrote \{path}"
  where
    placed : String -> (Span, String)
    placed text = (nowhere, text)
