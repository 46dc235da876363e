||| Turning a case tree into selections, and finding each clause's variables at its leaves.
module Lower.Match

import Basic.Quantity
import Core.Definition
import Core.Finished
import Core.Globals
import Core.Pattern
import Core.Term
import Data.IORef
import Data.List
import Data.Maybe
import Lower.Code
import Lower.Eraser
import Lower.Layout
import Lower.Optimise.Fold
import Lower.Routines
import Store.Waiting
import Support.Escape
import Support.IntMap

%default covering

||| An atom for each of the `n` variables in scope, innermost first.
public export
data Scope : (n : Nat) -> Type where
  Closed : Scope 0
  Binds : Operand -> Scope n -> Scope (S n)

export
operandAt : Bound n -> Scope n -> Operand
operandAt Innermost (Binds operand _) = operand
operandAt (Outer bound) (Binds _ outer) = operandAt bound outer

export
scopeOf : (operands : List Operand) -> Scope (length operands)
scopeOf [] = Closed
scopeOf (first :: rest) = Binds first (scopeOf rest)

||| The variables of that scope, in the same order.
export
variablesOf : (operands : List Operand) -> List (Finished (length operands))
variablesOf operands = map FVar (go operands)
  where
    go : (rest : List Operand) -> List (Bound (length rest))
    go [] = []
    go (_ :: rest) = Innermost :: map Outer (go rest)

||| Erases the right side of a clause.
public export
0 BodyEraser : Type
BodyEraser = {0 n : Nat} -> Scope n -> Finished n -> IO Code

||| A variable of a tree or a clause: `Nothing` if it is erased.
Variable : Type
Variable = Maybe Operand

||| What is known on the way from the root of a tree to a leaf.
record Path where
  constructor MkPath
  scopeSize : Level
  variables : IntMap Variable
  ||| The level of the first field of each variable that was split.
  splits : IntMap Level
  ||| The levels of the arguments, latest first.
  taken : List Level
  ||| The levels of the fields that are delayed.
  delayed : List Level

||| A clause that several leaves select, and so has a label.
record SharedClause where
  constructor MkSharedClause
  clauseLabel : Int
  jumpCount : IORef Int

record Matcher where
  constructor MkMatcher
  eraser : Eraser
  eraseBody : BodyEraser
  clauseTable : IntMap Clause
  sharedClauses : IntMap SharedClause

extend : Path -> List Variable -> Path
extend path [] = path
extend path (first :: rest) =
  extend ({ scopeSize $= (+ 1), variables $= insertMap path.scopeSize.position first } path) rest

||| Takes arguments, given the operands of those that are not erased.
introduce : Path -> List Quantity -> List Operand -> Path
introduce path [] _ = path
introduce path (quantity :: rest) operands =
  let marked = { taken $= (path.scopeSize ::) } path in
  if isErased quantity
    then introduce (extend marked [Nothing]) rest operands
    else introduce (extend marked [head' operands]) rest (dropFirst 1 operands)

opening : Path -> Level -> List Variable -> Path
opening path level fields = extend ({ splits $= insertMap level.position path.scopeSize } path) fields

valueAt : Path -> Maybe Level -> Operand
valueAt path (Just level) = case lookupMap level.position path.variables of
  Just (Just operand) => operand
  _ => unit
valueAt _ Nothing = unit

export
runtimeCount : List Quantity -> Int
runtimeCount quantities = sumBy (\quantity => if isErased quantity then 0 else 1) 0 quantities

fieldCount : Matcher -> Head -> IO Level
fieldCount matcher wanted = map (MkLevel . lengthOf) (fieldQuantities matcher.eraser.program.definitions wanted)

||| A clause's variables, innermost first, each with whether it is a field.
clauseVariables : Matcher -> Path -> Clause -> IO (List (Bool, Operand))
clauseVariables matcher path clause = go 0 [] (reverse path.taken) clause.steps
  where
    go : Level -> List (Bool, Maybe Level) -> List Level -> List Step -> IO (List (Bool, Operand))
    go _ scope _ [] = pure (map (\(isField, level) => (isField, valueAt path level)) scope)
    go size scope arguments (Take :: rest) =
      go (size + 1) ((False, head' arguments) :: scope) (dropFirst 1 arguments) rest
    go size scope arguments (Match level wanted :: rest) = do
      count <- fieldCount matcher wanted
      let first = case elementAt (indexOf size level).distance scope of
            Just (_, Just subject) => lookupMap subject.position path.splits
            _ => Nothing
      let fields = map (\offset => (True, map (+ offset) first)) (levelsBetween 0 count)
      go (size + count) (reverse fields ++ scope) arguments rest

clauseAt : Matcher -> Int -> IO Clause
clauseAt matcher position = case lookupMap position matcher.clauseTable of
  Just clause => pure clause
  Nothing => internalError ("the case tree of " ++ matcher.eraser.ownName ++ " selects a clause that it lacks")

||| The positions of the fields of a head that are delayed.
waitingIn : Matcher -> Head -> IO (List Level)
waitingIn matcher (HeadName name) =
  let globals = matcher.eraser.program.definitions in
  definitionOf globals name >>= map (map MkLevel) . waitingFields globals
waitingIn _ _ = pure []

||| Erases a clause's right side, given its variables, innermost first. Each use of a delayed field forces it.
clauseBody : Matcher -> Clause -> List Operand -> IO Code
clauseBody matcher clause operands = go 0 [] clause.steps
  where
    go : Level -> List Level -> List Step -> IO Code
    go size levels [] =
      let term = finished (length operands) clause.rightSide
          forced = \bound => (if elem (levelOf size (indexOfBound bound)) levels then FForced else id) (FVar bound) in
      matcher.eraseBody (scopeOf operands) (if null levels then term else substitute forced term)
    go size levels (Take :: rest) = go (size + 1) levels rest
    go size levels (Match _ wanted :: rest) = do
      count <- fieldCount matcher wanted
      waiting <- waitingIn matcher wanted
      go (size + count) (map (+ size) waiting ++ levels) rest

leaf : Matcher -> Path -> Int -> IO Code
leaf matcher path position = do
  clause <- clauseAt matcher position
  scope <- clauseVariables matcher path clause
  case lookupMap position matcher.sharedClauses of
    Nothing => clauseBody matcher clause (map snd scope)
    Just shared => do
      modifyIORef shared.jumpCount (+ 1)
      pure (Jump shared.clauseLabel (map snd (filter fst scope)))

||| A constructor's variables, given the operands of the fields that it stores.
placeFields : List FieldFate -> List Operand -> List Variable
placeFields [] _ = []
placeFields (Erased :: rest) stored = Nothing :: placeFields rest stored
placeFields (WorldField :: rest) stored = Just unit :: placeFields rest stored
placeFields (_ :: rest) stored = head' stored :: placeFields rest (dropFirst 1 stored)

storedCount : List FieldFate -> Int
storedCount fates = lengthOf (filter isStored fates)

||| How one branch of a split is recognised.
data Arm
  = Keyed Branch
  | ||| It is taken if no other is.
    Always Code
  | Guarded Operand Code
  | Successor Code
  | ||| A type: the key is its name, and the fields are its arguments.
    OfType Branch

assemble : Eraser -> Operand -> List Arm -> Maybe Code -> IO Code
assemble eraser subject arms fallback = case mapMaybe typeBranch arms of
  [] => pure $ case mapMaybe keyedBranch arms of
    [] => fromMaybe unreachable remainder
    keyed => Select subject keyed remainder
  typed => do
    name <- newBinder eraser
    arguments <- newBinder eraser
    let unpacking = \(MkBranch key fields code) =>
          MkBranch key [] (Select (localOf arguments) [MkBranch (Tag 0) fields code] Nothing)
    let byName = Select (localOf name) (map unpacking typed) fallback
    pure (Select subject [MkBranch (Tag 0) [name, arguments] byName] Nothing)
  where
    typeBranch : Arm -> Maybe Branch
    typeBranch (OfType branch) = Just branch
    typeBranch _ = Nothing

    keyedBranch : Arm -> Maybe Branch
    keyedBranch (Keyed branch) = Just branch
    keyedBranch _ = Nothing

    unkeyed : Arm -> Maybe Code -> Maybe Code
    unkeyed (Always code) _ = Just code
    unkeyed (Guarded condition code) later = Just (ifThen condition code (fromMaybe unreachable later))
    unkeyed (Successor code) Nothing = Just code
    unkeyed (Successor code) (Just zero) = Just (ifThen subject code zero)
    unkeyed _ later = later

    remainder : Maybe Code
    remainder = foldr unkeyed fallback arms

||| A literal that no key can stand for is compared instead. As a pattern, NaN matches itself.
literalArm : Operand -> Literal -> Code -> Arm
literalArm _ TheWorld code = Always code
literalArm subject literal code = case literalOperand literal of
  Number value => Keyed (MkBranch (Tag value) [] code)
  Chars text => Keyed (MkBranch (Spelling text) [] code)
  Floating value =>
    if value == value
      then Guarded (equal DoubleType subject (Floating value)) code
      else Guarded (equal IntType (equal DoubleType subject subject) (Number 0)) code
  other => Guarded (equal IntegerType subject other) code
  where
    equal : Scalar -> Operand -> Operand -> Operand
    equal scalar left right = Operate (Compare Same scalar) [left, right]

isAlways : Arm -> Bool
isAlways (Always _) = True
isAlways _ = False

mutual
  walk : Matcher -> Path -> Tree -> IO Code
  walk matcher path (Leaf position) = leaf matcher path position
  walk matcher _ Missing = pure (Stop (Chars ("no clause of " ++ matcher.eraser.ownName ++ " matches its arguments")))
  walk matcher path (Intro quantities rest) = liftLambda matcher.eraser (lengthOf quantities) $ \operands =>
    walk matcher (introduce path quantities (masked (map (not . isErased) quantities) operands)) rest
  walk matcher path (Split level cases fallback) = case (lookupMap level.position path.variables, cases) of
    (Just (Just held), _) => withSubject held $ \subject => do
      arms <- flip mapIO cases $ \(wanted, rest) => do
        waiting <- waitingIn matcher wanted
        let marked = { delayed $= (map (+ path.scopeSize) waiting ++) } path
        arm matcher (opening marked level) subject (wanted, rest)
      remaining <- maybeIO (walk matcher path) (if any isAlways arms then Nothing else fallback)
      assemble matcher.eraser subject arms remaining
    (_, (wanted, rest) :: _) => do
      count <- fieldCount matcher wanted
      walk matcher (opening path level (map (const Nothing) (levelsBetween 0 count))) rest
    (_, []) => walk matcher path (fromMaybe Missing fallback)
    where
      withSubject : Operand -> (Operand -> IO Code) -> IO Code
      withSubject held continue =
        if elem level path.delayed then named matcher.eraser (Invoke held [unit]) continue else continue held

  arm : Matcher -> (List Variable -> Path) -> Operand -> (Head, Tree) -> IO Arm
  arm matcher enter subject (HeadLiteral literal, rest) =
    map (literalArm subject literal) (walk matcher (enter []) rest)
  arm matcher enter subject (HeadDelay, rest) =
    map Always (named matcher.eraser (Invoke subject [unit]) (\forced => walk matcher (enter [Just forced]) rest))
  arm matcher enter _ (HeadScalar scalar, rest) =
    map OfType (branch matcher enter (Spelling (scalarName scalar)) [] rest)
  arm matcher enter _ (HeadUniverse, rest) = map OfType (branch matcher enter (Spelling "Type") [] rest)
  arm matcher enter _ (HeadPi, rest) =
    map OfType (branch matcher enter (Spelling (arrowName Many)) [Stored, Stored] rest)
  arm matcher enter subject (HeadName name, rest) = do
    let globals = matcher.eraser.program.definitions
    definition <- definitionOf globals name
    layout <- layoutOf globals definition
    fates <- fieldFates globals definition
    let holding = \field => walk matcher (enter (placeFields fates [field])) rest
    case layout of
      Tagged position => map Keyed (branch matcher enter (Tag position) fates rest)
      NatZero => map Keyed (branch matcher enter (Tag 0) fates rest)
      TypeNamed spelling => map OfType (branch matcher enter (Spelling spelling) fates rest)
      NatSuccessor => do
        let predecessor = Return (operate (Arithmetic Sub IntegerType) [subject, Number 1])
        map Successor (named matcher.eraser predecessor holding)
      Sole =>
        if storedCount fates == 1
          then map Always (holding subject)
          else map (\only => Always (Select subject [only] Nothing)) (branch matcher enter (Tag 0) fates rest)

  branch : Matcher -> (List Variable -> Path) -> Key -> List FieldFate -> Tree -> IO Branch
  branch matcher enter key fates rest = do
    fields <- newBinders matcher.eraser (storedCount fates)
    code <- walk matcher (enter (placeFields fates (map localOf fields))) rest
    pure (MkBranch key fields code)

||| Counts the leaves of each clause. A jump cannot leave a lambda, so a tree that takes more arguments has no labels.
countLeaves : Maybe (IntMap Int) -> Tree -> Maybe (IntMap Int)
countLeaves (Just counts) (Leaf position) =
  Just (insertMap position (1 + fromMaybe 0 (lookupMap position counts)) counts)
countLeaves counts (Split _ cases fallback) = foldl countLeaves (foldl countLeaves counts (map snd cases)) fallback
countLeaves counts Missing = counts
countLeaves _ _ = Nothing

||| Puts the body of a shared clause around the code that jumps to it. Only its fields differ from leaf to leaf.
joinClause : Matcher -> Path -> Code -> (Int, SharedClause) -> IO Code
joinClause matcher path rest (position, shared) = do
  jumps <- readIORef shared.jumpCount
  if jumps == 0 then pure rest else do
    clause <- clauseAt matcher position
    scope <- clauseVariables matcher path clause
    fields <- newBinders matcher.eraser (lengthOf (filter fst scope))
    target <- clauseBody matcher clause (weave scope fields)
    pure (Join (MkBinder shared.clauseLabel jumps) fields target rest)
  where
    weave : List (Bool, Operand) -> List Binder -> List Operand
    weave [] _ = []
    weave ((True, _) :: scope) (field :: fields) = localOf field :: weave scope fields
    weave ((_, operand) :: scope) fields = operand :: weave scope fields

||| The quantities of the arguments that a tree takes first.
export
leadingQuantities : Tree -> List Quantity
leadingQuantities (Intro quantities _) = quantities
leadingQuantities _ = []

||| The code of a function, given atoms for those of its leading arguments that are not erased.
export
matchClauses : Eraser -> BodyEraser -> List Clause -> Tree -> List Operand -> IO Code
matchClauses state eraseRightSide clauses tree arguments = do
  let path = introduce (MkPath 0 emptyMap emptyMap [] []) (leadingQuantities tree) arguments
  let rest = case tree of
        Intro _ inner => inner
        _ => tree
  let repeated = filter (\(_, count) => count > 1) (maybe [] mapEntries (countLeaves (Just emptyMap) rest))
  shared <- mapIO (\(position, _) => map (\entry => (position, entry)) newShared) repeated
  let matcher = MkMatcher state eraseRightSide (tableOf (numbered 0 clauses)) (tableOf shared)
  code <- walk matcher path rest
  foldlM (joinClause matcher path) code shared
  where
    tableOf : List (Int, a) -> IntMap a
    tableOf entries = foldl (\table, (key, value) => insertMap key value table) emptyMap entries

    newShared : IO SharedClause
    newShared = do
      label <- draw state.nextSlot
      jumps <- newIORef 0
      pure (MkSharedClause label jumps)
