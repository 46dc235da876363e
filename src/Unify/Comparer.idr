||| The settings of a comparison, and ways to combine its outcomes.
module Unify.Comparer

import Core.Term
import Eval.Machine
import Unify.Solve

%default covering

||| How much a comparison may do. Each mode does all that the ones before it do.
public export
data Effort
  = ||| Neither unfolds nor solves.
    Folded
  | ||| Unfolds definitions.
    Converting
  | ||| Takes the solutions that are forced.
    Cautious
  | ||| Takes stuck calls of one function to have equal arguments.
    Ordinary
  | ||| Guesses at metavariables whose arguments are not a pattern.
    Guessing
  | ||| Takes calls of one function to have equal arguments, though only one of them is stuck.
    Insisting

effortRank : Effort -> Int
effortRank Folded = 0
effortRank Converting = 1
effortRank Cautious = 2
effortRank Ordinary = 3
effortRank Guessing = 4
effortRank Insisting = 5

export
atLeast : Effort -> Effort -> Bool
atLeast least effort = effortRank effort >= effortRank least

public export
record Comparer where
  constructor MkComparer
  engine : Machine
  effort : Effort
  ||| How many more times it may look inside two stuck `case` blocks, which can go on for ever.
  blockDepth : Int
  ||| The size of the scope at which it gives up.
  largestScope : Level

export %inline
both : IO Outcome -> IO Outcome -> IO Outcome
both first second = do
  outcome <- first
  case outcome of
    Holds => second
    Fails => pure Fails
    Blocked blockers => do
      rest <- second
      pure (case rest of
              Holds => outcome
              Fails => Fails
              Blocked more => Blocked (blockers ++ more))

export
holdsIf : Bool -> IO Outcome
holdsIf condition = pure (if condition then Holds else Fails)

||| Keeps the solutions of a comparison only if it does not fail.
export
tentatively : Machine -> IO Outcome -> IO Outcome
tentatively machine = trying machine $ \case
  Fails => False
  _ => True

export
holds : Outcome -> Bool
holds Holds = True
holds _ = False
