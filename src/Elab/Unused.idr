||| A `let` that running code does not use is erased, so its value is never computed.
module Elab.Unused

import Basic.Quantity
import Core.Term

%default covering

||| Whether a finished term needs the variable of an index at run time.
needs : Int -> Term -> Bool
needs wanted (Var (MkIndex index)) = index == wanted
needs wanted (App quantity function argument) =
  needs wanted function || (not (isErased quantity) && needs wanted argument)
needs wanted (Lam _ _ inner) = needs (wanted + 1) inner
needs wanted (Pi quantity _ _ domain codomain) =
  (not (isErased quantity) && needs wanted domain) || needs (wanted + 1) codomain
needs wanted (Let quantity _ _ value inner) =
  (not (isErased quantity) && needs wanted value) || needs (wanted + 1) inner
needs wanted (LazyType _ inner) = needs wanted inner
needs wanted (Delayed inner) = needs wanted inner
needs wanted (Forced inner) = needs wanted inner
needs _ _ = False

||| The `let`s inside must have been through this, since an erased one uses nothing.
export
eraseIfUnused : Term -> Term
eraseIfUnused term@(Let Many name type value inner) = if needs 0 inner then term else Let Zero name type value inner
eraseIfUnused term = term
