||| Desugaring clauses, and gathering them into functions.
module Desugar.Clause

import Basic.Span
import Desugar.Expression
import Desugar.State
import Support.Lists
import Syntax.Problem
import Syntax.Raw
import Syntax.Surface

%default covering

||| The `with` that a clause stands under: its left side, its own patterns, and how many values it inspects.
data Enclosing = MkEnclosing Raw (List Raw) Int

||| A clause's left side and all its `with` patterns. `_` repeats the enclosing left side, and its patterns
||| too unless they are written again.
leftSide : Desugarer -> Maybe Enclosing -> Span -> Raw -> List Raw -> IO (Raw, List Raw)
leftSide state enclosing at written views = case (enclosing, written) of
  (Nothing, _) => requiring 0 written views
  (Just (MkEnclosing parent earlier added), RWild _) =>
    requiring (lengthOf earlier + added) parent (if lengthOf views == added then earlier ++ views else views)
  (Just (MkEnclosing _ earlier added), _) => requiring (lengthOf earlier + added) written views
  where
    requiring : Int -> Raw -> List Raw -> IO (Raw, List Raw)
    requiring wanted left patterns =
      if lengthOf patterns == wanted then pure (left, patterns)
      else reject state (foldl (\_, view => spanOf view) at views) (WithPatternCount wanted (lengthOf patterns))

withValueOf : Desugarer -> SWithValue -> IO WithValue
withValueOf state (MkSWithValue quantity expr evidence) =
  map (\value => MkWithValue quantity value evidence) (closedTerm state expr)

clauseOf : Desugarer -> Maybe Enclosing -> SClause -> IO RawClause
clauseOf state enclosing (MkSClause at expr views right) = do
  written <- patternTerm state expr
  (left, patterns) <- traverse (patternTerm state) views >>= leftSide state enclosing at written
  case right of
    SEquals result [] => map (Equals at left patterns) (closedTerm state result)
    SEquals result locals => do
      declared <- state.localRule state locals
      map (Equals at left patterns . RLocal (exprSpan result) declared) (closedTerm state result)
    SImpossible => pure (Impossible at left patterns)
    SWith values clauses => do
      inspected <- traverse (withValueOf state) values
      inner <- traverse (clauseOf state (Just (MkEnclosing left patterns (lengthOf values)))) clauses
      pure (With at left patterns inspected inner)

definedBy : Desugarer -> Raw -> IO Written
definedBy _ (RVar _ written) = pure written
definedBy _ (RApp _ (RVar _ written) _) = pure written
definedBy state other = reject state (spanOf other) NoFunctionName

||| A clause as a declaration of its own.
export
clauseDeclaration : Desugarer -> SClause -> IO Declaration
clauseDeclaration state clause = do
  desugared <- clauseOf state Nothing clause
  let (at, left) = placeAndLeft desugared
  map (\written => DClauses at written [desugared]) (definedBy state left)

||| Joins the adjacent clauses of each function.
export
gather : List Declaration -> List Declaration
gather = foldl prepend [] . reverse
  where
    prepend : List Declaration -> Declaration -> List Declaration
    prepend done@(DClauses end other later :: rest) first@(DClauses at written clauses) =
      if other.word == written.word then DClauses (through at end) written (clauses ++ later) :: rest else first :: done
    prepend done first = first :: done
