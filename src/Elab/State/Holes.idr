||| What is kept about a hole, while its declaration is checked and afterwards.
module Elab.State.Holes

import Basic.Quantity
import Basic.Span
import Core.Term
import Core.Value
import Data.IORef
import Elab.State.Scope
import Eval.Context

%default total

public export
record OpenHole where
  constructor MkOpenHole
  holeName : String
  holeSpan : Span
  ||| Unification may solve a hole, as it may a `_`.
  holeMeta : MetaId
  holeScope : Scope
  holeGoal : Value
  ||| The function that it is part of.
  holeOwner : Name
  ||| Linear variables that are used outside it.
  spentLevels : IORef (List Level)

||| A variable in scope at a hole. Its terms are in the hole's whole scope.
public export
record HoleVariable where
  constructor MkHoleVariable
  variableName : Label
  ||| Whether its name means it at the hole.
  isNameable : Bool
  ||| The earlier names that mean it too.
  otherNames : List Label
  quantityLeft : Quantity
  variablePlicity : Plicity
  variableType : Term
  ||| What matching has found it to be.
  variableValue : Maybe Term

||| A hole of a finished declaration.
public export
record HoleGoal where
  constructor MkHoleGoal
  goalName : String
  goalSpan : Span
  goalOwner : Name
  isErasedGoal : Bool
  ||| Outermost first.
  goalVariables : List HoleVariable
  goalType : Term
  ||| What unification has found it to be; otherwise the hole itself.
  goalValue : Term
  goalLeftSides : List (List Step, Context)
