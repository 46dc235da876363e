||| Writing a first package file for the modules that a directory already holds.
module Package.Create

import Data.List
import Data.Maybe
import Driver.Console
import Driver.Modules
import Driver.Options
import Driver.Report
import Package.Description
import Support.Path
import Support.Span
import Support.System

%default covering

||| The modules under a directory, each name after the given start. Documents are left out.
modulesUnder : (start : String) -> (directory : String) -> IO (List String)
modulesUnder start directory = do
  entries <- listDirectory directory
  map concat (traverse modulesAt entries)
  where
    isPart : String -> Bool
    isPart word = isModuleName word && relativePath word == word

    modulesAt : String -> IO (List String)
    modulesAt entry =
      if isPart entry
        then modulesUnder (start ++ entry ++ ".") (joinPath directory entry)
        else pure (map (start ++) (filter isPart (mapMaybe (\ending => withoutSuffix ending entry) [".idr", ".lidr"])))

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
  found <- modulesUnder "" (joinPath directory (fromMaybe "." source))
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
