||| Proving an equation as a chain of steps, each with its reason.
|||
|||     Calc $ |~ first
|||            ~~ second ...(why)
module Syntax.PreorderReasoning

import public Syntax.PreorderReasoning.Ops

%default total

||| The next value of a chain, and why it equals the one before.
public export
data Step : a -> b -> Type where
  (...) : (0 y : a) -> (0 step : x ~=~ y) -> Step x y

||| A chain of equal values.
public export
data FastDerivation : (x : a) -> (y : b) -> Type where
  (|~) : (0 x : a) -> FastDerivation x x
  (~~) : FastDerivation x y -> (step : Step y z) -> FastDerivation x z

endsAgree : FastDerivation x y -> x ~=~ y
endsAgree ((|~) _) = Refl
endsAgree (earlier ~~ (_ ... Refl)) = endsAgree earlier

||| The equation between the ends of a chain.
public export
Calc : {0 x : a} -> {0 y : b} -> (0 der : FastDerivation x y) -> x ~=~ y
Calc chain = irrelevantEq (endsAgree chain)

||| A step whose reason reads from right to left.
public export
(..<) : (0 y : a) -> {0 x : b} -> (0 step : y ~=~ x) -> Step x y
next ..< why = next ... sym why

||| A step whose reason reads from left to right.
public export
(..>) : (0 y : a) -> (0 step : x ~=~ y) -> Step x y
(..>) = (...)

||| A step that holds by computation.
public export
(~=) : {0 y : dom} -> FastDerivation x y -> (0 z : dom) -> {auto 0 xEqy : y = z} -> FastDerivation x z
(~=) chain _ {xEqy = Refl} = chain
