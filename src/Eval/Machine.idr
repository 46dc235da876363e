||| The mutable state behind evaluation: metavariables, unlifted blocks, the undo log and fuel.
module Eval.Machine

import Core.Definition
import Core.Globals
import Core.Term
import Data.IORef
import Support.Escape
import Support.Table
import Support.Vector

%default covering

public export
data MetaKind
  = ||| Unification may solve it.
    Flexible
  | ||| Likewise, and it stands for a type former, so `?f a = List Int` may be split argument by argument.
    Invertible
  | ||| It stands for a subterm that is still to be elaborated, and only that may solve it.
    Reserved

public export
record MetaEntry where
  constructor MkMetaEntry
  metaKind : MetaKind
  metaScope : Level
  ||| Variables of its scope that its solution may not mention.
  forbidden : List Level
  solution : Maybe Term
  ||| The postponed problems to wake when it is solved.
  waiting : List Int

||| Clauses whose steps and bodies extend a scope of the given size.
public export
record BlockEntry where
  constructor MkBlockEntry
  blockScope : Level
  blockClauses : List Clause

public export
record Machine where
  constructor MkMachine
  globals : Globals
  metas : Vector MetaEntry
  blocks : Vector BlockEntry
  woken : IORef (List Int)
  ||| The metavariables that evaluation has been stuck on since this was last cleared.
  stuckOn : IORef (List MetaId)
  undoLog : Vector (IO ())
  speculations : IORef Int
  ||| The namespace from which definitions are seen; `Nothing` sees through all of them.
  viewpoint : IORef (Maybe Space)
  ||| Further namespaces that are seen from within, wherever the viewpoint is.
  opened : Table Bool
  fuel : IORef Int
  ||| How many unfoldings are waiting for another to end.
  unfoldingDepth : IORef Int
  outOfFuel : Escape ()

||| How many times one declaration may unfold a definition.
export
unfoldingLimit : Int
unfoldingLimit = 5000000

||| How many binders a type may unfold to, one inside the other.
export
binderLimit : Level
binderLimit = 5000

export
newMachine : Globals -> IO Machine
newMachine table = do
  metaEntries <- newVector
  blockEntries <- newVector
  wokenProblems <- newIORef []
  stuck <- newIORef []
  undo <- newVector
  depth <- newIORef 0
  view <- newIORef Nothing
  spaces <- newTable
  steps <- newIORef unfoldingLimit
  nesting <- newIORef 0
  escape <- newEscape
  pure (MkMachine table metaEntries blockEntries wokenProblems stuck undo depth view spaces steps nesting escape)

export
refuel : Machine -> IO ()
refuel machine = writeIORef machine.fuel unfoldingLimit

||| Abandons every unfolding that is under way.
export
runOut : Machine -> IO ()
runOut machine = writeIORef machine.unfoldingDepth 0 >> throw machine.outOfFuel ()

export
spendFuel : Machine -> IO ()
spendFuel machine = do
  left <- readIORef machine.fuel
  if left <= 0 then runOut machine else writeIORef machine.fuel (left - 1)

||| Whether what a namespace keeps to itself can be seen from another.
export
isOpenTo : Machine -> Space -> (here : Space) -> IO Bool
isOpenTo machine space here =
  if encloses space here then pure True else map (== Just True) (lookupTable machine.opened (spaceKey space))

||| Whether the body or the constructors of a definition can be seen from here.
export
isTransparent : Machine -> Definition -> IO Bool
isTransparent machine definition = case definition.visibility of
  Public => pure True
  _ => do
    view <- readIORef machine.viewpoint
    case view of
      Just here => isOpenTo machine definition.definedName.space here
      Nothing => noteSeenThrough machine.globals definition >> pure True

||| Runs an action that sees the body of every definition.
export
seeingAll : Machine -> IO a -> IO a
seeingAll machine action = do
  view <- readIORef machine.viewpoint
  writeIORef machine.viewpoint Nothing
  result <- action
  writeIORef machine.viewpoint view
  pure result

export
onUndo : Machine -> IO () -> IO ()
onUndo machine action = do
  depth <- readIORef machine.speculations
  when (depth > 0) (ignore (push machine.undoLog action))

||| A write that a rollback takes back.
export
assign : Machine -> IORef a -> a -> IO ()
assign machine cell value = do
  depth <- readIORef machine.speculations
  when (depth > 0) $ do
    old <- readIORef cell
    ignore (push machine.undoLog (writeIORef cell old))
  writeIORef cell value

||| Whether an attempt is under way inside a declaration. Metavariables and memos do not outlive their
||| declaration, so its own attempt needs no record of them.
isTentative : Machine -> IO Bool
isTentative machine = map (> 1) (readIORef machine.speculations)

export
memoise : Machine -> IORef (Maybe a) -> a -> IO ()
memoise machine cell value = do
  tentative <- isTentative machine
  if tentative then assign machine cell (Just value) else writeIORef cell (Just value)

||| Runs an action, and takes back all that it did unless `keep` approves of its result. This is the one way to undo.
||| An escape from inside leaves the undoing to the next of these around it.
export
trying : Machine -> (keep : a -> Bool) -> IO a -> IO a
trying machine keep action = do
  depth <- readIORef machine.speculations
  writeIORef machine.speculations (depth + 1)
  logged <- vectorSize machine.undoLog
  result <- action
  unless (keep result) (vectorSize machine.undoLog >>= undoTo logged)
  when (depth == 0 || not (keep result)) (shrinkTo machine.undoLog logged)
  writeIORef machine.speculations depth
  pure result
  where
    undoTo : (logged : Int) -> (size : Int) -> IO ()
    undoTo logged size = when (size > logged) (join (readAt machine.undoLog (size - 1)) >> undoTo logged (size - 1))

||| Runs an action only for its result.
export
supposing : Machine -> IO a -> IO a
supposing machine = trying machine (const False)

export
newMetaEntry : Machine -> MetaKind -> Level -> IO MetaId
newMetaEntry machine kind scope = map MkMetaId (push machine.metas (MkMetaEntry kind scope [] Nothing []))

||| The metavariable that will be made next.
export
nextMeta : Machine -> IO MetaId
nextMeta machine = map MkMetaId (vectorSize machine.metas)

export
metaEntry : Machine -> MetaId -> IO MetaEntry
metaEntry machine meta = readAt machine.metas meta.serial

export
updateMeta : Machine -> MetaId -> (MetaEntry -> MetaEntry) -> IO ()
updateMeta machine meta change = do
  old <- readAt machine.metas meta.serial
  tentative <- isTentative machine
  when tentative (onUndo machine (writeAt machine.metas meta.serial old))
  writeAt machine.metas meta.serial (change old)

||| Records a solution, a term in the metavariable's scope, and wakes what waited for it.
export
setSolution : Machine -> MetaId -> Term -> IO ()
setSolution machine meta term = do
  entry <- metaEntry machine meta
  updateMeta machine meta (\old => { solution := Just term, waiting := [] } old)
  case entry.waiting of
    [] => pure ()
    problems => do
      earlier <- readIORef machine.woken
      assign machine machine.woken (problems ++ earlier)

export
isSolved : Machine -> MetaId -> IO Bool
isSolved machine meta = do
  entry <- metaEntry machine meta
  pure (maybe False (const True) entry.solution)

||| How many subterms are copied out of solutions, into one term, before the rest stay shared.
export
copyLimit : Int
copyLimit = 400

||| The substitution of a metavariable or block where it was made.
export
unchanged : Substitution
unchanged = MkSubstitution 0 []

export
makeInvertible : Machine -> MetaId -> IO ()
makeInvertible machine meta = do
  entry <- metaEntry machine meta
  case entry.metaKind of
    Flexible => updateMeta machine meta (\old => { metaKind := Invertible } old)
    _ => pure ()
