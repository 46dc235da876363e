||| Strict positivity: a data type may occur in its own constructors only to the right of every arrow, and
||| as an argument of another data type only where that type uses the argument likewise.
module Check.Totality.Positivity

import Check.Attributes
import Check.Totality.Blame
import Check.Totality.References
import Core.Definition
import Core.Eval
import Core.Globals
import Core.Machine
import Core.Pattern
import Core.Quantity
import Core.Term
import Core.Value
import Data.IORef
import Data.List
import Data.Maybe
import Support.Escape
import Support.IntMap

%default covering

||| What must occur only strictly positively.
data Subject
  = ||| Data types that are defined together, and every global that leads to one of them.
    Group NameSet
  | Parameter Level

record Inquiry where
  constructor MkInquiry
  inquirer : Machine
  subject : Subject
  ||| The arguments of data types that are known, or for now assumed, to be used strictly positively.
  assumed : IORef (List (Name, Int))

allHold : (a -> IO Bool) -> List a -> IO Bool
allHold _ [] = pure True
allHold holds (first :: rest) = do
  True <- holds first
    | False => pure False
  allHold holds rest

constructorTypes : Globals -> Name -> IO (List Term)
constructorTypes table name = do
  TypeConstructor (Just info) <- map body (definitionOf table name)
    | _ => pure []
  traverse (\each => map signature (definitionOf table each)) info.constructors

||| The weak head normal form, or `Nothing` for a type under `assert_total`.
expose : Machine -> Value -> IO (Maybe Value)
expose machine value = case value of
  VCall name _ _ => if isAssertTotal name then pure Nothing else further
  _ => further
  where
    further : IO (Maybe Value)
    further = do
      Just next <- unfold machine value
        | Nothing => pure (Just value)
      expose machine next

isInGroup : Inquiry -> Name -> Bool
isInGroup inquiry name = case inquiry.subject of
  Group members => isIn members name
  Parameter _ => False

isSubjectVariable : Inquiry -> Level -> Bool
isSubjectVariable inquiry level = case inquiry.subject of
  Group _ => False
  Parameter wanted => level == wanted

||| Whether the subject is absent from a value. A call is unfolded only if it may hide or drop the subject.
lacksSubject : Inquiry -> Level -> Value -> IO Bool
lacksSubject inquiry size value = case value of
  VVar level spine => if isSubjectVariable inquiry level then pure False else within spine
  VCon name spine => do
    definition <- definitionOf inquiry.inquirer.globals name
    case definition.body of
      TypeConstructor _ => if isInGroup inquiry name then pure False else within spine
      _ => within spine
  VCall name spine _ => if isAssertTotal name then pure True else do
    argumentsLack <- within spine
    if argumentsLack && not (isInGroup inquiry name) then pure True else do
      Just next <- unfold inquiry.inquirer value
        | Nothing => pure argumentsLack
      lacksSubject inquiry size next
  VPrim _ spine => within spine
  VHole _ spine => within spine
  VLam _ _ scope inner => under scope inner
  VPi _ _ _ domain scope codomain => do
    True <- lacksSubject inquiry size domain
      | False => pure False
    under scope codomain
  VLazy _ inner => lacksSubject inquiry size inner
  VDelay inner => lacksSubject inquiry size inner
  _ => pure True
  where
    within : Spine -> IO Bool
    within spine = allHold (lacksSubject inquiry size) (spineArguments spine)

    under : Env -> Term -> IO Bool
    under scope inner = eval inquiry.inquirer (Extend (rigid size) scope) inner >>= lacksSubject inquiry (size + 1)

isPositive : Inquiry -> Level -> Value -> IO Bool

||| Whether the fields of a constructor, from the given one on, use the subject strictly positively.
fieldsArePositive : Inquiry -> Level -> Env -> Term -> IO Bool
fieldsArePositive inquiry size scope (Pi _ _ _ domain codomain) = do
  True <- eval inquiry.inquirer scope domain >>= isPositive inquiry size
    | False => pure False
  fieldsArePositive inquiry (size + 1) (Extend (rigid size) scope) codomain
fieldsArePositive _ _ _ _ = pure True

||| For each argument of a constructor's result type, the field that it is, if it is one.
resultFields : Level -> Term -> List (Maybe Level)
resultFields size (Pi _ _ _ _ codomain) = resultFields (size + 1) codomain
resultFields size result = map (\argument => fieldOf size (snd argument)) (snd (unapply result))
  where
    fieldOf : Level -> Term -> Maybe Level
    fieldOf scope (Var (MkIndex index)) = if scope - index - 1 < size then Just (scope - index - 1) else Nothing
    fieldOf scope (Lam _ _ (App _ function (Var (MkIndex 0)))) = fieldOf (scope + 1) function
    fieldOf _ _ = Nothing

||| Whether a data type uses one of its arguments strictly positively. `holding` lists the positions that hold
||| the subject: a constructor that equates this argument with any other would let the subject out under an alias.
usesPositively : Inquiry -> Name -> List Int -> Int -> IO Bool
usesPositively inquiry name holding position = do
  TypeConstructor (Just _) <- map body (definitionOf inquiry.inquirer.globals name)
    | _ => pure False
  types <- constructorTypes inquiry.inquirer.globals name
  Just fields <- pure (traverse parameterOf types)
    | Nothing => pure False
  known <- readIORef inquiry.assumed
  if elem (name, position) known then pure True else do
    writeIORef inquiry.assumed ((name, position) :: known)
    allHold (\entry => fieldsArePositive ({ subject := Parameter (fst entry) } inquiry) 0 Empty (snd entry))
            (zip fields types)
  where
    parameterOf : Term -> Maybe Level
    parameterOf type =
      let results = resultFields 0 type
      in case elementAt position results of
           Just (Just field) =>
             if all (\entry => snd entry /= Just field || elem (fst entry) holding) (zip (levelsFor 0 results) results)
               then Just field
               else Nothing
           _ => Nothing

isPositive inquiry size given = do
  False <- lacksSubject inquiry size given
    | True => pure True
  Just value <- expose inquiry.inquirer given
    | Nothing => pure True
  case value of
    VPi _ _ _ domain scope codomain => do
      True <- lacksSubject inquiry size domain
        | False => pure False
      under scope codomain
    VLam _ _ scope inner => under scope inner
    VLazy _ inner => isPositive inquiry size inner
    VVar _ spine => allHold (lacksSubject inquiry size) (spineArguments spine)
    VCon name spine => do
      let arguments = spineArguments spine
      lacking <- traverse (lacksSubject inquiry size) arguments
      let holding = map fst (filter (\entry => not (snd entry)) (zip (levelsFor 0 lacking) lacking))
      if isInGroup inquiry name then pure (null holding) else do
        True <- allHold (usesPositively inquiry name holding) holding
          | False => pure False
        allHold (isPositive inquiry size) arguments
    _ => pure False
  where
    under : Env -> Term -> IO Bool
    under scope inner = eval inquiry.inquirer (Extend (rigid size) scope) inner >>= isPositive inquiry (size + 1)

||| The globals in the types of a data type's constructors, or in a function's body.
mentionedBy : Globals -> Definition -> IO (List Name)
mentionedBy table definition = case definition.body of
  TypeConstructor _ => do
    types <- constructorTypes table definition.definedName
    pure (namesInOrder (foldl addReferences noReferences types))
  _ => pure (namesInOrder (bodyReferences definition))

isUnchecked : Definition -> Bool
isUnchecked definition = case definition.verdict of
  Unchecked => True
  _ => False

isDataType : Definition -> Bool
isDataType definition = case definition.body of
  TypeConstructor _ => True
  _ => False

||| What can be reached from some names, each with what it mentions. A type with a verdict is not entered:
||| had it led back here, its own check would have covered this one.
reachable : Globals -> NameSet -> List (Name, List Name) -> List Name -> IO (List (Name, List Name))
reachable _ _ found [] = pure (reverse found)
reachable table seen found (name :: rest) = do
  False <- pure (isIn seen name)
    | True => reachable table seen found rest
  definition <- seeThrough table name
  mentioned <- if isDataType definition && not (isUnchecked definition) then pure [] else mentionedBy table definition
  reachable table (insertMap name.number () seen) ((name, mentioned) :: found) (mentioned ++ rest)

||| A data type among these that is known not to be total, with the path to its fault.
faultAmong : List Definition -> Maybe (List Name)
faultAmong [] = Nothing
faultAmong (definition :: rest) = case (isDataType definition, definition.verdict) of
  (True, NotPositive path) => Just (definition.definedName :: path)
  (True, NotTerminating path) => Just (definition.definedName :: path)
  _ => faultAmong rest

||| The verdict on a data type. It must see through every definition.
export
positivityOf : Machine -> Definition -> IO Verdict
positivityOf machine definition = do
  let name = definition.definedName
  graph <- reachable machine.globals emptyMap [] [name]
  reached <- traverse (\entry => definitionOf machine.globals (fst entry)) graph
  Nothing <- pure (faultAmong reached)
    | Just path => pure (NotTerminating path)
  let leading = spreadBlame graph [(name, [])]
  let members = filter (\each => isJust (lookupMap each.definedName.number leading)) reached
  positives <- newIORef []
  let inquiry = MkInquiry machine (Group (nameSet (map definedName members))) positives
  refuel machine
  outcome <- attempt machine.outOfFuel (allHold (constructorsArePositive inquiry) (filter isDataType members))
  pure (case outcome of
    Right True => IsTotal
    _ => NotPositive [])
  where
    constructorsArePositive : Inquiry -> Definition -> IO Bool
    constructorsArePositive inquiry member =
      constructorTypes machine.globals member.definedName >>= allHold (fieldsArePositive inquiry 0 Empty)
