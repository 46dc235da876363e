||| Desugaring a whole module, or one expression on its own.
module Desugar.Module

import Basic.Diagnostic
import Basic.Span
import Data.IORef
import Data.List
import Data.Maybe
import Data.Nat
import Desugar.Declaration
import Desugar.Expression
import Desugar.Operator
import Desugar.State
import Support.Escape
import Support.Table
import Syntax.Parser
import Syntax.Raw
import Syntax.Surface

%default covering

public export
record Desugared where
  constructor MkDesugared
  ||| Those that are lost come first, since a `mutual` block may use what it declares further on.
  declarations : List Declaration
  ||| Those that the module itself declares and exports.
  exportedFixities : List Fixity
  ||| Those in scope at the module's end, for expressions that are read as if they stood there.
  fixitiesInScope : List Fixity
  ||| Warnings, in the order found.
  desugarDiagnostics : List Diagnostic

||| Of two fixities for one operator, the earlier applies.
newDesugarer : List Fixity -> String -> IO Desugarer
newDesugarer imported inSpace = do
  state <- [| MkDesugarer newTable (pure (fromString inSpace)) (newIORef []) (newIORef []) newTable newEscape
                          (newIORef []) (newIORef 0) (pure False) (pure Unqualified) (pure localDeclarations) |]
  traverse_ (declareFixity state False) imported
  pure state

||| A file with more syntax errors than this is hardly a program.
faultLimit : Nat
faultLimit = 100

||| Two errors at one place have one cause, and the first is kept.
firstFaults : (limit : Nat) -> List Diagnostic -> List Diagnostic
firstFaults _ [] = []
firstFaults limit (first :: later) = case (limit, filter ((/= first.place) . place) later) of
  (1, _ :: _) => [{ notes $= (++ ["later syntax errors are not shown"]) } first]
  (_, others) => first :: firstFaults (pred limit) others

export
desugarModule : List Fixity -> SurfaceModule -> IO Desugared
desugarModule imported source = do
  state <- newDesugarer imported (fromMaybe "Main" source.surfaceHeader.headerName)
  found <- topDeclarations state source.surfaceDeclarations
  known <- knownFixities state
  problems <- readIORef state.reported
  (faults, words) <- map (unzip . reverse) (readIORef state.lost)
  let lost = if null faults then [] else [DLost (firstFaults faultLimit faults) (concat words)]
  pure (MkDesugared (lost ++ found) (map knownFixity (filter isExported known)) (map knownFixity known)
                    (source.surfaceWarnings ++ reverse problems))

||| Parses and desugars an expression.
export
readExpression : List Fixity -> String -> IO (Either Diagnostic Raw)
readExpression fixities text = do
  Right expr <- parseExpression text
    | Left diagnostic => pure (Left diagnostic)
  state <- newDesugarer fixities "Main"
  attempt state.skipDeclaration (closedTerm state expr)
