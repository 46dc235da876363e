||| The parts of a declaration that are set aside because they have failed, so that the rest can be checked.
module Elab.State.Recovery

import Basic.Span
import Data.IORef
import Data.List
import Syntax.Raw

%default total

||| An expression or a clause. Sugar gives several expressions one span, so the name at the head counts too.
public export
record Subterm where
  constructor MkSubterm
  subtermSpan : Span
  headWord : Maybe Label

export
Eq Subterm where
  left == right = left.subtermSpan == right.subtermSpan && left.headWord == right.headWord

export
subtermOf : Raw -> Subterm
subtermOf (RApp span (RVar _ written) _) = MkSubterm span (Just written.word)
subtermOf raw = MkSubterm (spanOf raw) Nothing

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
  ||| Where it has failed.
  faulty : List Span
  ||| The subterms that the elaborator has come to, the latest first.
  visited : IORef (List Subterm)

||| Notes a visit to a subterm, and says whether it is set aside.
export
visit : Recovery -> Subterm -> IO (Maybe Treatment)
visit recovery subterm = modifyIORef recovery.visited (subterm ::) $> lookup subterm recovery.treatments
