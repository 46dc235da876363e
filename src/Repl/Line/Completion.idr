||| What Tab completes: commands, the files of `:l`, and otherwise names and holes.
module Repl.Line.Completion

import Data.String
import Repl.Command
import Repl.Line.Editor
import Repl.State
import Support.Path
import Support.System
import Syntax.Source

%default covering

||| The directories and source files in the directory of a path.
filesBeside : (path : String) -> IO (List String)
filesBeside path = do
  let directory = pack (reverse (dropWhile (/= '/') (reverse (unpack path))))
  entries <- listDirectory (if directory == "" then "." else directory)
  map concat $ for (map (directory ++) (filter (not . startsWith ".") entries)) $ \entry => do
    holdsMore <- isDirectory entry
    pure (if holdsMore then [entry ++ "/"] else [entry | any (\ending => endsWith ending entry) sourceExtensions])

namesLike : Repl -> (word : String) -> IO (List String)
namesLike repl word = do
  elab <- elabOf repl
  names <- namesInScope elab
  holes <- readIORef elab.unit.holeGoals
  pure (if elem '.' (unpack word) then map fullName names ++ map (spacePath . space) names
    else map base names ++ map goalName holes)

||| Each once, in order.
distinct : List String -> List String
distinct texts =
  let sorted = sort texts in take 1 sorted ++ map snd (filter (uncurry (/=)) (zip sorted (drop 1 sorted)))

export
completer : Repl -> Completer
completer repl given = case break isSpace (ltrim given) of
  (first, "") => if startsWith ":" first then among first (map (":" ++) (concatMap commandNames commands)) else names
  (":l", path) => filesBeside (ltrim path) >>= among (ltrim path)
  (":load", path) => filesBeside (ltrim path) >>= among (ltrim path)
  (":browse", start) => elabOf repl >>= namesInScope >>= among (ltrim start) . map (spacePath . space)
  _ => names
  where
    among : String -> List String -> IO (String, List String)
    among start texts = pure (start, distinct (filter (startsWith start) texts))

    names : IO (String, List String)
    names =
      let isInName = \character => isAlphaNum character || elem character ['_', '\'', '.'] || character > '\160'
          word = pack (reverse (takeWhile isInName (reverse (unpack given))))
      in namesLike repl word >>= among word
