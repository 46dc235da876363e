||| The part of the prelude that the scaffold's subset can express. `IO` stands where the real one has `HasIO io`.
module Prelude

export infix 6 ==, /=, <, <=, >, >=
export infixl 8 +, -, <+>
export infixl 9 *, /, `div`, `mod`
export infixr 5 &&
export infixr 4 ||, <$>, $>, <$
export infixr 7 ::, ++
export infixl 1 >>=, =<<, >>, >=>, <=<, <&>
export infixr 2 <|>
export infixl 3 <*>, *>, <*
export infixr 9 ., .:
export infixr 0 $, <|
export infixl 0 |>, `on`

public export data Unit = MkUnit
public export data Void : Type where
public export data Bool = False | True
public export data Pair a b = MkPair a b
public export data List a = Nil | (::) a (List a)
public export data Maybe a = Nothing | Just a
public export data Either a b = Left a | Right b
public export data Ordering = LT | EQ | GT
public export data Nat = Z | S Nat

public export %inline id : a -> a
id x = x
public export %inline const : a -> b -> a
const x _ = x
public export %inline (.) : (b -> c) -> (a -> b) -> a -> c
(.) f g = \x => f (g x)
public export %inline (.:) : (c -> d) -> (a -> b -> c) -> a -> b -> d
(.:) f g = \x, y => f (g x y)
public export %inline ($) : (a -> b) -> a -> b
($) f x = f x
public export %inline (<|) : (a -> b) -> a -> b
f <| x = f x
public export %inline (|>) : a -> (a -> b) -> b
x |> f = f x
public export %inline apply : (a -> b) -> a -> b
apply f x = f x
public export %inline flip : (a -> b -> c) -> b -> a -> c
flip f x y = f y x
public export on : (b -> b -> c) -> (a -> b) -> a -> a -> c
on f g x y = f (g x) (g y)
public export %inline fst : (a, b) -> a
fst (x, _) = x
public export %inline snd : (a, b) -> b
snd (_, y) = y
public export swap : (a, b) -> (b, a)
swap (x, y) = (y, x)
public export dup : a -> (a, a)
dup x = (x, x)
public export curry : ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)
public export uncurry : (a -> b -> c) -> (a, b) -> c
uncurry f (x, y) = f x y
public export mapFst : (a -> c) -> (a, b) -> (c, b)
mapFst f (x, y) = (f x, y)
public export mapSnd : (b -> c) -> (a, b) -> (a, c)
mapSnd f (x, y) = (x, f y)
public export bimap : (a -> c) -> (b -> d) -> (a, b) -> (c, d)
bimap f g (x, y) = (f x, g y)
public export %inline assert_total : a -> a
assert_total x = x
public export %inline assert_smaller : a -> b -> b
assert_smaller _ y = y
public export %inline force : Lazy a -> a
force x = x
public export %inline Force : Lazy a -> a
Force x = x
public export %inline Delay : Lazy a -> a
Delay x = x

public export %inline not : Bool -> Bool
not False = True
not True = False
public export %inline (&&) : Bool -> Lazy Bool -> Bool
False && _ = False
True && other = other
public export %inline (||) : Bool -> Lazy Bool -> Bool
False || other = other
True || _ = True
public export %inline ifThenElse : Bool -> Lazy a -> Lazy a -> a
ifThenElse condition yes no = if condition then yes else no
public export %inline maybe : Lazy b -> Lazy (a -> b) -> Maybe a -> b
maybe _ present (Just x) = present x
maybe absent _ Nothing = absent
public export %inline either : Lazy (a -> c) -> Lazy (b -> c) -> Either a b -> c
either onLeft _ (Left x) = onLeft x
either _ onRight (Right y) = onRight y

public export interface Num a where
  (+) : a -> a -> a
  (*) : a -> a -> a
  fromInteger : Integer -> a
public export interface Num a => Neg a where
  negate : a -> a
  (-) : a -> a -> a
public export interface Num a => Abs a where
  abs : a -> a
public export interface Num a => Integral a where
  div : a -> a -> a
  mod : a -> a -> a
public export interface Num a => Fractional a where
  (/) : a -> a -> a
||| The scaffold itself supplies the implementations.
public export interface Cast from to where
  cast : from -> to

public export %inline Num Int where
  x + y = prim__add_Int x y
  x * y = prim__mul_Int x y
  fromInteger x = prim__cast_IntegerInt x

public export %inline Num Integer where
  x + y = prim__add_Integer x y
  x * y = prim__mul_Integer x y
  fromInteger x = x

public export %inline Num Bits8 where
  x + y = prim__add_Bits8 x y
  x * y = prim__mul_Bits8 x y
  fromInteger x = prim__cast_IntegerBits8 x

public export %inline Num Bits16 where
  x + y = prim__add_Bits16 x y
  x * y = prim__mul_Bits16 x y
  fromInteger x = prim__cast_IntegerBits16 x

public export %inline Num Bits32 where
  x + y = prim__add_Bits32 x y
  x * y = prim__mul_Bits32 x y
  fromInteger x = prim__cast_IntegerBits32 x

public export %inline Num Bits64 where
  x + y = prim__add_Bits64 x y
  x * y = prim__mul_Bits64 x y
  fromInteger x = prim__cast_IntegerBits64 x

public export %inline Num Double where
  x + y = prim__add_Double x y
  x * y = prim__mul_Double x y
  fromInteger x = prim__cast_IntegerDouble x

public export %inline intToBool : Int -> Bool
intToBool 0 = False
intToBool _ = True

public export interface Eq a where
  (==) : a -> a -> Bool
  x == y = not (x /= y)
  (/=) : a -> a -> Bool
  x /= y = not (x == y)

public export interface Eq a => Ord a where
  compare : a -> a -> Ordering
  compare x y = if x < y then LT else if x == y then EQ else GT
  (<) : a -> a -> Bool
  x < y = case compare x y of { LT => True; _ => False }
  (>) : a -> a -> Bool
  x > y = case compare x y of { GT => True; _ => False }
  (<=) : a -> a -> Bool
  x <= y = not (x > y)
  (>=) : a -> a -> Bool
  x >= y = not (x < y)
  max : a -> a -> a
  max x y = if x > y then x else y
  min : a -> a -> a
  min x y = if x < y then x else y

public export %inline Eq Int where
  x == y = intToBool (prim__eq_Int x y)
public export %inline Ord Int where
  compare x y = if x < y then LT else if x == y then EQ else GT
  x < y = intToBool (prim__lt_Int x y)
  x <= y = intToBool (prim__lte_Int x y)
  x > y = intToBool (prim__gt_Int x y)
  x >= y = intToBool (prim__gte_Int x y)

public export %inline Eq Integer where
  x == y = intToBool (prim__eq_Integer x y)
public export %inline Ord Integer where
  compare x y = if x < y then LT else if x == y then EQ else GT
  x < y = intToBool (prim__lt_Integer x y)
  x <= y = intToBool (prim__lte_Integer x y)
  x > y = intToBool (prim__gt_Integer x y)
  x >= y = intToBool (prim__gte_Integer x y)

public export %inline Eq Bits8 where
  x == y = intToBool (prim__eq_Bits8 x y)
public export %inline Ord Bits8 where
  compare x y = if x < y then LT else if x == y then EQ else GT
  x < y = intToBool (prim__lt_Bits8 x y)
  x <= y = intToBool (prim__lte_Bits8 x y)
  x > y = intToBool (prim__gt_Bits8 x y)
  x >= y = intToBool (prim__gte_Bits8 x y)

public export %inline Eq Bits16 where
  x == y = intToBool (prim__eq_Bits16 x y)
public export %inline Ord Bits16 where
  compare x y = if x < y then LT else if x == y then EQ else GT
  x < y = intToBool (prim__lt_Bits16 x y)
  x <= y = intToBool (prim__lte_Bits16 x y)
  x > y = intToBool (prim__gt_Bits16 x y)
  x >= y = intToBool (prim__gte_Bits16 x y)

public export %inline Eq Bits32 where
  x == y = intToBool (prim__eq_Bits32 x y)
public export %inline Ord Bits32 where
  compare x y = if x < y then LT else if x == y then EQ else GT
  x < y = intToBool (prim__lt_Bits32 x y)
  x <= y = intToBool (prim__lte_Bits32 x y)
  x > y = intToBool (prim__gt_Bits32 x y)
  x >= y = intToBool (prim__gte_Bits32 x y)

public export %inline Eq Bits64 where
  x == y = intToBool (prim__eq_Bits64 x y)
public export %inline Ord Bits64 where
  compare x y = if x < y then LT else if x == y then EQ else GT
  x < y = intToBool (prim__lt_Bits64 x y)
  x <= y = intToBool (prim__lte_Bits64 x y)
  x > y = intToBool (prim__gt_Bits64 x y)
  x >= y = intToBool (prim__gte_Bits64 x y)

public export %inline Eq Double where
  x == y = intToBool (prim__eq_Double x y)
public export %inline Ord Double where
  compare x y = if x < y then LT else if x == y then EQ else GT
  x < y = intToBool (prim__lt_Double x y)
  x <= y = intToBool (prim__lte_Double x y)
  x > y = intToBool (prim__gt_Double x y)
  x >= y = intToBool (prim__gte_Double x y)

public export %inline Eq Char where
  x == y = intToBool (prim__eq_Char x y)
public export %inline Ord Char where
  compare x y = if x < y then LT else if x == y then EQ else GT
  x < y = intToBool (prim__lt_Char x y)
  x <= y = intToBool (prim__lte_Char x y)
  x > y = intToBool (prim__gt_Char x y)
  x >= y = intToBool (prim__gte_Char x y)

public export %inline Eq String where
  x == y = intToBool (prim__eq_String x y)
public export %inline Ord String where
  compare x y = if x < y then LT else if x == y then EQ else GT
  x < y = intToBool (prim__lt_String x y)
  x <= y = intToBool (prim__lte_String x y)
  x > y = intToBool (prim__gt_String x y)
  x >= y = intToBool (prim__gte_String x y)

public export %inline Neg Int where
  negate x = prim__negate_Int x
  x - y = prim__sub_Int x y
public export Abs Int where
  abs x = if x < 0 then negate x else x
public export %inline Integral Int where
  div x y = prim__div_Int x y
  mod x y = prim__mod_Int x y

public export %inline Neg Integer where
  negate x = prim__negate_Integer x
  x - y = prim__sub_Integer x y
public export Abs Integer where
  abs x = if x < 0 then negate x else x
public export %inline Integral Integer where
  div x y = prim__div_Integer x y
  mod x y = prim__mod_Integer x y

public export %inline Neg Bits8 where
  negate x = prim__negate_Bits8 x
  x - y = prim__sub_Bits8 x y
public export Abs Bits8 where
  abs x = if x < 0 then negate x else x
public export %inline Integral Bits8 where
  div x y = prim__div_Bits8 x y
  mod x y = prim__mod_Bits8 x y

public export %inline Neg Bits16 where
  negate x = prim__negate_Bits16 x
  x - y = prim__sub_Bits16 x y
public export Abs Bits16 where
  abs x = if x < 0 then negate x else x
public export %inline Integral Bits16 where
  div x y = prim__div_Bits16 x y
  mod x y = prim__mod_Bits16 x y

public export %inline Neg Bits32 where
  negate x = prim__negate_Bits32 x
  x - y = prim__sub_Bits32 x y
public export Abs Bits32 where
  abs x = if x < 0 then negate x else x
public export %inline Integral Bits32 where
  div x y = prim__div_Bits32 x y
  mod x y = prim__mod_Bits32 x y

public export %inline Neg Bits64 where
  negate x = prim__negate_Bits64 x
  x - y = prim__sub_Bits64 x y
public export Abs Bits64 where
  abs x = if x < 0 then negate x else x
public export %inline Integral Bits64 where
  div x y = prim__div_Bits64 x y
  mod x y = prim__mod_Bits64 x y

public export %inline Neg Double where
  negate x = prim__negate_Double x
  x - y = prim__sub_Double x y
public export Abs Double where
  abs x = if x < 0 then negate x else x

public export Fractional Double where
  x / y = prim__div_Double x y
public export subtract : Neg a => a -> a -> a
subtract x y = y - x
public export comparing : Ord a => (b -> a) -> b -> b -> Ordering
comparing key x y = compare (key x) (key y)

public export integerToNat : Integer -> Nat
integerToNat n = if n > 0 then S (integerToNat (n - 1)) else Z
public export natToInteger : Nat -> Integer
natToInteger Z = 0
natToInteger (S n) = natToInteger n + 1
public export plus : Nat -> Nat -> Nat
plus Z n = n
plus (S m) n = S (plus m n)
public export mult : Nat -> Nat -> Nat
mult Z _ = Z
mult (S m) n = plus n (mult m n)
public export minus : Nat -> Nat -> Nat
minus (S m) (S n) = minus m n
minus m _ = m
public export compareNat : Nat -> Nat -> Ordering
compareNat m n = compare (natToInteger m) (natToInteger n)
public export equalNat : Nat -> Nat -> Bool
equalNat m n = natToInteger m == natToInteger n
public export %inline Num Nat where
  m + n = plus m n
  m * n = mult m n
  fromInteger n = integerToNat n
public export %inline Eq Nat where
  m == n = equalNat m n
public export Ord Nat where
  compare m n = compareNat m n

public export interface Semigroup a where
  (<+>) : a -> a -> a
public export interface Semigroup a => Monoid a where
  neutral : a
public export Semigroup Ordering where
  EQ <+> later = later
  earlier <+> _ = earlier

public export Eq () where
  _ == _ = True
public export Eq Bool where
  x == y = if x then y else not y
public export Ord Bool where
  x < y = y && not x
  compare x y = if x == y then EQ else if y then LT else GT
public export Eq Ordering where
  x == y = case (x, y) of { (LT, LT) => True; (EQ, EQ) => True; (GT, GT) => True; _ => False }
public export (Eq a, Eq b) => Eq (a, b) where
  (a, b) == (c, d) = a == c && b == d
public export (Ord a, Ord b) => Ord (a, b) where
  compare (a, b) (c, d) = case compare a c of { EQ => compare b d; decided => decided }
public export Eq a => Eq (Maybe a) where
  Just x == Just y = x == y
  Nothing == Nothing = True
  _ == _ = False
public export Ord a => Ord (Maybe a) where
  compare (Just x) (Just y) = compare x y
  compare Nothing Nothing = EQ
  compare Nothing _ = LT
  compare _ _ = GT
public export (Eq a, Eq b) => Eq (Either a b) where
  Left x == Left y = x == y
  Right x == Right y = x == y
  _ == _ = False
public export Eq a => Eq (List a) where
  (x :: xs) == (y :: ys) = x == y && xs == ys
  [] == [] = True
  _ == _ = False
public export Ord a => Ord (List a) where
  compare (x :: xs) (y :: ys) = case compare x y of { EQ => compare xs ys; decided => decided }
  compare [] [] = EQ
  compare [] _ = LT
  compare _ _ = GT

namespace List
  public export (++) : List a -> List a -> List a
  [] ++ later = later
  (x :: rest) ++ later = x :: (rest ++ later)
  public export length : List a -> Nat
  length items = go Z items
    where
      go : Nat -> List a -> Nat
      go sofar [] = sofar
      go sofar (_ :: rest) = go (S sofar) rest
  public export filter : (a -> Bool) -> List a -> List a
  filter _ [] = []
  filter keep (x :: rest) = if keep x then x :: filter keep rest else filter keep rest
  public export mapMaybe : (a -> Maybe b) -> List a -> List b
  mapMaybe _ [] = []
  mapMaybe f (x :: rest) = case f x of { Just y => y :: mapMaybe f rest; Nothing => mapMaybe f rest }
  public export reverseOnto : List a -> List a -> List a
  reverseOnto done [] = done
  reverseOnto done (x :: rest) = reverseOnto (x :: done) rest
  public export reverse : List a -> List a
  reverse items = reverseOnto [] items

namespace String
  public export %inline (++) : String -> String -> String
  left ++ right = prim__strAppend left right
  public export length : String -> Nat
  length text = cast (prim__strLength text)

public export reverse : String -> String
reverse text = prim__strReverse text
public export getAt : Nat -> List a -> Maybe a
getAt _ [] = Nothing
getAt Z (x :: _) = Just x
getAt (S n) (_ :: rest) = getAt n rest
public export rangeFromTo : (Ord a, Neg a) => a -> a -> List a
rangeFromTo from to = if from == to then [from] else from :: rangeFromTo (if from < to then from + 1 else from - 1) to

public export interface Functor f where
  map : (a -> b) -> f a -> f b
public export interface Functor f => Applicative f where
  pure : a -> f a
  (<*>) : f (a -> b) -> f a -> f b
public export interface Applicative f => Alternative f where
  empty : f a
  (<|>) : f a -> Lazy (f a) -> f a
public export interface Applicative m => Monad m where
  (>>=) : m a -> (a -> m b) -> m b
  join : m (m a) -> m a
  join nested = nested >>= id

public export %inline (<$>) : Functor f => (a -> b) -> f a -> f b
f <$> x = map f x
public export %inline (<&>) : Functor f => f a -> (a -> b) -> f b
x <&> f = map f x
public export %inline (<$) : Functor f => b -> f a -> f b
value <$ x = map (\_ => value) x
public export %inline ($>) : Functor f => f a -> b -> f b
x $> value = map (\_ => value) x
public export %inline ignore : Functor f => f a -> f ()
ignore x = map (\_ => ()) x
public export (<*) : Applicative f => f a -> f b -> f a
first <* second = map (\x, _ => x) first <*> second
public export (*>) : Applicative f => f a -> f b -> f b
first *> second = map (\_, y => y) first <*> second
public export %inline (>>) : Monad m => m () -> Lazy (m b) -> m b
first >> second = first >>= \_ => second
public export %inline (=<<) : Monad m => (a -> m b) -> m a -> m b
next =<< first = first >>= next
public export (>=>) : Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(>=>) first next x = first x >>= next
public export (<=<) : Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(<=<) next first x = first x >>= next
public export %inline when : Applicative f => Bool -> Lazy (f ()) -> f ()
when condition action = if condition then action else pure ()
public export %inline unless : Applicative f => Bool -> Lazy (f ()) -> f ()
unless condition action = if condition then pure () else action
public export %inline whenJust : Applicative f => Maybe a -> (a -> f ()) -> f ()
whenJust found action = case found of { Just x => action x; Nothing => pure () }
public export guard : Alternative f => Bool -> f ()
guard condition = if condition then pure () else empty

public export interface Foldable t where
  foldr : (a -> b -> b) -> b -> t a -> b
  foldl : (b -> a -> b) -> b -> t a -> b
  foldl step start items = foldr (\x, next, sofar => next (step sofar x)) id items start
  null : t a -> Bool
  null items = foldr (\_, _ => False) True items
  toList : t a -> List a
  toList items = foldr (::) [] items
public export interface (Functor t, Foldable t) => Traversable t where
  traverse : Applicative f => (a -> f b) -> t a -> f (t b)

public export Functor List where
  map _ [] = []
  map f (x :: rest) = f x :: map f rest
public export Foldable List where
  foldr _ end [] = end
  foldr step end (x :: rest) = step x (foldr step end rest)
  foldl _ sofar [] = sofar
  foldl step sofar (x :: rest) = foldl step (step sofar x) rest
  null [] = True
  null _ = False
  toList items = items
public export Traversable List where
  traverse _ [] = pure []
  traverse f (x :: rest) = map (::) (f x) <*> traverse f rest
public export Semigroup (List a) where
  left <+> right = left ++ right
public export Monoid (List a) where
  neutral = []
public export Semigroup String where
  left <+> right = left ++ right
public export Monoid String where
  neutral = ""

public export foldMap : Foldable t => Monoid m => (a -> m) -> t a -> m
foldMap f items = foldr (\x, rest => f x <+> rest) neutral items
public export concatMap : Monoid m => Foldable t => (a -> m) -> t a -> m
concatMap f items = foldMap f items
public export concat : Monoid a => Foldable t => t a -> a
concat items = foldr (<+>) neutral items
public export foldlM : Foldable t => Monad m => (b -> a -> m b) -> b -> t a -> m b
foldlM step start items = go start (toList items)
  where
    go : b -> List a -> m b
    go sofar [] = pure sofar
    go sofar (x :: rest) = step sofar x >>= \next => go next rest
public export any : Foldable t => (a -> Bool) -> t a -> Bool
any holds items = go (toList items)
  where
    go : List a -> Bool
    go [] = False
    go (x :: rest) = holds x || go rest
public export all : Foldable t => (a -> Bool) -> t a -> Bool
all holds items = not (any (\x => not (holds x)) items)
public export and : Foldable t => t (Lazy Bool) -> Bool
and items = all force items
public export or : Foldable t => t (Lazy Bool) -> Bool
or items = any force items
public export elemBy : Foldable t => (a -> a -> Bool) -> a -> t a -> Bool
elemBy same wanted items = any (same wanted) items
public export elem : Foldable t => Eq a => a -> t a -> Bool
elem wanted items = any (\x => wanted == x) items
public export count : Foldable t => (a -> Bool) -> t a -> Nat
count holds items = length (filter holds (toList items))
public export sum : Num a => Foldable t => t a -> a
sum items = foldl (+) 0 items
public export product : Num a => Foldable t => t a -> a
product items = foldl (*) 1 items
public export traverse_ : Applicative f => Foldable t => (a -> f b) -> t a -> f ()
traverse_ action items = foldr (\x, rest => action x *> rest) (pure ()) items
public export %inline for_ : Applicative f => Foldable t => t a -> (a -> f b) -> f ()
for_ items action = traverse_ action items
public export sequence_ : Applicative f => Foldable t => t (f a) -> f ()
sequence_ actions = traverse_ id actions
public export %inline for : Applicative f => Traversable t => t a -> (a -> f b) -> f (t b)
for items action = traverse action items
public export sequence : Applicative f => Traversable t => t (f a) -> f (t a)
sequence actions = traverse id actions

public export Applicative List where
  pure x = [x]
  functions <*> items = concatMap (\f => map f items) functions
public export Monad List where
  items >>= next = concatMap next items
public export Alternative List where
  empty = []
  left <|> right = left ++ right

public export Functor Maybe where
  map f found = case found of { Just x => Just (f x); Nothing => Nothing }
public export Applicative Maybe where
  pure x = Just x
  function <*> argument = case function of { Just f => map f argument; Nothing => Nothing }
public export %inline Monad Maybe where
  found >>= next = case found of { Just x => next x; Nothing => Nothing }
public export %inline Alternative Maybe where
  empty = Nothing
  first <|> second = case first of { Nothing => second; _ => first }
public export Semigroup (Maybe a) where
  first <+> second = first <|> second
public export Monoid (Maybe a) where
  neutral = Nothing
public export Foldable Maybe where
  foldr step end found = case found of { Just x => step x end; Nothing => end }
public export Traversable Maybe where
  traverse f found = case found of { Just x => map Just (f x); Nothing => pure Nothing }

public export Functor (Either e) where
  map f outcome = case outcome of { Right x => Right (f x); Left e => Left e }
public export Applicative (Either e) where
  pure x = Right x
  function <*> argument = case function of { Right f => map f argument; Left e => Left e }
public export %inline Monad (Either e) where
  outcome >>= next = case outcome of { Right x => next x; Left e => Left e }
public export Foldable (Either e) where
  foldr step end outcome = case outcome of { Right x => step x end; Left _ => end }
public export Traversable (Either e) where
  traverse f outcome = case outcome of { Right x => map Right (f x); Left e => pure (Left e) }

public export Functor (Pair a) where
  map f pair = mapSnd f pair
public export Foldable (Pair a) where
  foldr step end pair = step (snd pair) end
public export Traversable (Pair a) where
  traverse f pair = map (MkPair (fst pair)) (f (snd pair))

%foreign "gaian:Pack"
public export pack : List Char -> String
%foreign "gaian:Pack"
public export fastPack : List Char -> String
%foreign "gaian:Unpack"
public export unpack : String -> List Char
%foreign "gaian:Unpack"
public export fastUnpack : String -> List Char
%foreign "gaian:Concat"
public export fastConcat : List String -> String
public export %inline strCons : Char -> String -> String
strCons first rest = prim__strCons first rest
public export strUncons : String -> Maybe (Char, String)
strUncons text = if text == "" then Nothing else Just (prim__strHead text, prim__strTail text)
public export substr : Nat -> Nat -> String -> String
substr start size text = prim__strSubstr (cast start) (cast size) text

public export %inline ord : Char -> Int
ord char = prim__cast_CharInt char
public export %inline chr : Int -> Char
chr code = prim__cast_IntChar code
public export isUpper, isLower, isAlpha, isDigit, isAlphaNum : Char -> Bool
public export isSpace, isNL, isHexDigit, isOctDigit, isControl : Char -> Bool
isUpper char = 'A' <= char && char <= 'Z'
isLower char = 'a' <= char && char <= 'z'
isAlpha char = isLower char || isUpper char
isDigit char = '0' <= char && char <= '9'
isAlphaNum char = isAlpha char || isDigit char
isSpace char = char == ' ' || ('\t' <= char && char <= '\r') || char == '\xa0'
isNL char = char == '\n' || char == '\r'
isHexDigit char = isDigit char || ('a' <= char && char <= 'f') || ('A' <= char && char <= 'F')
isOctDigit char = '0' <= char && char <= '7'
isControl char = char < ' ' || ('\DEL' <= char && char < '\xa0')
public export toUpper, toLower : Char -> Char
toUpper char = if isLower char then chr (ord char - 32) else char
toLower char = if isUpper char then chr (ord char + 32) else char

public export exp, log, sin, cos, tan, asin, acos, atan, sqrt, floor, ceiling : Double -> Double
exp x = prim__doubleExp x
log x = prim__doubleLog x
sin x = prim__doubleSin x
cos x = prim__doubleCos x
tan x = prim__doubleTan x
asin x = prim__doubleASin x
acos x = prim__doubleACos x
atan x = prim__doubleATan x
sqrt x = prim__doubleSqrt x
floor x = prim__doubleFloor x
ceiling x = prim__doubleCeiling x
public export pow : Double -> Double -> Double
pow x y = prim__doublePow x y

public export data Prec = Open | Equal | Dollar | Backtick | User Nat | PrefixMinus | App
public export precCon : Prec -> Integer
precCon = \case { Open => 0; Equal => 1; Dollar => 2; Backtick => 3; User _ => 4; PrefixMinus => 5; App => 6 }
public export Eq Prec where
  User m == User n = m == n
  x == y = precCon x == precCon y
public export Ord Prec where
  compare (User m) (User n) = compare m n
  compare x y = compare (precCon x) (precCon y)

public export interface Show a where
  show : a -> String
  show x = showPrec Open x
  showPrec : Prec -> a -> String
  showPrec _ x = show x
public export showParens : Bool -> String -> String
showParens needed text = if needed then "(\{text})" else text
public export showCon : Prec -> String -> String -> String
showCon level name arguments = showParens (level >= App) (name ++ arguments)
public export showArg : Show a => a -> String
showArg x = " " ++ showPrec App x

public export Show Int where
  show x = prim__cast_IntString x
  showPrec level x = showParens (level >= PrefixMinus && x < 0) (show x)
public export Show Integer where
  show x = prim__cast_IntegerString x
  showPrec level x = showParens (level >= PrefixMinus && x < 0) (show x)
public export Show Bits8 where
  show x = prim__cast_Bits8String x
  showPrec level x = showParens (level >= PrefixMinus && x < 0) (show x)
public export Show Bits16 where
  show x = prim__cast_Bits16String x
  showPrec level x = showParens (level >= PrefixMinus && x < 0) (show x)
public export Show Bits32 where
  show x = prim__cast_Bits32String x
  showPrec level x = showParens (level >= PrefixMinus && x < 0) (show x)
public export Show Bits64 where
  show x = prim__cast_Bits64String x
  showPrec level x = showParens (level >= PrefixMinus && x < 0) (show x)
public export Show Double where
  show x = prim__cast_DoubleString x
  showPrec level x = showParens (level >= PrefixMinus && x < 0) (show x)

controlNames : List String
controlNames =
  [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "a", "b", "t", "n", "v", "f", "r", "SO", "SI", "DLE", "DC1"
  , "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US" ]

escaped : Char -> List Char -> List String
escaped _ [] = []
escaped quote (char :: rest) = spelling :: escaped quote rest
  where
    before : (Char -> Bool) -> String
    before confusing = case rest of { next :: _ => if confusing next then "\\&" else ""; [] => "" }
    spelling : String
    spelling =
      if char == quote || char == '\\' then pack ['\\', char]
      else if char == '\DEL' then "\\DEL"
      else if char > '\DEL' then "\\" ++ show (ord char) ++ before isDigit
      else case getAt (cast char) controlNames of
        Just "SO" => "\\SO" ++ before (== 'H')
        Just name => "\\" ++ name
        Nothing => pack [char]

public export Show Char where
  show char = "'" ++ fastConcat (escaped '\'' [char]) ++ "'"
public export Show String where
  show text = "\"" ++ fastConcat (escaped '"' (unpack text)) ++ "\""
public export Show Nat where
  show n = show (natToInteger n)
public export Show Bool where
  show truth = if truth then "True" else "False"
public export Show () where
  show _ = "()"
public export Show Ordering where
  show = \case { LT => "LT"; EQ => "EQ"; GT => "GT" }
public export (Show a, Show b) => Show (a, b) where
  show (x, y) = "(\{show x}, \{show y})"
public export Show a => Show (List a) where
  show [] = "[]"
  show (first :: rest) = "[" ++ show first ++ fastConcat (map (\x => ", " ++ show x) rest) ++ "]"
public export Show a => Show (Maybe a) where
  showPrec level found = maybe "Nothing" (showCon level "Just" . showArg) found
public export (Show a, Show b) => Show (Either a b) where
  showPrec level outcome = either (showCon level "Left" . showArg) (showCon level "Right" . showArg) outcome

public export data IORes a = MkIORes a %World
public export PrimIO : Type -> Type
PrimIO a = %World -> IORes a
export data IO a = MkIO (PrimIO a)
public export data AnyPtr : Type where [external]
public export data Ptr : Type -> Type where [external]
public export data ThreadID : Type where [external]

public export %inline primIO, fromPrim : PrimIO a -> IO a
primIO action = MkIO action
fromPrim action = MkIO action
public export %inline toPrim : IO a -> PrimIO a
toPrim (MkIO action) = action
public export unsafePerformIO : IO a -> a
unsafePerformIO action = case toPrim action %MkWorld of MkIORes x _ => x
public export %inline io_pure : a -> IO a
io_pure x = MkIO (\world => MkIORes x world)
public export %inline io_bind : IO a -> (a -> IO b) -> IO b
io_bind first next = MkIO (\world => case toPrim first world of MkIORes x later => toPrim (next x) later)

public export %inline Functor IO where
  map f action = io_bind action (\x => io_pure (f x))
public export %inline Applicative IO where
  pure x = io_pure x
  function <*> argument = io_bind function (\f => map f argument)
public export %inline Monad IO where
  first >>= next = io_bind first next

%foreign "gaian:PutStr"
prim__putStr : String -> PrimIO ()
%foreign "gaian:GetLine"
prim__getLine : PrimIO String
%foreign "gaian:Fork"
prim__fork : IO () -> PrimIO ThreadID
%foreign "gaian:ThreadWait"
prim__threadWait : ThreadID -> PrimIO ()

public export putStr, putStrLn : String -> IO ()
putStr text = primIO (prim__putStr text)
putStrLn text = putStr (text ++ "\n")
public export putChar : Char -> IO ()
putChar char = putStr (pack [char])
public export print, printLn : Show a => a -> IO ()
print x = putStr (show x)
printLn x = putStrLn (show x)
public export getLine : IO String
getLine = primIO prim__getLine
public export fork : IO () -> IO ThreadID
fork action = primIO (prim__fork action)
public export threadWait : ThreadID -> IO ()
threadWait thread = primIO (prim__threadWait thread)
