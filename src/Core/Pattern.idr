||| Reading the steps of a clause as patterns: which variables each step binds.
module Core.Pattern

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Term
import Support.IntMap

%default covering

||| The quantities with which a head's fields are declared.
export
fieldQuantities : Globals -> Head -> IO (List Quantity)
fieldQuantities globals (HeadName name) = do
  definition <- definitionOf globals name
  pure (binderQuantities definition.signature)
fieldQuantities _ HeadDelay = pure [One]
fieldQuantities _ HeadPi = pure [Many, Many]
fieldQuantities _ _ = pure []

||| A step that matches a variable, with the variables that it binds.
public export
record Test where
  constructor MkTest
  testedLevel : Level
  testedHead : Head
  boundFields : List Level

public export
record Patterns where
  constructor MkPatterns
  ||| The variable of each argument, in order.
  argumentLevels : List Level
  clauseTests : List Test
  variableCount : Level

||| One level for each element, counting up from the first.
export
levelsFor : Level -> List a -> List Level
levelsFor _ [] = []
levelsFor first (_ :: rest) = first :: levelsFor (first + 1) rest

export
readPatterns : Globals -> List Step -> IO Patterns
readPatterns globals allSteps = go 0 [] [] allSteps
  where
    go : Level -> List Level -> List Test -> List Step -> IO Patterns
    go next taken tests [] = pure (MkPatterns (reverse taken) (reverse tests) next)
    go next taken tests (Take :: rest) = go (next + 1) (next :: taken) tests rest
    go next taken tests (Match level wanted :: rest) = do
      quantities <- fieldQuantities globals wanted
      go (next + MkLevel (lengthOf quantities)) taken (MkTest level wanted (levelsFor next quantities) :: tests) rest

||| The tests, each under the variable that it matches.
export
testsByLevel : List Test -> IntMap Test
testsByLevel tests = foldl (\table, test => insertMap test.testedLevel.position test table) emptyMap tests

||| A head applied to its fields. The quantities of the applications mean nothing.
export
headTerm : Head -> List Term -> Term
headTerm (HeadName name) fields = foldl (App Many) (Global name) fields
headTerm (HeadLiteral literal) _ = Lit literal
headTerm (HeadScalar scalar) _ = ScalarType scalar
headTerm HeadUniverse _ = Universe
headTerm HeadPi _ = Pi Many "_" Explicit Absent Absent
headTerm HeadDelay [forced] = Delayed forced
headTerm HeadDelay _ = Delayed Absent

||| The pattern that some tests make of a variable, for display, given what to show for an untested one.
export
patternTerm : IntMap Test -> (Level -> Term) -> Level -> Term
patternTerm tests untested level = case lookupMap level.position tests of
  Just test => headTerm test.testedHead (map (patternTerm tests untested) test.boundFields)
  Nothing => untested level
