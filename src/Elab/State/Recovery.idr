||| The parts of a declaration that are set aside because they have failed, so that the rest can be checked.
module Elab.State.Recovery

import Basic.Span
import Data.IORef
import Data.List
import Syntax.Raw

%default total

public export
data Subterm
  = ||| Sugar gives several expressions one span, so the name at the head counts too.
    Expression Span (Maybe Label)
  | ||| It stands or falls as a whole, and its clause with it, since it binds the clause's variables.
    LeftSide Span
  | WholeClause Span

export
Eq Subterm where
  Expression one first == Expression other second = one == other && first == second
  LeftSide one == LeftSide other = one == other
  WholeClause one == WholeClause other = one == other
  _ == _ = False

export
placeOfSubterm : Subterm -> Span
placeOfSubterm (Expression span _) = span
placeOfSubterm (LeftSide span) = span
placeOfSubterm (WholeClause span) = span

export
subtermOf : Raw -> Subterm
subtermOf (RApp span (RVar _ written) _) = Expression span (Just written.word)
subtermOf raw = Expression (spanOf raw) Nothing

||| What becomes of a subterm that has failed. Either way an unknown of the expected type takes its place.
public export
data Treatment
  = ||| It is checked on its own, with no type expected of it.
    Detached
  | ||| Only its arguments are.
    Dropped

public export
record Recovery where
  constructor MkRecovery
  ||| The latest first.
  treatments : List (Subterm, Treatment)
  ||| The subterms that the elaborator has come to, the latest first.
  visited : IORef (List Subterm)

||| Notes a visit to a subterm, and says whether it is set aside.
export
visit : Recovery -> Subterm -> IO (Maybe Treatment)
visit recovery subterm = modifyIORef recovery.visited (subterm ::) $> lookup subterm recovery.treatments
