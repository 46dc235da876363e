||| What the totality checks ask of a type. Each question is put in a scope of a given size.
module Check.Totality.Types

import Check.Quantifiers
import Core.Term
import Core.Value
import Eval.Machine
import Eval.Reduce

%default covering

||| What a function type gives after all its arguments, with their types. Any other type gives itself.
export
unwind : Machine -> Level -> Value -> IO (List (Level, Value), Value)
unwind machine size type = do
  VPi _ _ _ domain scope codomain <- whnf machine type
    | result => pure ([], result)
  (later, result) <- eval machine (Extend (rigid size) scope) codomain >>= unwind machine (size + 1)
  pure ((size, domain) :: later, result)

||| The kind of delay that a type gives, after any arguments, and the type of its content.
export
delayGiven : Machine -> Level -> Value -> IO (Maybe (Laziness, Value))
delayGiven machine size type = do
  (_, VLazy laziness inner) <- unwind machine size type
    | _ => pure Nothing
  pure (Just (laziness, inner))

||| Whether its values are types, or functions that give one.
export
givesType : Machine -> Level -> Value -> IO Bool
givesType machine size type = do
  (_, VUniverse) <- unwind machine size type
    | _ => pure False
  pure True

||| Whether its values are functions that take a type.
export
takesType : Machine -> Level -> Value -> IO Bool
takesType machine size type = do
  (domains, _) <- unwind machine size type
  anyHolds (\(scope, domain) => givesType machine scope domain) domains
