||| What stays open until the end of a declaration: metavariables, postponed problems and `case` blocks.
module Elab.State.Pending

import Basic.Quantity
import Basic.Span
import Core.Definition
import Core.Term
import Core.Value
import Data.IORef
import Elab.Error
import Eval.Context

%default covering

public export
record MetaInfo where
  constructor MkMetaInfo
  metaNumber : MetaId
  metaSpan : Span
  purpose : Purpose
  metaContext : Context
  metaType : Value

||| How hard a postponed problem is pressed for an answer.
public export
data Pressure
  = Patient
  | ||| Nothing else can move: take the usual reading.
    Pressed
  | ||| Take a default.
    Defaulting
  | ||| Succeed or fail.
    Final

public export
data ProblemKind = Equation | Goal | Choice | Structure | WholeLiteral | OtherLiteral

export
Eq ProblemKind where
  Equation == Equation = True
  Goal == Goal = True
  Choice == Choice = True
  Structure == Structure = True
  WholeLiteral == WholeLiteral = True
  OtherLiteral == OtherLiteral = True
  _ == _ = False

public export
data MayWait : Pressure -> Type where
  WhilePatient : MayWait Patient
  WhilePressed : MayWait Pressed
  WhileDefaulting : MayWait Defaulting

||| What an attempt comes to. Its type rules out waiting under `Final`, so settling a declaration always ends.
public export
data Answer : Pressure -> Type -> Type where
  Ready : a -> Answer pressure a
  Waiting : {auto 0 allowed : MayWait pressure} -> (blockers : List MetaId) -> Answer pressure a

export
Functor (Answer pressure) where
  map change (Ready value) = Ready (change value)
  map _ (Waiting blockers) = Waiting blockers

export
settled : Answer Final a -> a
settled (Ready value) = value
settled (Waiting {allowed = WhilePatient} _) impossible

public export
record Problem where
  constructor MkProblem
  problemKind : ProblemKind
  attemptAt : (pressure : Pressure) -> IO (Answer pressure ())

||| A clause whose terms may still hold metavariables and blocks.
public export
record Draft where
  constructor MkDraft
  draftClause : Clause
  draftContext : Context

public export
data BlockSubject
  = OuterVariable Level
  | ||| Its one argument, of this type.
    ArgumentOfType Value
  | ||| It is no `case`, but a large solution that is to be shared.
    NoSubject

||| What the usage check learns about a `case`.
public export
record BlockUsage where
  constructor MkBlockUsage
  ||| The quantities of the variables around it, innermost first.
  outerQuantities : List Quantity
  scrutineeQuantity : Quantity
  countedClauses : List Clause

public export
record BlockInfo where
  constructor MkBlockInfo
  blockSpan : Span
  blockContext : Context
  blockGoal : Value
  blockSubject : BlockSubject
  declaredQuantity : Maybe Quantity
  blockDrafts : List Draft
  blockImpossible : List (List Step)
  ||| `Nothing` while it is not known to run.
  blockUsage : IORef (Maybe BlockUsage)
  ||| Linear variables that only a hole inside it takes.
  absorbed : IORef (List Level)
  ||| Its function, and the variables that it takes.
  lifted : IORef (Maybe (Name, List (Quantity, Level)))

||| What is left to do for a name when the declaration around it is finished.
public export
data Unfinished
  = ItsSignature Name
  | ItsConstructors Name
  | ItsClauses Name Span (List Draft) (List (List Step))
  | ||| Its body is complete as it stands.
    ItsBody Name
