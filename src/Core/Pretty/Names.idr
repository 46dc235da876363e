||| The names under which globals and variables are shown.
module Core.Pretty.Names

import Core.Pretty.Phrase
import Core.Term
import Data.IORef
import Data.List
import Support.Scan

%default covering

||| The name as the source has it, without what the compiler added to make it unique.
export
sourceName : String -> String
sourceName text =
  if isSymbolic text
    then text
    else case takeWhile (\character => character /= '#') (unpack text) of
      [] => "_"
      kept => pack kept

||| The parts of a made-up name.
export
hashSeparated : List Char -> List String
hashSeparated characters = case break (\character => character == '#') characters of
  (first, _ :: rest) => pack first :: hashSeparated rest
  (first, []) => [pack first]

||| Whether the compiler made the name up, so that the source cannot mention it.
export
isMadeUp : Name -> Bool
isMadeUp name = hasCharacter '#' name.base && not (isSymbolic name.base)

||| The name of a global as the source has it. That of a local function or of an implementation's method is
||| without what encloses it, and that of a lifted block is its function's.
export
globalName : Name -> String
globalName name =
  if not (isMadeUp name) then name.base else
    case hashSeparated (unpack name.base) of
      ["Mk", built] => "Mk" ++ built
      first :: later => foldl (\kept, part => if isAdded part then kept else part) first later
      [] => name.base
  where
    isAdded : String -> Bool
    isAdded part = all isDigit (unpack part) || elem part ["case", "with", "default", "parent"]

||| Whether it names the helper function of a `with`.
export
isWithBlock : Name -> Bool
isWithBlock name = case dropWhile (all isDigit . unpack) (reverse (hashSeparated (unpack name.base))) of
  "with" :: _ :: _ => True
  _ => False

||| A name where it stands alone or before its arguments.
export
prefixName : String -> String
prefixName text = case unpack text of
  '.' :: _ => "(" ++ text ++ ")"
  _ => if isSymbolic text then "(" ++ text ++ ")" else text

||| How a bound variable has appeared in the text so far.
public export
data Appearance = Unseen | OnlyApplied | SeenAlone

||| What a variable in scope is shown as.
public export
data Shown
  = Labelled String (IORef Appearance)
  | ||| A variable of a lifted `case`, which stands for a term outside it.
    StandsFor (IO Phrase)

isLabelled : String -> Shown -> Bool
isLabelled wanted (Labelled label _) = label == wanted
isLabelled _ (StandsFor _) = False

||| A name for a new binder that hides neither a bound variable nor a free one.
export
distinctName : List String -> List Shown -> String -> String
distinctName free bound hint = firstFree stem 1
  where
    stem : String
    stem = if sourceName hint == "_" then "arg" else sourceName hint

    firstFree : String -> Int -> String
    firstFree candidate suffix =
      if any (isLabelled candidate) bound || elem candidate free
        then firstFree (stem ++ show suffix) (suffix + 1)
        else candidate

||| The name of a free variable, with a prime for each inner one that hides it.
export
freeName : List String -> Int -> String
freeName names index = go [] names index
  where
    go : List String -> List String -> Int -> String
    go _ [] _ = "_"
    go inner (name :: _) 0 =
      if sourceName name == "_"
        then "_"
        else sourceName name ++ pack (map (const '\'') (filter (\other => other == name) inner))
    go inner (name :: outer) remaining = go (name :: inner) outer (remaining - 1)

||| Whether a type may mention the name without binding it.
export
isBindable : String -> Bool
isBindable name = case unpack name of
  first :: _ => isLower first
  [] => False
