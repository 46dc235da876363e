||| Data declarations.
module Elab.Declare.Data

import Data.List
import Data.Maybe
import Elab.Declare.Site
import Elab.State
import Elab.State.Names
import Elab.State.Telescope
import Unify.Convert

%default covering

||| The positions, in a closed type, of the binders that pass a test.
export
binderPositions : (Label -> Plicity -> Bool) -> Term -> List Int
binderPositions wanted type = go 0 type
  where
    go : Int -> Term -> List Int
    go position (Pi _ text how _ codomain) =
      if wanted text how then position :: go (position + 1) codomain else go (position + 1) codomain
    go _ _ = []

applyOption : Term -> DataOption -> Attributes -> Attributes
applyOption type (SearchOn names) = { determining := Just (binderPositions (\text, _ => elem text names) type) }
applyOption _ WithoutHints = { hasNoHints := True }
applyOption _ WithUniqueSearch = { hasUniqueSearch := True }
applyOption _ External = { isExternal := True }

sortOf : Elab -> Site -> Raw -> IO Term
sortOf elab site raw = do
  (type, VUniverse) <-
    elaborateType elab site raw >>= valueIn elab site.siteScope >>= spelledOut elab site.siteScope.context.size
    | _ => refuse elab (spanOf raw) NotASort
  pure type

||| Declares the type constructor, or finds its forward declaration and checks that the two agree.
declareFormer : Elab -> Site -> DataDeclaration -> IO Name
declareFormer elab site source = do
  earlier <- declaredHere elab site source.dataName
  case (earlier, source.dataType) of
    (Nothing, Nothing) => refuse elab span (NoDeclaration (MkWritten Unqualified source.dataName))
    (Nothing, Just raw) => do
      name <- newName elab site span source.dataName
      type <- sortOf elab site raw
      totality <- requiredAt elab site source.dataModifiers
      let seen = visibilityAt site source.dataModifiers
      declare elab site (MkDefinition name span Many seen type (TypeConstructor Nothing) totality Unchecked
                                      (attributesOf source.dataModifiers))
      publish elab site source.dataName name seen
      pure name
    (Just name, given) => do
      entry <- definition elab name
      (TypeConstructor Nothing, Just _) <- pure (entry.body, source.dataConstructors)
        | _ => refuse elab span (AlreadyDefined name)
      for_ given $ \raw => do
        stated <- sortOf elab site raw >>= valueIn elab site.siteScope
        known <- typeInside elab site.siteScope.context entry.signature
        Holds <- unify elab.machine Ordinary site.siteScope.context.size stated known
          | _ => refuse elab span (DiffersFromDeclaration name)
        pure ()
      current <- readIORef elab.settings
      for_ (statedTotality source.dataModifiers) $ \stated =>
        when (stated /= entry.required && entry.required /= current.defaultTotality)
             (refuse elab span (DiffersFromDeclaration name))
      changeDefinition elab name $ \old =>
        { definedAt := span, required := fromMaybe old.required (statedTotality source.dataModifiers) } old
      for_ source.dataModifiers.statedVisibility $ \seen => do
        changeDefinition elab name (\old => { visibility := seen } old)
        unless (isLocalSite site) (publish elab site source.dataName name seen)
      pure name
  where
    span : Span
    span = source.dataSpan

||| The variables that a local type captures are its parameters, and take no room in its values.
constructorSite : Site -> Site
constructorSite site =
  if isLocalSite site
    then { siteBinders := map (\parameter => { parameterQuantity := Zero } parameter) site.siteBinders } site
    else site

||| At the head of a constructor's result, the type's own word means the type, whatever else has that word.
building : Name -> Raw -> Raw
building former (RPi span binder codomain) = RPi span binder (building former codomain)
building former (RApp span function arguments) = RApp span (building former function) arguments
building former raw@(RVar span (MkWritten Unqualified text)) = if text == former.label then exactly span former else raw
building _ raw = raw

declareConstructor : Elab -> Site -> Definition -> (Int, Claim) -> IO Name
declareConstructor elab site former (position, claim) = do
  name <- newName elab site claim.claimSpan claim.claimName
  (type, result) <-
    elaborateType elab site (building former.definedName claim.claimType) >>= valueIn elab site.siteScope
                      >>= spelledOut elab site.siteScope.context.size
  let builds = case result of
                 VCon built _ => built == former.definedName
                 _ => False
  unless builds (refuse elab claim.claimSpan (WrongResult former.definedName))
  let seen = case former.visibility of
               Public => Public
               _ => Private
  let entry = closeOver (constructorSite site) $
        MkDefinition name claim.claimSpan Many seen type
          (DataConstructor (MkConstructorInfo former.definedName position))
                     former.required Unchecked (attributesOf claim.claimModifiers)
  storeDefinition elab entry
  publish elab site claim.claimName name seen
  pure name

||| Gives the type, and its constructors if this declaration has them.
export
declareData : Elab -> Site -> DataDeclaration -> IO (Name, List Name)
declareData elab site source = do
  name <- declareFormer elab site source
  changeDefinition elab name $ \entry =>
    { attributes := foldr (applyOption entry.signature) entry.attributes source.dataOptions } entry
  former <- definition elab name
  (Just claims, False) <- pure (source.dataConstructors, former.attributes.isExternal)
    | _ => pure (name, [])
  makers <- withSettings elab (\current => { owner := name.label } current) $
    traverse (declareConstructor elab site former) (numbered 0 claims)
  changeDefinition elab name (\entry => { body := TypeConstructor (Just (MkDataInfo makers False)) } entry)
  remember elab elab.work.unfinished (ItsConstructors name)
  pure (name, makers)
