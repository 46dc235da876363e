||| Records: a data type with one constructor, and a projection for each field. Interfaces use it too.
module Elab.Declare.Record

import Data.List
import Data.Maybe
import Elab.Declare.Data
import Elab.Declare.Site
import Elab.State
import Elab.State.Names
import Elab.State.Problem
import Elab.State.Telescope
import Unify.Refine

%default covering

export
piOver : List Binder -> Raw -> Raw
piOver binders result = foldr (\binder => RPi binder.binderSpan binder) result binders

export
noModifiers : Modifiers
noModifiers = MkModifiers "" Nothing []

||| Types that nothing has decided, such as the kind of an unused parameter, are `Type`.
defaultKinds : Elab -> MetaId -> IO ()
defaultKinds elab first = do
  infos <- map (takeWhile (\info => info.metaNumber >= first)) (readIORef elab.work.created)
  for_ (reverse infos) $ \info => do
    value <- resolve elab.machine (VMeta info.metaNumber info.metaContext.env Bare)
    type <- resolve elab.machine info.metaType
    case (value, type) of
      (VMeta _ _ Bare, VUniverse) => equateOr elab info.metaContext info.metaSpan value VUniverse (pure ())
      _ => pure ()

||| Declares the type and, if there are fields, the constructor.
export
declareProduct : Elab -> Site -> RecordDeclaration -> IO (Name, List Name)
declareProduct elab site source = do
  first <- nextProblem elab
  firstMeta <- nextMeta elab.machine
  declared <- declareData elab ({ isNested := True } site) $
    MkData span source.recordModifiers source.recordName (Just (piOver (map inferred given) (RUniverse span)))
           source.recordOptions (map (\fields => [maker (map snd fields)]) source.recordFields)
  defaultKinds elab firstMeta
  conclude elab site first
  pure declared
  where
    span : Span
    span = source.recordSpan

    nameAll : Int -> List Binder -> List Binder
    nameAll _ [] = []
    nameAll position (binder :: rest) =
      (if binder.binderName == "_" then { binderName := Numbered (Machine "parameter") position } binder else binder)
        :: nameAll (position + 1) rest

    given : List Binder
    given = nameAll 0 source.recordParameters

    ||| The constructor decides a type that the header leaves out.
    inferred : Binder -> Binder
    inferred binder = case binder.binderType of
      RWild at => { binderType := RInfer at } binder
      _ => binder

    ||| A hole may be written only once.
    again : Raw -> Raw
    again (RHole at _) = RWild at
    again type = type

    argument : Binder -> Argument
    argument binder = case binder.plicity of
      RExplicit => Positional (plain span binder.binderName)
      _ => Named span binder.binderName (plain span binder.binderName)

    maker : List Binder -> Claim
    maker fields =
      let leading = map (\binder => { plicity := RImplicit, statedQuantity := Just Zero
                                    , binderType := again binder.binderType } binder) given
          result = applyRaw span (plain span source.recordName) (map argument given) in
      MkClaim span noModifiers Many (fromMaybe (PartOf Maker source.recordName) source.recordConstructor)
              (piOver (leading ++ fields) result)

||| A field of a constructor, as a projection sees it.
public export
record FieldView where
  constructor MkFieldView
  fieldName : Label
  fieldPlicity : Plicity
  ||| Declares and defines a projection for it under a name, with this doc comment.
  projectAs : Name -> Totality -> String -> IO ()

||| Goes through the fields of a product's constructor. The action makes the projections of one, and gives the
||| name by which the types of later fields refer to it. The value is passed as `how` says.
export
eachField : Elab -> Site -> Name -> Name -> (how : Plicity) -> (FieldView -> IO Name) -> IO ()
eachField elab site former maker how action = do
  closed <- map signature (definition elab maker)
  type <- typeInside elab outer closed
  let determined = parameterPositions closed
  (around, binders, whole) <- bindParameters determined outer.size outer [] type
  wholeTerm <- quote elab.machine around.size whole
  let inside = bind around "_" Many how whole
  let telescope = reverse (MkParameter 0 Many "_" how wholeTerm :: binders)
  visit determined inside telescope (cast (length (binderQuantities closed))) outer.size outer.size type
  where
    outer : Context
    outer = site.siteScope.context

    bindParameters : List Level -> Level -> Context -> List Parameter -> Value -> IO (Context, List Parameter, Value)
    bindParameters determined position around binders (VPi _ text _ domain given codomain) =
      if elem position determined
        then do
          term <- quote elab.machine around.size domain
          rest <- eval elab.machine (Extend (rigid around.size) given) codomain
          bindParameters determined (position + 1) (bind around text Zero Implicit domain)
                         (MkParameter 0 Zero text Implicit term :: binders) rest
        else eval elab.machine (Extend VAbsent given) codomain
          >>= bindParameters determined (position + 1) around binders
    bindParameters _ _ around binders result = pure (around, binders, result)

    projection : Context -> List Parameter -> Level -> Level -> Quantity -> Value -> Name -> Totality
              -> String -> IO ()
    projection inside telescope fields position quantity type name totality comment = do
      result <- quote elab.machine inside.size type
      at <- map definedAt (definition elab former)
      let count = inside.size + fields
      let clause = MkClause at (map (const Take) inside.locals ++ [Match (inside.size - 1) (HeadName maker)])
                            (map (const "_") (levelsBetween 0 count)) (variable count (inside.size + position))
      let quantities = map parameterQuantity (site.siteBinders ++ telescope)
      let tree = Intro quantities (Split (inside.size - 1) [(HeadName maker, Leaf 0)] Nothing)
      declare elab site
        (MkDefinition name at (if isErased quantity then Zero else Many) Public (abstractPi telescope result)
                      (Function [clause] tree) totality Unchecked
                      ({ standsFor := Projection former position.position, inlining := Inline, docComment := comment }
                         noAttributes))
      remember elab elab.work.unfinished (ItsBody name)

    visit : List Level -> Context -> List Parameter -> Level -> Level -> Level -> Value -> IO ()
    visit determined inside telescope fields position nextParameter (VPi quantity text own domain given codomain) =
      if elem position determined
        then eval elab.machine (Extend (rigid nextParameter) given) codomain
               >>= visit determined inside telescope fields (position + 1) (nextParameter + 1)
        else do
          name <- action (MkFieldView text own (projection inside telescope fields position quantity domain))
          value <- appliedToAll elab inside name >>= eval elab.machine inside.env
          eval elab.machine (Extend value given) codomain
            >>= visit determined inside telescope fields (position + 1) nextParameter
    visit _ _ _ _ _ _ _ = pure ()

||| Defines the prefix form of a projection as a call of the postfix form, so that the two are convertible.
declareAlias : Elab -> Name -> Name -> IO ()
declareAlias elab name original = do
  entry <- definition elab original
  Function _ (Intro quantities _) <- pure entry.body
    | _ => pure ()
  let count = cast (length quantities)
  let call = applyTerm (Global original) (zip quantities (map (variable count) (levelsBetween 0 count)))
  let clause = MkClause entry.definedAt (map (const Take) quantities) (map (const "_") quantities) call
  storeDefinition elab ({ definedName := name, body := Function [clause] (Intro quantities (Leaf 0))
                        , attributes.standsFor := Plain, attributes.isTerminationInline := True } entry)
  remember elab elab.work.unfinished (ItsSignature name)
  remember elab elab.work.unfinished (ItsBody name)

||| The fields live in a namespace named after the record.
export
declareRecord : Elab -> Site -> RecordDeclaration -> IO ()
declareRecord elab site source = do
  (former, [maker]) <- declareProduct elab site source
    | _ => pure ()
  seen <- map visibility (definition elab former)
  current <- readIORef elab.settings
  let space = spaceWithin current.currentSpace (Under "\{source.recordName}")
  openSpace elab space
  withSettings elab (\old => { currentSpace := space } old) $
    eachField elab site former maker Explicit $ \field =>
      case find (\entry => (snd entry).binderName == field.fieldName && field.fieldName /= "_")
        (fromMaybe [] source.recordFields) of
        Nothing => do
          name <- freshName elab (Machine "field")
          field.projectAs name Total ""
          pure name
        Just (text, binder) => do
          name <- newName elab site binder.binderSpan (postfix field.fieldName)
          field.projectAs name Total text
          publish elab site (postfix field.fieldName) name seen
          when current.prefixProjections $ do
            prefixed <- newName elab site binder.binderSpan field.fieldName
            declareAlias elab prefixed name
            publish elab site field.fieldName prefixed seen
          pure name
