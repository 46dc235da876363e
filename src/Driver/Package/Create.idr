||| Writing a first package file for the modules that a directory already holds.
module Driver.Package.Create

import Basic.Span
import Data.List
import Data.Maybe
import Driver.Console
import Driver.Options
import Driver.Report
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
createPackage : Console -> Options -> (file : Maybe String) -> IO ()
createPackage console options file = do
  here <- absolutePath "."
  let stated = fromMaybe (snd (splitPath here)) file
  let stem = fromMaybe stated (withoutSuffix ".ipkg" stated)
  let path = stem ++ ".ipkg"
  let (directory, name) = splitPath stem
  present <- isFile path
  when present (refuse console (faultIn path "" nowhere "E0024" "this package file exists already" []))
  hasSources <- isDirectory (joinPath directory "src")
  let source = maybe (if hasSources then Just "src" else Nothing) Just options.sourceOption
  found <- map (sort . map fst) (modulesUnder directoryLimit (joinPath directory (fromMaybe "." source)))
  let (starts, others) = partition (== "Main") (nub found)
  let texts = map (\_ => ("executable", placed name)) starts
                ++ map (\inner => ("sourcedir", placed inner)) (toList source)
  let needs = map (\needed => MkRequirement nowhere needed []) options.packageNames
  let description = MkDescription name (Just [0, 1, 0]) needs (map placed others) (map placed (head' starts)) texts
  orRefuse console "write `\{path}`" (replaceFile path (showDescription description))
  putStrLn "Wrote \{path}"
  where
    placed : String -> (Span, String)
    placed text = (nowhere, text)
