||| What every phase turns its own errors into, for the driver to print.
module Basic.Diagnostic

import Basic.Span

%default total

public export
data Severity = Fault | Warning

public export
record Diagnostic where
  constructor MkDiagnostic
  severity : Severity
  ||| Such as "E0201": 00 driver, 01 syntax, 02 scope and types, 03 quantities, 04 coverage and totality,
  ||| 05 code generation.
  code : String
  place : Span
  headline : String
  ||| Other places on show, each with a few words.
  labels : List (Span, String)
  ||| Lines printed below the source, each after `= `.
  notes : List String

export
isFault : Diagnostic -> Bool
isFault diagnostic = case diagnostic.severity of
  Fault => True
  Warning => False
