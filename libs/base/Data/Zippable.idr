||| Containers that can be combined position by position.
module Data.Zippable

%default total

export infixr 6 `zip`

||| Define at least `zipWith` and `unzipWith`.
public export
interface Zippable (0 z : Type -> Type) where
  ||| Combines the elements at matching positions.
  zipWith : (func : a -> b -> c) -> z a -> z b -> z c

  ||| Pairs the elements at matching positions.
  zip : z a -> z b -> z (a, b)
  zip = zipWith MkPair

  ||| `zipWith` for three containers.
  zipWith3 : (func : a -> b -> c -> d) -> z a -> z b -> z c -> z d
  zipWith3 func = \xs, ys, zs => zipWith (\finish, last => finish last) (zipWith {c = c -> d} func xs ys) zs

  ||| `zip` for three containers.
  zip3 : z a -> z b -> z c -> z (a, b, c)
  zip3 = zipWith3 (\first, second, third => MkPair first (MkPair second third))

  ||| Splits each element in two, and gathers the halves apart.
  unzipWith : (func : a -> (b, c)) -> z a -> (z b, z c)

  ||| Gathers the halves of the pairs apart.
  unzip : z (a, b) -> (z a, z b)
  unzip = unzipWith id

  ||| `unzipWith` into three containers.
  unzipWith3 : (func : a -> (b, c, d)) -> z a -> (z b, z c, z d)
  unzipWith3 = \func, input => mapSnd {f = Pair} unzip (unzipWith func input)

  ||| `unzip` into three containers.
  unzip3 : z (a, b, c) -> (z a, z b, z c)
  unzip3 = unzipWith3 id

||| One zippable container inside another.
public export
[Compose] (outer : Zippable f) => (inner : Zippable g) => Zippable (f . g) where
  zipWith func = zipWith @{outer} (zipWith @{inner} func)
  zipWith3 func = zipWith3 @{outer} (zipWith3 @{inner} func)
  unzipWith func = unzipWith @{outer} (unzipWith @{inner} func)
  unzipWith3 func = unzipWith3 @{outer} (unzipWith3 @{inner} func)
  zip = zipWith @{outer} (zip @{inner})
  zip3 = zipWith3 @{outer} (zip3 @{inner})
  unzip = unzipWith @{outer} (unzip @{inner})
  unzip3 = unzipWith3 @{outer} (unzip3 @{inner})

||| Zips by running effects in turn. Unzipping repeats the effect for each part.
public export
[FromApplicative] Applicative f => Zippable f where
  zipWith func xs ys = pure func <*> xs <*> ys
  zipWith3 func xs ys zs = pure func <*> xs <*> ys <*> zs
  unzip pairs = (map fst pairs, map snd pairs)
  unzip3 triples = (map fst triples, map (\t => fst (snd t)) triples, map (\t => snd (snd t)) triples)
  unzipWith func = \xs => (map (\x => fst (func x)) xs, map (\x => snd (func x)) xs)
  unzipWith3 func =
    \xs => (map (\x => fst (func x)) xs, map (\x => fst (snd (func x))) xs, map (\x => snd (snd (func x))) xs)

public export
Semigroup s => Zippable (Pair s) where
  zipWith func (s1, x) (s2, y) = (s1 <+> s2, func x y)
  zipWith3 func (s1, x) (s2, y) (s3, z) = (s1 <+> s2 <+> s3, func x y z)
  unzipWith func (label, whole) = case func whole of (x, y) => ((label, x), (label, y))
  unzipWith3 func (label, whole) = case func whole of (x, y, z) => ((label, x), (label, y), (label, z))
