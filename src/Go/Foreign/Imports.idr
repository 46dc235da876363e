||| The imports of one generated Go file, collected while its text is made.
module Go.Foreign.Imports

import Data.IORef
import Data.Maybe
import Data.String
import Go.Foreign.Specifier
import Go.Primitive
import Support.Path

%default covering

export
record Imports where
  constructor MkImports
  ||| The import path of the Go files beside the Idris module.
  besidePath : String
  ||| Each path, and its name in this file.
  taken : IORef (List (String, String))

export
newImports : (besidePath : String) -> IO Imports
newImports path = map (MkImports path) (newIORef [("gaian/libs/runtime", "r")])

||| The words of Go, and those that generated code gives to its variables, with or without a number.
isReserved : String -> Bool
isReserved name = elem name predeclaredTypes || elem (pack (takeWhile isAlpha (unpack name))) reserved
  where
    reserved : List String
    reserved = words
      ("break case chan const continue default defer else fallthrough for func go goto if import interface map "
         ++ "package range return select struct switch type var nil true false init "
         ++ "argument result value callee failure found")

||| The name is the path's last word if it can be, since Go's messages repeat it.
nameFor : List (String, String) -> (path : String) -> String
nameFor others path =
  let word = pack (filter isAlphaNum (unpack (toLower (snd (splitPath path))))) in
  unique (if any isAlpha (take 1 (unpack word)) && not (isReserved word) then word else "go_" ++ word)
  where
    unique : String -> String
    unique name = if elem name (map snd others) then unique (name ++ "_") else name

export
memberGo : Imports -> Member -> IO String
memberGo imports (Beside name) = memberGo imports (Imported imports.besidePath name)
memberGo imports (Imported path name) = do
  others <- readIORef imports.taken
  case lookup path others of
    Just package => pure (package ++ "." ++ name)
    Nothing => do
      let package = nameFor others path
      writeIORef imports.taken ((path, package) :: others)
      pure (package ++ "." ++ name)

export
spell : Imports -> GoType -> IO String
spell imports pieces = map fastConcat (traverse pieceGo pieces)
  where
    pieceGo : Piece -> IO String
    pieceGo (Fixed text) = pure text
    pieceGo (Qualified member) = memberGo imports member

export
importedPaths : Imports -> IO (List String)
importedPaths imports = map (map fst) (readIORef imports.taken)

export
importLines : Imports -> IO String
importLines imports = do
  found <- readIORef imports.taken
  pure (fastConcat (map (\(path, package) => "import \{package} \{quoteGo path}\n") (sort found)))
