||| Numbers in base sixteen.
module Support.Hexadecimal

import Data.String

%default covering

||| In lower case, with zeros in front up to the width.
export
hexadecimal : (width : Int) -> (natural : Int) -> String
hexadecimal width value =
  if width <= 0 && value == 0 then "" else hexadecimal (width - 1) (value `div` 16) ++ pack [digit (value `mod` 16)]
  where
    digit : Int -> Char
    digit small = chr (if small < 10 then ord '0' + small else ord 'a' + small - 10)

||| Unicode's name for a character, such as `U+00A0`.
export
codePoint : Char -> String
codePoint character = "U+" ++ toUpper (hexadecimal 4 (ord character))
