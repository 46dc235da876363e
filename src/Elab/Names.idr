||| What a name as written refers to.
module Elab.Names

import Core.Primitive
import Data.List
import Data.Maybe
import Elab.State
import Support.Spelling
import Support.Table

%default covering

public export
data Meaning = AVariable Level | APrimitive Primitive | SomeGlobals (List Name)

endsWith : String -> String -> Bool
endsWith ending text =
  let count = prim__strLength ending
      whole = prim__strLength text in
  count <= whole && prim__strSubstr (whole - count) count text == ending

answersTo : String -> Offer -> Bool
answersTo "" _ = True
answersTo wanted candidate =
  candidate.offeredName.space == wanted || any fits (writtenSpace candidate.offeredName.space :: candidate.otherSpaces)
  where
    fits : String -> Bool
    fits actual = actual == wanted || endsWith ("." ++ wanted) actual

||| Whether a name of this visibility can be mentioned where the elaborator stands.
export
isVisible : Elab -> Name -> Visibility -> IO Bool
isVisible elab name Private = readIORef elab.settings >>= isOpenTo elab.machine name.space . currentSpace
isVisible _ _ _ = pure True

||| As in Idris 2, the rest of a module sees into the namespace of each of its records, and so into those around it.
export
openSpace : Elab -> String -> IO ()
openSpace elab space = do
  False <- map (== Just True) (lookupTable elab.machine.opened space)
    | True => pure ()
  onUndo elab.machine (insertTable elab.machine.opened space False)
  insertTable elab.machine.opened space True
  case dropWhile (/= '.') (reverse (unpack space)) of
    _ :: outer => openSpace elab (pack (reverse outer))
    [] => pure ()

||| Hidden names wait for `%unhide` under a word that no source text can spell.
export
hiddenWord : String -> String
hiddenWord text = " " ++ text

||| A way to write exactly this name, whatever is in scope.
export
exactly : Span -> Name -> Raw
exactly span name = RVar span (MkWritten ("=" ++ name.space) name.base)

export
offersOf : Elab -> String -> IO (List Offer)
offersOf elab text = map (fromMaybe []) (lookupTable elab.offers text)

export
setOffers : Elab -> String -> List Offer -> IO ()
setOffers elab text new = do
  old <- offersOf elab text
  onUndo elab.machine (insertTable elab.offers text old)
  insertTable elab.offers text new

export
addOffer : Elab -> Offer -> IO ()
addOffer elab new = do
  earlier <- offersOf elab new.offeredName.base
  setOffers elab new.offeredName.base (filter (\old => old.offeredName /= new.offeredName) earlier ++ [new])

export
isHidden : Elab -> Name -> IO Bool
isHidden elab name = map (any (\offer => offer.offeredName == name)) (offersOf elab (hiddenWord name.base))

||| The names in view that fit, private ones included.
export
matchingOffers : Elab -> Written -> IO (List Offer)
matchingOffers elab written = map (filter (answersTo written.qualifier)) (offersOf elab written.word)

||| The global names that fit and can be mentioned here.
export
globalsNamed : Elab -> Written -> IO (List Name)
globalsNamed elab written =
  if written.qualifier /= "" && prim__strHead written.qualifier == '='
    then map (:: []) (intern elab.machine.globals (prim__strTail written.qualifier) written.word)
    else do
      found <- matchingOffers elab written
      names <- map (map offeredName) (keepIf (\offer => isVisible elab offer.offeredName offer.offeredVisibility) found)
      pure (case filter (\name => name.space == written.qualifier) names of
              [] => names
              precise => precise)

localMeaning : Written -> List Binding -> IO (Maybe Meaning)
localMeaning _ [] = pure Nothing
localMeaning written (Variable bound level :: outer) =
  if bound == written.word && written.qualifier == "" then pure (Just (AVariable level)) else localMeaning written outer
localMeaning written (Enclosing frame :: outer) = do
  names <- readIORef frame.frameNames
  let fits = \(text, name) => text == written.word &&
        (written.qualifier == "" || (name.space /= frame.frameSpace && endsWith ("." ++ written.qualifier) name.space))
  case (frame.isLocal, filter fits names) of
    (True, found@(_ :: _)) => pure (Just (SomeGlobals (map snd found)))
    _ => localMeaning written outer

export
isBoundLocally : Scope -> String -> IO Bool
isBoundLocally scope text = map isJust (localMeaning (MkWritten "" text) scope.inScope)

||| No names at all means that it is undefined.
export
meaningOf : Elab -> Scope -> Written -> IO Meaning
meaningOf elab scope written = do
  Nothing <- localMeaning written scope.inScope
    | Just meaning => pure meaning
  names <- globalsNamed elab written
  pure (case (names, filter (\name => elem name scope.preferred) names) of
          ([], _) => maybe (SomeGlobals []) APrimitive primitive
          (_, []) => SomeGlobals names
          (_, chosen) => SomeGlobals chosen)
  where
    primitive : Maybe Primitive
    primitive =
      if prim__strSubstr 0 6 written.word == "prim__"
        then primitiveNamed (prim__strSubstr 6 (prim__strLength written.word) written.word)
        else Nothing

||| Says why a name means nothing here.
export
undefinedName : Elab -> Scope -> Span -> Written -> IO a
undefinedName elab scope span written = do
  [] <- matchingOffers elab written
    | hidden :: _ => refuse elab span (Invisible hidden.offeredName)
  trials <- readIORef elab.machine.speculations
  let isNear = isSlipOf (prim__strLength written.word) written.word
  globals <- if trials > 2 then pure [] else entriesWhere isNear elab.offers
  let near = filter isNear (localNames scope.context) ++ map fst (filter (not . null . snd) globals)
  refuse elab span (Undefined written (take 3 (nub near)))

||| The one global that a name refers to.
export
uniqueGlobal : Elab -> Scope -> Span -> Written -> IO Name
uniqueGlobal elab scope span written = do
  meaning <- meaningOf elab scope written
  case meaning of
    SomeGlobals [name] => pure name
    SomeGlobals names@(_ :: _) => refuse elab span (AmbiguousName names)
    _ => undefinedName elab scope span written

||| The variables that a name takes as leading arguments, inside the block that declares it.
export
capturedBy : Scope -> Name -> IO (List Level)
capturedBy scope name = go scope.inScope
  where
    go : List Binding -> IO (List Level)
    go [] = pure []
    go (Variable _ _ :: outer) = go outer
    go (Enclosing frame :: outer) = do
      names <- readIORef frame.frameNames
      if any (\entry => snd entry == name) names then pure frame.capturedLevels else go outer

||| A name that sugar stands for: that of `Builtin`, or failing that whatever is in scope.
export
builtin : Elab -> Span -> String -> String -> IO Raw
builtin elab span home text = do
  name <- intern elab.machine.globals home text
  found <- findDefinition elab.machine.globals name
  pure (if isJust found then exactly span name else plain span text)

||| Whether a word, standing alone in a pattern or a signature, introduces a variable.
export
isVariableWord : String -> Bool
isVariableWord "" = False
isVariableWord text =
  let first = prim__strHead text in
  isLower first || first == '_' || first > '\160' || (elem '#' (unpack text) && any isAlphaNum (unpack text))

||| The term for a variable. One that is erased but solved is replaced by its value, which may be there
||| at run time.
export
variableTerm : Elab -> Scope -> Level -> IO Term
variableTerm elab scope level = case localAt scope.context level of
  MkLocal _ Zero _ _ _ (Solved _) _ => termIn elab scope (valueAt scope.context level)
  _ => pure (variable scope.context.size level)

||| A global applied to the variables that it captures, and the rest of its type.
export
globalTerm : Elab -> Scope -> Name -> IO (Term, Value)
globalTerm elab scope name = do
  entry <- definition elab name
  levels <- case entry.attributes of
    Captures _ :: _ => capturedBy scope name
    _ => pure []
  go (Global name) Empty entry.signature levels
  where
    go : Term -> Env -> Term -> List Level -> IO (Term, Value)
    go function arguments (Pi quantity _ _ _ codomain) (level :: rest) = do
      argument <- variableTerm elab scope level
      go (App quantity function argument) (Extend (valueAt scope.context level) arguments) codomain rest
    go function arguments type _ = map (\value => (function, value)) (eval elab.machine arguments type)
