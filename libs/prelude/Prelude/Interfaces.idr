||| The algebraic interfaces, from `Semigroup` to `Traversable`, and what follows from their methods.
module Prelude.Interfaces

import Builtin
import Prelude.Basics
import Prelude.EqOrd
import Prelude.Num
import Prelude.Ops

%default total

||| Types with an associative way to combine two values.
public export
interface Semigroup ty where
  constructor MkSemigroup
  (<+>) : ty -> ty -> ty

||| Semigroups with a value that changes nothing, on either side.
public export
interface Semigroup ty => Monoid ty where
  constructor MkMonoid
  neutral : ty

public export
Semigroup () where
  _ <+> _ = ()

public export
Monoid () where
  neutral = ()

public export
Semigroup a => Semigroup b => Semigroup (a, b) where
  (a1, b1) <+> (a2, b2) = (a1 <+> a2, b1 <+> b2)

public export
Monoid a => Monoid b => Monoid (a, b) where
  neutral = (neutral, neutral)

public export
Semigroup Ordering where
  LT <+> _ = LT
  GT <+> _ = GT
  EQ <+> tieBreak = tieBreak

public export
Monoid Ordering where
  neutral = EQ

public export
Semigroup b => Semigroup (a -> b) where
  (<+>) f g x = f x <+> g x

public export
Monoid b => Monoid (a -> b) where
  neutral _ = neutral

||| Containers whose contents can be changed without changing their shape.
public export
interface Functor (0 f : Type -> Type) where
  constructor MkFunctor
  map : (func : a -> b) -> f a -> f b

||| `map`, as an operator.
public export %inline %tcinline
(<$>) : Functor f => (func : a -> b) -> f a -> f b
(<$>) func x = map func x

||| `map`, with the container first.
public export %inline %tcinline
(<&>) : Functor f => f a -> (func : a -> b) -> f b
(<&>) x func = map func x

||| Replaces all contents by the value on the left.
public export %inline %tcinline
(<$) : Functor f => b -> f a -> f b
(<$) value = map (\_ => value)

||| Replaces all contents by the value on the right.
public export %inline %tcinline
($>) : Functor f => f a -> b -> f b
($>) x value = map (\_ => value) x

||| Keeps the effect and drops the result.
public export %inline %tcinline
ignore : Functor f => f a -> f ()
ignore = map (\_ => ())

namespace Functor
  ||| One functor inside another.
  public export
  [Compose] (l : Functor f) => (r : Functor g) => Functor (f . g) where
    map = \func => map @{l} (map @{r} func)

||| Functors in two arguments. Define `bimap`, or both of the others.
public export
interface Bifunctor (0 f : Type -> Type -> Type) where
  constructor MkBifunctor
  total
  bimap : (a -> c) -> (b -> d) -> f a b -> f c d
  bimap left right = \x => mapFst left (mapSnd right x)

  total
  mapFst : (a -> c) -> f a b -> f c b
  mapFst left = bimap left id

  total
  mapSnd : (b -> d) -> f a b -> f a d
  mapSnd = bimap id

||| Maps both sides with one function.
public export %tcinline
mapHom : Bifunctor f => (a -> b) -> f a a -> f b b
mapHom func = bimap func func

namespace Bifunctor
  ||| A bifunctor inside a functor.
  public export %inline
  [Compose] (l : Functor f) => (r : Bifunctor g) => Bifunctor (f .: g) where
    bimap = \left, right => map @{l} (bimap @{r} left right)
    mapFst = \left => map @{l} (mapFst @{r} left)
    mapSnd = \right => map @{l} (mapSnd @{r} right)

||| Functors whose effects can be run one after another.
public export
interface Functor f => Applicative (0 f : Type -> Type) where
  constructor MkApplicative
  pure : a -> f a
  (<*>) : f (a -> b) -> f a -> f b

||| Runs both, and keeps the left result.
public export %inline %tcinline
(<*) : Applicative f => f a -> f b -> f a
(<*) first second = map const first <*> second

||| Runs both, and keeps the right result.
public export %inline %tcinline
(*>) : Applicative f => f a -> f b -> f b
(*>) first second = map (\_, y => y) first <*> second

%allow_overloads pure
%allow_overloads (<*>)
%allow_overloads (<*)
%allow_overloads (*>)

namespace Applicative
  ||| One applicative functor inside another.
  public export
  [Compose] (l : Applicative f) => (r : Applicative g) => Applicative (f . g) using Functor.Compose where
    pure = \x => pure @{l} (pure @{r} x)
    functions <*> values = (<*>) @{l} ((<*>) @{l} (pure @{l} (\h, x => (<*>) @{r} h x)) functions) values

||| Applicative functors with failure and choice.
public export
interface Applicative f => Alternative (0 f : Type -> Type) where
  constructor MkAlternative
  empty : f a
  (<|>) : f a -> Lazy (f a) -> f a

||| Effects in which a later step may depend on an earlier result. Define either method.
public export
interface Applicative m => Monad (0 m : Type -> Type) where
  constructor MkMonad
  total
  (>>=) : m a -> (a -> m b) -> m b

  total
  join : m (m a) -> m a

  (>>=) action next = join (map next action)
  join nested = nested >>= id

%allow_overloads (>>=)

||| Bind, with the continuation first.
public export %inline %tcinline
(=<<) : Monad m => (a -> m b) -> m a -> m b
(=<<) = \next, action => action >>= next

||| Runs one action and then another.
public export %inline %tcinline
(>>) : Monad m => m () -> Lazy (m b) -> m b
(>>) first second = first >>= \_ => Force second

%allow_overloads (>>)

||| Composes effectful functions from left to right.
public export %tcinline
(>=>) : Monad m => (a -> m b) -> (b -> m c) -> (a -> m c)
(>=>) f g = \x => f x >>= g

||| Composes effectful functions from right to left.
public export %tcinline
(<=<) : Monad m => (b -> m c) -> (a -> m b) -> (a -> m c)
(<=<) = \g, f, x => f x >>= g

||| Fails unless the condition holds.
public export
guard : Alternative f => Bool -> f ()
guard condition = if condition then pure () else empty

||| Runs an action only if the condition holds.
public export %inline
when : Applicative f => Bool -> Lazy (f ()) -> f ()
when True action = Force action
when False action = pure ()

||| Runs an action only if the condition fails.
public export %inline %tcinline
unless : Applicative f => Bool -> Lazy (f ()) -> f ()
unless = \condition, action => when (not condition) action

||| Containers whose elements can be visited in order. Only `foldr` must be defined.
public export
interface Foldable (0 t : Type -> Type) where
  constructor MkFoldable
  ||| Combines the elements, nesting to the right.
  foldr : (func : elem -> acc -> acc) -> (init : acc) -> (input : t elem) -> acc

  ||| Combines the elements, nesting to the left.
  foldl : (func : acc -> elem -> acc) -> (init : acc) -> (input : t elem) -> acc
  foldl func init input = foldr (\x, continue, soFar => continue (func soFar x)) id input init

  ||| Whether there is no element.
  null : t elem -> Bool
  null input = foldr (\_, _ => False) True input

  ||| `foldl` with an effectful step.
  foldlM : Monad m => (funcM : acc -> elem -> m acc) -> (init : acc) -> (input : t elem) -> m acc
  foldlM funcM init = foldl (\before, x => before >>= \soFar => funcM soFar x) (pure init)

  ||| The elements, in order.
  toList : t elem -> List elem
  toList = foldr (::) []

  ||| Maps each element into a monoid, and combines the results.
  foldMap : Monoid m => (f : a -> m) -> t a -> m
  foldMap f = foldr (\x, rest => f x <+> rest) neutral

||| Combines all the elements.
public export %inline %tcinline
concat : Monoid a => Foldable t => t a -> a
concat = foldMap id

||| `foldMap`, with the monoid as its first constraint.
public export %inline %tcinline
concatMap : Monoid m => Foldable t => (a -> m) -> t a -> m
concatMap = foldMap

namespace Bool.Lazy
  namespace Semigroup
    public export
    [Any] Semigroup (Lazy Bool) where
      x <+> y = Delay (Force x || y)

    public export
    [All] Semigroup (Lazy Bool) where
      x <+> y = Delay (Force x && y)

  namespace Monoid
    public export
    [Any] Monoid (Lazy Bool) using Lazy.Semigroup.Any where
      neutral = Delay False

    public export
    [All] Monoid (Lazy Bool) using Lazy.Semigroup.All where
      neutral = Delay True

||| Whether all are true. Nothing after the first false one is computed.
public export %tcinline
and : Foldable t => t (Lazy Bool) -> Bool
and = \conditions => force (concat @{Lazy.Monoid.All} conditions)

||| Whether any is true. Nothing after the first true one is computed.
public export %tcinline
or : Foldable t => t (Lazy Bool) -> Bool
or = \conditions => force (concat @{Lazy.Monoid.Any} conditions)

namespace Bool
  namespace Semigroup
    public export
    [Any] Semigroup Bool where
      x <+> y = x || y

    public export
    [All] Semigroup Bool where
      x <+> y = x && y

  namespace Monoid
    public export
    [Any] Monoid Bool using Bool.Semigroup.Any where
      neutral = False

    public export
    [All] Monoid Bool using Bool.Semigroup.All where
      neutral = True

||| Whether some element passes the test.
public export %inline %tcinline
any : Foldable t => (a -> Bool) -> t a -> Bool
any = concatMap @{Bool.Monoid.Any}

||| Whether every element passes the test.
public export %inline %tcinline
all : Foldable t => (a -> Bool) -> t a -> Bool
all = concatMap @{Bool.Monoid.All}

namespace Num
  namespace Semigroup
    public export
    [Additive] Num a => Semigroup a where
      (<+>) = (+)

    public export
    [Multiplicative] Num a => Semigroup a where
      (<+>) = (*)

  namespace Monoid
    public export
    [Additive] Num a => Monoid a using Semigroup.Additive where
      neutral = 0

    public export
    [Multiplicative] Num a => Monoid a using Semigroup.Multiplicative where
      neutral = 1

||| Adds up the elements.
public export %tcinline
sum : Num a => Foldable t => t a -> a
sum = concat @{Monoid.Additive}

||| Adds up the elements, always from the left.
export %tcinline
sum' : Num a => Foldable t => t a -> a
sum' = foldl (+) 0

||| Multiplies the elements.
public export %tcinline
product : Num a => Foldable t => t a -> a
product = concat @{Monoid.Multiplicative}

||| Multiplies the elements, always from the left.
export %tcinline
product' : Num a => Foldable t => t a -> a
product' = foldl (*) 1

||| Runs an action on each element, for its effect alone.
public export %tcinline
traverse_ : Applicative f => Foldable t => (a -> f b) -> t a -> f ()
traverse_ action = foldr (\x, rest => action x *> rest) (pure ())

||| Runs each action, for its effect alone.
public export %tcinline
sequence_ : Applicative f => Foldable t => t (f a) -> f ()
sequence_ = foldr (*>) (pure ())

||| `traverse_`, with the container first.
public export %inline %tcinline
for_ : Applicative f => Foldable t => t a -> (a -> f b) -> f ()
for_ = \input, action => traverse_ action input

||| Combines the results of two actions.
public export
[SemigroupApplicative] Applicative f => Semigroup a => Semigroup (f a) where
  x <+> y = pure (\left, right => the a (left <+> right)) <*> x <*> y

public export
[MonoidApplicative] Applicative f => Monoid a => Monoid (f a) using SemigroupApplicative where
  neutral = pure (the a neutral)

namespace Lazy
  ||| Chooses between two lazy alternatives.
  public export
  [SemigroupAlternative] Alternative f => Semigroup (Lazy (f a)) where
    x <+> y = Delay (Force x <|> y)

  public export
  [MonoidAlternative] Alternative f => Monoid (Lazy (f a)) using Lazy.SemigroupAlternative where
    neutral = Delay empty

||| Chooses between two alternatives.
public export
[SemigroupAlternative] Alternative f => Semigroup (f a) where
  x <+> y = x <|> y

public export
[MonoidAlternative] Alternative f => Monoid (f a) using Interfaces.SemigroupAlternative where
  neutral = empty

||| Joins all the alternatives with `<|>`.
public export %inline %tcinline
choice : Alternative f => Foldable t => t (Lazy (f a)) -> f a
choice = \options => force (concat {a = Lazy (f a)} @{Lazy.MonoidAlternative} options)

||| Makes an alternative of each element, and joins them with `<|>`.
public export %inline %tcinline
choiceMap : Alternative f => Foldable t => (a -> f b) -> t a -> f b
choiceMap = concatMap {m = f b} @{Interfaces.MonoidAlternative}

namespace Foldable
  ||| One container inside another.
  public export %tcinline
  [Compose] (l : Foldable t) => (r : Foldable f) => Foldable (t . f) where
    foldr = \func => foldr @{l} (\inner, rest => foldr @{r} func rest inner)
    foldl = \func => foldl @{l} (foldl @{r} func)
    null outer = null @{l} outer || concatMap @{Bool.Monoid.All} @{l} (\inner => null @{r} inner) outer
    foldMap = \func => foldMap @{l} (foldMap @{r} func)

||| Containers with two kinds of element. Only `bifoldr` must be defined.
public export
interface Bifoldable (0 p : Type -> Type -> Type) where
  constructor MkBifoldable
  bifoldr : (a -> acc -> acc) -> (b -> acc -> acc) -> acc -> p a b -> acc

  bifoldl : (acc -> a -> acc) -> (acc -> b -> acc) -> acc -> p a b -> acc
  bifoldl left right init input =
    bifoldr (\x, continue, soFar => continue (left soFar x)) (\y, continue, soFar => continue (right soFar y))
            id input init

  binull : p a b -> Bool
  binull input = bifoldr (\_, _ => False) (\_, _ => False) True input

||| Maps both kinds of element into a monoid, and combines the results.
public export %tcinline
bifoldMap : Monoid acc => Bifoldable p => (a -> acc) -> (b -> acc) -> p a b -> acc
bifoldMap left right = bifoldr (\x, rest => left x <+> rest) (\y, rest => right y <+> rest) neutral

||| `bifoldMap` over the first kind of element alone.
public export %tcinline
bifoldMapFst : Monoid acc => Bifoldable p => (a -> acc) -> p a b -> acc
bifoldMapFst left = bifoldMap left (\_ => neutral)

namespace Bifoldable
  ||| A two-sided container inside an ordinary one.
  public export %tcinline
  [Compose] (l : Foldable f) => (r : Bifoldable p) => Bifoldable (f .: p) where
    bifoldr = \left, right => foldr @{l} (\inner, rest => bifoldr @{r} left right rest inner)
    bifoldl = \left, right => foldl @{l} (bifoldl @{r} left right)
    binull outer = null @{l} outer || concatMap @{Bool.Monoid.All} @{l} (\inner => binull @{r} inner) outer

||| Containers that can be rebuilt from the results of an action on each element.
public export
interface (Functor t, Foldable t) => Traversable (0 t : Type -> Type) where
  constructor MkTraversable
  traverse : Applicative f => (a -> f b) -> t a -> f (t b)

||| Runs each action, and collects the results.
public export %tcinline
sequence : Applicative f => Traversable t => t (f a) -> f (t a)
sequence = traverse id

||| `traverse`, with the container first.
public export %inline %tcinline
for : Applicative f => Traversable t => t a -> (a -> f b) -> f (t b)
for = \input, action => traverse action input

||| `Traversable`, for two kinds of element.
public export
interface (Bifunctor p, Bifoldable p) => Bitraversable (0 p : Type -> Type -> Type) where
  constructor MkBitraversable
  bitraverse : Applicative f => (a -> f c) -> (b -> f d) -> p a b -> f (p c d)

||| Runs the actions on both sides, and collects the results.
public export %tcinline
bisequence : Applicative f => Bitraversable p => p (f a) (f b) -> f (p a b)
bisequence = bitraverse id id

||| `bitraverse`, with the container first.
public export %tcinline
bifor : Applicative f => Bitraversable p => p a b -> (a -> f c) -> (b -> f d) -> f (p c d)
bifor input left right = bitraverse left right input

namespace Traversable
  ||| One traversable container inside another.
  public export %tcinline
  [Compose] (l : Traversable t) => (r : Traversable f) => Traversable (t . f)
    using Foldable.Compose Functor.Compose where
      traverse = \action => traverse @{l} (traverse @{r} action)

namespace Bitraversable
  ||| A two-sided traversable container inside an ordinary one.
  public export %tcinline
  [Compose] (l : Traversable t) => (r : Bitraversable p) => Bitraversable (t .: p)
    using Bifoldable.Compose Bifunctor.Compose where
      bitraverse = \left, right => traverse @{l} (bitraverse @{r} left right)

namespace Monad
  ||| A traversable monad inside another monad.
  public export %tcinline
  [Compose] (l : Monad m) => (r : Monad t) => (tr : Traversable t) => Monad (m . t) using Applicative.Compose where
    action >>= next = (>>=) @{l} action (\inner => map {f = m} (join @{r}) (traverse {f = m} @{tr} next inner))
