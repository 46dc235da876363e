||| Moving terms between scopes, and asking which variables they mention.
module Core.Scope

import Basic.Quantity
import Core.Term

%default covering

||| Rebuilds a term from its immediate subterms. The function is told how many binders it has passed.
export
mapSubterms : (Level -> Term -> Term) -> Term -> Term
mapSubterms change (App quantity function argument) = App quantity (change 0 function) (change 0 argument)
mapSubterms change (Lam quantity name inner) = Lam quantity name (change 1 inner)
mapSubterms change (Pi quantity name how domain codomain) =
  Pi quantity name (map (change 0) how) (change 0 domain) (change 1 codomain)
mapSubterms change (Let quantity name type bound inner) =
  Let quantity name (change 0 type) (change 0 bound) (change 1 inner)
mapSubterms change (LazyType laziness inner) = LazyType laziness (change 0 inner)
mapSubterms change (Delayed inner) = Delayed (change 0 inner)
mapSubterms change (Forced inner) = Forced (change 0 inner)
mapSubterms change (At span inner) = At span (change 0 inner)
mapSubterms _ term = term

||| The immediate subterms of a term.
export
subterms : Term -> List Term
subterms (App _ function argument) = [function, argument]
subterms (Lam _ _ inner) = [inner]
subterms (Pi _ _ how domain codomain) = termsOf how ++ [domain, codomain]
subterms (Let _ _ type bound inner) = [type, bound, inner]
subterms (LazyType _ inner) = [inner]
subterms (Delayed inner) = [inner]
subterms (Forced inner) = [inner]
subterms (At _ inner) = [inner]
subterms _ = []

||| As `mapSubterms`, with effects, and with the explicit entries of substitutions as subterms too.
export
traverseSubterms : (Level -> Term -> IO Term) -> Term -> IO Term
traverseSubterms change (App quantity function argument) = do
  newFunction <- change 0 function
  map (App quantity newFunction) (change 0 argument)
traverseSubterms change (Lam quantity name inner) = map (Lam quantity name) (change 1 inner)
traverseSubterms change (Pi quantity name how domain codomain) = do
  newHow <- changePlicity (change 0) how
  newDomain <- change 0 domain
  map (Pi quantity name newHow newDomain) (change 1 codomain)
traverseSubterms change (Let quantity name type bound inner) = do
  newType <- change 0 type
  newBound <- change 0 bound
  map (Let quantity name newType newBound) (change 1 inner)
traverseSubterms change (LazyType laziness inner) = map (LazyType laziness) (change 0 inner)
traverseSubterms change (Delayed inner) = map Delayed (change 0 inner)
traverseSubterms change (Forced inner) = map Forced (change 0 inner)
traverseSubterms change (At span inner) = map (At span) (change 0 inner)
traverseSubterms change (Meta meta (MkSubstitution skipped terms)) =
  map (Meta meta . MkSubstitution skipped) (traverse (change 0) terms)
traverseSubterms change (Block block (MkSubstitution skipped terms)) =
  map (Block block . MkSubstitution skipped) (traverse (change 0) terms)
traverseSubterms _ term = pure term

||| Moves a term under further binders, or with a negative count out from under unused ones.
export
weaken : Level -> Term -> Term
weaken 0 given = given
weaken count given = go 0 given
  where
    go : Level -> Term -> Term

    moved : Level -> Substitution -> Substitution
    moved depth (MkSubstitution skipped terms) =
      if skipped >= depth
        then MkSubstitution (skipped + count) (map (go depth) terms)
        else MkSubstitution (depth + count)
                            (map (go depth) terms ++ map (Var . MkIndex . position) (levelsBetween skipped depth))

    go depth term@(Var (MkIndex index)) =
      if index < depth.position then term else Var (MkIndex (index + count.position))
    go depth (Meta meta substitution) = Meta meta (moved depth substitution)
    go depth (Block block substitution) = Block block (moved depth substitution)
    go depth term = mapSubterms (\passed => go (depth + passed)) term

||| Folds over the uses of a term's free variables, each with its quantity, until the result is `enough`. This is how
||| every pass asks what a term uses. The part of a substitution that is left unchanged is not counted.
export
foldUses : (enough : a -> Bool) -> (Quantity -> Index -> a -> a) -> Term -> a -> a
foldUses enough visit given start = go 0 One given start
  where
    go : (depth : Int) -> Quantity -> Term -> a -> a
    go depth scale term found = if enough found then found else case term of
      Var (MkIndex index) => if index < depth then found else visit scale (MkIndex (index - depth)) found
      App quantity function argument => go depth (times scale quantity) argument (go depth scale function found)
      Lam _ _ inner => go (depth + 1) scale inner found
      Pi quantity _ how domain codomain =>
        go (depth + 1) (times scale Many) codomain $
          go depth (times (times scale Many) quantity) domain (foldr (go depth Zero) found (termsOf how))
      Let quantity _ type bound inner =>
        go (depth + 1) scale inner (go depth (times scale quantity) bound (go depth Zero type found))
      LazyType _ inner => go depth (times scale Many) inner found
      Delayed inner => go depth scale inner found
      Forced inner => go depth scale inner found
      At _ inner => go depth scale inner found
      Meta _ substitution => foldr (go depth scale) found substitution.entries
      Block _ substitution => foldr (go depth scale) found substitution.entries
      _ => found

export
anyUse : (Quantity -> Index -> Bool) -> Term -> Bool
anyUse test term = foldUses id (\quantity, index, found => found || test quantity index) term False

||| The uses of a term, by level, in a scope of the given size.
export
usesOf : Level -> Term -> List (Quantity, Level)
usesOf size term = foldUses (const False) (\quantity, index => ((quantity, levelOf size index) ::)) term []

||| The levels of the variables that a term mentions, perhaps repeated, in a scope of the given size.
export
freeLevels : Level -> Term -> List Level
freeLevels size term = foldUses (const False) (\_, index => (levelOf size index ::)) term []

||| Whether a term holds a metavariable or a block, either of which may mention all of its scope.
export
isUnfinished : Term -> Bool
isUnfinished (Meta _ _) = True
isUnfinished (Block _ _) = True
isUnfinished term = any isUnfinished (subterms term)

||| Whether a term has more than so many applications and function types.
export
isLargerThan : Int -> Term -> Bool
isLargerThan limit given = go limit given < 0
  where
    go : Int -> Term -> Int
    go left (App _ function argument) = if left < 0 then left else go (go (left - 1) function) argument
    go left (Pi _ _ _ domain codomain) = if left < 0 then left else go (go (left - 1) domain) codomain
    go left (Lam _ _ inner) = go left inner
    go left _ = left

||| Whether the body of a binder may depend on the binder's variable.
export
usesInnermost : Term -> Bool
usesInnermost given = go 0 given
  where
    go : Int -> Term -> Bool
    go wanted (Var (MkIndex index)) = index == wanted
    go wanted (App _ function argument) = go wanted argument || go wanted function
    go wanted (Pi _ _ how domain codomain) =
      go wanted domain || go (wanted + 1) codomain || any (go wanted) (termsOf how)
    go wanted (Lam _ _ inner) = go (wanted + 1) inner
    go wanted (Let _ _ _ bound inner) = go wanted bound || go (wanted + 1) inner
    go wanted (Meta _ substitution) = substitution.dropped.position <= wanted || any (go wanted) substitution.entries
    go wanted (Block _ substitution) = substitution.dropped.position <= wanted || any (go wanted) substitution.entries
    go wanted term = any (go wanted) (subterms term)
