||| What every phase turns its own errors into, for a front end to show.
module Basic.Diagnostic

import Basic.Span

%default total

public export
data Severity = Fault | Warning

||| What a diagnostic is about, where another phase acts on that.
public export
data Topic
  = Unremarkable
  | ||| The qualifier, which may be empty, and the word.
    UndefinedWord String String
  | AbsentModule String
  | Coverage
  | CheckingLimit
  | Shadowing
  | ||| Some of the text could not be read, and was left out.
    BadSyntax

public export
record Diagnostic where
  constructor MkDiagnostic
  {default Unremarkable topic : Topic}
  severity : Severity
  ||| Such as "E0201": 00 files and commands, 01 syntax, 02 scope and types, 03 quantities, 04 coverage and totality,
  ||| 05 code generation.
  code : String
  place : Span
  headline : String
  ||| Other places on show, each with a few words.
  labels : List (Span, String)
  ||| Lines printed below the source, each after `= `.
  notes : List String

||| The error type of a phase, with the one place that puts it into words.
public export
interface Diagnosable problem where
  diagnose : problem -> Span -> Diagnostic

export
faultAt : (code : String) -> (headline : String) -> (notes : List String) -> Span -> Diagnostic
faultAt number title remarks at = MkDiagnostic Fault number at title [] remarks

export
warningAt : (code : String) -> (headline : String) -> (notes : List String) -> Span -> Diagnostic
warningAt number title remarks at = MkDiagnostic Warning number at title [] remarks

export
isAboutShadowing : Diagnostic -> Bool
isAboutShadowing diagnostic = case diagnostic.topic of
  Shadowing => True
  _ => False

export
isFault : Diagnostic -> Bool
isFault diagnostic = case diagnostic.severity of
  Fault => True
  Warning => False
