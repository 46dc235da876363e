||| Recognising the applications that the source language has notation for.
module Print.Sugar

import Core.Definition
import Core.Globals
import Core.Term

%default total

||| An argument that is shown: by position, or by the name of its binder.
public export
data Visible = ByPosition Term | ByName Label Term

export
bareTerm : Term -> Term
bareTerm (At _ inner) = bareTerm inner
bareTerm term = term

||| The arguments of a global that a reader would have written, and its implicit ones if they are wanted.
export
visibleArguments : Globals -> (withImplicits : Bool) -> (withParameters : Bool) -> Name -> List Term
    -> IO (List Visible)
visibleArguments globals withImplicits withParameters name arguments = do
  found <- findDefinition globals name
  pure (case found of
    Nothing => map ByPosition arguments
    Just definition =>
      go (if withParameters && isWritable name.label then 0 else definition.attributes.captures) definition.signature
         arguments)
  where
    go : Int -> Term -> List Term -> List Visible
    go _ _ [] = []
    go captured (At _ inner) remaining = go captured inner remaining
    go captured (Let _ _ _ _ inner) remaining = go captured inner remaining
    go captured (Pi _ binder how _ codomain) (argument :: rest) =
      let later = go (captured - 1) codomain rest
      in if captured > 0 then later else case (how, argument) of
           (Explicit, _) => ByPosition argument :: later
           (Pinned _, _) => later
           (_, Absent) => later
           _ => if withImplicits then ByName binder argument :: later else later
    go _ _ remaining = map ByPosition remaining

||| The arguments, if none is shown by name.
export
positional : List Visible -> Maybe (List Term)
positional [] = Just []
positional (ByPosition term :: rest) = map (\later => term :: later) (positional rest)
positional (ByName _ _ :: _) = Nothing

||| The global at the head of a term, and its explicit arguments.
explicitCall : Globals -> Term -> IO (Maybe (Name, List Term))
explicitCall globals term = case unapply term of
  (Global name, arguments) => do
    visible <- visibleArguments globals False False name (map snd arguments)
    pure (map (\terms => (name, terms)) (positional visible))
  _ => pure Nothing

export
isPreludeName : Name -> Bool
isPreludeName name = name.space == "Prelude.Types"

||| The number that a term spells with `Z` and `S`.
export
naturalOf : Term -> Maybe Integer
naturalOf term = go 0 term
  where
    go : Integer -> Term -> Maybe Integer
    go count (At _ inner) = go count inner
    go count (Numeral counted value) = if isPreludeName counted then Just (count + value) else Nothing
    go count (Global name) = if name.base == "Z" && isPreludeName name then Just count else Nothing
    go count (App _ (Global name) inner) =
      if name.base == "S" && isPreludeName name then go (count + 1) inner else Nothing
    go _ _ = Nothing

||| The elements of a chain of one constructor that ends in another, outermost first. `parts` tells the element from
||| the rest among the two arguments.
export
covering
chainElements : Globals -> (link, end : String) -> (parts : (Term, Term) -> (Term, Term))
             -> Term -> IO (Maybe (List Term))
chainElements globals link end parts = go []
  where
    go : List Term -> Term -> IO (Maybe (List Term))
    go outer term = explicitCall globals term >>= \case
      Just (name, []) => pure (if name.base == end then Just (reverse outer) else Nothing)
      Just (name, [left, right]) =>
        let (element, rest) = parts (left, right) in
        if name.base == link then go (element :: outer) rest else pure Nothing
      _ => pure Nothing

||| The type of the first half of a dependent pair, among the arguments of `DPair`, and the family over it.
export
dependentPair : List Term -> Maybe (Term, Label, Term)
dependentPair [first, second] = case bareTerm second of
  Lam _ name inner => Just (first, name, inner)
  _ => Nothing
dependentPair _ = Nothing
