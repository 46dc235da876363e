||| Comparing a candidate for an overloaded name with its use, by the heads of their types alone.
module Elab.Term.Sift

import Elab.State
import Elab.State.Names

%default covering

public export
data Fit = Clashes | Generic | Exact

export
isExact : Fit -> Bool
isExact Exact = True
isExact _ = False

||| Compares the heads of two types in weak head normal form.
headsFit : Value -> Value -> Fit
headsFit (VCon left _) (VCon right _) = if left == right then Exact else Clashes
headsFit (VScalar left) (VScalar right) = if left == right then Exact else Clashes
headsFit VUniverse VUniverse = Exact
headsFit (VPi _ _ _ _ _ _) (VPi _ _ _ _ _ _) = Generic
headsFit own other = if isFormed own && (isFormed other || isRigid other) then Clashes else Generic
  where
    isFormed : Value -> Bool
    isFormed (VCon _ _) = True
    isFormed (VScalar _) = True
    isFormed VUniverse = True
    isFormed (VPi _ _ _ _ _ _) = True
    isFormed _ = False

    isRigid : Value -> Bool
    isRigid (VVar _ _) = True
    isRigid _ = False

throughLazy : Elab -> Value -> IO Value
throughLazy elab (VLazy _ inner) = whnf elab.machine inner
throughLazy _ type = pure type

||| The type of an argument that is just a variable, or failing that nothing in particular.
export
evidentType : Elab -> Scope -> Raw -> IO (Value, List MetaId)
evidentType elab scope (RVar _ written) = do
  AVariable level <- meaningOf elab scope written
    | _ => pure (VAbsent, [])
  (type, blockers) <- typeAt elab.machine scope.context level >>= whnfBlocked elab.machine
  pure (case type of
          VPi _ _ _ _ _ _ => (VAbsent, [])
          _ => (type, blockers))
evidentType _ _ _ = pure (VAbsent, [])

||| How well a candidate suits the evident types of the positional arguments and the expected type.
export
sift : Elab -> Scope -> List Value -> Value -> Name -> IO Fit
sift elab scope evident wanted name = do
  (_, type) <- globalTerm elab scope name
  go type evident
  where
    go : Value -> List Value -> IO Fit
    go type arguments = do
      normal <- whnf elab.machine type
      case (normal, arguments) of
        (VPi _ _ Explicit domain outer codomain, argument :: rest) => do
          parameter <- whnf elab.machine domain >>= throughLazy elab
          case headsFit parameter argument of
            Clashes => pure Clashes
            _ => eval elab.machine (Extend VAbsent outer) codomain >>= \later => go later rest
        (VPi _ _ Explicit _ _ _, []) => pure (headsFit normal wanted)
        (VPi _ _ _ _ outer codomain, _) =>
          eval elab.machine (Extend VAbsent outer) codomain >>= \later => go later arguments
        (_, []) => pure (headsFit normal wanted)
        (VCon _ _, _) => pure Clashes
        (VScalar _, _) => pure Clashes
        _ => pure Generic
