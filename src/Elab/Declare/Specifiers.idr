||| The specifiers of `%foreign` and `%export`.
module Elab.Declare.Specifiers

import Data.List
import Elab.Declare.Site
import Elab.State
import Elab.State.Problem

%default covering

||| The texts of some specifiers. One that does not reduce to a literal is taken to be for another back end.
export
evaluateSpecifiers : Elab -> Site -> List Raw -> IO (List String)
evaluateSpecifiers elab site specifiers = map catMaybes $ for specifiers $ \case
  ROverloaded _ (Text text) => pure (Just text)
  raw => do
    first <- nextProblem elab
    term <- check elab (erasedScope site.siteScope) raw (VScalar StringType)
    settle elab first
    VLit (Text text) <- valueIn elab site.siteScope term >>= whnf elab.machine
      | _ => pure Nothing
    pure (Just text)

export
isForGo : String -> Bool
isForGo specifier = substr 0 3 specifier == "go:"

||| The function of the runtime that does the job of one of Chez's, given how many arguments it is passed. Idris 2's
||| contrib package uses these, and names no back end that Gaian has.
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
  in if any isForGo specifiers then specifiers
     else specifiers ++ map ("gaian:" ++) (mapMaybe (counterpart passed) specifiers)
