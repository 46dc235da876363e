||| Everything that the elaborator can refuse.
module Elab.Error

import Basic.Quantity
import Basic.Span
import Check.Fault
import Core.Term
import Syntax.Raw

%default total

||| A term to print, with the names of its scope, innermost first.
public export
data Excerpt = MkExcerpt (List Label) Term

||| Where an expected type came from.
public export
data Origin = Unspecified | ArgumentOf Int Label | LetValue

||| What a metavariable stands for. A signature binds it as an implicit if it stays unknown, unless it is `Inferred`.
public export
data Purpose = Inferred | Wildcard | SomeType | ImplicitArgument Label

||| What can stand only elsewhere.
public export
data Construct = InInterface | TransformOfNoCall | NestedTransform | WithInCase

public export
data Limit = Unfoldings | SearchSteps | Overloading | NumeralPattern

mutual
  public export
  data Cause
    = ||| With the names in view that are nearly the same.
      Undefined Written (List Label)
    | Invisible Name
    | AlreadyDefined Name
    | NoDeclaration Written
    | AmbiguousName (List Name)
    | NoOverload Written (List (Name, Failure))
    | ||| The expected type, then the one found, and the parts of them that differ.
      Mismatch Origin Excerpt Excerpt (Maybe (Excerpt, Excerpt))
    | Unresolved Excerpt Excerpt
    | Unsolved Purpose
    | NotAFunction Excerpt
    | NoSuchArgument Label
    | NoEnclosingWith
    | LambdaQuantity Quantity Quantity
    | ||| The goal, the types of what was tried for it, and a goal that one of those needed in vain.
      NotFound Excerpt (List Excerpt) (Maybe Excerpt)
    | Undetermined Excerpt
    | ManySolutions Excerpt (List Name)
    | OnlyInPatterns
    | NotAPattern
    | ConstructorArity Name
    | WrongConstructor Excerpt
    | UnknownPatternType Excerpt
    | Contradiction Excerpt Excerpt
    | NotForced Excerpt Excerpt
    | TwoNames Label Label
    | ShadowsFunction Label
    | PossibleClause
    | DiffersFromParent
    | NotARecord Excerpt
    | NoSuchField Label Name
    | RepeatedField Label
    | NotAnEquation Excerpt
    | NothingRewritten Excerpt Excerpt
    | WrongResult Name
    | NotASort
    | DiffersFromDeclaration Name
    | NotAnInterface Excerpt
    | MissingMethods Name (List Label)
    | ||| With the interface, and its methods that are spelt nearly the same.
      NotAMethod Written Name (List Label)
    | NotAClause
    | Misplaced Construct
    | RepeatedImplementation
    | SealedInterface Name
    | BadHint
    | BadBuiltin Name BuiltinKind
    | NotForeign Name
    | LateForeign
    | RepeatedHole String
    | Inaccessible Label
    | ||| The variable, and where it is used.
      LinearUses Label (List Span)
    | LinearUnrestricted Label
    | LinearBranches Label
    | MissingCases (List Term)
    | EscapedScope
    | DidNotFail
    | LimitReached Limit
    | FromCheck CheckFault

  public export
  data Failure = MkFailure Span Cause

public export
data Caution
  = DeprecatedName Name
  | ||| A new implicit has the word of this constant.
    HidesConstant Name
  | UnreachableClause
