||| What desugaring keeps as it goes through a module.
module Desugar.State

import Basic.Diagnostic
import Basic.Span
import Data.IORef
import Support.Escape
import Support.Table
import Syntax.Problem
import Syntax.Raw
import Syntax.Surface

%default covering

||| A fixity that is in scope, and whether this module exports it.
public export
record KnownFixity where
  constructor MkKnownFixity
  knownFixity : Fixity
  isExported : Bool

public export
record Desugarer where
  constructor MkDesugarer
  ||| The fixities of each operator, the earliest first.
  fixityTable : Table (List KnownFixity)
  currentSpace : Space
  ||| Warnings, the latest first.
  reported : IORef (List Diagnostic)
  ||| The error and the words of each declaration that is left out, the latest first.
  lost : IORef (List (Diagnostic, List Label))
  ||| The error that may have cost an operator its fixity.
  lostFixities : Table Diagnostic
  skipDeclaration : Escape Diagnostic
  ||| The actions after `!` that wait to be bound, the latest first, each with its variable.
  lifted : IORef (List (Label, Raw))
  ||| How many of those the current declaration has had.
  liftedCount : IORef Int
  inPattern : Bool
  ||| That of the `do` block whose statement this is part of. Comprehensions and idiom brackets take it too.
  doQualifier : Qualifier
  ||| For the declarations inside expressions.
  localRule : Desugarer -> List SDeclaration -> IO (List Declaration)

||| Gives up on the current declaration.
export
reject : Desugarer -> Span -> SyntaxProblem -> IO a
reject state at problem = throw state.skipDeclaration (syntaxDiagnostic at problem)

export
warn : Desugarer -> Span -> SyntaxProblem -> IO ()
warn state at problem = modifyIORef state.reported (syntaxDiagnostic at problem ::)

export
forPattern : Desugarer -> Desugarer
forPattern state = { inPattern := True } state
