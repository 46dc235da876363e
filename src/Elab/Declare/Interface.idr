||| Interfaces: a record of parents and methods that search supplies. A default method is a function that
||| takes the whole dictionary.
module Elab.Declare.Interface

import Data.List
import Data.Maybe
import Elab.Declare.Function
import Elab.Declare.Record
import Elab.Declare.Site
import Elab.Declare.Specifiers
import Elab.State
import Elab.Term.Signature
import Elab.Term.Unbound

%default covering

methodClaims : Elab -> Declaration -> IO (List Claim)
methodClaims _ (DClaim claim) = pure [claim]
methodClaims _ (DClauses _ _ _) = pure []
methodClaims _ (DData (MkData span modifiers text (Just type) _ Nothing)) = pure [MkClaim span modifiers Zero text type]
methodClaims _ (DDirective _ _ _) = pure []
methodClaims elab (DMutual inner) = map concat (traverse (methodClaims elab) inner)
methodClaims elab (DUsing _ binders inner) = map (map bound . concat) (traverse (methodClaims elab) inner)
  where
    bound : Claim -> Claim
    bound claim = { claimType := applyUsing binders (map fst (unboundWords claim.claimType)) claim.claimType } claim
methodClaims elab other = refuse elab (declarationSpan other) (Misplaced InInterface)

methodField : Claim -> Binder
methodField claim =
  MkBinder claim.claimSpan (Just claim.claimQuantity) RExplicit claim.claimName
    (RGeneralised claim.claimSpan claim.claimType)

dictionaryRecord : InterfaceDeclaration -> List Claim -> RecordDeclaration
dictionaryRecord source claims =
  let fields = map (\binder => { plicity := RAuto, binderType $= RGeneralised binder.binderSpan } binder) source.parents
        ++ map methodField claims
      explicit = map binderName (filter isExplicitBinder source.interfaceParameters) in
  MkRecord source.interfaceSpan source.interfaceModifiers source.interfaceName
           (map (\binder => { statedQuantity := Nothing } binder) source.interfaceParameters)
           [SearchOn (if null source.determiners then explicit else source.determiners), WithoutHints, WithUniqueSearch]
           source.interfaceConstructor (Just (map (\field => ("", field)) fields))

||| Declares the function that holds the default definition of a method. It has the method's type, but
||| receives the listed parameters of the interface at run time.
declareDefault : Elab -> Site -> Visibility -> List Label -> Name -> IO Name
declareDefault elab site seen present method = do
  entry <- definition elab method
  name <- freshName elab (PartOf DefaultBody method.label)
  storeDefinition elab
    ({ definedName := name, body := Declared, visibility := seen, signature := passing entry.signature
     , attributes := { captures := entry.attributes.captures } noAttributes } entry)
  remember elab elab.work.unfinished (ItsSignature name)
  publish elab site Unnamed name seen
  changeDefinition elab method { attributes.defaultBody := Just name }
  pure name
  where
    passing : Term -> Term
    passing (Pi quantity text Implicit domain codomain) =
      Pi (if elem text present then Many else quantity) text Implicit domain (passing codomain)
    passing rest = rest

||| Whether a parameter is neither erased nor a type or a family of types.
isValueParameter : Binder -> Bool
isValueParameter binder = binder.statedQuantity /= Just Zero && not (isSort binder.binderType)
  where
    isSort : Raw -> Bool
    isSort (RPi _ _ codomain) = isSort codomain
    isSort (RUniverse _) = True
    isSort (RWild _) = True
    isSort _ = False

export
declareInterface : Elab -> Site -> InterfaceDeclaration -> IO ()
declareInterface elab site source = do
  claims <- map concat (traverse (methodClaims elab) source.members)
  for_ (concatMap claimSpecifiers claims) (evaluateSpecifiers elab site . snd)
  for_ source.determiners $ \text => unless (elem text (map binderName source.interfaceParameters)) $
    refuse elab source.interfaceSpan (Undefined (MkWritten Unqualified text) [])
  (former, [maker]) <- declareProduct elab site (dictionaryRecord source claims)
    | _ => pure ()
  seen <- map visibility (definition elab former)
  found <- newIORef []
  eachField elab site former maker Auto $ \field =>
    case (field.fieldPlicity, find (\claim => claim.claimName == field.fieldName) claims) of
      (Explicit, Just claim) => do
        name <- newName elab site claim.claimSpan claim.claimName
        totality <- requiredAt elab site claim.claimModifiers
        field.projectAs name totality claim.claimModifiers.documentation
        publish elab site claim.claimName name seen
        modifyIORef found ((claim.claimName, name) ::)
        pure name
      (how, _) => do
        name <- freshName elab (PartOf ParentField former.label)
        field.projectAs name Total ""
        case how of
          Auto => addHint elab site (MkHint Parent former name)
          _ => pure ()
        pure name
  methods <- map reverse (readIORef found)
  changeDefinition elab former { attributes.standsFor := Interface (map snd methods) }
  for_ source.members $ \case
    DClauses span written clauses => do
      Just method <- pure (lookup written.word methods)
        | Nothing => refuse elab span (NoDeclaration written)
      name <- declareDefault elab site seen (map binderName (filter isValueParameter source.interfaceParameters)) method
      changeDefinition elab name (\entry => { definedAt := span } entry)
      defineFunction elab site [] name span clauses
    _ => pure ()
