||| The everyday data types and their basic operations. Programs name these by this module, so they share one file.
module Prelude.Types

import Builtin
import Prelude.Basics
import Prelude.EqOrd
import Prelude.Interfaces
import Prelude.Num
import Prelude.Ops
import Prelude.Uninhabited

%default total

-- Natural numbers

||| Whole numbers from zero up. At run time each is an `Integer`.
public export
data Nat = Z | S Nat

%name Nat k, j, i

||| The same number, or zero for a negative one.
%foreign "gaian:IntegerToNat"
public export
integerToNat : Integer -> Nat
integerToNat 0 = Z
integerToNat x =
  if intToBool (prim__lte_Integer x 0) then Z else S (assert_total (integerToNat (prim__sub_Integer x 1)))

||| `integerToNat`, under the name that low-level code knows.
public export %inline
prim__integerToNat : Integer -> Nat
prim__integerToNat x = integerToNat x

||| Addition, by recursion on the left.
%foreign "gaian:NatPlus"
public export
plus : (x : Nat) -> (y : Nat) -> Nat
plus Z y = y
plus (S x) y = S (plus x y)

||| Subtraction that stops at zero.
%foreign "gaian:NatMinus"
public export
minus : (left : Nat) -> Nat -> Nat
minus Z _ = Z
minus x Z = x
minus (S x) (S y) = minus x y

||| Multiplication, by recursion on the left.
%foreign "gaian:NatMult"
public export
mult : (x : Nat) -> Nat -> Nat
mult Z _ = Z
mult (S x) y = plus y (mult x y)

public export %inline
Num Nat where
  (+) = plus
  (*) = mult
  fromInteger x = integerToNat x

||| Whether two numbers are the same.
%foreign "gaian:NatEqual"
public export
equalNat : (m, n : Nat) -> Bool
equalNat Z Z = True
equalNat (S m) (S n) = equalNat m n
equalNat _ _ = False

public export
Eq Nat where
  (==) = equalNat

||| The order of two numbers.
%foreign "gaian:NatCompare"
public export
compareNat : (m, n : Nat) -> Ordering
compareNat Z Z = EQ
compareNat Z (S _) = LT
compareNat (S _) Z = GT
compareNat (S m) (S n) = compareNat m n

public export
Ord Nat where
  compare = compareNat

||| The same number, as an `Integer`.
%foreign "gaian:NatToInteger"
public export
natToInteger : Nat -> Integer
natToInteger Z = 0
natToInteger (S n) = 1 + natToInteger n

||| How many elements pass the test.
public export
count : Foldable t => (predicate : a -> Bool) -> t a -> Nat
count predicate = concatMap {m = Nat} @{Monoid.Additive} (\x => if predicate x then S Z else Z)

-- Pairs

public export %inline
Bifunctor Pair where
  bimap left right (x, y) = (left x, right y)

public export %inline
Bifoldable Pair where
  bifoldr left right init (x, y) = left x (right y init)
  bifoldl left right init (x, y) = right (left init x) y
  binull _ = False

public export %inline
Bitraversable Pair where
  bitraverse left right (x, y) = pure MkPair <*> left x <*> right y

public export %inline
Functor (Pair a) where
  map = mapSnd

public export %inline
Foldable (Pair a) where
  foldr func init (_, y) = func y init
  foldl func init (_, y) = func init y
  null _ = False

public export %inline
Traversable (Pair a) where
  traverse action (x, y) = map (MkPair x) (action y)

public export %inline
Monoid a => Applicative (Pair a) where
  pure = \y => (neutral, y)
  (before, func) <*> (after, y) = (before <+> after, func y)

public export %inline
Monoid a => Monad (Pair a) where
  (before, y) >>= next = case next y of (after, z) => (before <+> after, z)

-- Optional values

||| A value that may be absent.
public export
data Maybe : (ty : Type) -> Type where
  Nothing : Maybe ty
  Just : (x : ty) -> Maybe ty

export
{0 a : Type} -> {0 x : a} -> Uninhabited (Nothing === Just x) where
  uninhabited Refl impossible

export
{0 a : Type} -> {0 x : a} -> Uninhabited (Just x === Nothing) where
  uninhabited Refl impossible

||| Takes an optional value apart, given what to do in each case.
public export
maybe : Lazy b -> Lazy (a -> b) -> Maybe a -> b
maybe absent present Nothing = Force absent
maybe absent present (Just x) = force present x

||| Runs an action on the value, if there is one.
public export %inline
whenJust : Applicative f => Maybe a -> (a -> f ()) -> f ()
whenJust (Just x) action = action x
whenJust Nothing _ = pure ()

public export
Eq a => Eq (Maybe a) where
  Nothing == Nothing = True
  Nothing == Just _ = False
  Just _ == Nothing = False
  Just x == Just y = x == y

public export
Ord a => Ord (Maybe a) where
  compare Nothing Nothing = EQ
  compare Nothing (Just _) = LT
  compare (Just _) Nothing = GT
  compare (Just x) (Just y) = compare x y

public export
Semigroup (Maybe a) where
  Nothing <+> other = other
  Just x <+> _ = Just x

public export
Monoid (Maybe a) where
  neutral = Nothing

public export
Functor Maybe where
  map func (Just x) = Just (func x)
  map _ Nothing = Nothing

public export
Applicative Maybe where
  pure = Just
  Just func <*> Just x = Just (func x)
  _ <*> _ = Nothing

public export
Alternative Maybe where
  empty = Nothing
  Just x <|> _ = Just x
  Nothing <|> other = Force other

public export
Monad Maybe where
  Nothing >>= _ = Nothing
  Just x >>= next = next x

public export
Foldable Maybe where
  foldr _ init Nothing = init
  foldr func init (Just x) = func x init
  null Nothing = True
  null (Just _) = False

public export
Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse action (Just x) = map Just (action x)

-- Decisions

||| Each proposition implies the other.
public export
record (<=>) (a, b : Type) where
  constructor MkEquivalence
  leftToRight : a -> b
  rightToLeft : b -> a

||| A proof or a refutation.
public export
data Dec : Type -> Type where
  Yes : (prf : prop) -> Dec prop
  No : (contra : Not prop) -> Dec prop

export
{0 prop : Type} -> {0 p : prop} -> {0 q : Not prop} -> Uninhabited (Yes p === No q) where
  uninhabited Refl impossible

export
{0 prop : Type} -> {0 p : Not prop} -> {0 q : prop} -> Uninhabited (No p === Yes q) where
  uninhabited Refl impossible

||| Deciding a proposition decides any equivalent one.
public export
viaEquivalence : (a <=> b) -> Dec a -> Dec b
viaEquivalence both (Yes holds) = Yes (leftToRight both holds)
viaEquivalence both (No refute) = No (\y => refute (rightToLeft both y))

-- Sums

||| A value of one type or of another. As a monad, `Left` is failure.
public export
data Either : (a : Type) -> (b : Type) -> Type where
  Left : {0 a, b : Type} -> (x : a) -> Either a b
  Right : {0 a, b : Type} -> (x : b) -> Either a b

export
{0 a, b : Type} -> {0 p : a} -> {0 q : b} -> Uninhabited (Left p === Right q) where
  uninhabited Refl impossible

export
{0 a, b : Type} -> {0 p : b} -> {0 q : a} -> Uninhabited (Right p === Left q) where
  uninhabited Refl impossible

export
Either (Uninhabited a) (Uninhabited b) => Uninhabited (a, b) where
  uninhabited @{Left refute} (x, _) = uninhabited @{refute} x
  uninhabited @{Right refute} (_, y) = uninhabited @{refute} y

export
Uninhabited a => Uninhabited b => Uninhabited (Either a b) where
  uninhabited (Left x) = uninhabited x
  uninhabited (Right y) = uninhabited y

||| Takes a sum apart, given what to do on each side.
public export
either : (f : Lazy (a -> c)) -> (g : Lazy (b -> c)) -> (e : Either a b) -> c
either onLeft _ (Left x) = force onLeft x
either _ onRight (Right y) = force onRight y

public export
(Eq a, Eq b) => Eq (Either a b) where
  Left x == Left y = x == y
  Right x == Right y = x == y
  _ == _ = False

public export
(Ord a, Ord b) => Ord (Either a b) where
  compare (Left x) (Left y) = compare x y
  compare (Left _) (Right _) = LT
  compare (Right _) (Left _) = GT
  compare (Right x) (Right y) = compare x y

public export %inline
Functor (Either e) where
  map _ (Left problem) = Left problem
  map func (Right y) = Right (func y)

public export %inline
Bifunctor Either where
  bimap left _ (Left x) = Left (left x)
  bimap _ right (Right y) = Right (right y)

public export %inline
Bifoldable Either where
  bifoldr left _ init (Left x) = left x init
  bifoldr _ right init (Right y) = right y init
  bifoldl left _ init (Left x) = left init x
  bifoldl _ right init (Right y) = right init y
  binull _ = False

public export %inline
Bitraversable Either where
  bitraverse left _ (Left x) = map Left (left x)
  bitraverse _ right (Right y) = map Right (right y)

public export %inline
Applicative (Either e) where
  pure = Right
  Left problem <*> _ = Left problem
  Right func <*> Right y = Right (func y)
  Right _ <*> Left problem = Left problem

public export
Monad (Either e) where
  Left problem >>= _ = Left problem
  Right y >>= next = next y

public export
Foldable (Either e) where
  foldr _ init (Left _) = init
  foldr func init (Right y) = func y init
  null (Left _) = True
  null (Right _) = False

public export
Traversable (Either e) where
  traverse _ (Left problem) = pure (Left problem)
  traverse action (Right y) = map Right (action y)

-- Lists

public export
Eq a => Eq (List a) where
  [] == [] = True
  (x :: xs) == (y :: ys) = x == y && xs == ys
  _ == _ = False

public export
Ord a => Ord (List a) where
  compare [] [] = EQ
  compare [] (_ :: _) = LT
  compare (_ :: _) [] = GT
  compare (x :: xs) (y :: ys) =
    case compare x y of
      EQ => compare xs ys
      decided => decided

namespace SnocList
  export infixl 7 <><
  export infixr 6 <>>

  ||| Moves the elements of a list onto the end of a snoc list.
  public export
  (<><) : SnocList a -> List a -> SnocList a
  before <>< [] = before
  before <>< (x :: after) = (before :< x) <>< after

  ||| Moves the elements of a snoc list onto the front of a list.
  public export
  (<>>) : SnocList a -> List a -> List a
  Lin <>> after = after
  (before :< x) <>> after = before <>> (x :: after)

  ||| One snoc list and then another.
  public export
  (++) : (sx, sy : SnocList a) -> SnocList a
  sx ++ Lin = sx
  sx ++ (sy :< y) = (sx ++ sy) :< y

  ||| The number of elements.
  public export
  length : SnocList a -> Nat
  length Lin = Z
  length (sx :< _) = S (length sx)

  ||| The elements that pass the test.
  public export
  filter : (a -> Bool) -> SnocList a -> SnocList a
  filter _ Lin = Lin
  filter keep (sx :< x) = if keep x then filter keep sx :< x else filter keep sx

  ||| The results that are present.
  public export
  mapMaybe : (a -> Maybe b) -> SnocList a -> SnocList b
  mapMaybe _ Lin = Lin
  mapMaybe func (sx :< x) =
    case func x of
      Nothing => mapMaybe func sx
      Just y => mapMaybe func sx :< y

  ||| The first snoc list, and then the second backwards.
  public export
  reverseOnto : SnocList a -> SnocList a -> SnocList a
  reverseOnto done Lin = done
  reverseOnto done (sx :< x) = reverseOnto (done :< x) sx

  ||| The elements in the opposite order.
  public export
  reverse : SnocList a -> SnocList a
  reverse = reverseOnto Lin

  ||| `++` in constant stack.
  public export
  tailRecAppend : (sx, sy : SnocList a) -> SnocList a
  tailRecAppend sx sy = reverseOnto sx (reverse sy)

  ||| A number plus the length.
  public export
  lengthPlus : Nat -> SnocList a -> Nat
  lengthPlus seen Lin = seen
  lengthPlus seen (sx :< _) = lengthPlus (S seen) sx

  ||| `length` in constant stack.
  public export
  lengthTR : SnocList a -> Nat
  lengthTR = lengthPlus Z

  ||| `mapMaybe`, followed by the given results.
  public export
  mapMaybeAppend : List b -> (a -> Maybe b) -> SnocList a -> SnocList b
  mapMaybeAppend done func (sx :< x) =
    case func x of
      Just y => mapMaybeAppend (y :: done) func sx
      Nothing => mapMaybeAppend done func sx
  mapMaybeAppend done _ Lin = Lin <>< done

  ||| `mapMaybe` in constant stack.
  public export %inline
  mapMaybeTR : (a -> Maybe b) -> SnocList a -> SnocList b
  mapMaybeTR = mapMaybeAppend []

  ||| `filter`, followed by the given elements.
  public export
  filterAppend : List a -> (a -> Bool) -> SnocList a -> SnocList a
  filterAppend done keep (sx :< x) = if keep x then filterAppend (x :: done) keep sx else filterAppend done keep sx
  filterAppend done _ Lin = Lin <>< done

  ||| `filter` in constant stack.
  public export %inline
  filterTR : (a -> Bool) -> SnocList a -> SnocList a
  filterTR = filterAppend []

namespace List
  ||| One list and then another.
  public export
  (++) : (xs, ys : List a) -> List a
  [] ++ back = back
  (x :: front) ++ back = x :: (front ++ back)

  ||| The number of elements.
  public export
  length : List a -> Nat
  length [] = Z
  length (_ :: xs) = S (length xs)

  ||| The elements that pass the test.
  public export
  filter : (p : a -> Bool) -> List a -> List a
  filter _ [] = []
  filter keep (x :: xs) = if keep x then x :: filter keep xs else filter keep xs

  ||| The results that are present.
  public export
  mapMaybe : (a -> Maybe b) -> List a -> List b
  mapMaybe _ [] = []
  mapMaybe func (x :: xs) =
    case func x of
      Nothing => mapMaybe func xs
      Just y => y :: mapMaybe func xs

  ||| The second list backwards, and then the first.
  public export
  reverseOnto : List a -> List a -> List a
  reverseOnto done [] = done
  reverseOnto done (x :: xs) = reverseOnto (x :: done) xs

  ||| The elements in the opposite order.
  public export
  reverse : List a -> List a
  reverse = reverseOnto []

  ||| `++` in constant stack.
  public export
  tailRecAppend : (xs, ys : List a) -> List a
  tailRecAppend xs ys = reverseOnto ys (reverse xs)

  ||| A number plus the length.
  public export
  lengthPlus : Nat -> List a -> Nat
  lengthPlus seen [] = seen
  lengthPlus seen (_ :: xs) = lengthPlus (S seen) xs

  ||| `length` in constant stack.
  public export
  lengthTR : List a -> Nat
  lengthTR = lengthPlus Z

  ||| `map` on lists.
  public export
  mapImpl : (a -> b) -> List a -> List b
  mapImpl _ [] = []
  mapImpl func (x :: xs) = func x :: mapImpl func xs

  ||| `map`, after the given results.
  public export
  mapAppend : SnocList b -> (a -> b) -> List a -> List b
  mapAppend done func (x :: xs) = mapAppend (done :< func x) func xs
  mapAppend done _ [] = done <>> []

  ||| `map` in constant stack.
  public export %inline
  mapTR : (a -> b) -> List a -> List b
  mapTR = mapAppend Lin

  ||| `mapMaybe`, after the given results.
  public export
  mapMaybeAppend : SnocList b -> (a -> Maybe b) -> List a -> List b
  mapMaybeAppend done func (x :: xs) =
    case func x of
      Just y => List.mapMaybeAppend (done :< y) func xs
      Nothing => List.mapMaybeAppend done func xs
  mapMaybeAppend done _ [] = done <>> []

  ||| `mapMaybe` in constant stack.
  public export %inline
  mapMaybeTR : (a -> Maybe b) -> List a -> List b
  mapMaybeTR = List.mapMaybeAppend Lin

  ||| `filter`, after the given elements.
  public export
  filterAppend : SnocList a -> (a -> Bool) -> List a -> List a
  filterAppend done keep (x :: xs) =
    if keep x then List.filterAppend (done :< x) keep xs else List.filterAppend done keep xs
  filterAppend done _ [] = done <>> []

  ||| `filter` in constant stack.
  public export %inline
  filterTR : (a -> Bool) -> List a -> List a
  filterTR = List.filterAppend Lin

public export %inline
Functor List where
  map = mapImpl

public export
Semigroup (List a) where
  (<+>) = List.(++)

public export
Monoid (List a) where
  neutral = []

public export
Foldable List where
  foldr _ init [] = init
  foldr func init (x :: xs) = func x (foldr func init xs)

  foldl _ soFar [] = soFar
  foldl func soFar (x :: xs) = foldl func (func soFar x) xs

  null [] = True
  null (_ :: _) = False

  toList = id

  foldMap func = foldl (\soFar, x => soFar <+> func x) neutral

||| `listBind`, after the given results, which are held backwards.
public export
listBindOnto : (a -> List b) -> List b -> List a -> List b
listBindOnto _ done [] = List.reverse done
listBindOnto next done (x :: xs) = listBindOnto next (List.reverseOnto done (next x)) xs

||| Joins the lists that a function gives for each element.
public export
listBind : List a -> (a -> List b) -> List b
listBind xs next = listBindOnto next [] xs

public export
Applicative List where
  pure x = [x]
  functions <*> xs = listBind functions (\func => mapImpl func xs)

public export
Alternative List where
  empty = []
  xs <|> ys = List.(++) xs (Force ys)

public export
Monad List where
  (>>=) = listBind

public export
Traversable List where
  traverse _ [] = pure []
  traverse action (x :: xs) = pure (::) <*> action x <*> traverse action xs

public export
Eq a => Eq (SnocList a) where
  Lin == Lin = True
  (sx :< x) == (sy :< y) = x == y && sx == sy
  _ == _ = False

public export
Ord a => Ord (SnocList a) where
  compare Lin Lin = EQ
  compare Lin (_ :< _) = LT
  compare (_ :< _) Lin = GT
  compare (sx :< x) (sy :< y) =
    case compare sx sy of
      EQ => compare x y
      decided => decided

||| Joins strings in time linear in the result. It does not reduce in types.
%foreign "gaian:Concat"
export
fastConcat : List String -> String
fastConcat [] = ""
fastConcat (text :: rest) = prim__strAppend text (fastConcat rest)

||| Whether some element is related to the value.
public export
elemBy : Foldable t => (a -> a -> Bool) -> a -> t a -> Bool
elemBy related wanted = any (related wanted)

||| Whether some element equals the value.
public export
elem : Foldable t => Eq a => a -> t a -> Bool
elem = elemBy (==)

||| The element at a position, counted from zero.
export
getAt : Nat -> List a -> Maybe a
getAt _ [] = Nothing
getAt Z (x :: _) = Just x
getAt (S position) (_ :: xs) = getAt position xs

-- Streams

namespace Stream
  ||| Lists without an end.
  public export
  data Stream : Type -> Type where
    (::) : a -> Inf (Stream a) -> Stream a

%name Stream xs, ys, zs

public export
Functor Stream where
  map func (x :: xs) = func x :: map func xs

||| The first element.
public export
head : Stream a -> a
head (x :: _) = x

||| All but the first element.
public export
tail : Stream a -> Stream a
tail (_ :: xs) = xs

||| The first `n` elements.
public export
take : (n : Nat) -> (xs : Stream a) -> List a
take Z _ = []
take (S n) (x :: xs) = x :: take n xs

-- Strings

namespace String
  ||| One string and then another.
  public export %inline
  (++) : (x : String) -> (y : String) -> String
  x ++ y = prim__strAppend x y

  ||| The number of code points.
  public export
  length : String -> Nat
  length text = integerToNat (prim__cast_IntInteger (prim__strLength text))

||| The characters in the opposite order.
public export
reverse : String -> String
reverse = \text => prim__strReverse text

||| At most `len` characters, starting at `index`.
public export
substr : (index : Nat) -> (len : Nat) -> (subject : String) -> String
substr index len subject =
  if index < String.length subject
    then prim__strSubstr (prim__cast_IntegerInt (natToInteger index))
                         (prim__cast_IntegerInt (natToInteger (min len (String.length subject)))) subject
    else ""

||| Puts a character before a string.
public export %inline
strCons : Char -> String -> String
strCons = \c, text => prim__strCons c text

||| The first character and the rest, unless the string is empty.
public export
strUncons : String -> Maybe (Char, String)
strUncons "" = Nothing
strUncons text = assert_total (Just (prim__strHead text, prim__strTail text))

||| The string of these characters.
%foreign "gaian:Pack"
public export
pack : List Char -> String
pack [] = ""
pack (c :: cs) = strCons c (pack cs)

||| `pack`, but it does not reduce in types.
export %inline
fastPack : List Char -> String
fastPack cs = pack cs

||| The characters of a string.
%foreign "gaian:Unpack"
public export
unpack : String -> List Char
unpack text = gather (prim__strLength text) []
  where
    gather : Int -> List Char -> List Char
    gather remaining done =
      if remaining <= 0
        then done
        else assert_total (gather (remaining - 1) (prim__strIndex text (remaining - 1) :: done))

||| `unpack`, but it does not reduce in types.
export %inline
fastUnpack : String -> List Char
fastUnpack text = unpack text

public export
Semigroup String where
  (<+>) = String.(++)

public export
Monoid String where
  neutral = ""

-- A fold over a list appends at the end, and would copy all that it has at each step.
%transform "concat strings" concat {t = List} {a = String} @{%search} @{%search} texts = fastConcat texts
%transform "concat lists" concat {t = List} {a = List item} @{%search} @{%search} lists = listBind lists id
%transform "concatMap to strings"
  concatMap {t = List} {m = String} @{%search} @{%search} func items = fastConcat (map func items)
%transform "concatMap to lists"
  concatMap {t = List} {m = List item} @{%search} @{%search} func items = listBind items func

-- Characters

||| Whether it is one of `A` to `Z`.
public export
isUpper : Char -> Bool
isUpper c = c >= 'A' && c <= 'Z'

||| Whether it is one of `a` to `z`.
public export
isLower : Char -> Bool
isLower c = c >= 'a' && c <= 'z'

||| Whether it is an ASCII letter.
public export
isAlpha : Char -> Bool
isAlpha c = isUpper c || isLower c

||| Whether it is a decimal digit.
public export
isDigit : Char -> Bool
isDigit c = c >= '0' && c <= '9'

||| Whether it is an ASCII letter or digit.
public export
isAlphaNum : Char -> Bool
isAlphaNum c = isDigit c || isAlpha c

||| Whether it is ASCII white space or the no-break space.
public export
isSpace : Char -> Bool
isSpace ' ' = True
isSpace '\n' = True
isSpace '\t' = True
isSpace '\r' = True
isSpace '\v' = True
isSpace '\f' = True
isSpace '\xa0' = True
isSpace _ = False

||| Whether it is a line feed or a carriage return.
public export
isNL : Char -> Bool
isNL '\n' = True
isNL '\r' = True
isNL _ = False

||| The capital of an ASCII letter. Other characters are unchanged.
public export
toUpper : Char -> Char
toUpper c = if isLower c then prim__cast_IntChar (prim__cast_CharInt c - 32) else c

||| The small form of an ASCII letter. Other characters are unchanged.
public export
toLower : Char -> Char
toLower c = if isUpper c then prim__cast_IntChar (prim__cast_CharInt c + 32) else c

||| Whether it is a hexadecimal digit, in either case.
public export
isHexDigit : Char -> Bool
isHexDigit c = isDigit c || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F')

||| Whether it is an octal digit.
public export
isOctDigit : Char -> Bool
isOctDigit c = c >= '0' && c <= '7'

||| Whether it is a C0 or C1 control character, or delete.
public export
isControl : Char -> Bool
isControl c = c < ' ' || (c >= '\x7f' && c <= '\x9f')

||| The character with this code point.
public export %inline
chr : Int -> Char
chr = \code => prim__cast_IntChar code

||| The code point of a character.
public export %inline
ord : Char -> Int
ord = \c => prim__cast_CharInt c

-- Floating point

||| A circle's circumference over its diameter.
public export
pi : Double
pi = 3.141592653589793

||| The base of natural logarithms.
public export
euler : Double
euler = 2.718281828459045

||| `euler` to the given power.
public export
exp : Double -> Double
exp x = prim__doubleExp x

||| The natural logarithm.
public export
log : Double -> Double
log x = prim__doubleLog x

||| The first number to the power of the second.
public export
pow : Double -> Double -> Double
pow base power = prim__doublePow base power

||| The sine of an angle in radians.
public export
sin : Double -> Double
sin angle = prim__doubleSin angle

||| The cosine of an angle in radians.
public export
cos : Double -> Double
cos angle = prim__doubleCos angle

||| The tangent of an angle in radians.
public export
tan : Double -> Double
tan angle = prim__doubleTan angle

||| The inverse of `sin`.
public export
asin : Double -> Double
asin x = prim__doubleASin x

||| The inverse of `cos`.
public export
acos : Double -> Double
acos x = prim__doubleACos x

||| The inverse of `tan`.
public export
atan : Double -> Double
atan x = prim__doubleATan x

||| The hyperbolic sine.
public export
sinh : Double -> Double
sinh x = (exp x - exp (negate x)) / 2

||| The hyperbolic cosine.
public export
cosh : Double -> Double
cosh x = (exp x + exp (negate x)) / 2

||| The hyperbolic tangent.
public export
tanh : Double -> Double
tanh x = sinh x / cosh x

||| The square root.
public export
sqrt : Double -> Double
sqrt x = prim__doubleSqrt x

||| Rounds down to a whole number.
public export
floor : Double -> Double
floor x = prim__doubleFloor x

||| Rounds up to a whole number.
public export
ceiling : Double -> Double
ceiling x = prim__doubleCeiling x

-- Ranges

||| A start, and each value that repeated steps lead to.
public export
countFrom : n -> (n -> n) -> Stream n
countFrom start step = start :: countFrom (step start) step

||| The elements up to and including the first that passes the test.
public export covering
takeUntil : (n -> Bool) -> Stream n -> List n
takeUntil stop (x :: xs) = if stop x then [x] else x :: takeUntil stop xs

||| The elements before the first that passes the test.
public export covering
takeBefore : (n -> Bool) -> Stream n -> List n
takeBefore stop (x :: xs) = if stop x then [] else x :: takeBefore stop xs

||| What `[a .. c]`, `[a, b .. c]`, `[a ..]` and `[a, b ..]` stand for. `[a .. c]` counts down if `c` is less.
public export
interface Range a where
  constructor MkRange
  rangeFromTo : a -> a -> List a
  rangeFromThenTo : a -> a -> a -> List a
  rangeFrom : a -> Stream a
  rangeFromThen : a -> a -> Stream a

public export
Range Nat where
  rangeFromTo from to = if from <= to then upwards (minus to from) [] else downwards (minus from to) to []
    where
      upwards : Nat -> List Nat -> List Nat
      upwards Z done = from :: done
      upwards (S offset) done = upwards offset (plus from (S offset) :: done)

      downwards : Nat -> Nat -> List Nat -> List Nat
      downwards Z value done = value :: done
      downwards (S remaining) value done = downwards remaining (S value) (value :: done)

  rangeFromThenTo from next to =
    case compare from next of
      LT => assert_total (takeBefore (\n => n > to) (countFrom from (plus (minus next from))))
      EQ => if from == to then [from] else []
      GT => if from < to
              then []
              else assert_total (takeUntil (\n => n < plus to (minus from next))
                                           (countFrom from (\n => minus n (minus from next))))

  rangeFrom from = countFrom from S

  rangeFromThen from next =
    if next > from then countFrom from (plus (minus next from)) else countFrom from (\n => minus n (minus from next))

public export
(Integral a, Ord a, Neg a) => Range a where
  rangeFromTo from to = if from <= to then upwards to [] else downwards to []
    where
      upwards : a -> List a -> List a
      upwards value done = if value <= from then value :: done else assert_total (upwards (value - 1) (value :: done))

      downwards : a -> List a -> List a
      downwards value done =
        if value >= from then value :: done else assert_total (downwards (value + 1) (value :: done))

  rangeFromThenTo from next to =
    case compare from next of
      LT => assert_total (takeBefore (\n => n > to) (countFrom from (\n => n + (next - from))))
      EQ => if from == to then [from] else []
      GT => assert_total (takeBefore (\n => n < to) (countFrom from (\n => n - (from - next))))

  rangeFrom from = countFrom from (\n => 1 + n)

  rangeFromThen from next = countFrom from (\n => n + (next - from))

public export
Range Char where
  rangeFromTo from to = map chr (rangeFromTo (ord from) (ord to))
  rangeFromThenTo from next to = map chr (rangeFromThenTo (ord from) (ord next) (ord to))
  rangeFrom from = map chr (rangeFrom (ord from))
  rangeFromThen from next = map chr (rangeFromThen (ord from) (ord next))
