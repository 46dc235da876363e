||| The state of one walk over a function's clauses, and the steps of it that enter no term.
module Check.Totality.Walker

import Check.Totality.Facts
import Check.Totality.References
import Check.Totality.Roles
import Check.Totality.Shape
import Check.Totality.Size
import Check.Totality.SizeChange
import Check.Totality.Types
import Core.Definition
import Core.Globals
import Core.Scope
import Core.Term
import Data.IORef
import Data.Maybe
import Data.String
import Eval.Machine
import Support.IntMap

%default covering

||| What is remembered from one function to the next.
public export
record Analysis where
  constructor MkAnalysis
  analyser : Machine
  roleMemo : Memo Role
  factsMemo : Memo (List Facts)
  probesMemo : Memo Bool
  constructsMemo : Memo Bool
  makesTypeMemo : Memo Bool
  signatureMemo : Memo (List Name)

export
newAnalysis : Machine -> IO Analysis
newAnalysis machine = MkAnalysis machine <$> memo <*> memo <*> memo <*> memo <*> memo <*> memo
  where
    memo : IO (Memo a)
    memo = newIORef emptyMap

||| A group of functions that call each other, and the other code that is known to mention them or not to.
public export
record Loop where
  constructor MkLoop
  members : NameSet
  leadsBack : Memo Bool
  ||| Whether a function that is given code of the loop is entered, to see what it applies that to.
  followsHelpers : Bool

||| Which calls are wanted.
public export
data Detail
  = AllCallees
  | ||| Likewise, of a type, without those of the signatures that it mentions.
    TypeCallees
  | ||| Those within a loop, with their arcs.
    SizesIn Loop
  | NoCalls

||| Where the value of a term goes.
public export
data Position
  = ||| Into the result of the function, under constructors alone.
    InResult
  | ||| Likewise, and the last field is `Inf`.
    InInfiniteField
  | ||| Under the `Delay` of such a field.
    Guarded
  | ||| Other code receives it.
    Elsewhere

public export
record Walker where
  constructor MkWalker
  analysis : Analysis
  detail : Detail
  walked : Definition
  formals : List Shape
  foundCalls : IORef (List (Position, Call))
  nextSerial : IORef Int
  entryTotal : IORef Int

||| What depends on the way that the walk came, and not on where a term was written.
public export
record Place where
  constructor MkPlace
  knowledge : Knowledge
  position : Position
  nesting : Int

export
elsewhere : Place -> Place
elsewhere = { position := Elsewhere }

export
machineOf : Walker -> Machine
machineOf walker = walker.analysis.analyser

export
globalsOf : Walker -> Globals
globalsOf walker = walker.analysis.analyser.globals

||| How many functions and suspended terms may be entered, one within the other.
nestingLimit : Int
nestingLimit = 50000

export
nested : Walker -> Place -> IO Place
nested walker place = when (place.nesting > nestingLimit) (runOut (machineOf walker)) $> { nesting $= (+ 1) } place

||| How often one walk enters a helper or a `%tcinline` function. After that they are merely called.
entryLimit : Int
entryLimit = 30000

||| A function that is total and is given no code can add no callee that matters.
export
mayEnter : Walker -> Definition -> (arguments : List Shape) -> IO Bool
mayEnter walker definition arguments =
  case (isLifted definition || isProjection definition, walker.detail, definition.verdict, any holdsCode arguments) of
    (True, _, _, _) => pure True
    (_, AllCallees, IsTotal, False) => pure False
    _ => modifyIORef walker.entryTotal (+ 1) >> map (<= entryLimit) (readIORef walker.entryTotal)

export
roleIn : Walker -> Definition -> IO Role
roleIn walker definition =
  memoised walker.analysis.roleMemo definition.definedName (roleOf (globalsOf walker) definition)

export
factsIn : Walker -> Definition -> IO (List Facts)
factsIn walker definition = case walker.detail of
  SizesIn _ => memoised walker.analysis.factsMemo definition.definedName
                 (traverse (factsOf (machineOf walker) definition.signature) (clausesOf definition))
  _ => pure (map (const noFacts) (clausesOf definition))

takeSerial : Walker -> IO Int
takeSerial walker = do
  next <- readIORef walker.nextSerial
  writeIORef walker.nextSerial (next + 1)
  pure next

export
unknownFrom : Walker -> Origin -> IO Shape
unknownFrom walker origin = map (\unknown => Unknown unknown origin (AtLeast [])) (takeSerial walker)

export
anything : Walker -> IO Shape
anything walker = unknownFrom walker Anywhere

||| What an unknown gives when it is applied to an argument, or else forced.
export
opened : Walker -> Shape -> Maybe Shape -> IO Shape
opened walker source argument = map made (takeSerial walker)
  where
    remaining : Maybe (List Opening)
    remaining = case source of
      Unknown _ _ reach => case (openings reach, argument) of
        (Applying :: rest, Just _) => Just rest
        (Forcing :: rest, Nothing) => Just rest
        _ => Nothing
      _ => Nothing

    made : Int -> Shape
    made unknown = Unknown unknown (Opened source argument (isJust remaining)) (AtLeast (fromMaybe [] remaining))

||| A shape with unknowns for its code: that of a value which is described, and not computed.
export
withoutCode : Walker -> Shape -> IO Shape
withoutCode walker shape = if not (holdsCode shape) then pure shape else case shape of
  Built found _ fields =>
    spendFuel (machineOf walker) >> map (Built found noCode) (traverse (withoutCode walker) fields)
  _ => anything walker

export
variableIn : Frame -> Int -> Shape
variableIn frame index = fromMaybe (DelayType Inductive) (elementAt index frame.variables)

export
freeShapes : Frame -> Term -> List Shape
freeShapes frame term = foldUses (const False) (\_, index => (variableIn frame index.distance ::)) term []

||| Whether a global is in the loop, or is entered and mentions one that is.
leadsToLoop : Walker -> Loop -> Name -> IO Bool
leadsToLoop walker loop start = memoised loop.leadsBack start $ flip finds [start] $ \name => do
  definition <- definitionOf (globalsOf walker) name
  role <- roleIn walker definition
  pure (if isIn loop.members name then Nothing else Just (case role of
    Ordinary => []
    _ => namesInOrder (bodyReferences definition)))

export
suspend : Walker -> Place -> (isByName : Bool) -> Frame -> Term -> (supplied : List Shape) -> IO Shape
suspend walker place byName frame term arguments = do
  loops <- case walker.detail of
    SizesIn loop@(MkLoop _ _ True) =>
      if isLarge 300 [term] || (contentOfAll (arguments ++ freeShapes frame term)).isOfLoop then pure True
      else anyHolds (leadsToLoop walker loop) (namesIn [term])
    _ => pure False
  pure (Suspended (MkCode !(takeSerial walker) (MkContent 1 loops) byName frame term arguments
                          place.knowledge !(newIORef 0)))
  where
    ||| Searching each of many nested lambdas to its end would take quadratic time.
    isLarge : Int -> List Term -> Bool
    isLarge _ [] = False
    isLarge left (first :: rest) = left <= 0 || isLarge (left - 1) (partsOf first ++ rest)

export
addCall : Walker -> Position -> Name -> List Arc -> IO ()
addCall walker at name graph = modifyIORef walker.foundCalls ((at, MkCall name graph) ::)

||| Records a call whose clauses are not entered.
export
noteCall : Walker -> Place -> Definition -> List Shape -> IO ()
noteCall walker place definition arguments = case walker.detail of
  SizesIn loop =>
    if isIn loop.members name
      then arcsBetween (machineOf walker) place.knowledge (fromMaybe 5 walker.walked.attributes.comparedToDepth)
                       walker.formals arguments
             >>= addCall walker place.position name
      -- The walk that found the loop entered this one, which so hides calls of which nothing is known.
      else when !(leadsToLoop walker loop name) (addCall walker Elsewhere walker.walked.definedName [])
  NoCalls => pure ()
  _ => addCall walker Elsewhere name []
  where
    name : Name
    name = definition.definedName

||| Those of the callees of a type that must end, lest it be its own negation: the functions that compute types, and
||| all the others if one of those matches on a value.
export
decisiveCallees : Walker -> List Name -> IO (List Name)
decisiveCallees walker callees = do
  let table = globalsOf walker
  functions <- map (filter (\each => not (buildsDictionary each || null (clausesOf each))))
                   (traverse (definitionOf table) callees)
  makers <- map catMaybes $ for functions $ \each => map (\makes => toMaybe makes each.definedName) $
    memoised walker.analysis.makesTypeMemo each.definedName (carriesType table True each.signature)
  matches <- flip finds makers $ \name => do
    each <- seeThrough table name
    pure (toMaybe (all (all takesArgument . steps) (clausesOf each)) (namesInOrder (bodyReferences each)))
  pure (if matches then map definedName functions else makers)

export
isLocalTo : Route -> Definition -> Bool
isLocalTo way (MkDefinition name _ _ _ _ _ _ _ _) =
  any (\outer => outer.space == name.space && isWithin outer.label name.label) way.owner

||| The route within a function that is entered on these arguments.
export
entering : Definition -> (isGeneral : Bool) -> List Bound -> Route -> Route
entering definition general limits way@(MkRoute earlier blocks outer borrowed _) =
  let name = definition.definedName
      count = maybe 1 ((+ 1) . entryCount) (lookupMap name.number earlier)
  in MkRoute (insertMap name.number (MkEntry count general limits) earlier)
             (if isLifted definition then name :: blocks else [])
             (if isLifted definition || isLocalTo way definition then outer
              else toMaybe (not (buildsDictionary definition)) name)
             borrowed (buildsDictionary definition)

||| The entry that a call of a function would repeat.
export
entryOf : Definition -> Route -> Maybe Entry
entryOf definition way =
  if isLifted definition && not (elem definition.definedName way.enteredBlocks) then Nothing
  else lookupMap definition.definedName.number way.entered

export
outset : Route
outset = MkRoute emptyMap [] Nothing False False
