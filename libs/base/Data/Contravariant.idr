||| Functors that consume their parameter rather than hold it.
module Data.Contravariant

%default total

export infixl 4 >$, >$<, >&<, $<

||| Consumers, which can be adapted to any type that converts to theirs.
public export
interface Contravariant (0 f : Type -> Type) where
  contramap : (a -> b) -> f b -> f a

  ||| Always feeds the consumer one value.
  (>$) : b -> f b -> f a
  value >$ consumer = contramap (const value) consumer

||| What neither holds nor consumes its parameter can change it freely.
public export %inline
phantom : Contravariant f => Functor f => f a -> f b
phantom x = contramap (const ()) (ignore x)

||| `contramap`, as an operator.
public export %inline
(>$<) : Contravariant f => (a -> b) -> f b -> f a
(>$<) = contramap

||| `contramap`, with the consumer first.
public export %inline
(>&<) : Contravariant f => f b -> (a -> b) -> f a
(>&<) = flip contramap

||| `>$`, with the consumer first.
public export %inline
($<) : Contravariant f => f b -> b -> f a
($<) = flip (>$)

public export
[Compose] (Contravariant f, Contravariant g) => Functor (f . g) where
  map = \func => contramap {f} (contramap {f = g} func)

public export
[ComposeFC] (Functor f, Contravariant g) => Contravariant (f . g) where
  contramap = \func => map {f} (contramap {f = g} func)

public export
[ComposeCF] (Contravariant f, Functor g) => Contravariant (f . g) where
  contramap = \func => contramap {f} (map {f = g} func)
