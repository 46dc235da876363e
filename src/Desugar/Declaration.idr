||| Desugaring declarations.
module Desugar.Declaration

import Basic.Span
import Data.IORef
import Data.Maybe
import Desugar.Clause
import Desugar.Expression
import Desugar.Operator
import Desugar.State
import Support.Escape
import Support.Table
import Syntax.Problem
import Syntax.Raw
import Syntax.Surface

%default covering

||| How the declarations of a block are gone through.
BlockRule : Type
BlockRule = Desugarer -> List SDeclaration -> IO (List Declaration)

claimOf : Desugarer -> SClaim -> IO Claim
claimOf state (MkSClaim at stated quantity text declared) =
  map (MkClaim at stated quantity text) (closedTerm state declared)

bindersOf : Desugarer -> List SBinder -> IO (List Binder)
bindersOf state binders = traverse (binderWith (closedTerm state)) binders

declareFixities : Desugarer -> Maybe Bool -> List Fixity -> IO ()
declareFixities state exported fixities =
  traverse_ (declareFixity state (fromMaybe True exported) . { fixitySpace := "\{state.currentSpace}" }) fixities

||| The fixities of a `mutual` block hold throughout it.
declareEarly : Desugarer -> SDeclaration -> IO ()
declareEarly state (SFixities _ exported fixities) = declareFixities state exported fixities
declareEarly _ _ = pure ()

||| Declarations that stand or fall with what holds them.
export
localDeclarations : Desugarer -> List SDeclaration -> IO (List Declaration)

||| A `failing` block that fails here has done its job, and is left out.
failingBlock : Desugarer -> Span -> Maybe String -> List SDeclaration -> IO (List Declaration)
failingBlock state at message inner = do
  pending <- readIORef state.lifted
  outcome <- attempt state.skipDeclaration (keepingFixities state (\within => localDeclarations within inner))
  writeIORef state.lifted pending
  case outcome of
    Left _ => pure []
    Right found => pure [DFailing at message found]

declarationOf : BlockRule -> Desugarer -> SDeclaration -> IO (List Declaration)
declarationOf _ state (SSignature given claim) = do
  specifiers <- traverse (traverse (traverse (closedTerm state))) given
  map (\found => [DClaim ({ claimSpecifiers := specifiers } found)]) (claimOf state claim)
declarationOf _ state (SClauses clauses) = map gather (traverse (clauseDeclaration state) clauses)
declarationOf _ state (SData at stated text declared chosen claims) = do
  signature <- traverse (closedTerm state) declared
  found <- traverse (traverse (claimOf state)) claims
  pure [DData (MkData at stated text signature chosen found)]
declarationOf _ state (SRecord at stated text binders chosen builder fields) = do
  bound <- bindersOf state binders
  found <- traverse (traverse (traverse (binderWith (closedTerm state)))) fields
  pure [DRecord (MkRecord at stated text bound chosen builder found)]
declarationOf _ state (SInterface at stated text constraints binders determining builder methods) = do
  inherited <- bindersOf state constraints
  bound <- bindersOf state binders
  found <- localDeclarations state methods
  pure [DInterface (MkInterface at stated text inherited bound determining builder found)]
declarationOf rule state (SImplementation at stated label implemented others methods) = do
  signature <- closedTerm state implemented
  own <- newIORef []
  found <- traverse (rule ({ lost := own } state)) methods
  -- One that has lost a method stays declared, for its users.
  faults <- readIORef own
  modifyIORef state.lost (map (\(fault, _) => (fault, [])) faults ++)
  pure [DImplementation (MkImplementation at stated label signature others (if null faults then found else Nothing))]
declarationOf rule state (SMutual inner) = do
  traverse_ (declareEarly state) inner
  map (\found => [DMutual found]) (rule state inner)
declarationOf rule state (SNamespace at text inner) =
  map (\found => [DNamespace at text found]) (rule ({ currentSpace $= (`spaceWithin` text) } state) inner)
declarationOf rule state (SParameters at binders inner) = do
  bound <- bindersOf state binders
  map (\found => [DParameters at bound found]) (rule state inner)
declarationOf rule state (SUsing at binders inner) = do
  bound <- bindersOf state binders
  map (\found => [DUsing at bound found]) (rule state inner)
declarationOf _ state (SFailing at message inner) = failingBlock state at message inner
declarationOf _ state (STransform at label left right) = do
  replaced <- patternTerm state left
  replacement <- closedTerm state right
  pure [DTransform at label replaced replacement]
declarationOf _ state (SDirective at directive arguments) =
  map (\found => [DDirective at directive found]) (traverse (closedTerm state) arguments)
declarationOf _ state (SLost fault _) = throw state.skipDeclaration fault
declarationOf _ state (SFixities at exported fixities) = do
  when (isNothing exported) (warn state at FixityWithoutVisibility)
  declareFixities state exported fixities
  pure []
declarationOf _ state (SHideFixity at inSpace grouping operator) = do
  hideFixity state at inSpace grouping operator
  pure []

localDeclarations state inner = map join (traverse (declarationOf localDeclarations state) inner)

||| Declarations outside any function. A clause or other declaration that has an error is left out.
export
topDeclarations : Desugarer -> List SDeclaration -> IO (List Declaration)
topDeclarations state inner = do
  missed <- newTable
  found <- for inner $ \written => writeIORef state.liftedCount 0 >> case written of
    SClauses clauses => map (gather . join) (traverse (\clause => recovering missed (SClauses [clause])) clauses)
    _ => recovering missed written
  for (join found) $ \declaration => case declaration of
    DClauses at written clauses =>
      map (maybe declaration (\_ => DRemnant at written clauses)) (lookupTable missed "\{written.word}")
    _ => pure declaration
  where
    recovering : Table () -> SDeclaration -> IO (List Declaration)
    recovering missed written = catch state.skipDeclaration (declarationOf topDeclarations state written) $ \fault => do
      let words = declaredWords written
      for_ words (\word => insertTable missed "\{word}" ())
      case written of
        SLost _ _ => for_ words (\word => insertTable state.lostFixities "\{word}" fault)
        _ => pure ()
      modifyIORef state.lost ((fault, words) ::) $> []
