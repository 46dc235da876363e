||| What is known at a node of a typed case tree, and what splitting a variable there gives.
module Check.CaseTree.Node

import Basic.Quantity
import Basic.Span
import Check.CaseTree.Row
import Check.Fault
import Core.Pattern
import Core.Term
import Core.Value
import Data.IORef
import Data.List
import Data.Maybe
import Eval.Context
import Eval.Machine
import Eval.Reduce
import Support.Escape
import Support.IntMap
import Unify.Refine

%default covering

||| What holds throughout the building of one tree.
public export
record Builder where
  constructor MkBuilder
  builderMachine : Machine
  ||| Whether the function runs, so that it may not look at an erased value.
  doesRun : Bool
  builderArity : Int
  clausePlaces : List Span
  ||| How many more nodes the tree may have.
  roomLeft : IORef Int
  missingFound : IORef Int
  tooLarge : Escape ()
  firstFault : IORef (Maybe CheckFault)

public export
record Node where
  constructor MkNode
  nodeContext : Context
  ||| What is left of the function's type, until the last argument is taken.
  nodeGoal : Maybe Value
  takenCount : Int
  ||| The variables that have been split, outside a default branch.
  settledLevels : IntMap ()
  ||| The heads that default branches rule out, innermost first.
  exclusions : List (Level, List Head)
  liveRows : List Row
  ||| The `impossible` clauses that still fit.
  absurdRows : List Row
  ||| Every clause, less the tests that have failed. They suggest splits that may show a case to be empty.
  guideRows : List Row

export
spendRoom : Builder -> IO ()
spendRoom builder = do
  left <- readIORef builder.roomLeft
  if left <= 0 then throw builder.tooLarge () else writeIORef builder.roomLeft (left - 1)

||| Whether a split of the variable may have one branch at most.
export
isHidden : Builder -> Node -> Level -> Bool
isHidden builder node level = builder.doesRun && isErased (localAt node.nodeContext level).localQuantity

export
isSettled : Node -> Level -> Bool
isSettled node level = isJust (lookupMap level.position node.settledLevels)

export
excludedAt : Node -> Level -> List Head
excludedAt node level = concatMap snd (filter (\entry => fst entry == level) node.exclusions)

||| The head and fields that a value is known to have.
export
knownHead : Machine -> Value -> IO (Maybe (Head, List Value))
knownHead machine value = do
  normal <- whnf machine value
  found <- viewHead machine normal Empty
  pure (map (\entry => (fst entry, valuesOf (snd entry) [])) found)
  where
    valuesOf : Env -> List Value -> List Value
    valuesOf (Extend field outer) later = valuesOf outer (field :: later)
    valuesOf _ later = later

||| The heads that a type has.
public export
data Choices
  = Listed (List Head)
  | ||| Literals of a scalar type or, for `Nothing`, types: too many to list.
    Endless (Maybe Scalar)
  | Unsplittable

export
choicesAt : Machine -> Node -> Level -> IO Choices
choicesAt machine node level = do
  type <- typeAt machine node.nodeContext level >>= whnf machine
  case type of
    VCon name _ => map (maybe Unsplittable (\names => Listed (map HeadName names))) (constructorsOf machine name)
    VScalar WorldType => pure (Listed [HeadLiteral TheWorld])
    VScalar scalar => pure (Endless (Just scalar))
    VUniverse => pure (Endless Nothing)
    VLazy _ _ => pure (Listed [HeadDelay])
    _ => pure Unsplittable

||| A branch that unification does not rule out.
public export
record Possibility where
  constructor MkPossibility
  possibleHead : Head
  possibleContext : Context

||| Up to the given number of the heads that a variable can still have.
export
possibilities : Machine -> Node -> Level -> Int -> List Head -> IO (List Possibility)
possibilities machine node level wanted heads = go wanted heads
  where
    go : Int -> List Head -> IO (List Possibility)
    go 0 _ = pure []
    go _ [] = pure []
    go count (candidate :: rest) = do
      False <- pure (elem candidate (excludedAt node level))
        | True => go count rest
      Refined context <- matchHead machine node.nodeContext level candidate
        | _ => go count rest
      map (\later => MkPossibility candidate context :: later) (go (count - 1) rest)

||| Every head that a variable can still have.
export
allPossibilities : Machine -> Node -> Level -> List Head -> IO (List Possibility)
allPossibilities machine node level heads = possibilities machine node level (lengthOf heads) heads

||| A split, before its branches are built.
public export
record Fork where
  constructor MkFork
  forkNode : Node
  forkLevel : Level
  liveDivision : Division
  absurdDivision : Division

export
forkAt : Node -> Level -> Fork
forkAt node level = MkFork node level (divide level node.liveRows) (divide level node.absurdRows)

||| The node in the branch for a head.
export
branchNode : Machine -> Fork -> Possibility -> IO Node
branchNode machine (MkFork node level live absurdOnes) (MkPossibility found context) = do
  let start = node.nodeContext.size
  let fields = levelsBetween start context.size
  goal <- traverse (carry machine node.nodeContext context) node.nodeGoal
  pure (MkNode context goal node.takenCount (insertMap level.position () node.settledLevels) node.exclusions
               (rowsUnder live level found fields) (rowsUnder absurdOnes level found fields)
               (mapMaybe (guideUnder fields) node.guideRows))
  where
    guideUnder : List Level -> Row -> Maybe Row
    guideUnder fields row =
      let entered = passTests (\test => isOn level row test && test.testedHead == found) (map InTree fields) row
      in if null entered.openTests then Nothing else Just entered

||| The node in the default branch, which rules the given heads out.
export
defaultNode : Fork -> List Head -> Node
defaultNode (MkFork node level live absurdOnes) heads =
  { exclusions := (level, heads) :: node.exclusions
  , liveRows := live.indifferent
  , absurdRows := absurdOnes.indifferent } node

||| Takes as many of the remaining arguments as the type shows.
export
takeArguments : Builder -> Node -> IO (List Quantity, Node)
takeArguments _ node@(MkNode _ Nothing _ _ _ _ _ _) = pure ([], node)
takeArguments builder node@(MkNode start (Just type) taken settled excluded live absurdOnes guides) =
  go [] (builder.builderArity - taken) start type
  where
    finish : List Quantity -> Context -> Maybe Value -> (List Quantity, Node)
    finish reversed context goal =
      let moved = map (takeInto (levelsFor start.size reversed))
      in ( reverse reversed
         , MkNode context goal (taken + lengthOf reversed) settled excluded
                  (moved live) (moved absurdOnes) (moved guides) )

    go : List Quantity -> Int -> Context -> Value -> IO (List Quantity, Node)
    go reversed 0 context _ = pure (finish reversed context Nothing)
    go reversed remaining context goal = do
      Just (extended, rest) <- takeArgument builder.builderMachine context goal
        | Nothing => pure (finish reversed context (Just goal))
      go ((localAt extended context.size).localQuantity :: reversed) (remaining - 1) extended rest
