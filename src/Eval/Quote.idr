||| Reading values back as terms.
module Eval.Quote

import Core.Term
import Core.Value
import Data.IORef
import Eval.Machine
import Eval.Reduce

%default covering

||| Reads back in a scope of the given size, looking at each subvalue through `expose`, which is told
||| whether it lies under a `Delay`.
export
readBack : Machine -> (expose : Bool -> Value -> IO Value) -> Level -> Value -> IO Term

readSpine : Machine -> (Bool -> Value -> IO Value) -> Level -> Term -> Spine -> IO Term
readSpine _ _ _ function Bare = pure function
readSpine machine expose size function (Applied spine quantity argument) = do
  inner <- readSpine machine expose size function spine
  map (App quantity inner) (readBack machine expose size argument)
readSpine machine expose size function (ForcedSpine spine) = map Forced (readSpine machine expose size function spine)

readEnv : Machine -> Level -> Env -> IO Substitution
readEnv _ size Empty = pure (MkSubstitution size [])
readEnv _ size (Own count _ _) = pure (MkSubstitution (size - count) [])
readEnv machine size (Extend value outer) = do
  term <- readBack machine (\_ => resolve machine) size value
  MkSubstitution skipped terms <- readEnv machine size outer
  pure (case (term, terms) of
          (Var (MkIndex index), []) =>
            if MkLevel index + 1 == skipped then MkSubstitution (MkLevel index) [] else MkSubstitution skipped [term]
          _ => MkSubstitution skipped (term :: terms))

readBack machine expose size given = do
  value <- expose False given
  case value of
    VVar level spine => applied (variable size level) spine
    VLet level _ spine => applied (variable size level) spine
    VCon name spine => applied (Global name) spine
    VCall name spine _ => applied (Global name) spine
    VPrim primitive spine => applied (Prim primitive) spine
    VHole name spine => applied (Hole name) spine
    VMeta meta env spine => do
      substitution <- readEnv machine size env
      applied (Meta meta substitution) spine
    VBlock block env spine => do
      substitution <- readEnv machine size env
      applied (Block block substitution) spine
    VLam quantity name env inner => map (Lam quantity name) (under env inner)
    VPi quantity name how domain env codomain => do
      howTerm <- changePlicity (\term => eval machine env term >>= readBack machine expose size) how
      domainTerm <- readBack machine expose size domain
      map (Pi quantity name howTerm domainTerm) (under env codomain)
    VUniverse => pure Universe
    VScalar scalar => pure (ScalarType scalar)
    VLit literal => pure (Lit literal)
    VNumeral name count => pure (Numeral name count)
    VLazy laziness inner => map (LazyType laziness) (readBack machine expose size inner)
    VDelay inner => map Delayed (readBack machine (\_ => expose True) size inner)
    VAbsent => pure Absent
  where
    applied : Term -> Spine -> IO Term
    applied function spine = readSpine machine expose size function spine

    under : Env -> Term -> IO Term
    under env inner = eval machine (Extend (rigid size) env) inner >>= readBack machine expose (size + 1)

||| The term for a value, with definitions left folded.
export
quote : Machine -> Level -> Value -> IO Term
quote machine size value = readBack machine (\_ => resolve machine) size value

||| As `quote`, but a large term keeps solved metavariables, which may hide the variables that it depends on.
export
quoteShared : Machine -> Level -> Value -> IO Term
quoteShared machine size value = do
  budget <- newIORef copyLimit
  readBack machine (\_ => expose budget) size value
  where
    expose : IORef Int -> Value -> IO Value
    expose budget inner = do
      left <- readIORef budget
      writeIORef budget (left - 1)
      case inner of
        VMeta _ env Bare => if left <= 0 && isOwn env then pure inner else resolve machine inner
        _ => resolve machine inner

||| The normal form of a value. Nothing unfolds under a `Delay`, where it might never stop.
export
normalise : Machine -> Level -> Value -> IO Term
normalise machine size value = readBack machine expose size value
  where
    ||| Each part costs fuel, since a value whose parts are shared can have a normal form of exponential size.
    expose : Bool -> Value -> IO Value
    expose lazily part = spendFuel machine >> if lazily then resolve machine part else whnf machine part
