||| Every order gives two semigroups.
module Control.Ord

%default total

namespace Semigroup
  ||| Keeps the greater value.
  public export
  [Maximum] Ord a => Semigroup a where
    (<+>) = max

  ||| Keeps the lesser value.
  public export
  [Minimum] Ord a => Semigroup a where
    (<+>) = min
