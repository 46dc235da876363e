||| Combinators on functions, congruence, booleans and the two list types.
module Prelude.Basics

import Builtin
import Prelude.Ops

%default total

||| A proposition is false when it leads to `Void`.
public export
Not : Type -> Type
Not x = x -> Void

||| States the type of an expression.
public export %inline
the : (0 a : Type) -> (1 x : a) -> a
the _ x = x

||| Returns its argument.
public export %inline
id : (x : a) -> a
id x = x

||| Pairs a value with itself.
public export
dup : a -> (a, a)
dup x = (x, x)

||| The function that always gives `x`.
public export %inline
const : a -> b -> a
const x = \_ => x

||| Composition: first the right function, then the left.
public export %inline %tcinline
(.) : (b -> c) -> (a -> b) -> a -> c
(.) f g = \x => f (g x)

||| Composition after a function of two arguments.
public export %inline %tcinline
(.:) : (c -> d) -> (a -> b -> c) -> a -> b -> d
(.:) = \f, g, x, y => f (g x y)

||| Combines two values by what `g` makes of each.
public export %tcinline
on : (b -> b -> c) -> (a -> b) -> a -> a -> c
on f g = \x, y => f (g x) (g y)

export infixl 0 `on`

||| Exchanges the first two arguments of a function.
public export %inline %tcinline
flip : (f : a -> b -> c) -> b -> a -> c
flip f = \y, x => f x y

||| Application, as a function.
public export %tcinline
apply : (a -> b) -> a -> b
apply f = \x => f x

||| Makes a function on pairs take the halves one at a time.
public export
curry : ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

||| Makes a function of two arguments take a pair.
public export
uncurry : (a -> b -> c) -> (a, b) -> c
uncurry f (x, y) = f x y

||| Dependent application, binding as loosely as possible.
public export %inline
($) : {0 a : Type} -> {0 b : a -> Type} -> ((x : a) -> b x) -> (x : a) -> b x
($) f x = f x

||| Pipes a value into the function on its right.
public export %inline
(|>) : a -> (a -> b) -> b
(|>) x f = f x

||| Pipes a value into the function on its left.
public export %inline
(<|) : (a -> b) -> a -> b
(<|) f x = f x

||| Applies one function to both sides of an equation.
public export
cong : {0 t, u : Type} -> {0 a, b : t} -> (0 f : t -> u) -> (0 p : a = b) -> f a = f b
cong f Refl = Refl

||| `cong` for two arguments.
export
cong2 : {0 t1, t2, u : Type} -> {0 a, b : t1} -> {0 c, d : t2} ->
        (0 f : t1 -> t2 -> u) -> (0 p1 : a = b) -> (0 p2 : c = d) -> f a c = f b d
cong2 f Refl Refl = Refl

||| `cong` for a dependent function.
public export
depCong : {0 a : Type} -> {0 p : a -> Type} -> (0 f : (x : a) -> p x) ->
          {0 x1, x2 : a} -> (prf : x1 = x2) -> f x1 ~=~ f x2
depCong f Refl = Refl

||| `cong2` for a dependent function.
public export
depCong2 : {0 a : Type} -> {0 p : a -> Type} -> {0 q : (x : a) -> (y : p x) -> Type} ->
           (0 f : (x : a) -> (y : p x) -> q x y) ->
           {0 x1, x2 : a} -> (prfX : x1 = x2) ->
           {0 y1 : p x1} -> {y2 : p x2} -> (prfY : y1 ~=~ y2) -> f x1 y1 ~=~ f x2 y2
depCong2 f Refl Refl = Refl

||| An erased equation can be had at run time, since it holds no data.
export
irrelevantEq : {0 s, t : Type} -> {0 a : s} -> {0 b : t} -> (0 _ : a ~=~ b) -> a ~=~ b
irrelevantEq Refl = Refl

||| Truth values.
public export
data Bool = False | True

||| The opposite truth value.
public export %inline
not : (b : Bool) -> Bool
not True = False
not False = True

||| Conjunction. The right side runs only if the left holds.
public export %inline
(&&) : (b : Bool) -> Lazy Bool -> Bool
(&&) True x = Force x
(&&) False x = False

||| Disjunction. The right side runs only if the left fails.
public export %inline
(||) : (b : Bool) -> Lazy Bool -> Bool
(||) True x = True
(||) False x = Force x

||| `if`, as a function.
public export %inline
ifThenElse : (b : Bool) -> Lazy a -> Lazy a -> a
ifThenElse True yes no = Force yes
ifThenElse False yes no = Force no

||| Reads the result of a primitive comparison: anything but zero is true.
public export %inline
intToBool : Int -> Bool
intToBool 0 = False
intToBool x = True

||| Lists that grow at the front.
public export
data List a = Nil | (::) a (List a)

%name List xs, ys, zs

||| Lists that grow at the back.
public export
data SnocList a = Lin | (:<) (SnocList a) a

%name SnocList sx, sy, sz
