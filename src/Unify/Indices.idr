||| The arguments of a function that the types of its other arguments spell out.
|||
||| Two calls whose other arguments agree can differ in those only through a cast, as `size (rewrite p in xs)`
||| does from `size xs`. Conversion passes over them.
module Unify.Indices

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Term

%default total

||| How many constructors deep a type is searched for an index. The kernel has the same bound.
indexDepth : Nat
indexDepth = 3

||| The variables that stand under one or more constructors of a term, and under nothing else.
spelledOutBy : Globals -> (depth : Nat) -> Term -> IO (List Int)
spelledOutBy _ Z _ = pure []
spelledOutBy table (S depth) term = do
  (Global name, arguments) <- pure (unapply term)
    | _ => pure []
  definitionOf table name >>= \entry => case entry.body of
    TypeConstructor _ => inside arguments
    DataConstructor _ => inside arguments
    _ => pure []
  where
    inside : List (Quantity, Term) -> IO (List Int)
    inside arguments = map concat $ for arguments $ \case
      (_, Var (MkIndex index)) => pure [index]
      (_, other) => spelledOutBy table depth other

||| Their positions, among so many arguments of a function of this type.
export
indexPositions : Globals -> Term -> (given : Int) -> IO (List Int)
indexPositions table type given = go 0 type
  where
    go : (position : Int) -> Term -> IO (List Int)
    go position (Pi _ _ _ domain codomain) = if position >= given then pure [] else do
      here <- map (map (\index => position - index - 1)) (spelledOutBy table indexDepth domain)
      map (here ++) (go (position + 1) codomain)
    go _ _ = pure []
