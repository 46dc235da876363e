||| Evidence that a value stands at a numbered place in a vector.
module Data.Vect.AtIndex

import Data.Vect
import Decidable.Equality

%default total

||| The value is the element at this position.
public export
data AtIndex : (idx : Fin n) -> (xs : Vect n type) -> (x : type) -> Type where
  Here : AtIndex FZ (x :: xs) x
  There : (later : AtIndex rest xs x) -> AtIndex (FS rest) (y :: xs) x

namespace Check
  public export
  elemDiffers : (y = x -> Void) -> AtIndex FZ (y :: xs) x -> Void
  elemDiffers differs Here = differs Refl

  public export
  elemNotInRest : (AtIndex z xs x -> Void) -> AtIndex (FS z) (y :: xs) x -> Void
  elemNotInRest absent (There further) = absent further

  ||| Decides whether a given value is at a position.
  public export
  index : DecEq type => (idx : Fin n) -> (x : type) -> (xs : Vect n type) -> Dec (AtIndex idx xs x)
  index FZ wanted (candidate :: _) =
    case decEq candidate wanted of
      Yes Refl => Yes Here
      No differs => No (elemDiffers differs)
  index (FS i) wanted (_ :: others) =
    case Check.index i wanted others of
      Yes further => Yes (There further)
      No absent => No (elemNotInRest absent)

namespace Find
  public export
  elemNotInRest : (DPair type (AtIndex x xs) -> Void) -> DPair type (AtIndex (FS x) (y :: xs)) -> Void
  elemNotInRest absent (found ** There further) = absent (found ** further)

  ||| The value at a position, with the evidence.
  public export
  index : DecEq type => (idx : Fin n) -> (xs : Vect n type) -> Dec (DPair type (AtIndex idx xs))
  index FZ (found :: _) = Yes (found ** Here)
  index (FS i) (_ :: others) =
    case Find.index i others of
      Yes (found ** further) => Yes (found ** There further)
      No absent => No (Find.elemNotInRest absent)
