||| What may stand inside `\{...}` in a string literal.
module Prelude.Interpolation

import Builtin

%default total

||| How a value is spliced into a string.
public export
interface Interpolation a where
  constructor MkInterpolation
  interpolate : a -> String

export %inline
Interpolation String where
  interpolate text = text

export
Interpolation Void where
  interpolate _ impossible
