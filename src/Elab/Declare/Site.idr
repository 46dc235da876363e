||| Where declarations stand: at the top level, in a `parameters` block, or inside an expression. Away
||| from the top, each takes the variables around it as leading arguments.
module Elab.Declare.Site

import Data.List
import Data.Maybe
import Elab.State
import Elab.State.Hints
import Elab.State.Names
import Elab.State.Problem
import Elab.State.Sight
import Elab.State.Telescope
import Support.Escape

%default covering

public export
record Site where
  constructor MkSite
  siteScope : Scope
  ||| The closed telescope of the scope's variables.
  siteBinders : List Parameter
  ||| The frames that learn of a name declared here, innermost first.
  siteFrames : List Frame
  ||| It is inside another declaration, whose metavariables may still be open.
  isNested : Bool

export
topSite : Site
topSite = MkSite topScope [] [] False

export
isLocalSite : Site -> Bool
isLocalSite site = any isLocal site.siteFrames

||| A site that captures every variable of a scope. Gives also that scope, with the site's names in it.
||| Local definitions may run any number of times, so they see linear variables as erased.
export
enclose : Elab -> Scope -> (local : Bool) -> (nested : Bool) -> List Frame -> IO (Site, Scope)
enclose elab scope local nested outerFrames = do
  let around = scope.context
  sorted <- sortParameters 0 around.size (parameterAt elab around (alwaysPinned elab)) (levelsBetween 0 around.size)
  (binders, _) <- rebind elab emptyContext around.size (map erasingLinear sorted) Universe
  names <- newIORef []
  own <- newIORef []
  current <- readIORef elab.settings
  let frame = MkFrame local current.currentSpace (map parameterLevel sorted) names own
  let outside = { inScope := Enclosing frame :: scope.inScope } scope
  inside <- scopeInside elab outside binders
  pure (MkSite inside binders (frame :: outerFrames) nested, outside)
  where
    erasingLinear : Parameter -> Parameter
    erasingLinear parameter =
      if local && parameter.parameterQuantity == One then { parameterQuantity := Zero } parameter else parameter

||| Ends the elaboration of a type or clause. Inside another declaration, what is stuck may wait for that.
export
conclude : Elab -> Site -> Int -> IO ()
conclude elab site first = if site.isNested then ignore (press elab first) else settle elab first

export
storeDefinition : Elab -> Definition -> IO ()
storeDefinition elab entry = do
  old <- findDefinition elab.machine.globals entry.definedName
  onUndo elab.machine (maybe (forget elab.machine.globals entry.definedName) (setDefinition elab.machine.globals) old)
  setDefinition elab.machine.globals entry

export
changeDefinition : Elab -> Name -> (Definition -> Definition) -> IO ()
changeDefinition elab name change = definition elab name >>= storeDefinition elab . change

||| The name, if any, that a word has been declared as at this very site.
export
declaredHere : Elab -> Site -> Label -> IO (Maybe Name)
declaredHere elab site text = do
  current <- readIORef elab.settings
  case (isLocalSite site, site.siteFrames) of
    (True, frame :: _) =>
      map (map snd . find (\entry => fst entry == text && (snd entry).space == current.currentSpace))
          (readIORef frame.frameNames)
    _ => do
      name <- intern elab.machine.globals current.currentSpace text
      map (map definedName) (findDefinition elab.machine.globals name)

||| The name for a new declaration of a word.
export
newName : Elab -> Site -> Span -> Label -> IO Name
newName elab site span text = do
  Nothing <- declaredHere elab site text
    | Just taken => refuse elab span (AlreadyDefined taken)
  current <- readIORef elab.settings
  if isLocalSite site then freshName elab (Nested current.owner text)
                      else intern elab.machine.globals current.currentSpace text

||| Lets source text call a name by a word.
export
publish : Elab -> Site -> Label -> Name -> Visibility -> IO ()
publish elab site text name seen = do
  sightDeclared elab site.siteScope name
  for_ site.siteFrames (\frame => remember elab frame.frameNames (text, name))
  unless (isLocalSite site || text == Unnamed) $ do
    addOffer elab (MkOffer name seen [] False)
    remember elab elab.unit.ownNames (name, seen)

export
addHint : Elab -> Site -> Hint -> IO ()
addHint elab site hint = case (isLocalSite site, hint.hintKind) of
  (True, Parent) => fileHint elab hint
  (True, _) => for_ site.siteFrames (\frame => remember elab frame.frameHints hint)
  (False, _) => do
    fileHint elab hint
    remember elab elab.unit.ownHints hint

||| A local definition is reached only through its parent, whose visibility therefore decides.
export
visibilityAt : Site -> Modifiers -> Visibility
visibilityAt site modifiers = if isLocalSite site then Public else fromMaybe Private modifiers.statedVisibility

export
statedTotality : Modifiers -> Maybe Totality
statedTotality modifiers = head' (mapMaybe stated modifiers.options)
  where
    stated : FunctionOption -> Maybe Totality
    stated (Requires totality) = Just totality
    stated _ = Nothing

export
requiredAt : Elab -> Site -> Modifiers -> IO Totality
requiredAt elab site modifiers = do
  current <- readIORef elab.settings
  pure (fromMaybe (if site.isNested then current.ownerTotality else current.defaultTotality) (statedTotality modifiers))

export
attributesOf : Modifiers -> Attributes
attributesOf modifiers = foldr mark ({ docComment := modifiers.documentation } noAttributes) modifiers.options
  where
    mark : FunctionOption -> Attributes -> Attributes
    mark (Inlined how) = { inlining := how }
    mark TerminationInline = { isTerminationInline := True }
    mark Deprecated = { isDeprecated := True }
    mark _ = id

||| Closes a definition, whose signature is in the site's scope, over the site's variables.
export
closeOver : Site -> Definition -> Definition
closeOver site entry = case site.siteBinders of
  [] => entry
  binders => { signature := abstractPi binders entry.signature
             , attributes.captures := cast (length binders) } entry

||| Declares a function or type, whose signature is in the site's scope.
export
declare : Elab -> Site -> Definition -> IO ()
declare elab site entry = do
  let available = if site.siteScope.erased then Zero else entry.availability
  storeDefinition elab (closeOver site (case entry.body of
                                          TypeConstructor _ => entry
                                          _ => { availability := available } entry))
  remember elab elab.work.unfinished (ItsSignature entry.definedName)

||| A global applied to all the variables of a context, which are its leading arguments.
export
appliedToAll : Elab -> Context -> Name -> IO Term
appliedToAll elab around name = do
  entry <- definition elab name
  pure (applyTerm (Global name)
          (zip (binderQuantities entry.signature) (map (variable around.size) (levelsBetween 0 around.size))))

||| The rest of a closed type after the binders for the variables of a context.
export
typeInside : Elab -> Context -> Term -> IO Value
typeInside elab around type = go around.size type
  where
    go : Level -> Term -> IO Value
    go 0 rest = eval elab.machine around.env rest
    go count (Pi _ _ _ _ codomain) = go (count - 1) codomain
    go _ _ = internalError "a type has fewer binders than its scope has variables"

||| A type as a literal chain of binders, and the weak head normal form of what it ends in.
export
spelledOut : Elab -> Level -> Value -> IO (Term, Value)
spelledOut elab count type = do
  VPi quantity text how domain outer codomain <- whnf elab.machine type
    | result => map (\term => (term, result)) (quote elab.machine count result)
  howTerm <- changePlicity (\term => eval elab.machine outer term >>= quote elab.machine count) how
  domainTerm <- quote elab.machine count domain
  (rest, result) <- eval elab.machine (Extend (rigid count) outer) codomain >>= spelledOut elab (count + 1)
  pure (Pi quantity text howTerm domainTerm rest, result)

||| Elaborates the type of a declaration.
export
elaborateType : Elab -> Site -> Raw -> IO Term
elaborateType elab site raw = do
  first <- nextProblem elab
  term <- check elab (erasedScope site.siteScope) (RGeneralised (spanOf raw) raw) VUniverse
  conclude elab site first
  pure term
