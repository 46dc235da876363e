||| Generalising a type over the occurrences of a value, and `rewrite`, which is built on that.
module Elab.Term.Rewrite

import Data.List
import Elab.State
import Elab.State.Names
import Elab.State.Problem
import Unify.Convert

%default covering

||| The normal form of a value with the variable `hole` in place of each occurrence of `target`, in a scope of
||| the given size. `Nothing` if there is none.
export
abstractOver : Elab -> Level -> (target : Value) -> (hole : Level) -> Value -> IO (Maybe Term)
abstractOver elab count target hole value = do
  wanted <- whnf elab.machine target
  found <- newIORef False
  term <- readBack elab.machine (expose wanted found) count value
  changed <- readIORef found
  pure (if changed then Just term else Nothing)
  where
    ||| Clear of the variables that reading back binds.
    beyond : Level
    beyond = count + 1000000

    ||| A dictionary stays folded: its methods mention it, so its normal form is infinite.
    opened : Value -> IO Value
    opened inner = do
      resolved@(VCall name _ _) <- resolve elab.machine inner
        | other => whnf elab.machine other
      entry <- definition elab name
      if buildsDictionary entry then pure resolved else whnf elab.machine resolved

    expose : Value -> IORef Bool -> Bool -> Value -> IO Value
    expose wanted found lazily inner = do
      normal <- if lazily then resolve elab.machine inner else opened inner
      same <- convertible elab.machine beyond normal wanted
      if same then map (const (rigid hole)) (writeIORef found True) else case (normal, wanted) of
        (VVar level spine, VVar other Bare) =>
          if level == other then map (const (VVar hole spine)) (writeIORef found True) else pure normal
        _ => pure normal

||| Given `rule : x = y`, a goal `p x` is met by a body of type `p y`.
export
checkRewrite : Elab -> Scope -> Span -> Raw -> Raw -> Value -> IO Term
checkRewrite elab scope span rawRule rawBody expected = do
  first <- nextProblem elab
  (rule, ruleType) <- infer elab (erasedScope scope) rawRule
  ignore (press elab first)
  whenReady elab scope span Structure expected $ \pressure => do
    unknown <- map concat (traverse (unsolvedIn elab.machine) [expected, ruleType])
    whilePatient pressure unknown $ do
      normal <- whnf elab.machine ruleType
      (type, left, right) <- sides normal
      let count = scope.context.size
      Just motive <- abstractOver elab (count + 1) left count expected
        | Nothing => (if null unknown then force else untilFinal pressure unknown) $
            aboutBoth elab scope.context NothingRewritten ruleType expected >>= refuse elab span
      goal <- eval elab.machine (Extend right scope.context.env) motive
      inner <- check elab scope rawBody goal
      lemma <- uniqueGlobal elab scope span (MkWritten Unqualified "rewrite__impl")
      implicits <- traverse (termIn elab scope) [type, left, right]
      quantities <- map (binderQuantities . signature) (definition elab lemma)
      pure (Ready (applyTerm (Global lemma) (zip quantities (implicits ++ [Lam Many "x" motive, rule, inner]))))
  where
    sides : Value -> IO (Value, Value, Value)
    sides whole@(VCon former (Applied (Applied (Applied (Applied Bare _ type) _ other) _ left) _ right)) = do
      unless (former.base == "Equal") (shown elab scope.context whole >>= refuse elab (spanOf rawRule) . NotAnEquation)
      expect elab scope (spanOf rawRule) Unspecified type other
      pure (type, left, right)
    sides whole = shown elab scope.context whole >>= refuse elab (spanOf rawRule) . NotAnEquation
