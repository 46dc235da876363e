||| Finding the calls that a function makes, by running its clauses on unknown arguments.
|||
||| The walk is strict, as a program is. It records a call where the program would make it, and gives the shape of each
||| value. Code that leaves its sight is *released*: run on unknown arguments, since anything may be done with it.
module Check.Totality.Calls

import Check.Attributes
import Check.Totality.Facts
import Check.Totality.Guardedness
import Check.Totality.References
import Check.Totality.Roles
import Check.Totality.Shape
import Check.Totality.Size
import Check.Totality.SizeChange
import Check.Totality.Types
import Check.Totality.Walker
import Core.Definition
import Core.Globals
import Core.Term
import Data.IORef
import Data.List
import Data.Maybe
import Eval.Machine
import Support.Escape
import Support.IntMap

%default covering

||| What is still to be done to the value of a term.
data Pending = Written Frame Term | Passed Shape | Forces

isArgument : Pending -> Bool
isArgument Forces = False
isArgument _ = True

||| How many uses of suspended code are followed into it, before it is released once for all the others. Without a
||| limit, a chain of local functions that each use the one before twice would take exponential time.
useLimit : Int
useLimit = 16

||| How often a function is entered again from within itself, where known constructors choose the clause.
unrollingLimit : Int
unrollingLimit = 8

||| How much code one value may hold before it is released. Shared parts could double it at every step.
heldCodeLimit : Int
heldCodeLimit = 500

walk : Walker -> Place -> Frame -> Term -> List Pending -> IO Shape

use : Walker -> Place -> Shape -> List Pending -> IO Shape

release : Walker -> Place -> Shape -> IO ()

releaseAll : Walker -> Place -> List Shape -> IO ()
releaseAll walker place = traverse_ (release walker (elsewhere place))

valueOf : Walker -> Place -> Pending -> IO Shape
valueOf walker place (Written frame term) = walk walker place frame term []
valueOf _ _ (Passed shape) = pure shape
valueOf walker _ Forces = anything walker

||| The values of the leading arguments, and what follows them.
argumentsIn : Walker -> Place -> List Pending -> IO (List Shape, List Pending)
argumentsIn walker place stack =
  let (leading, rest) = span isArgument stack
  in map (, rest) (traverse (valueOf walker (elsewhere place)) leading)

bind : Shape -> Frame -> Frame
bind shape = { variables $= (shape ::) }

resume : Walker -> Place -> Code -> List Pending -> IO Shape
resume walker place code stack = walk walker place code.codeFrame code.codeTerm (map Passed code.supplied ++ stack)

||| Records the calls that code may make on any arguments.
exhaust : Walker -> Code -> Place -> IO Shape
exhaust walker code place = do
  dictionary <- dictionaryIn
  case (dictionary, code.isByName, code.codeTerm, place.position) of
    (Just definition, _, _, _) =>
      noteCall walker place definition code.supplied >> releaseAll walker place code.supplied
    (_, True, _, _) => giving place []
    (_, _, Delayed _, InInfiniteField) => giving ({ position := Guarded } place) [Forces]
    (_, _, Delayed _, _) => giving place [Forces]
    _ => giving place [Passed !(anything walker)]
  anything walker
  where
    giving : Place -> List Pending -> IO ()
    giving there stack = resume walker there code stack >>= release walker there

    dictionaryIn : IO (Maybe Definition)
    dictionaryIn = case (code.isByName, code.codeTerm) of
      (False, Global name) => do
        definition <- definitionOf (globalsOf walker) name
        pure (toMaybe (buildsDictionary definition && lengthOf code.supplied >= clauseArity definition) definition)
      _ => pure Nothing

||| Runs suspended code, as long as it has uses left. After that, nothing is known of what it gives.
rationed : Walker -> Place -> Code -> (Place -> IO Shape) -> (otherwise : IO Shape) -> IO Shape
rationed walker place code action fallback = do
  count <- readIORef code.useCount
  writeIORef code.useCount (count + 1)
  inner <- nested walker place
  when (count == useLimit) (ignore (exhaust walker code (MkPlace code.madeWith Elsewhere inner.nesting)))
  if count < useLimit then action inner else fallback

||| Visits the fields of a constructor, or of a function that is as good as one, each at its own position.
eachField : Walker -> Place -> Name -> (Place -> a -> IO Shape) -> List a -> IO (List Shape)
eachField walker place name visit fields = case place.position of
  Elsewhere => traverse (visit place) fields
  Guarded => traverse (visit place) fields
  _ => do
    definition <- definitionOf (globalsOf walker) name
    withInfiniteFields (machineOf walker) place.knowledge definition.signature fields $ \isInfinite =>
      visit ({ position := if isInfinite then InInfiniteField else InResult } place)

releaseFields : Walker -> Place -> Name -> List Shape -> IO ()
releaseFields walker place name =
  ignore . eachField walker place name (\there, field => release walker there field $> field)

release walker place shape = when (holdsCode shape) $ case shape of
  Built (HeadName name) _ fields => spendFuel (machineOf walker) >> releaseFields walker place name fields
  Suspended code => ignore (rationed walker place code (exhaust walker code) (pure shape))
  _ => pure ()

||| A clause that may be the one to run: what is known if it is, its variables, and the arguments that it leaves.
record Candidate where
  constructor MkCandidate
  ifChosen : Knowledge
  chosenVariables : List Shape
  chosenClause : Clause
  chosenFacts : Facts
  leftOver : List Shape
  isCertain : Bool

||| The clauses that may match, up to the first that is sure to.
candidatesFor : Walker -> Place -> Definition -> List Shape -> IO (List Candidate)

||| Walks the right sides of clauses. If there are several, each result is released, and nothing is known of it.
walkCandidates : Walker -> Place -> Route -> Origin -> List Pending -> List Candidate -> IO Shape

||| A dictionary as its constructor, with its methods still to run. Any other shape is itself.
openDictionary : Walker -> Place -> Shape -> IO Shape
openDictionary walker place shape@(Suspended code) = case (code.isByName, code.codeTerm) of
  (False, Global name) => do
    definition <- seeThrough (globalsOf walker) name
    let way = entering definition False [] code.codeFrame.route
    if maybe 0 entryCount (entryOf definition way) > 2 * unrollingLimit
      then release walker place shape >> anything walker
      else do
        inner <- nested walker place
        candidatesFor walker inner definition code.supplied >>= walkCandidates walker inner way Anywhere []
          >>= openDictionary walker inner
  (True, _) => use walker place shape [] >>= openDictionary walker place
  _ => release walker place shape >> anything walker
openDictionary _ _ shape = pure shape

||| The fields of a value that is matched against a head, what the match tells, and whether it is sure to succeed.
matchShape : Walker -> Place -> Shape -> Head -> IO (Maybe (Knowledge, List Shape, Bool))
matchShape walker place given HeadDelay = do
  content <- use walker place given [Forces]
  pure (Just (case (known place.knowledge given, content) of
    (Unknown unknown _ _, Unknown _ (Opened _ _ True) _) =>
      (insertMap unknown (Deferred (Just Inductive) content) place.knowledge, [content], True)
    _ => (place.knowledge, [content], True)))
matchShape walker place given wanted = do
  shape <- openDictionary walker place given
  found <- viewOf (globalsOf walker) place.knowledge shape
  case (found, wanted) of
    (Built actual@(HeadName _) _ fields, HeadName _) =>
      pure (toMaybe (actual == wanted) (place.knowledge, fields, True))
    _ => do
      counts <- weights (globalsOf walker) wanted
      fields <- for counts $ \isWeighed => unknownFrom walker (if isWeighed then PartOf shape else Anywhere)
      pure (Just (case found of
        Unknown unknown _ _ => (insertMap unknown (Built wanted noCode fields) place.knowledge, fields, False)
        _ => (place.knowledge, fields, False)))

candidatesFor walker place definition arguments = do
  noteSeenThrough (globalsOf walker) definition
  probes <- memoised walker.analysis.probesMemo definition.definedName (probesCode (globalsOf walker) definition)
  when probes (releaseAll walker place arguments)
  clauses (zip (clausesOf definition) !(factsIn walker definition))
  where
    ||| Binds the variable at a level, whose type may tell how an unknown can be opened.
    binding : Facts -> (Level, List Shape) -> Shape -> (Level, List Shape)
    binding facts (size, bound) shape = (size + 1, (:: bound) $ case (shape, lookup size facts.reaches) of
      (Unknown unknown origin earlier, Just reach) => Unknown unknown origin (combined earlier reach)
      _ => shape)

    match : Clause -> Facts -> Bool -> Knowledge -> (Level, List Shape) -> List Step -> List Shape
         -> IO (Maybe Candidate)
    match clause facts sure learnt (_, bound) [] rest = pure (Just (MkCandidate learnt bound clause facts rest sure))
    match clause facts sure learnt scope (Take :: later) rest = do
      argument <- maybe (anything walker) pure (head' rest)
      match clause facts sure learnt (binding facts scope argument) later (drop 1 rest)
    match clause facts sure learnt scope@(size, bound) (Match level wanted :: later) rest = do
      spendFuel (machineOf walker)
      let subject = variableIn (MkFrame bound outset) (indexOf size level).distance
      Just (informed, fields, succeeds) <- matchShape walker (MkPlace learnt Elsewhere place.nesting) subject wanted
        | Nothing => pure Nothing
      match clause facts (sure && succeeds) informed (foldl (binding facts) scope fields) later rest

    clauses : List (Clause, Facts) -> IO (List Candidate)
    clauses [] = pure []
    clauses ((clause, facts) :: later) = do
      Just found <- match clause facts True place.knowledge (0, []) clause.steps arguments
        | Nothing => clauses later
      if found.isCertain then pure [found] else map (found ::) (clauses later)

walkCandidates walker outer way origin stack candidates = do
  place <- nested walker outer
  case candidates of
    [only] => do
      (there, result) <- walkOne place only
      case (only.isCertain, only.chosenClause.rightSide) of
        (True, _) => pure result
        (_, Var _) => pure result
        -- What the match has told is not known outside the clause.
        _ => release walker there result >> withoutCode walker result
    _ => do
      for_ candidates $ \candidate => walkOne place candidate >>= uncurry (release walker)
      unknownFrom walker (if null stack then origin else Anywhere)
  where
    equate : Place -> Frame -> Knowledge -> (Level, Term) -> IO Knowledge
    equate place frame learnt (level, term) = do
      let quiet = { detail := NoCalls } walker
      value <- walk quiet (MkPlace learnt Elsewhere place.nesting) frame term [] >>= withoutCode walker
      assumeEqual (globalsOf walker) learnt (variableIn frame (lengthOf frame.variables - level.position - 1)) value

    walkOne : Place -> Candidate -> IO (Place, Shape)
    walkOne place (MkCandidate learnt bound clause facts rest _) = do
      let frame = MkFrame bound way
      -- The code in the variables is left out, so that none of its uses is spent unrecorded.
      described <- if null facts.forcedValues then pure [] else traverse (withoutCode walker) bound
      informed <- foldlM (equate place (MkFrame described way)) learnt facts.forcedValues
      let there = { knowledge := informed } place
      map (there,) (walk walker there frame clause.rightSide (map Passed rest ++ stack))

||| The place of a call whose result is then forced, if it is.
before : List Pending -> Place -> Place
before rest place = if null rest then place else elsewhere place

||| What follows a call that is not entered.
resultFrom : Walker -> Place -> Definition -> List Shape -> List Pending -> IO Shape
resultFrom walker place definition arguments rest =
  unknownFrom walker (ResultOf definition.definedName arguments) >>= \result => use walker place result rest

||| Follows a helper round its own recursion. The bounds on its arguments are widened until a call is within those of
||| an entry that is being walked already, and so can do nothing new with the code that it is given.
walkRepeated : Walker -> Place -> Route -> Definition -> Entry -> List Shape -> IO ()
walkRepeated walker place way definition entry arguments =
  if lengthOf entry.bounds /= lengthOf arguments then releaseAll walker place arguments else do
    changes <- traverse (uncurry (widened (machineOf walker) place.knowledge)) (zip entry.bounds arguments)
    let limits = zipWith (\earlier, change => fromMaybe earlier change) entry.bounds changes
    general <- for (zip limits arguments) $ \case
      (Exactly same, _) => pure same
      (UpTo bound, argument) => release walker place argument >> unknownFrom walker (AtMost bound)
      (Unbounded, argument) => release walker place argument >> anything walker
    unless (entry.isGeneral && all isNothing changes) $
      candidatesFor walker place definition general
        >>= walkCandidates walker place (entering definition True limits way) Anywhere [] >>= release walker place

walkCall : Walker -> Place -> Route -> Definition -> Role -> List Shape -> List Pending -> IO Shape
walkCall walker place way definition role arguments rest = case (role, entryOf definition way, isHelper) of
  (Transparent, Nothing, _) => sparingly $ candidates >>= enter place way
  (_, Nothing, True) => sparingly $ noted >> candidates >>= enter place borrowed
  (Transparent, Just entry, False) => sparingly $ unrolled entry (enter place way) opaque
  (_, Just entry, True) => sparingly $ noted >> unrolled entry (enter place borrowed) (do
    walkRepeated walker (elsewhere place) borrowed definition entry arguments
    resultFrom walker place definition arguments rest)
  _ => opaque
  where
    isHelper : Bool
    isHelper = (contentOfAll arguments).isOfLoop && not (null (clausesOf definition))
                 && definition.definedName /= walker.walked.definedName

    borrowed : Route
    borrowed = if isLocalTo way definition then way else { isBorrowed := True } way

    noted : IO ()
    noted = noteCall walker (before rest place) definition arguments

    opaque : IO Shape
    opaque = noted >> releaseAll walker place arguments >> resultFrom walker place definition arguments rest

    sparingly : Lazy (IO Shape) -> IO Shape
    sparingly entry = if !(mayEnter walker definition arguments) then entry else opaque

    candidates : IO (List Candidate)
    candidates = candidatesFor walker place definition arguments

    enter : Place -> Route -> List Candidate -> IO Shape
    enter there outer = walkCandidates walker there (entering definition False (map Exactly arguments) outer)
                                       (ResultOf definition.definedName arguments) rest

    unrolled : Entry -> (List Candidate -> IO Shape) -> (otherwise : IO Shape) -> IO Shape
    unrolled entry again fallback = if entry.isGeneral || entry.entryCount >= unrollingLimit then fallback else do
      [only] <- candidates
        | _ => fallback
      if only.isCertain && not (all takesArgument only.chosenClause.steps) then again [only] else fallback

||| Records what a type depends on, where all callees are wanted. The function may remember the answer.
noteType : Walker -> Frame -> Term -> (IO (List Name) -> IO (List Name)) -> IO ()
noteType walker frame type remembering = do
  AllCallees <- pure walker.detail
    | _ => pure ()
  names <- remembering $ do
    typing <- map (\found => { detail := TypeCallees, foundCalls := found } walker) (newIORef [])
    let place = MkPlace emptyMap Elsewhere 0
    described <- traverse (withoutCode walker) frame.variables
    walk typing place (MkFrame described outset) type [] >>= release typing place
    readIORef typing.foundCalls >>= decisiveCallees walker . map (callee . snd)
  for_ names (\name => addCall walker Elsewhere name [])

noteSignature : Walker -> Definition -> IO ()
noteSignature walker definition = noteType walker (MkFrame [] outset) definition.signature
                                           (memoised walker.analysis.signatureMemo definition.definedName)

walkGlobal : Walker -> Place -> Frame -> Name -> List Pending -> IO Shape
walkGlobal walker place frame name stack = do
  definition <- definitionOf (globalsOf walker) name
  noteSignature walker definition
  role <- roleIn walker definition
  let (leading, rest) = span isArgument stack
  case role of
    FormsType => do
      (arguments, _) <- argumentsIn walker place stack
      releaseAll walker place arguments
      map (Built (HeadName name) noCode) (traverse (withoutCode walker) arguments)
    Constructs => do
      noteCall walker place definition []
      fields <- if frame.route.isDictionary then traverse method leading
                else eachField walker place name (valueOf walker) leading
      let built = Built (HeadName name) (contentOfAll fields) fields
      if (contentOf built).codeCount <= heldCodeLimit then pure built
        else release walker place built >> withoutCode walker built
    Dictionary => argumentsIn walker place stack >>= waiting . fst
    _ =>
      if lengthOf leading < arityOf definition then argumentsIn walker place stack >>= waiting . fst
      else if isAssertTotal name then traverse_ asserted stack >> anything walker
      else if !(keepsGuard definition rest) then do
        arguments <- eachField walker place name (valueOf walker) leading
        if (contentOfAll arguments).isOfLoop then walkCall walker place frame.route definition role arguments [] else do
          noteCall walker place definition arguments
          releaseFields walker place name arguments
          resultFrom walker place definition arguments []
      else case (isAssertSmaller name, !(argumentsIn walker place stack)) of
        (True, (_ :: _ :: larger :: value :: later, _)) =>
          if frame.route.isBorrowed then use walker place value (map Passed later ++ rest) else do
            releaseAll walker place [larger, value]
            use walker place !(unknownFrom walker (PartOf larger)) (map Passed later ++ rest)
        (_, (arguments, _)) => walkCall walker place frame.route definition role arguments rest
  where
    waiting : List Shape -> IO Shape
    waiting = suspend walker place False (MkFrame [] ({ isDictionary := False } frame.route)) (Global name)

    method : Pending -> IO Shape
    method (Written scope term) = suspend walker place True ({ route.isDictionary := False } scope) term []
    method other = valueOf walker place other

    arityOf : Definition -> Int
    arityOf definition = case walker.detail of
      SizesIn loop => if isIn loop.members name then waitingArity definition else clauseArity definition
      _ => clauseArity definition

    asserted : Pending -> IO ()
    asserted (Written scope term) = when scope.route.isBorrowed (releaseAll walker place (freeShapes scope term))
    asserted (Passed shape) = when frame.route.isBorrowed (releaseAll walker place [shape])
    asserted Forces = pure ()

    keepsGuard : Definition -> List Pending -> IO Bool
    keepsGuard definition rest = case (place.position, rest, isLifted definition) of
      (Elsewhere, _, _) => pure False
      (_, [], False) => onlyConstructs (machineOf walker) walker.analysis.constructsMemo name
      _ => pure False

use walker place shape@(Suspended code) stack =
  if null stack && not code.isByName then pure shape else
    rationed walker place code (\inner => resume walker inner code stack)
             (anything walker >>= \unknown => use walker place unknown stack)
use _ _ shape [] = pure shape
use walker place (Built (HeadName name) _ fields) stack =
  walkGlobal walker place (MkFrame [] outset) name (map Passed fields ++ stack)
use walker place shape (Forces :: rest) = case known place.knowledge shape of
  Deferred _ content => use walker place content rest
  _ => use walker place !(opened walker shape Nothing) rest
use walker place shape (next :: rest) = do
  argument <- valueOf walker (elsewhere place) next
  releaseAll walker place [argument]
  use walker place !(opened walker shape (Just argument)) rest

walk walker place frame term stack = spendFuel (machineOf walker) >> case (term, stack) of
  (App _ function argument, _) => walk walker place frame function (Written frame argument :: stack)
  (Forced inner, _) => walk walker place frame inner (Forces :: stack)
  (At _ inner, _) => walk walker place frame inner stack
  (Var (MkIndex index), _) => use walker place (variableIn frame index) stack
  (Global name, _) => walkGlobal walker place frame name stack
  (Lam _ _ inner, first :: rest) => walk walker place (bind !(valueOf walker (elsewhere place) first) frame) inner rest
  (Lam _ _ _, []) => suspend walker place False frame term []
  (Delayed inner, _ :: rest) => walk walker place frame inner rest
  (Delayed inner, []) =>
    if callsNothing inner then map (Deferred Nothing) (walk walker (elsewhere place) frame inner [])
                          else suspend walker place False frame term []
  (Let _ _ type value inner, _) => do
    noteType walker frame type id
    -- Under a guard, the calls of the value are as good as guarded themselves.
    bound <- case place.position of
      Guarded => suspend walker place True frame value []
      _ => walk walker (elsewhere place) frame value []
    walk walker place (bind bound frame) inner stack
  (Pi _ _ _ domain codomain, _) => do
    passedOn frame domain
    passedOn (bind !(anything walker) frame) codomain
    anything walker
  (LazyType laziness inner, _) => passedOn frame inner $> DelayType laziness
  (Numeral counted count, _) => pure (Counted counted count)
  (Lit literal, _) => pure (Built (HeadLiteral literal) noCode [])
  (ScalarType scalar, _) => pure (Built (HeadScalar scalar) noCode [])
  (Universe, _) => pure (Built HeadUniverse noCode [])
  _ => use walker place !(anything walker) stack
  where
    passedOn : Frame -> Term -> IO ()
    passedOn scope part = walk walker (elsewhere place) scope part [] >>= release walker (elsewhere place)

    callsNothing : Term -> Bool
    callsNothing (Forced inner) = callsNothing inner
    callsNothing (Var (MkIndex index)) = not (holdsCode (variableIn frame index))
    callsNothing _ = False

||| The calls of a function, in order, or `Nothing` if the fuel runs out.
export
callsOf : Analysis -> Detail -> Definition -> IO (Maybe (List (Position, Call)))
callsOf shared wanted definition = do
  let count = parameterCount definition
  let unknowns = map (\unknown => Unknown unknown.position Anywhere (AtLeast [])) (levelsBetween 0 (MkLevel count))
  walker <- MkWalker shared wanted definition unknowns <$> newIORef [] <*> newIORef count <*> newIORef 0
  let place = MkPlace emptyMap (case wanted of { SizesIn _ => InResult; _ => Elsewhere }) 0
  refuel shared.analyser
  outcome <- attempt shared.analyser.outOfFuel $ do
    candidates <- candidatesFor walker place definition unknowns
    walkCandidates walker place (entering definition False (map Exactly unknowns) outset) Anywhere [] candidates
      >>= release walker place
    noteSignature walker definition
  for (either (const Nothing) Just outcome) $ \_ => map reverse (readIORef walker.foundCalls)
