||| What the checks can find wrong. `Check.Report` puts it into words.
module Check.Fault

import Basic.Span
import Core.Term

%default total

public export
data CheckLimit = VisitedTerms | CallSequences | UnfoldedParts

||| Why the global at the end of a path of calls is not total.
public export
data CheckCause
  = ||| Left-hand sides, or for a lifted `case`, patterns.
    LacksCases (List Term)
  | Stops Primitive
  | NegativeOccurrence
  | NegativeConstructor
  | NoDescent
  | PassedLimit CheckLimit

public export
data CheckFault
  = ||| The first clause, and one with another number of arguments.
    UnevenClauses Span Span
  | OversizedTree Span
  | SurplusArguments Span
  | ||| A clause, and the pattern in it that cannot be tested.
    MatchOnErased Span Term
  | MatchOnUnknownType Span Term
  | ||| A definition, and the path of calls from it to the cause.
    Uncovered Name (List Name) CheckCause
  | NotTotal Name (List Name) CheckCause
