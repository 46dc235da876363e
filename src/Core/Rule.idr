||| `%transform` rules: how core holds one, and putting them to work in a term.
|||
||| The rule `f x = g x` is two definitions. Its *switch* is the `Int` 0, with a run-time replacement that gives 1.
||| Its *function* has the clauses `rule x 0 = f x` and `rule x _ = g x`. A call `f a` becomes `rule a switch`, which
||| a checker unfolds to `f a` again, so no type changes; running code takes the other clause.
module Core.Rule

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Scope
import Core.Term
import Data.List
import Support.IntMap

%default covering

export
record Rule where
  constructor MkRule
  function : Name
  switch : Name
  ||| Those of the function's arguments before the switch.
  quantities : List Quantity
  ||| The left side, with those arguments and the switch in scope.
  template : Term

||| The rule that a name is the switch of.
export
ruleOf : Globals -> Name -> IO (Maybe Rule)
ruleOf globals name = do
  PartOf Switch rule <- pure name.label
    | _ => pure Nothing
  entry <- intern globals name.space rule >>= definitionOf globals
  pure $ case entry.body of
    Function (first :: _) _ =>
      let count = length first.variableNames `minus` 1 in
      Just (MkRule entry.definedName name (take count (binderQuantities entry.signature)) first.rightSide)
    _ => Nothing

||| Whether two finished terms are written alike. A term that has a `let` or a primitive is like no other.
alike : Term -> Term -> Bool
alike (Var (MkIndex left)) (Var (MkIndex right)) = left == right
alike (Global left) (Global right) = left == right
alike (App _ function argument) (App _ other given) = alike function other && alike argument given
alike (Lam _ _ left) (Lam _ _ right) = alike left right
alike (Pi quantity _ _ domain codomain) (Pi other _ _ from to) =
  quantity == other && alike domain from && alike codomain to
alike Universe Universe = True
alike (ScalarType left) (ScalarType right) = left == right
alike (Lit left) (Lit right) = left == right
alike (Numeral type left) (Numeral other right) = type == other && left == right
alike (LazyType kind left) (LazyType other right) = kind == other && alike left right
alike (Delayed left) (Delayed right) = alike left right
alike (Forced left) (Forced right) = alike left right
alike _ _ = False

||| Adds the terms that a template's variables stand for, by index. No variable matches under a binder or a `Delay`,
||| since the call of the rule would evaluate it early.
match : (template : Term) -> Term -> IntMap Term -> Maybe (IntMap Term)
match (Var (MkIndex index)) term found = case lookupMap index found of
  Nothing => Just (insertMap index term found)
  Just earlier => if alike earlier term then Just found else Nothing
match (App _ function argument) (App _ other given) found = match function other found >>= match argument given
match template term found =
  if alike template term && null (freeLevels 0 template) then Just found else Nothing

||| The arguments of a rule's function, if a term is its left side.
argumentsFor : Rule -> Term -> Maybe (List (Quantity, Term))
argumentsFor rule term = do
  found <- match rule.template term emptyMap
  let count = cast (length rule.quantities)
  terms <- traverse (\level => lookupMap (count - level) found) (take (length rule.quantities) [0 .. count])
  pure (zip rule.quantities terms)

||| Rewrites what runs, outermost calls first. The result of a rewrite is not looked at again, but for its arguments,
||| which are parts of the original. So this takes one pass, whatever the rules are.
export
applyRules : List Rule -> Term -> Term
applyRules rules term = firstOf rules
  where
    inArgument : (Quantity, Term) -> (Quantity, Term)
    inArgument (quantity, argument) = (quantity, if isErased quantity then argument else applyRules rules argument)

    inParts : Term -> Term
    inParts (App quantity function argument) =
      App quantity (applyRules rules function) (snd (inArgument (quantity, argument)))
    inParts (Let quantity name type value inner) =
      Let quantity name type (snd (inArgument (quantity, value))) (applyRules rules inner)
    inParts other = mapSubterms (\_ => applyRules rules) other

    firstOf : List Rule -> Term
    firstOf [] = inParts term
    firstOf (rule :: later) = case argumentsFor rule term of
      Just arguments => App Many (applyTerm (Global rule.function) (map inArgument arguments)) (Global rule.switch)
      Nothing => firstOf later
