||| Lets whole numbers stand inside `\{...}` without `show`.
module Data.Primitives.Interpolation

%default total

export Interpolation Int where interpolate number = show number
export Interpolation Int8 where interpolate number = show number
export Interpolation Int16 where interpolate number = show number
export Interpolation Int32 where interpolate number = show number
export Interpolation Int64 where interpolate number = show number
export Interpolation Bits8 where interpolate number = show number
export Interpolation Bits16 where interpolate number = show number
export Interpolation Bits32 where interpolate number = show number
export Interpolation Bits64 where interpolate number = show number
export Interpolation Integer where interpolate number = show number
export Interpolation Nat where interpolate number = show number
