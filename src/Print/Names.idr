||| The names under which globals and variables are shown.
module Print.Names

import Core.Term
import Data.IORef
import Data.List
import Print.Phrase

%default covering

||| How a bound variable has appeared in the text so far.
public export
data Appearance = Unseen | OnlyApplied | SeenAlone

||| What a variable in scope is shown as.
public export
data Shown
  = Labelled Label (IORef Appearance)
  | ||| A variable of a lifted `case`, which stands for a term outside it.
    StandsFor (IO Phrase)

isLabelled : Label -> Shown -> Bool
isLabelled wanted (Labelled label _) = label == wanted
isLabelled _ (StandsFor _) = False

||| A name with a suffix. An operator cannot take that, and gets as many of a symbol.
varied : Label -> (count : Nat) -> (suffix : String) -> Label
varied name count suffix = fromString ("\{name}" ++ if isOperator name then pack (replicate count '?') else suffix)

||| A name for a new binder that hides neither a bound variable nor a free one.
export
distinctName : List Label -> List Shown -> Label -> Label
distinctName free bound hint = firstFree (varied stem 0 "") 1
  where
    stem : Label
    stem = if hint == Unnamed then "arg" else hint

    firstFree : Label -> Nat -> Label
    firstFree candidate suffix =
      if any (isLabelled candidate) bound || elem candidate free
        then firstFree (varied stem suffix (show suffix)) (S suffix)
        else candidate

||| The name of a free variable, with a prime for each inner one that hides it.
export
freeName : List Label -> Int -> Label
freeName names index = go [] names index
  where
    go : List Label -> List Label -> Int -> Label
    go _ [] _ = Unnamed
    go _ (Unnamed :: _) 0 = Unnamed
    go inner (name :: _) 0 = let hiders = count (== name) inner in varied name hiders (pack (replicate hiders '\''))
    go inner (name :: outer) remaining = go (name :: inner) outer (remaining - 1)

||| Whether a type may mention the name without binding it.
export
isBindable : Label -> Bool
isBindable name = case unpack "\{name}" of
  first :: _ => isLower first
  [] => False
