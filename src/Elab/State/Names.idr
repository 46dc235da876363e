||| What a name as written refers to.
module Elab.State.Names

import Core.Primitive
import Data.List
import Data.Maybe
import Elab.State
import Support.Path
import Support.Spelling
import Support.Table

%default covering

public export
data Meaning = AVariable Level | APrimitive Primitive | SomeGlobals (List Name)

answersTo : Qualifier -> Offer -> Bool
answersTo Unqualified _ = True
answersTo (Exactly wanted) candidate = candidate.offeredName.space == wanted
answersTo (Under wanted) candidate = any fits (candidate.offeredName.space.spacePath :: candidate.otherSpaces)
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
openSpace : Elab -> Space -> IO ()
openSpace elab space = do
  False <- map (== Just True) (lookupTable elab.machine.opened (spaceKey space))
    | True => pure ()
  onUndo elab.machine (insertTable elab.machine.opened (spaceKey space) False)
  insertTable elab.machine.opened (spaceKey space) True
  case dropWhile (/= '.') (reverse (unpack space.spacePath)) of
    _ :: outer => openSpace elab ({ spacePath := pack (reverse outer) } space)
    [] => pure ()

||| A way to write exactly this name, whatever is in scope.
export
exactly : Span -> Name -> Raw
exactly span name = RVar span (MkWritten (Exactly name.space) name.label)

export
offersOf : Elab -> Label -> IO (List Offer)
offersOf elab text = map (fromMaybe []) (lookupTable elab.unit.offers (spelling text))

export
setOffers : Elab -> Label -> List Offer -> IO ()
setOffers elab text new = do
  old <- offersOf elab text
  onUndo elab.machine (insertTable elab.unit.offers (spelling text) old)
  insertTable elab.unit.offers (spelling text) new

export
addOffer : Elab -> Offer -> IO ()
addOffer elab new = do
  earlier <- offersOf elab new.offeredName.label
  setOffers elab new.offeredName.label (filter (\old => old.offeredName /= new.offeredName) earlier ++ [new])

export
isHidden : Elab -> Name -> IO Bool
isHidden elab name = map (any (\offer => offer.isHiddenOffer && offer.offeredName == name)) (offersOf elab name.label)

||| The names in view that fit, private ones included.
export
matchingOffers : Elab -> Written -> IO (List Offer)
matchingOffers elab written =
  map (filter (\offer => not offer.isHiddenOffer && answersTo written.qualifier offer)) (offersOf elab written.word)

||| Hides the names that fit, or brings them back. Says whether there were any.
export
setHidden : Elab -> Written -> Bool -> IO Bool
setHidden elab written hidden = do
  offers <- offersOf elab written.word
  let isMeant = \offer => offer.isHiddenOffer /= hidden && answersTo written.qualifier offer
  setOffers elab written.word $
    map (\offer => if isMeant offer then { isHiddenOffer := hidden } offer else offer) offers
  pure (any isMeant offers)

||| The global names that fit and can be mentioned here.
export
globalsNamed : Elab -> Written -> IO (List Name)
globalsNamed elab (MkWritten (Exactly space) word) = map singleton (intern elab.machine.globals space word)
globalsNamed elab written = do
  found <- matchingOffers elab written
  names <- map (map offeredName) (keepIf (\offer => isVisible elab offer.offeredName offer.offeredVisibility) found)
  pure (case filter
    (\name => Under name.space.spacePath == written.qualifier && isNothing name.space.importedMain) names of
          [] => names
          precise => precise)

localMeaning : Written -> List Binding -> IO (Maybe Meaning)
localMeaning _ [] = pure Nothing
localMeaning written (Variable bound level _ :: outer) =
  if bound == written.word && written.qualifier == Unqualified then pure (Just (AVariable level))
    else localMeaning written outer
localMeaning written (Enclosing frame :: outer) = do
  names <- readIORef frame.frameNames
  let fits = \(text, name) => text == written.word && case written.qualifier of
        Under space => name.space /= frame.frameSpace && endsWith ("." ++ space) name.space.spacePath
        other => other == Unqualified
  case (frame.isLocal, filter fits names) of
    (True, found@(_ :: _)) => pure (Just (SomeGlobals (map snd found)))
    _ => localMeaning written outer

export
isBoundLocally : Scope -> Label -> IO Bool
isBoundLocally scope text = map isJust (localMeaning (MkWritten Unqualified text) scope.inScope)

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
    primitive = withoutPrefix "prim__" "\{written.word}" >>= primitiveNamed

||| Says why a name means nothing here.
export
undefinedName : Elab -> Scope -> Span -> Written -> IO a
undefinedName elab scope span written = do
  [] <- matchingOffers elab written
    | hidden :: _ => refuse elab span (Invisible hidden.offeredName)
  trials <- readIORef elab.machine.speculations
  let word = "\{written.word}"
  let isNear = isSlipOf (prim__strLength word) word
  globals <- if trials > 2 then pure [] else map (concatMap snd) (entriesWhere isNear elab.unit.offers)
  let near = filter (isNear . spelling) (localNames scope.context)
               ++ map (label . offeredName) (filter (not . isHiddenOffer) globals)
  refuse elab span (Undefined written (take 3 (nub (filter isWritable near))))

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
    go (Variable _ _ _ :: outer) = go outer
    go (Enclosing frame :: outer) = do
      names <- readIORef frame.frameNames
      if any (\entry => snd entry == name) names then pure frame.capturedLevels else go outer

||| A name that sugar stands for: that of `Builtin`, or failing that whatever is in scope.
export
builtin : Elab -> Span -> Space -> Label -> IO Raw
builtin elab span home text = do
  name <- intern elab.machine.globals home text
  found <- findDefinition elab.machine.globals name
  pure (if isJust found then exactly span name else plain span text)

||| Whether a word, standing alone in a pattern or a signature, introduces a variable.
export
isVariableWord : Label -> Bool
isVariableWord (User text) = case unpack (prim__strSubstr 0 1 text) of
  [first] => isLower first || first == '_' || first > '\160'
  _ => False
isVariableWord (Field _) = False
isVariableWord (PartOf _ _) = False
isVariableWord _ = True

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
  levels <- if entry.attributes.captures > 0 then capturedBy scope name else pure []
  go (Global name) Empty entry.signature levels
  where
    go : Term -> Env -> Term -> List Level -> IO (Term, Value)
    go function arguments (Pi quantity _ _ _ codomain) (level :: rest) = do
      argument <- variableTerm elab scope level
      go (App quantity function argument) (Extend (valueAt scope.context level) arguments) codomain rest
    go function arguments type _ = map (\value => (function, value)) (eval elab.machine arguments type)
