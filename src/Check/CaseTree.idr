||| Compiling clauses to the case tree that `docs/reference/core.md` specifies, which also decides coverage.
module Check.CaseTree

import Basic.Quantity
import Basic.Span
import Check.CaseTree.Missing
import Check.CaseTree.Node
import Check.CaseTree.Plain
import Check.CaseTree.Row
import Check.CaseTree.Typed
import Check.Fault
import Core.Definition
import Core.Term
import Core.Value
import Data.IORef
import Data.List
import Data.Maybe
import Eval.Context
import Eval.Machine
import Eval.Reduce
import Support.Escape
import Support.IntMap

%default covering

public export
record TreeResult where
  constructor MkTreeResult
  builtTree : Tree
  ||| Left-hand sides that could be pasted in; for a lifted `case`, patterns.
  missingCases : List Term
  unreachable : List Span
  ||| With a fault, the tree is not fit to run.
  treeFault : Maybe CheckFault

faulty : CheckFault -> TreeResult
faulty fault = MkTreeResult (Leaf 0) [] [] (Just fault)

arityOf : Row -> Int
arityOf row = lengthOf row.untaken

withTypes : Machine -> IORef Int -> Definition -> List Clause -> Int -> List Row -> List Row
         -> IO (Either CheckFault Tree)
withTypes machine room definition clauses arity rows absurdOnes = do
  missing <- newIORef 0
  escape <- newEscape
  fault <- newIORef Nothing
  let builder = MkBuilder machine (not (isErased definition.availability)) arity (map clauseSpan clauses)
                          room missing escape fault
  type <- eval machine Empty definition.signature
  let root = MkNode emptyContext (Just type) 0 emptyMap [] rows absurdOnes (rows ++ absurdOnes)
  Right tree <- attempt escape (typedTree builder root)
    | Left _ => pure (Left (OversizedTree definition.definedAt))
  map (maybe (Right tree) Left) (readIORef fault)

||| The tree of a function, given its clauses and the steps of its `impossible` clauses.
export
buildTree : Machine -> Definition -> List Clause -> List (List Step) -> IO TreeResult
buildTree machine definition clauses impossibleSteps = do
  let positioned = numbered 0 clauses
  rows <- traverse (\entry => newRow machine.globals (fst entry) (steps (snd entry))) positioned
  absurdOnes <- traverse (\entry => newRow machine.globals (fst entry) (snd entry))
                         (numbered 0 impossibleSteps)
  let arity = case rows of
        first :: _ => arityOf first
        [] => foldl max 0 (map arityOf absurdOnes)
  Nothing <- pure (case (clauses, find (\entry => arityOf (fst entry) /= arity) (zip rows clauses)) of
                     (first :: _, Just (_, other)) => Just (UnevenClauses first.clauseSpan other.clauseSpan)
                     _ => Nothing)
    | Just fault => pure (faulty fault)
  room <- newIORef treeSizeLimit
  plain <- plainTree machine.globals room definition.signature arity rows
  Right tree <- maybe (withTypes machine room definition clauses arity rows absurdOnes) (pure . Right) plain
    | Left fault => pure (faulty fault)
  missing <- missingCasesOf machine.globals definition tree
  let selected = selectedClauses tree emptyMap
  let unselected = filter (\entry => isNothing (lookupMap (fst entry) selected)) positioned
  pure (MkTreeResult tree missing (map (\entry => clauseSpan (snd entry)) unselected) Nothing)
