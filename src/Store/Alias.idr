||| The short names that a core file gives to global names. An alias depends only on the name and on
||| the names that the file used before it, so an edit elsewhere leaves it alone.
module Store.Alias

import Core.Term
import Data.IORef
import Support.Hexadecimal
import Support.IntMap
import Support.Path
import Support.Table

%default covering

export
record Aliases where
  constructor MkAliases
  given : IORef (IntMap String)
  taken : Table ()
  ||| The `name` items that the file still lacks, newest first.
  unwritten : IORef (List String)

export
newAliases : IO Aliases
newAliases = do
  known <- newIORef emptyMap
  used <- newTable
  waiting <- newIORef []
  pure (MkAliases known used waiting)

||| A string literal of the core format.
export
quoted : String -> String
quoted text = pack ('"' :: foldr escaped ['"'] (unpack text))
  where
    escaped : Char -> List Char -> List Char
    escaped '"' rest = '\\' :: '"' :: rest
    escaped '\\' rest = '\\' :: '\\' :: rest
    escaped character rest =
      let code = ord character in
      if code < 32 || (code >= 127 && code < 160) || code == 8232 || code == 8233
        then unpack ("\\u{" ++ hexadecimal 1 code ++ "}") ++ rest
        else character :: rest

opensWord : Char -> Bool
opensWord character =
  (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') || character == '_'

continuesWord : Char -> Bool
continuesWord character =
  opensWord character || (character >= '0' && character <= '9') || character == '\'' || character == '.'
    || character == '#'

symbolWord : Char -> String
symbolWord '+' = "Plus"
symbolWord '-' = "Minus"
symbolWord '*' = "Star"
symbolWord '/' = "Slash"
symbolWord '\\' = "Backslash"
symbolWord '<' = "Lt"
symbolWord '>' = "Gt"
symbolWord '=' = "Eq"
symbolWord ':' = "Colon"
symbolWord '|' = "Bar"
symbolWord '&' = "And"
symbolWord '$' = "Dollar"
symbolWord '!' = "Bang"
symbolWord '?' = "Query"
symbolWord '@' = "At"
symbolWord '^' = "Hat"
symbolWord '~' = "Tilde"
symbolWord '%' = "Percent"
symbolWord character = if ord character < 128 then "_" else "U" ++ hexadecimal 1 (ord character)

||| The text as a word of the core format. Different texts may give the same word.
export
asWord : String -> String
asWord text = case unpack text of
  [] => "_"
  first :: rest =>
    if opensWord first && all continuesWord rest
      then text
      else (if continuesWord first && not (opensWord first) then "_" else "") ++ pack (foldr spell [] (first :: rest))
  where
    spell : Char -> List Char -> List Char
    spell character later =
      if continuesWord character then character :: later else unpack (symbolWord character) ++ later

innermost : String -> String
innermost dotted = foldl (\_, part => part) "" (splitAtEach '.' dotted)

||| The base if it is free, else the base under its innermost namespace, numbered if need be.
freeAlias : Aliases -> Name -> Int -> IO String
freeAlias aliases name tries = do
  let candidate =
        asWord (if tries == 0 then name.base else innermost (spaceKey name.space) ++ "." ++ name.base ++ suffix)
  holder <- lookupTable aliases.taken candidate
  case holder of
    Nothing => if candidate == "_" then freeAlias aliases name (tries + 1) else pure candidate
    Just _ => freeAlias aliases name (tries + 1)
  where
    suffix : String
    suffix = if tries == 1 then "" else "'" ++ show tries

export
aliasOf : Aliases -> Name -> IO String
aliasOf aliases name = do
  known <- readIORef aliases.given
  case lookupMap name.number known of
    Just alias => pure alias
    Nothing => do
      alias <- freeAlias aliases name 0
      insertTable aliases.taken alias ()
      writeIORef aliases.given (insertMap name.number alias known)
      waiting <- readIORef aliases.unwritten
      writeIORef aliases.unwritten ("(name \{alias} \{quoted (spaceKey name.space)} \{quoted name.base})\n" :: waiting)
      pure alias

||| The `name` items for the aliases made since the last call.
export
takeNameItems : Aliases -> IO (List String)
takeNameItems aliases = do
  waiting <- readIORef aliases.unwritten
  writeIORef aliases.unwritten []
  pure (reverse waiting)
