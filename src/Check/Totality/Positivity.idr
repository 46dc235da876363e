||| Strict positivity: a data type may occur in its own constructors only to the right of every arrow, and
||| as an argument of another data type only where that type uses the argument likewise.
module Check.Totality.Positivity

import Check.Attributes
import Check.Totality.Blame
import Check.Totality.References
import Check.Totality.Types
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Term
import Core.Value
import Data.IORef
import Data.List
import Data.Maybe
import Eval.Machine
import Eval.Reduce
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
  ||| The stuck functions whose clauses are being searched for the subject.
  searchedFunctions : List Name
  ||| Those whose clauses are being checked to use it strictly positively.
  enteredFunctions : List Name
  ||| In a field of the type itself, outside any lambda or delay. There, as in Idris 2, neither a stuck call nor a
  ||| type of the group that has no index may take the subject.
  isDirect : Bool
  ||| The data types of a group in which a constructor has one of them as an index, and otherwise none.
  selfIndexed : List Name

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

domainsOf : Machine -> Term -> IO (List (Level, Value))
domainsOf machine signature = map fst (eval machine Empty signature >>= unwind machine 0)

||| Whether no type can be had from a value of this type, or from what it gives, as with `Bool` and `a -> Nat`.
isSmall : Machine -> (Level, Value) -> IO Bool
isSmall machine type = go emptyMap [type]
  where
    go : NameSet -> List (Level, Value) -> IO Bool
    go _ [] = pure True
    go seen ((size, first) :: rest) = map snd (unwind machine size first) >>= \case
      VScalar _ => go seen rest
      VCon name Bare => if isIn seen name then go seen rest else do
        TypeConstructor (Just _) <- map body (definitionOf machine.globals name)
          | _ => pure False
        fields <- constructorTypes machine.globals name >>= traverse (domainsOf machine)
        go (including name seen) (concat fields ++ rest)
      _ => pure False

||| Variables for the levels of a clause, from a given one on.
variablesFrom : Level -> (count : Level) -> Env
variablesFrom start count =
  foldl (\outer, level => Extend (rigid level) outer) Empty (levelsBetween start (start + count))

||| Whether a test holds of each type that a stuck call of a function of the group could turn out to be.
allResults : Inquiry -> Level -> Name -> (Level -> Value -> IO Bool) -> IO Bool
allResults inquiry size name holds = do
  let machine = inquiry.inquirer
  definition <- definitionOf machine.globals name
  True <- if isInGroup inquiry name then carriesType machine.globals True definition.signature else pure False
    | False => pure True
  flip allHold (clausesOf definition) $ \clause => do
    count <- map variableCount (readPatterns machine.globals clause.steps)
    eval machine (variablesFrom size count) (withoutErased clause.rightSide) >>= holds (size + count)

||| Whether the subject is absent from a value. A call is unfolded only if it may hide or drop the subject.
lacksSubject : Inquiry -> Level -> Value -> IO Bool

||| The arguments of a global that hold the subject, with their positions. A small one cannot pass it on.
holders : Inquiry -> Level -> Definition -> Spine -> IO (List (Int, Value))
holders inquiry size former spine = do
  let arguments = spineArguments spine
  suspects@(_ :: _) <- keepUnless (lacksSubject inquiry size . snd) (numbered 0 arguments)
    | [] => pure []
  domains <- domainsOf inquiry.inquirer former.signature
  keepUnless (\(position, _) => anyHolds (isSmall inquiry.inquirer) (toList (elementAt position domains))) suspects
  where
    keepUnless : ((Int, Value) -> IO Bool) -> List (Int, Value) -> IO (List (Int, Value))
    keepUnless isClear = map catMaybes . traverse (\entry => map (\clear => toMaybe (not clear) entry) (isClear entry))

lacksSubject inquiry size value = spendFuel inquiry.inquirer >> case value of
  VVar level spine => if isSubjectVariable inquiry level then pure False else within spine
  VCon name spine => do
    definition <- definitionOf inquiry.inquirer.globals name
    case definition.body of
      TypeConstructor _ =>
        if isInGroup inquiry name then pure False else map null (holders inquiry size definition spine)
      _ => within spine
  VCall name spine _ => if isAssertTotal name then pure True else do
    argumentsLack <- within spine
    if argumentsLack && not (isInGroup inquiry name) then pure True else do
      Nothing <- unfold inquiry.inquirer value
        | Just next => lacksSubject inquiry size next
      if not argumentsLack || elem name inquiry.searchedFunctions then pure argumentsLack else
        allResults inquiry size name (lacksSubject ({ searchedFunctions $= (name ::) } inquiry))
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

||| Whether the fields of a constructor, from the given one on, use the subject strictly positively. The exempt ones
||| are parameters of its type, which a value does not choose.
fieldsArePositive : Inquiry -> (exempt : List Level) -> Level -> Env -> Term -> IO Bool
fieldsArePositive inquiry exempt size scope (Pi _ _ _ domain codomain) = do
  True <- if elem size exempt then pure True else eval inquiry.inquirer scope domain >>= isPositive inquiry size
    | False => pure False
  fieldsArePositive inquiry exempt (size + 1) (Extend (rigid size) scope) codomain
fieldsArePositive _ _ _ _ _ = pure True

||| For each argument of a constructor's result type, the field that it is, if it is one.
resultFields : Level -> Term -> List (Maybe Level)
resultFields size (Pi _ _ _ _ codomain) = resultFields (size + 1) codomain
resultFields size result = map (\argument => fieldOf size (snd argument)) (snd (unapply result))
  where
    fieldOf : Level -> Term -> Maybe Level
    fieldOf scope (Var index) = if levelOf scope index < size then Just (levelOf scope index) else Nothing
    fieldOf scope (Lam _ _ (App _ function (Var (MkIndex 0)))) = fieldOf (scope + 1) function
    fieldOf _ _ = Nothing

||| Decides whether a global uses an argument strictly positively. It is assumed to, meanwhile and from then on.
supposing : Inquiry -> Name -> (position : Int) -> IO Bool -> IO Bool
supposing inquiry name position decide = do
  known <- readIORef inquiry.assumed
  if elem (name, position) known then pure True else do
    writeIORef inquiry.assumed ((name, position) :: known)
    decide

||| Whether every clause of a function takes an argument without matching on it, and uses it strictly positively.
passesPositively : Inquiry -> Definition -> Int -> IO Bool
passesPositively inquiry function position = case function.body of
  Function clauses _ =>
    if inquiry.isDirect then pure False else supposing inquiry function.definedName position (allHold inClause clauses)
  _ => pure False
  where
    inClause : Clause -> IO Bool
    inClause clause = do
      MkPatterns arguments tests count <- readPatterns inquiry.inquirer.globals clause.steps
      Just level <- pure (elementAt position arguments)
        | Nothing => pure False
      if any (\test => test.testedLevel == level) tests then pure False else
        eval inquiry.inquirer (variablesFrom 0 count) clause.rightSide
          >>= isPositive ({ subject := Parameter level } inquiry) count

||| The indices of a constructor from which matching can get the subject as a type, by their positions.
exposedIndices : Inquiry -> Definition -> (constructorType : Term) -> IO (List Int)
exposedIndices inquiry former type = do
  let size = MkLevel (lengthOf (binderTypes type))
  let holding = \term => eval inquiry.inquirer (variablesFrom 0 size) term >>= \case
        VCon _ spine => map (map fst) (holders inquiry size former spine)
        _ => pure []
  -- Among the erased arguments of an index are the parameters of its own type, as `a` is in `x :: xs`.
  let (function, indices) = unapply (resultOf type)
  outright <- holding (applyTerm function (map (map withoutErased) indices))
  hidden <- holding (resultOf type) >>= traverse (\position => map (\carries => toMaybe carries position) $
    anyHolds (carriesType inquiry.inquirer.globals True) (toList (elementAt position (binderTypes former.signature))))
  pure (outright ++ catMaybes hidden)

||| Whether a data type uses one of its arguments strictly positively. `holding` lists the positions that hold
||| the subject: a constructor that has this argument in any other index would let the subject out under an alias.
||| Only foreign code can take an external type apart, and that is trusted.
usesPositively : Inquiry -> Definition -> List Int -> Int -> IO Bool
usesPositively inquiry former holding position = do
  TypeConstructor (Just _) <- pure former.body
    | _ => pure former.attributes.isExternal
  False <- pure (elem former.definedName inquiry.selfIndexed)
    | True => pure True
  types <- constructorTypes inquiry.inquirer.globals former.definedName
  Just fields <- pure (traverse (join . elementAt position . resultFields 0) types)
    | Nothing => pure False
  let about = \field => the Inquiry ({ subject := Parameter field, isDirect := False } inquiry)
  let uniform = filter (\place => all (isJust . join . elementAt place . resultFields 0) types)
  True <- flip allHold (zip fields types) $ \(field, type) =>
            map (all (`elem` holding)) (exposedIndices (about field) former type)
    | False => pure False
  supposing inquiry former.definedName position $ flip allHold (zip fields types) $ \(field, type) =>
    let results = resultFields 0 type
        exempt = mapMaybe (\place => join (elementAt place results)) (uniform (map (.position) (levelsFor 0 results)))
    in fieldsArePositive (about field) exempt 0 Empty type

isPositive inquiry size given = do
  False <- lacksSubject inquiry size given
    | True => pure True
  Just value <- expose inquiry.inquirer given
    | Nothing => pure True
  case value of
    VPi _ _ _ domain scope codomain => do
      True <- lacksSubject inquiry size domain
        | False => pure False
      under inquiry scope codomain
    VLam _ _ scope inner =>
      if any (isInGroup inquiry) inquiry.selfIndexed then pure False
      else under ({ isDirect := False } inquiry) scope inner
    VLazy _ inner => isPositive ({ isDirect := False } inquiry) size inner
    VVar _ spine => allHold (lacksSubject inquiry size) (spineArguments spine)
    VCon name spine => do
      former <- definitionOf inquiry.inquirer.globals name
      (positions, arguments) <- map unzip (holders inquiry size former spine)
      types <- constructorTypes inquiry.inquirer.globals name
      if elem name inquiry.selfIndexed && lengthOf (spineArguments spine) < lengthOf (binderTypes former.signature)
           || inquiry.isDirect && isInGroup inquiry name && not (null positions)
                && all (all isJust . resultFields 0) types
        then pure False
        else allHold id
          [allHold (usesPositively inquiry former positions) positions, allHold (isPositive inquiry size) arguments]
    VCall name spine _ => do
      function <- seeThrough inquiry.inquirer.globals name
      (positions, arguments) <- map unzip (holders inquiry size function spine)
      True <- allHold id
        [allHold (passesPositively inquiry function) positions, allHold (isPositive inquiry size) arguments]
        | False => pure False
      if elem name inquiry.enteredFunctions then pure True else
        allResults inquiry size name (isPositive ({ enteredFunctions $= (name ::), isDirect := False } inquiry))
    _ => pure False
  where
    under : Inquiry -> Env -> Term -> IO Bool
    under inside scope inner = eval inside.inquirer (Extend (rigid size) scope) inner >>= isPositive inside (size + 1)

||| The globals in the types of a data type's constructors, or in a function's body.
mentionedBy : Globals -> Definition -> IO (List Name)
mentionedBy table definition = case definition.body of
  TypeConstructor _ => map namesIn (constructorTypes table definition.definedName)
  _ => pure (namesInOrder (bodyReferences definition))

||| What can be reached from some names, each with what it mentions. A type that is total is not entered:
||| had it led back here, its own check would have covered this one.
reachable : Globals -> NameSet -> List (Name, List Name) -> List Name -> IO (List (Name, List Name))
reachable _ _ found [] = pure (reverse found)
reachable table seen found (name :: rest) = do
  False <- pure (isIn seen name)
    | True => reachable table seen found rest
  definition <- seeThrough table name
  mentioned <- case (isDataType definition, definition.verdict) of
    (True, IsTotal) => pure []
    _ => mentionedBy table definition
  reachable table (including name seen) ((name, mentioned) :: found) (mentioned ++ rest)

||| A data type among these that is known not to be total, with the path to its fault.
faultAmong : List Definition -> Maybe (List Name)
faultAmong [] = Nothing
faultAmong (definition :: rest) = case (isDataType definition, definition.verdict) of
  (True, NotPositive path) => Just (definition.definedName :: path)
  (True, NotTerminating path) => Just (definition.definedName :: path)
  _ => faultAmong rest

public export
record Positivity where
  constructor MkPositivity
  ||| The path to another type that it mentions, and that is not total.
  mentionedFault : Maybe (List Name)
  isPositiveItself : Bool
  ||| The types of its group that are at fault by way of an index, which does not count against the others.
  offenders : List Name
  ||| Whether a definition that is still to come may change the verdict.
  isProvisional : Bool

||| Judges a data type, unless the fuel runs out. It must see through every definition.
export
positivityOf : Machine -> Definition -> IO (Maybe Positivity)
positivityOf machine definition = do
  let name = definition.definedName
  graph <- reachable machine.globals emptyMap [] [name]
  reached <- traverse (\entry => definitionOf machine.globals (fst entry)) graph
  let verdicts = MkPositivity (faultAmong reached)
  let leading = spreadBlame graph [(name, [])]
  let members = filter (\each => isJust (lookupMap each.definedName.number leading)) reached
  positives <- newIORef []
  let plain = MkInquiry machine (Group (nameSet (map definedName members))) positives [] [] True []
  let types = filter isDataType members
  refuel machine
  map (either (const Nothing) Just) $ attempt machine.outOfFuel $ do
    isSelfIndexed <- anyHolds (\member => fails member (map null . exposedIndices plain member)) types
    let inquiry = if isSelfIndexed then { selfIndexed := map definedName types } plain else plain
    False <- anyHolds (\member => fails member (fieldsArePositive inquiry [] 0 Empty)) types
      | True => pure (verdicts False [] False)
    aliasing <- map catMaybes $ for (filter (const isSelfIndexed) types) $ \member =>
      map (\found => toMaybe found member.definedName) (fails member (aliasesArePositive inquiry))
    pure (verdicts (not (elem name aliasing)) aliasing (any isAwaited reached))
  where
    fails : Definition -> (Term -> IO Bool) -> IO Bool
    fails member holds = map not (constructorTypes machine.globals member.definedName >>= allHold holds)

    ||| Matching on an index that holds the group can make any type among the fields stand for it.
    aliasesArePositive : Inquiry -> Term -> IO Bool
    aliasesArePositive inquiry type = do
      let fields = binderTypes type
      let size = MkLevel (lengthOf fields)
      True <- eval machine (variablesFrom 0 size) (resultOf type) >>= isPositive inquiry size
        | False => pure False
      flip allHold (zip (levelsFor 0 fields) fields) $ \(level, field) =>
        if !(carriesType machine.globals True field)
          then fieldsArePositive ({ subject := Parameter level } inquiry) [] 0 Empty type
          else pure True
