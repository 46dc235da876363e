||| Functions wrapped in records, so that each reading of them has its own implementations.
module Data.Morphisms

import Data.Contravariant

%default total

||| A function, as a reader of its argument.
public export
record Morphism a b where
  constructor Mor
  applyMor : a -> b

export infixr 1 ~>

||| `Morphism`, as an operator.
public export
(~>) : Type -> Type -> Type
(~>) = Morphism

||| A function from a type to itself, which combines by composition.
public export
record Endomorphism a where
  constructor Endo
  applyEndo : a -> a

||| A function with an effect.
public export
record Kleislimorphism (f : Type -> Type) a b where
  constructor Kleisli
  applyKleisli : a -> f b

||| A function, as a consumer of its argument.
public export
record Op b a where
  constructor MkOp
  applyOp : a -> b

export
Functor (Morphism r) where
  map func (Mor inner) = Mor (func . inner)

export
Applicative (Morphism r) where
  pure value = Mor (const value)
  Mor first <*> Mor second = Mor (\input => first input (second input))

export
Monad (Morphism r) where
  Mor first >>= next = Mor (\input => applyMor (next (first input)) input)

export
Semigroup a => Semigroup (Morphism r a) where
  Mor first <+> Mor second = Mor (\input => first input <+> second input)

export
Monoid a => Monoid (Morphism r a) where
  neutral = Mor (\_ => neutral)

export
Semigroup (Endomorphism a) where
  Endo outer <+> Endo inner = Endo (outer . inner)

export
Monoid (Endomorphism a) where
  neutral = Endo id

export
Functor f => Functor (Kleislimorphism f r) where
  map func (Kleisli action) = Kleisli (\input => map func (action input))

export
Applicative f => Applicative (Kleislimorphism f r) where
  pure value = Kleisli (\_ => pure value)
  Kleisli first <*> Kleisli second = Kleisli (\input => first input <*> second input)

export
Monad f => Monad (Kleislimorphism f r) where
  Kleisli first >>= next = Kleisli (\input => first input >>= \value => applyKleisli (next value) input)

public export
Contravariant (Op r) where
  contramap func (MkOp consume) = MkOp (consume . func)
  value >$ MkOp consume = MkOp (\_ => consume value)

export
(Semigroup a, Applicative f) => Semigroup (Kleislimorphism f r a) where
  Kleisli first <+> Kleisli second = Kleisli (\input => map (<+>) (first input) <*> second input)

export
(Monoid a, Applicative f) => Monoid (Kleislimorphism f r a) where
  neutral = Kleisli (\_ => pure neutral)

export
Cast (Endomorphism a) (Morphism a a) where
  cast (Endo func) = Mor func

export
Cast (Morphism a a) (Endomorphism a) where
  cast (Mor func) = Endo func

export
Cast (Morphism a (f b)) (Kleislimorphism f a b) where
  cast (Mor func) = Kleisli func

export
Cast (Kleislimorphism f a b) (Morphism a (f b)) where
  cast (Kleisli func) = Mor func

export
Cast (Endomorphism a) (Op a a) where
  cast (Endo func) = MkOp func

export
Cast (Op a a) (Endomorphism a) where
  cast (MkOp func) = Endo func

export
Cast (Op (f b) a) (Kleislimorphism f a b) where
  cast (MkOp func) = Kleisli func

export
Cast (Kleislimorphism f a b) (Op (f b) a) where
  cast (Kleisli func) = MkOp func

export
Cast (Morphism a b) (Op b a) where
  cast (Mor func) = MkOp func

export
Cast (Op b a) (Morphism a b) where
  cast (MkOp func) = Mor func
