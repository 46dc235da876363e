||| The foreign functions of Idris 2's contrib package, which name no back end that Gaian has.
module Elab.Declare.Specifiers

import Basic.Quantity
import Data.List

%default total

||| The function of the runtime that does the job of one of Chez's, given how many arguments it is passed.
counterpart : (arguments : Nat) -> String -> Maybe String
counterpart 2 "scheme:blodwen-random" = Just "RandomBelow"
counterpart 1 "scheme:blodwen-random" = Just "RandomFraction"
counterpart 2 "scheme:blodwen-random-seed" = Just "SeedRandom"
counterpart 1 "scheme:blodwen-make-future" = Just "NewFuture"
counterpart 1 "scheme:blodwen-await-future" = Just "AwaitFuture"
counterpart 1 "scheme:blodwen-string-iterator-new" = Just "NewIterator"
counterpart 2 "scheme:blodwen-string-iterator-next" = Just "IteratorNext"
counterpart 3 "scheme:blodwen-string-iterator-to-string" = Just "WithIteratorText"
counterpart _ _ = Nothing

||| Adds the runtime's counterpart to the specifiers of a function with these arguments, unless one is for Go.
export
withCounterpart : List Quantity -> List String -> List String
withCounterpart quantities specifiers =
  let passed = length (filter (not . isErased) quantities)
  in if any (\specifier => substr 0 3 specifier == "go:") specifiers then specifiers
     else specifiers ++ map ("gaian:" ++) (mapMaybe (counterpart passed) specifiers)
