||| Proving any preorder as a chain of steps, each with its reason.
module Syntax.PreorderReasoning.Generic

import Control.Relation
import Control.Order
import public Syntax.PreorderReasoning.Ops

%default total

||| The next value of a chain, and why the one before is related to it.
public export
data Step : (leq : a -> a -> Type) -> a -> a -> Type where
  (...) : {0 leq : a -> a -> Type} -> (y : a) -> leq x y -> Step leq x y

||| A chain of related values.
public export
data FastDerivation : (leq : a -> a -> Type) -> (x : a) -> (y : a) -> Type where
  (|~) : (x : a) -> FastDerivation leq x x
  (<~) : {x, y : a} -> FastDerivation leq x y -> {0 z : a} -> (step : Step leq y z) -> FastDerivation leq x z

||| Whether a chain has no step, one, or more.
public export
data DerivationType : FastDerivation leq x y -> Type where
  TrivialDerivation : DerivationType ((|~) {leq} x)
  SingleStepDerivation : {0 step : Step leq x y} -> DerivationType ((|~) x <~ step)
  NonTrivialDerivation : {0 der : FastDerivation leq x y} -> {0 step1 : Step leq y z} -> {0 step2 : Step leq z w} ->
                         DerivationType (der <~ step1 <~ step2)

public export
derivationType : (der : FastDerivation leq x y) -> DerivationType der
derivationType ((|~) _) = TrivialDerivation
derivationType ((|~) _ <~ _) = SingleStepDerivation
derivationType (_ <~ _ <~ _) = NonTrivialDerivation

||| The least that the relation must offer for the ends of a chain to be related.
public export
0 Prerequisite : {0 der : FastDerivation {a = dom} leq x y} -> DerivationType der -> Type
Prerequisite TrivialDerivation = Reflexive dom leq
Prerequisite SingleStepDerivation = ()
Prerequisite NonTrivialDerivation = Transitive dom leq

||| What suffices for a chain of several steps suffices without the last.
public export
inductivePrerequisite : (der : FastDerivation leq x y) -> (0 step1 : Step leq y z) -> (0 step2 : Step leq z w) ->
                        Prerequisite (derivationType (der <~ step1 <~ step2)) ->
                        Prerequisite (derivationType (der <~ step1))
inductivePrerequisite ((|~) _) _ _ _ = ()
inductivePrerequisite (_ <~ _) _ _ joins = joins

||| A preorder suffices for any chain.
public export
preorderPrerequisite : Preorder dom leq => (der : FastDerivation leq x y) -> Prerequisite (derivationType der)
preorderPrerequisite ((|~) _) = the (Reflexive dom leq) %search
preorderPrerequisite ((|~) _ <~ _) = ()
preorderPrerequisite (_ <~ _ <~ _) = the (Transitive dom leq) %search

||| Relates the ends of a chain, asking no more of the relation than that chain needs.
public export
CalcSmart : {0 leq : dom -> dom -> Type} -> {0 x : dom} -> {0 y : dom} -> (der : FastDerivation leq x y) ->
            Prerequisite (derivationType der) => leq x y
CalcSmart ((|~) start) @{self} = reflexive @{self} {x = start}
CalcSmart ((|~) _ <~ (_ ... why)) = why
CalcSmart ((<~) {x = start} {y = middle} (earlier <~ step) (finish ... why)) @{joins} =
  transitive @{joins} {x = start} {y = middle} {z = finish}
             (CalcSmart (earlier <~ step) @{inductivePrerequisite earlier step (finish ... why) joins}) why

||| Relates the ends of a chain in a preorder.
public export
CalcWith : Preorder dom leq => {0 x : dom} -> {0 y : dom} -> (der : FastDerivation leq x y) -> leq x y
CalcWith chain = CalcSmart chain @{preorderPrerequisite chain}

||| A step by an equation.
public export
(~~) : {0 x : dom} -> {0 y : dom} -> FastDerivation leq x y -> {0 z : dom} -> (0 step : Step Equal y z) ->
       FastDerivation leq x z
chain ~~ (_ ... same) = replace {p = FastDerivation leq x} same chain

||| A step whose reason reads from right to left.
public export
(..<) : Symmetric a leq => (y : a) -> {x : a} -> leq y x -> Step leq x y
next ..< why = next ... symmetric {rel = leq} why

||| A step whose reason reads from left to right.
public export
(..>) : {0 leq : a -> a -> Type} -> (y : a) -> leq x y -> Step leq x y
(..>) = (...)

||| An equation as a step of a reflexive relation.
public export
(.=.) : Reflexive a leq => (y : a) -> {x : a} -> x === y -> Step leq x y
next .=. Refl = next ... reflexive {rel = leq}

||| Another name for `.=.`.
public export
(.=>) : Reflexive a leq => (y : a) -> {x : a} -> x === y -> Step leq x y
next .=> same = next .=. same

||| `.=.` with the equation turned round.
public export
(.=<) : Reflexive a leq => (y : a) -> {x : a} -> y === x -> Step leq x y
next .=< same = next .=. sym same

||| A step that holds by computation.
public export
(~=) : {0 y : dom} -> FastDerivation leq x y -> (0 z : dom) -> {auto xEqy : y = z} -> FastDerivation leq x z
(~=) chain _ {xEqy} = replace {p = FastDerivation leq x} xEqy chain
