||| What the types of a clause's left side tell about its variables, beyond what its patterns say.
module Check.Totality.Facts

import Check.Totality.Types
import Core.Pattern
import Core.Term
import Core.Value
import Data.List
import Eval.Context
import Eval.Machine
import Eval.Quote
import Eval.Reduce
import Unify.Refine

%default covering

public export
record Facts where
  constructor MkFacts
  ||| The value of each variable that unification determines, in the scope of the whole clause.
  forcedValues : List (Level, Term)
  ||| Of the variables that can be opened.
  reaches : List (Level, Reach)

export
noFacts : Facts
noFacts = MkFacts [] []

contextAfter : Machine -> Context -> Value -> List Step -> IO (Maybe Context)
contextAfter _ context _ [] = pure (Just context)
contextAfter machine context goal (Take :: rest) = do
  Just (extended, remaining) <- takeArgument machine context goal
    | Nothing => pure Nothing
  contextAfter machine extended remaining rest
contextAfter machine context goal (Match level wanted :: rest) = do
  Refined extended <- matchHead machine context level wanted
    | _ => pure Nothing
  carried <- carry machine context extended goal
  contextAfter machine extended carried rest

isMatched : List Step -> Level -> Bool
isMatched [] _ = False
isMatched (Match matched _ :: rest) level = matched == level || isMatched rest level
isMatched (Take :: rest) level = isMatched rest level

||| The facts of a clause of a function with the given type.
export
factsOf : Machine -> Term -> Clause -> IO Facts
factsOf machine type clause = do
  goal <- eval machine Empty type
  Just context <- contextAfter machine emptyContext goal clause.steps
    | Nothing => pure noFacts
  foldlM (addFacts context) noFacts (levelsFor 0 context.locals)
  where
    addFacts : Context -> Facts -> Level -> IO Facts
    addFacts context (MkFacts values others) level = do
      reach <- typeAt machine context level >>= reachOf machine context.size
      forced <- case ((localAt context level).standing, isMatched clause.steps level) of
        (Solved _, False) => map (\term => (level, term) :: values) (quote machine context.size (valueAt context level))
        _ => pure values
      pure (MkFacts forced (case reach of
                              AtLeast [] => others
                              _ => (level, reach) :: others))
