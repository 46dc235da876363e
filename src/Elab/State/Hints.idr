||| The implementations and hints in force, filed by the type that they are for.
module Elab.State.Hints

import Data.Maybe
import Elab.State
import Support.Table

%default covering

hintKey : HintKind -> Name -> String
hintKey Direct former = uniqueName former
hintKey Parent former = "<" ++ uniqueName former
hintKey Fallback former = "?" ++ uniqueName former
hintKey Everywhere _ = ""

everyParentKey : String
everyParentKey = "<"

keyOf : Hint -> String
keyOf hint = hintKey hint.hintKind hint.hintType

hintsUnder : Elab -> String -> IO (List Hint)
hintsUnder elab key = map (fromMaybe []) (lookupTable elab.unit.hintsByType key)

export
fileHint : Elab -> Hint -> IO ()
fileHint elab hint = do
  fileUnder (keyOf hint)
  case hint.hintKind of
    Parent => fileUnder everyParentKey
    _ => pure ()
  where
    fileUnder : String -> IO ()
    fileUnder key = do
      earlier <- hintsUnder elab key
      onUndo elab.machine (insertTable elab.unit.hintsByType key earlier)
      insertTable elab.unit.hintsByType key (hint :: earlier)

||| The projections from interfaces to their parents.
export
everyParent : Elab -> IO (List Name)
everyParent elab = map (map hintName) (hintsUnder elab everyParentKey)

localHintsUnder : String -> List Binding -> IO (List Name)
localHintsUnder _ [] = pure []
localHintsUnder key (Variable _ _ _ :: outer) = localHintsUnder key outer
localHintsUnder key (Enclosing frame :: outer) = do
  own <- readIORef frame.frameHints
  map (map hintName (filter (\hint => keyOf hint == key) own) ++) (localHintsUnder key outer)

||| The top-level hints of a kind for a type, the latest first.
export
globalHints : Elab -> HintKind -> Name -> IO (List Name)
globalHints elab kind former = map (map hintName) (hintsUnder elab (hintKey kind former))

||| The hints for a type that the enclosing `where` and `let` blocks declare, the innermost first.
export
localHints : Scope -> Name -> IO (List Name)
localHints scope former = localHintsUnder (hintKey Direct former) scope.inScope

||| The hints that belong to no type, local ones first.
export
hintsForAnything : Elab -> Scope -> IO (List Name)
hintsForAnything elab scope = do
  own <- localHintsUnder "" scope.inScope
  map (\filed => own ++ map hintName filed) (hintsUnder elab "")

||| The implementations and hints for a type that are in force here, local ones first.
export
hintsFor : Elab -> Scope -> Name -> IO (List Name)
hintsFor elab scope former = do
  own <- localHints scope former
  map (own ++) (globalHints elab Direct former)
