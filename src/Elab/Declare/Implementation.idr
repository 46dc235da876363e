||| Implementations: a function for each method, and one that puts them together as a dictionary.
module Elab.Declare.Implementation

import Core.Scope
import Data.List
import Data.Maybe
import Elab.Declare.Function
import Elab.Declare.Site
import Elab.Search
import Elab.State
import Elab.State.Hints
import Elab.State.Names
import Elab.State.Problem
import Elab.State.Telescope
import Support.Spelling
import Unify.Convert
import Unify.Refine

%default covering

||| The label of an unnamed implementation, from the heads of its type.
stemOf : Raw -> Label
stemOf (RPi _ _ codomain) = stemOf codomain
stemOf raw = Implementation (headWord raw) (case raw of
                                              RApp _ _ arguments => map argumentWord arguments
                                              _ => [])
  where
    headWord : Raw -> String
    headWord (RVar _ written) = "\{written.word}"
    headWord (RApp _ inner _) = headWord inner
    headWord (RScalar _ scalar) = scalarName scalar
    headWord (RPair _ _ _) = "Pair"
    headWord (RUnit _) = "Unit"
    headWord _ = "_"

    argumentWord : Argument -> String
    argumentWord (Positional inner) = headWord inner
    argumentWord _ = "_"

||| Whether two terms are the same applications, whatever their variables are.
sameShape : Term -> Term -> Bool
sameShape (Var _) (Var _) = True
sameShape (Global left) (Global right) = left == right
sameShape (ScalarType left) (ScalarType right) = left == right
sameShape (App _ leftFunction left) (App _ rightFunction right) =
  sameShape leftFunction rightFunction && sameShape left right
sameShape _ _ = False

||| An implementation of the same type that was declared ahead of its methods. One that is already defined,
||| and spelt the same, is an error.
declaredAhead : Elab -> Site -> ImplementationDeclaration -> Name -> Term -> IO (Maybe Name)
declaredAhead elab site source former type = do
  names <- case source.implementationName of
    Just text => map (maybe [] (:: [])) (declaredHere elab site text)
    Nothing => hintsFor elab site.siteScope former
  (awaited, defined) <- map (partition awaitsBody) (traverse (definition elab) names >>= keepIf isSibling)
  Nothing <- map head' (keepIf isSpeltAlike awaited)
    | Just entry => pure (Just entry.definedName)
  Nothing <- map head' (keepIf isSameType (if isJust source.implementationBody then awaited else []))
    | Just entry => pure (Just entry.definedName)
  when (any (sameShape (resultOf type) . resultOf . signature) awaited) $
    refuse elab source.implementationSpan (DiffersFromDeclaration former)
  repeated <- keepIf isSpeltAlike defined
  when (any ((== binderNames (abstractPi site.siteBinders type)) . binderNames . signature) repeated) $
    refuse elab source.implementationSpan RepeatedImplementation
  pure Nothing
  where
    isSibling : Definition -> IO Bool
    isSibling entry = do
      current <- readIORef elab.settings
      captured <- capturedBy site.siteScope entry.definedName
      pure (buildsDictionary entry && length captured == length site.siteBinders
              && (awaitsBody entry || (entry.definedName.space == current.currentSpace && not (isLocalSite site))))

    hasType : Effort -> Definition -> IO Bool
    hasType effort entry = do
      stated <- valueIn elab site.siteScope type
      known <- typeInside elab site.siteScope.context entry.signature
      map holds (unify elab.machine effort site.siteScope.context.size stated known)

    isSameType : Definition -> IO Bool
    isSameType = hasType Converting

    isSpeltAlike : Definition -> IO Bool
    isSpeltAlike = hasType Folded

declareHeader : Elab -> Site -> ImplementationDeclaration -> IO (Name, Name)
declareHeader elab site source = do
  let scope = site.siteScope
  (type, result) <-
    elaborateType elab site source.implementationType >>= valueIn elab scope >>= spelledOut elab scope.context.size
  former <- case result of
    VCon former _ => do
      entry <- definition elab former
      if isInterface entry then pure former else notAnInterface type
    _ => notAnInterface type
  Nothing <- declaredAhead elab site source former type
    | Just name => pure (name, former)
  name <- maybe (freshName elab (stemOf source.implementationType)) (newName elab site span) source.implementationName
  totality <- requiredAt elab site source.implementationModifiers
  let seen = visibilityAt site source.implementationModifiers
  -- As in Idris 2, an exported implementation reduces everywhere.
  let unfolds = case seen of
                  Private => Private
                  _ => Public
  declare elab site (MkDefinition name span Many unfolds type Declared totality Unchecked
                                  ({ standsFor := Dictionary } (attributesOf source.implementationModifiers)))
  publish elab site (fromMaybe Unnamed source.implementationName) name seen
  when (isNothing source.implementationName || any isHint source.implementationModifiers.options) $
    addHint elab site (MkHint Direct former name)
  pure (name, former)
  where
    span : Span
    span = source.implementationSpan

    notAnInterface : Term -> IO Name
    notAnInterface type = refuse elab span (NotAnInterface (MkExcerpt (localNames site.siteScope.context) type))

    isHint : FunctionOption -> Bool
    isHint (IsHint _) = True
    isHint _ = False

||| Binds all the arguments of a function type under their own names, as written in a span, and gives the result type.
export
openBinders : Elab -> Span -> Scope -> Value -> IO (Scope, Value)
openBinders elab span scope type = do
  Just (extended, rest) <- takeArgument elab.machine scope.context type
    | Nothing => map (\result => (scope, result)) (whnf elab.machine type)
  let level = scope.context.size
  let text = (localAt extended level).localName
  openBinders elab span (boundIn span text (nameLevel text level ({ context := extended } scope))) rest

||| Wraps a function in a lambda for each binder of its type, so that building a dictionary calls nothing.
etaExpand : Term -> Term -> Term
etaExpand (Pi quantity text _ _ codomain) function =
  Lam quantity text (etaExpand codomain (App quantity (weaken 1 function) (Var (MkIndex 0))))
etaExpand _ function = function

||| The implementation's own variables keep their names, so a method's implicits give way to them.
avoiding : List Label -> Term -> Term
avoiding names (Pi quantity text Implicit domain codomain) =
  Pi quantity (if elem text names then User "\{text}'" else text) Implicit domain (avoiding names codomain)
avoiding names (Pi quantity text how domain codomain) = Pi quantity text how domain (avoiding names codomain)
avoiding _ result = result

record Member where
  constructor MkMember
  methodWord : Label
  methodFunction : Name
  methodType : Term
  methodDefault : Maybe Name

||| What is known while the fields of a dictionary are gone through. The lists hold the latest first.
record Fields where
  constructor MkFields
  dictionaryFields : List (Quantity, Term)
  dictionaryParameters : List Term
  dictionaryMethods : List Member

placeOf : Label -> List Declaration -> Maybe Span
placeOf _ [] = Nothing
placeOf text (DClauses span written _ :: rest) = if written.word == text then Just span else placeOf text rest
placeOf text (_ :: rest) = placeOf text rest

declareMethod : Elab -> Site -> Definition -> List Declaration -> Name -> Label -> Quantity -> Value -> IO Member
declareMethod elab site whole given projection text quantity type = do
  let around = site.siteScope.context
  stated <- definition elab projection
  name <- freshName elab (Method whole.definedName.label text)
  term <- map (avoiding (localNames around)) (quote elab.machine around.size type)
  let totality = case stated.required of
                   Partial => Partial
                   _ => whole.required
  declare elab site $
    MkDefinition name (fromMaybe whole.definedAt (placeOf text given)) (if isErased quantity then Zero else Many)
                 whole.visibility term Declared totality Unchecked
                 ({ inlining := if isInline whole then Inline else AsItPays } noAttributes)
  publish elab site Unnamed name whole.visibility
  pure (MkMember text name term stated.attributes.defaultBody)

||| Fills in the constructor of a dictionary: parameters from its type, parents by search, and methods by
||| functions that are declared here.
buildDictionary : Elab -> Site -> Definition -> List Declaration -> Definition -> List Name -> Value -> IO Fields
buildDictionary elab site whole given maker projections goal = do
  type <- eval elab.machine Empty maker.signature
  go 0 type projections (MkFields [] [] [])
  where
    scope : Scope
    scope = site.siteScope

    determined : List (Level, Value)
    determined = case goal of
      VCon _ spine => determinedFields maker.signature (spineArguments spine)
      _ => []

    go : Level -> Value -> List Name -> Fields -> IO Fields
    go position (VPi quantity text how domain outer codomain) remaining found = do
      (term, field, later, more) <- case (lookup position determined, how, remaining) of
        (Just value, _, _) => do
          term <- termIn elab scope value
          pure (term, term, remaining, { dictionaryParameters := term :: found.dictionaryParameters } found)
        (_, Explicit, projection :: others) => do
          method <- declareMethod elab site whole given projection text quantity domain
          call <- appliedToAll elab scope.context method.methodFunction
          pure (call, etaExpand method.methodType call, others,
                { dictionaryMethods := method :: found.dictionaryMethods } found)
        (_, Auto, _) =>
          map (\term => (term, term, remaining, found)) (search elab (scopeAt quantity scope) whole.definedAt domain)
        _ => map (\(term, _) => (term, term, remaining, found))
                 (freshMeta elab scope whole.definedAt (ImplicitArgument text) domain)
      value <- valueIn elab scope term
      rest <- eval elab.machine (Extend value outer) codomain
      go (position + 1) rest later ({ dictionaryFields := (quantity, field) :: more.dictionaryFields } more)
    go _ _ _ found = pure found

||| Defines a function of the site's variables alone.
defineAs : Elab -> Site -> Name -> Span -> Term -> IO ()
defineAs elab site name span term =
  let around = site.siteScope.context in
  installClauses elab name span
    [MkDraft (MkClause span (map (const Take) around.locals) (reverse (localNames around)) term) around] []

||| The members of an implementation, which must all be clauses of the interface's methods.
clausesOfMethods : Elab -> Definition -> List Declaration -> IO (List Declaration)
clausesOfMethods elab implemented members = do
  Just [maker] <- constructorsOf elab.machine implemented.definedName
    | _ => pure members
  words <- map (explicitNames . signature) (definition elab maker)
  for members $ \case
    clauses@(DClauses span written _) =>
      if elem written.word words then pure clauses else
        refuse elab span (NotAMethod written implemented.definedName (filter (isNear written.word) words))
    other => refuse elab (declarationSpan other) NotAClause
  where
    explicitNames : Term -> List Label
    explicitNames (Pi _ text Explicit _ codomain) = text :: explicitNames codomain
    explicitNames (Pi _ _ _ _ codomain) = explicitNames codomain
    explicitNames _ = []

    isNear : Label -> Label -> Bool
    isNear text other = isSlipOf (prim__strLength "\{text}") "\{text}" "\{other}"

export
declareImplementation : Elab -> Site -> ImplementationDeclaration -> IO ()
declareImplementation elab outerSite source = do
  (name, former) <- declareHeader elab outerSite source
  Just members <- pure source.implementationBody
    | Nothing => pure ()
  given <- definition elab former >>= \entry => clausesOfMethods elab entry members
  whole <- definition elab name
  chosen <- traverse (uniqueGlobal elab outerSite.siteScope span) source.usingNames
  (opened, _) <- typeInside elab outerSite.siteScope.context whole.signature
                   >>= openBinders elab span outerSite.siteScope
  (site, _) <- enclose elab ({ preferred := chosen ++ opened.preferred } opened) True outerSite.isNested []
  goal <- typeInside elab site.siteScope.context whole.signature
  implemented <- definition elab former
  Just [makerName] <- constructorsOf elab.machine former
    | _ => refuse elab span (NoDeclaration (MkWritten Unqualified former.label))
  maker <- definition elab makerName
  True <- isVisible elab makerName maker.visibility
    | False => refuse elab span (SealedInterface former)
  withSettings elab (\current => { owner := name.label, ownerTotality := whole.required } current) $ do
    first <- nextProblem elab
    dictionary <- buildDictionary elab site whole given maker (concat (interfaceMethods implemented)) goal
    conclude elab site first
    defineAs elab site name span (applyTerm (Global makerName) (reverse dictionary.dictionaryFields))
    let methods = reverse dictionary.dictionaryMethods
    let omitted = filter (\method => isNothing (placeOf method.methodWord given)) methods
    case filter (isNothing . methodDefault) omitted of
      [] => pure ()
      missing => refuse elab span (MissingMethods former (map methodWord missing))
    self <- appliedToAll elab site.siteScope.context name
    for_ omitted $ \method => for_ method.methodDefault $ \fallback => do
      quantities <- map (binderQuantities . signature) (definition elab fallback)
      let call = applyTerm (Global fallback) (zip quantities (reverse (self :: dictionary.dictionaryParameters)))
      defineAs elab site method.methodFunction span (etaExpand method.methodType call)
    -- As in Idris 2, a named implementation comes before the unnamed ones in its own methods.
    when (isJust source.implementationName) (addHint elab site (MkHint Direct former name))
    traverse_ (member site methods) given
  where
    span : Span
    span = source.implementationSpan

    ownBinders : Site -> List (Level, Label, Plicity)
    ownBinders site =
      let around = site.siteScope.context in
      map (\level => (level, (localAt around level).localName, case (localAt around level).localPlicity of
                                                                 Auto => Auto
                                                                 _ => Implicit))
          (levelsBetween outerSite.siteScope.context.size around.size)

    member : Site -> List Member -> Declaration -> IO ()
    member site methods declaration = case declaration of
      DClauses at written clauses => for_ (find (\method => method.methodWord == written.word) methods) $ \method =>
        defineFunction elab site (ownBinders site) method.methodFunction at clauses
      _ => pure ()
