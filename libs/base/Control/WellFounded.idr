||| Recursion that ends because a relation has no endless descent.
module Control.WellFounded

import Control.Relation
import Data.Nat

%default total

||| Evidence that every descent from `x` ends.
public export
data Accessible : (rel : a -> a -> Type) -> (x : a) -> Type where
  Access : {0 rel : a -> a -> Type} -> (rec : (y : a) -> rel y x -> Accessible rel y) -> Accessible rel x

||| Relations in which every descent ends.
public export
interface WellFounded (0 a : Type) (0 rel : a -> a -> Type) where
  wellFounded : (x : a) -> Accessible rel x

||| Recursion from an accessible value, with a result whose type depends on it.
export
accInd : {0 rel : a -> a -> Type} -> {0 P : a -> Type} ->
         (step : (x : a) -> ((y : a) -> rel y x -> P y) -> P x) -> (z : a) -> (0 acc : Accessible rel z) -> P z
accInd step start (Access below) = step start (\next, descent => accInd {rel} {P} step next (below next descent))

||| Recursion from an accessible value.
export
accRec : {0 rel : (arg1 : a) -> (arg2 : a) -> Type} ->
         (step : (x : a) -> ((y : a) -> rel y x -> b) -> b) -> (z : a) -> (0 acc : Accessible rel z) -> b
accRec step start acc = accInd {rel} {P = \_ => b} step start acc

||| What each step preserves holds of the result of `accInd`.
export
accIndProp : {0 rel : a -> a -> Type} -> {0 P : a -> Type} ->
             (step : (x : a) -> ((y : a) -> rel y x -> P y) -> P x) ->
             {0 RP : (x : a) -> P x -> Type} ->
             (ih : (x : a) -> (f : (y : a) -> rel y x -> P y) ->
                   ((y : a) -> (isRel : rel y x) -> RP y (f y isRel)) -> RP x (step x f)) ->
             (z : a) -> (0 acc : Accessible rel z) -> RP z (accInd {rel} {P} step z acc)
accIndProp step preserved start (Access below) =
  preserved start (\next, descent => accInd {rel} {P} step next (below next descent))
                  (\next, descent => accIndProp {rel} {P} step {RP} preserved next (below next descent))

||| `accRec`, from any value.
export
wfRec : (0 _ : WellFounded a rel) => (step : (x : a) -> ((y : a) -> rel y x -> b) -> b) -> a -> b
wfRec step start = accRec {rel} step start (wellFounded {rel} start)

||| `accInd`, from any value.
export
wfInd : (0 _ : WellFounded a rel) => {0 P : a -> Type} ->
        (step : (x : a) -> ((y : a) -> rel y x -> P y) -> P x) -> (myz : a) -> P myz
wfInd step start = accInd {rel} {P} step start (wellFounded {rel} start)

||| What each step preserves holds of the result of `wfInd`.
export
wfIndProp : (0 _ : WellFounded a rel) => {0 P : a -> Type} ->
            (step : (x : a) -> ((y : a) -> rel y x -> P y) -> P x) ->
            {0 RP : (x : a) -> P x -> Type} ->
            (ih : (x : a) -> (f : (y : a) -> rel y x -> P y) ->
                  ((y : a) -> (isRel : rel y x) -> RP y (f y isRel)) -> RP x (step x f)) ->
            (myz : a) -> RP myz (wfInd {rel} {P} step myz)
wfIndProp step preserved start = accIndProp {rel} {P} step {RP} preserved start (wellFounded {rel} start)

||| Types with a measure.
public export
interface Sized a where
  constructor MkSized
  total
  size : a -> Nat

||| The first value measures less than the second.
public export
Smaller : Sized a => a -> a -> Type
Smaller = \x, y => LT (size x) (size y)

||| Evidence that the measure cannot fall for ever.
public export
SizeAccessible : Sized a => a -> Type
SizeAccessible = Accessible Smaller

||| It never can.
export
sizeAccessible : Sized a => (x : a) -> SizeAccessible x
sizeAccessible start = Access (under (size start))
  where
    under : (bound : Nat) -> (y : a) -> LT (size y) bound -> SizeAccessible y
    under (S bound) y (LTESucc within) = Access (\z, less => under bound z (transitive {rel = LTE} less within))

||| Recursion on the measure, with a result whose type depends on the value.
export
sizeInd : Sized a => {0 P : a -> Type} -> (step : (x : a) -> ((y : a) -> Smaller y x -> P y) -> P x) -> (z : a) -> P z
sizeInd step start = accInd {rel = Smaller} {P} step start (sizeAccessible start)

||| Recursion on the measure.
export
sizeRec : Sized a => (step : (x : a) -> ((y : a) -> Smaller y x -> b) -> b) -> (z : a) -> b
sizeRec step start = accRec {rel = Smaller} step start (sizeAccessible start)

export
Sized Nat where
  size = id

export
WellFounded Nat LT where
  wellFounded n = sizeAccessible n

export
Sized (List a) where
  size = length

export
(Sized a, Sized b) => Sized (Pair a b) where
  size (x, y) = size x + size y
