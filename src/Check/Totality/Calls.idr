||| Finding the calls that a function makes, by running its clauses on unknown arguments. Lifted blocks,
||| `%tcinline` functions and the methods of known dictionaries are entered as part of the caller.
module Check.Totality.Calls

import Basic.Quantity
import Check.Attributes
import Check.Totality.Facts
import Check.Totality.Guardedness
import Check.Totality.Operand
import Check.Totality.References
import Check.Totality.Roles
import Check.Totality.Size
import Check.Totality.SizeChange
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Term
import Data.IORef
import Data.List
import Data.Maybe
import Eval.Machine
import Support.Escape
import Support.IntMap

%default covering

||| What is remembered from one function to the next.
public export
record Analysis where
  constructor MkAnalysis
  analyser : Machine
  roleMemo : Memo Role
  factsMemo : Memo (List Facts)
  constructsMemo : Memo Bool

export
newAnalysis : Machine -> IO Analysis
newAnalysis machine = do
  knownRoles <- newIORef emptyMap
  knownFacts <- newIORef emptyMap
  constructing <- newIORef emptyMap
  pure (MkAnalysis machine knownRoles knownFacts constructing)

||| How much is wanted.
public export
data Detail
  = ||| Every callee, with no arcs.
    CalleesOnly
  | ||| The calls of these functions, with their arcs. The flag says that their results are never peeled.
    SizesFor NameSet Bool

||| Where a subterm stands in the result of the function.
data Position
  = Outermost
  | ||| Under constructors alone, in a field that is `Inf` or not.
    InField Bool
  | ||| Under the `Delay` of such a field.
    Productive
  | ||| Other code receives its value.
    Elsewhere

||| The arcs at this position follow how much of an infinite result is asked for. A productive call lowers that.
export
demandPosition : Int
demandPosition = -1

||| How many subterms are visited for one function.
export
visitLimit : Int
visitLimit = 5000000

record Walker where
  constructor MkWalker
  analysis : Analysis
  walkerGlobals : Globals
  detail : Detail
  formals : List Operand
  comparisonDepth : Int
  foundCalls : IORef (List Call)
  nextUnknown : IORef Int
  visitsLeft : IORef Int
  exhausted : Escape ()

freshUnknown : Walker -> IO Operand
freshUnknown walker = do
  next <- readIORef walker.nextUnknown
  writeIORef walker.nextUnknown (next + 1)
  pure (Unknown next)

noteCall : Walker -> Knowledge -> Position -> Name -> List Operand -> IO ()
noteCall walker knowledge position name arguments = case walker.detail of
  CalleesOnly => modifyIORef walker.foundCalls (MkCall name [] ::)
  SizesFor group isNeverPeeled => when (isIn group name) $ do
    sizes <- arcsBetween walker.walkerGlobals knowledge walker.comparisonDepth walker.formals arguments
    let demand = case (position, isNeverPeeled) of
          (Productive, _) => [MkArc demandPosition demandPosition True]
          (Elsewhere, False) => []
          _ => [MkArc demandPosition demandPosition False]
    modifyIORef walker.foundCalls (MkCall name (demand ++ sizes) ::)

||| Records the calls of a term applied to some operands.
walk : Walker -> Knowledge -> Position -> Frame -> Term -> List Operand -> IO ()

walkOperand : Walker -> Knowledge -> Position -> Operand -> List Operand -> IO ()

walkAll : Walker -> Knowledge -> Position -> List Operand -> IO ()
walkAll _ _ _ [] = pure ()
walkAll walker knowledge position (first :: rest) = do
  walkOperand walker knowledge position first []
  walkAll walker knowledge position rest

walkOperand walker knowledge position given stack = case given of
  Closure Unwalked frame term => walk walker knowledge position frame term stack
  Closure (Rationed uses forAll) frame term => do
    left <- readIORef uses
    writeIORef uses (left - 1)
    when (left == 0) forAll
    if left > 0
      then walk walker knowledge position frame term stack
      else walkAll walker knowledge Elsewhere stack
  _ => walkAll walker knowledge Elsewhere stack

||| Evaluates an operand that is about to be bound to a variable, as far as running the program would.
settle : Walker -> Knowledge -> Operand -> IO Operand
settle walker knowledge given@(Closure Unwalked frame term) = case unapply term of
  (Lam _ _ _, []) => pure given
  (Delayed _, []) => pure given
  (Global name, arguments) => settleCall frame name (operandsIn frame arguments)
  (function@(Var _), arguments) => case operandFor Unwalked frame function of
    Closure Unwalked origin suspended => case unapply suspended of
      (Global name, earlier) => settleCall origin name (operandsIn origin earlier ++ operandsIn frame arguments)
      _ => evaluate
    _ => evaluate
  _ => evaluate
  where
    evaluate : IO Operand
    evaluate = do
      walk walker knowledge Elsewhere frame term []
      pure (Closure Walked frame term)

    operandsIn : Frame -> List (Quantity, Term) -> List Operand
    operandsIn scope = map (operandFor Unwalked scope . snd)

    settleCall : Frame -> Name -> List Operand -> IO Operand
    settleCall origin name arguments = do
      let count = countOf arguments
      let settleAll = traverse (settle walker knowledge)
      False <- isSuspended walker.walkerGlobals walker.analysis.roleMemo name count
        | True => do
            settled <- settleAll arguments
            pure (Closure Unwalked (MkFrame (reverse settled) origin.entered)
                          (headTerm (HeadName name) (map (variable count) (levelsFor 0 arguments))))
      Just (inner, body, rest) <- inlined walker.walkerGlobals origin name arguments
        | _ => evaluate
      settled <- settleAll inner.operands
      function <- settle walker knowledge (operandFor Unwalked (MkFrame settled inner.entered) body)
      let call = applyTerm (Var (MkIndex 0)) (map (\index => (Many, Var (MkIndex index))) (levelsFor 1 rest))
      if null rest then pure function else
        settle walker knowledge (Closure Unwalked (MkFrame (function :: rest) inner.entered) call)
settle _ _ given = pure given

||| How many uses of a local function are followed into it. Without a limit, a chain of them that each
||| use the one before twice would take exponential time.
useLimit : Int
useLimit = 16

||| The operand for the value of a `let`. Under a guard, its calls are as good as guarded themselves.
bindLet : Walker -> Knowledge -> Position -> Frame -> Term -> IO Operand
bindLet walker knowledge position outer value = do
  let given = operandFor Unwalked outer value
  settled <- case position of
    Productive => pure given
    _ => settle walker knowledge given
  Closure Unwalked frame term <- pure settled
    | other => pure other
  uses <- newIORef useLimit
  pure (Closure (Rationed uses (walk walker knowledge Elsewhere frame term [])) frame term)

||| The fields of an operand that is matched against a head, and what the match tells.
matchOperand : Walker -> Knowledge -> Bool -> Operand -> Head -> IO (Knowledge, List Operand)
matchOperand walker knowledge isLazy given wanted = do
  walkOperand walker knowledge Elsewhere given []
  quantities <- fieldQuantities walker.walkerGlobals wanted
  found <- viewOf walker.walkerGlobals knowledge given
  unknowns <- traverse (\_ => freshUnknown walker) quantities
  pure (case (found, wanted, isLazy) of
    (Paused content, HeadDelay, _) => (knowledge, [content])
    (_, HeadDelay, True) => (knowledge, [given])
    (Headed actual fields, _, _) =>
      (knowledge, if actual == wanted && countOf fields == countOf unknowns then fields else unknowns)
    (Neutral unknown [], _, _) => (learn unknown (Built wanted unknowns) knowledge, unknowns)
    _ => (knowledge, unknowns))

applyFacts : Walker -> Frame -> Level -> Facts -> Knowledge -> IO Knowledge
applyFacts walker frame size facts start = do
  equated <- foldlM equate start facts.forcedValues
  lazy <- unknownsAt equated equated.lazyUnknowns facts.lazyLevels
  polymorphic <- unknownsAt equated equated.polymorphicUnknowns facts.polymorphicLevels
  pure (MkKnowledge equated.equalTo lazy polymorphic)
  where
    at : Level -> Operand
    at level = operandFor Walked frame (variable size level)

    equate : Knowledge -> (Level, Term) -> IO Knowledge
    equate knowledge (level, term) =
      assumeEqual walker.walkerGlobals knowledge (at level) (operandFor Walked frame term)

    unknownsAt : Knowledge -> IntMap () -> List Level -> IO (IntMap ())
    unknownsAt knowledge = foldlM $ \found, level => do
      Neutral unknown [] <- viewOf walker.walkerGlobals knowledge (at level)
        | _ => pure found
      pure (insertMap unknown () found)

walkClause : Walker -> Knowledge -> Position -> List Name -> List Operand -> (Clause, Facts) -> IO ()
walkClause walker start position path arguments (clause, facts) = go start 0 (MkFrame [] path) clause.steps arguments
  where
    go : Knowledge -> Level -> Frame -> List Step -> List Operand -> IO ()
    go knowledge size frame [] stack = do
      informed <- applyFacts walker frame size facts knowledge
      walk walker informed position frame clause.rightSide stack
    go knowledge size frame (Take :: rest) (first :: stack) =
      go knowledge (size + 1) (withOperand first frame) rest stack
    go knowledge size frame remaining@(Take :: _) [] = do
      unknown <- freshUnknown walker
      go knowledge size frame remaining [unknown]
    go knowledge size frame (Match level wanted :: rest) stack = do
      let matched = operandFor Walked frame (variable size level)
      (informed, fields) <- matchOperand walker knowledge (elem level facts.lazyLevels) matched wanted
      go informed (size + countOf fields) (foldl (\inner, field => withOperand field inner) frame fields) rest stack

||| Walks every clause of a function, as applied to the operands.
walkClauses : Walker -> Knowledge -> Position -> List Name -> Definition -> List Operand -> IO ()
walkClauses walker knowledge position path definition arguments = do
  noteSeenThrough walker.walkerGlobals definition
  let clauses = clausesOf definition
  facts <- case walker.detail of
    CalleesOnly => pure (map (const noFacts) clauses)
    _ => memoised walker.analysis.factsMemo definition.definedName
           (traverse (factsOf walker.analysis.analyser definition.signature) clauses)
  traverse_ (walkClause walker knowledge position (definition.definedName :: path) arguments) (zip clauses facts)

||| Walks the arguments of a constructor, or of a function that is as good as one.
walkFields : Walker -> Knowledge -> Position -> Name -> List Operand -> IO ()
walkFields walker knowledge position name fields = case position of
  Outermost => guarded
  InField _ => guarded
  _ => walkAll walker knowledge position fields
  where
    guarded : IO ()
    guarded = do
      definition <- definitionOf walker.walkerGlobals name
      infinite <- infinitePositions walker.analysis.analyser knowledge definition.signature fields
      for_ (zip infinite fields) $ \(isInfinite, field) => walkOperand walker knowledge (InField isInfinite) field []

||| Whether a call at this position passes the guard on to its arguments.
keepsGuard : Walker -> Position -> Name -> IO Bool
keepsGuard _ Elsewhere _ = pure False
keepsGuard walker _ name = onlyConstructs walker.walkerGlobals walker.analysis.constructsMemo name

walkCall : Walker -> Knowledge -> Position -> Name -> List Operand -> IO ()
walkCall walker knowledge position name arguments = do
  noteCall walker knowledge position name arguments
  guards <- keepsGuard walker position name
  if guards then walkFields walker knowledge position name arguments else walkAll walker knowledge Elsewhere arguments

walkGlobal : Walker -> Knowledge -> Position -> List Name -> Name -> List Operand -> IO ()
walkGlobal walker knowledge position path name stack = do
  role <- roleOf walker.walkerGlobals walker.analysis.roleMemo name
  case role of
    FormsType => walkAll walker knowledge Elsewhere stack
    Constructs => do
      noteCall walker knowledge position name stack
      walkFields walker knowledge position name stack
    Ordinary =>
      if isAssertTotal name
        then walkAll walker knowledge Elsewhere (drop 2 stack)
        else walkCall walker knowledge position name stack
    Transparent => do
      definition <- definitionOf walker.walkerGlobals name
      guards <- if isLifted definition then pure False else keepsGuard walker position name
      if guards || elem name path then walkCall walker knowledge position name stack else enter stack
    Selector place _ => case splitAt (cast place) stack of
      (before, dictionary :: after) => do
        settled <- settle walker knowledge dictionary
        Just opened <- openDictionary walker.walkerGlobals walker.analysis.roleMemo settled
          | Nothing => walkAll walker knowledge Elsewhere (before ++ settled :: after)
        enter (before ++ opened :: after)
      _ => walkAll walker knowledge Elsewhere stack
  where
    enter : List Operand -> IO ()
    enter arguments = do
      definition <- definitionOf walker.walkerGlobals name
      settled <- traverse (settle walker knowledge) arguments
      walkClauses walker knowledge position path definition settled

walk walker knowledge position frame term stack = do
  left <- readIORef walker.visitsLeft
  if left <= 0 then throw walker.exhausted () else writeIORef walker.visitsLeft (left - 1)
  case term of
    App _ function argument =>
      walk walker knowledge position frame function (operandFor Unwalked frame argument :: stack)
    Var _ => walkOperand walker knowledge position (operandFor Walked frame term) stack
    Global name => walkGlobal walker knowledge position frame.entered name stack
    At _ inner => walk walker knowledge position frame inner stack
    Lam _ _ inner => do
      bound <- maybe (freshUnknown walker) (settle walker knowledge) (elementAt 0 stack)
      walk walker knowledge position (withOperand bound frame) inner (drop 1 stack)
    Let _ _ _ value inner => do
      bound <- bindLet walker knowledge position frame value
      walk walker knowledge position (withOperand bound frame) inner stack
    Pi _ _ _ domain codomain => do
      walk walker knowledge Elsewhere frame domain []
      bound <- freshUnknown walker
      walk walker knowledge Elsewhere (withOperand bound frame) codomain []
    LazyType _ inner => walk walker knowledge Elsewhere frame inner []
    Delayed inner => walk walker knowledge (case position of
                                              InField True => Productive
                                              _ => position) frame inner []
    Forced inner => case operandFor Unwalked frame inner of
      Closure Unwalked origin (Delayed content) => walk walker knowledge position origin content stack
      forced => do
        walkOperand walker knowledge Elsewhere forced []
        walkAll walker knowledge Elsewhere stack
    _ => walkAll walker knowledge Elsewhere stack

||| The calls of a function, in order, or `Nothing` if finding them passes `visitLimit`.
export
callsOf : Analysis -> Detail -> Definition -> IO (Maybe (List Call))
callsOf shared wanted definition = do
  let count = parameterCount definition
  let unknowns = if count == 0 then [] else map Unknown [0 .. count - 1]
  found <- newIORef []
  next <- newIORef count
  visits <- newIORef visitLimit
  escape <- newEscape
  let walker = MkWalker shared shared.analyser.globals wanted unknowns (fromMaybe 5 definition.attributes.comparedToDepth)
                        found next visits escape
  let position = case wanted of
        CalleesOnly => Elsewhere
        _ => Outermost
  refuel shared.analyser
  let walking = walkClauses walker ignorance position [] definition unknowns
  Right (Right _) <- attempt shared.analyser.outOfFuel (attempt escape walking)
    | _ => pure Nothing
  map (\calls => Just (reverse calls)) (readIORef found)
