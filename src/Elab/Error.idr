||| Everything that the elaborator can refuse.
module Elab.Error

import Core.Quantity
import Core.Term
import Support.Diagnostic
import Support.Span
import Syntax.Raw

%default covering

||| A term to print, with the names of its scope, innermost first.
public export
data Shown = MkShown (List String) Term

||| Where an expected type came from.
public export
data Origin = Unspecified | ArgumentOf Int String

public export
data Limit = Unfoldings | SearchSteps | Overloading | NumeralPattern

mutual
  public export
  data Cause
    = ||| With the names in view that are nearly the same.
      Undefined Written (List String)
    | Invisible Name
    | AlreadyDefined Name
    | NoDeclaration Written
    | AmbiguousName (List Name)
    | NoOverload Written (List (Name, Failure))
    | ||| The expected type, then the one found, and the parts of them that differ.
      Mismatch Origin Shown Shown (Maybe (Shown, Shown))
    | Unresolved Shown Shown
    | Unsolved String
    | NotAFunction Shown
    | NoSuchArgument String
    | LambdaQuantity Quantity Quantity
    | NotFound Shown
    | Undetermined Shown
    | ManySolutions Shown (List Name)
    | OnlyInPatterns
    | NotAPattern
    | ConstructorArity Name
    | WrongConstructor Shown
    | UnknownPatternType Shown
    | Contradiction Shown Shown
    | NotForced Shown Shown
    | PossibleClause
    | WithPatterns Int
    | DiffersFromParent
    | NotARecord Shown
    | NoSuchField String Name
    | RepeatedField String
    | NotAnEquation Shown
    | NothingRewritten Shown Shown
    | WrongResult Name
    | NotASort
    | DiffersFromDeclaration Name
    | NotAnInterface Shown
    | MissingMethods Name (List String)
    | Misplaced String
    | RepeatedImplementation
    | BadHint
    | BadBuiltin Name String
    | RepeatedHole String
    | Inaccessible String
    | ||| The variable, and where it is used.
      LinearUses String (List Span)
    | LinearUnrestricted String
    | LinearBranches String
    | MissingCases (List String)
    | EscapedScope
    | DidNotFail
    | LimitReached Limit
    | ||| From a check that words its own errors.
      Reported Diagnostic

  public export
  data Failure = MkFailure Span Cause
