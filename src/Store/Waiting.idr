||| Which fields of a dictionary wait: the methods that are not functions are computed when they are first used.
||| So building a dictionary runs no method, and a method may use the dictionary that it is in.
module Store.Waiting

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Term

%default covering

||| Parents are `auto` arguments, and parameters are erased.
methodsThatWait : Int -> Term -> List Int
methodsThatWait position (Pi quantity _ how domain codomain) =
  let later = methodsThatWait (position + 1) codomain in
  case (quantity, how, domain) of
    (_, _, Pi _ _ _ _ _) => later
    (_, _, ScalarType WorldType) => later
    (Many, Explicit, _) => position :: later
    _ => later
methodsThatWait _ _ = []

||| The positions of the waiting fields of a type's constructor. Only an interface has any.
export
waitingInType : Globals -> Definition -> IO (List Int)
waitingInType globals type = case (type.body, interfaceMethods type) of
  (TypeConstructor (Just (MkDataInfo [maker] _)), Just _) =>
    map (methodsThatWait 0 . signature) (definitionOf globals maker)
  _ => pure []

||| The same, given the constructor.
export
waitingFields : Globals -> Definition -> IO (List Int)
waitingFields globals maker = case maker.body of
  DataConstructor info => definitionOf globals info.family >>= waitingInType globals
  _ => pure []
