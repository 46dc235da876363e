||| Turning values into text that reads like source code.
module Prelude.Show

import Builtin
import Prelude.Basics
import Prelude.EqOrd
import Prelude.Num
import Prelude.Ops
import Prelude.Types

%default total

||| How tightly the surroundings of a shown value bind, loosest first.
public export
data Prec = Open | Equal | Dollar | Backtick | User Nat | PrefixMinus | App

||| The rank of a precedence, with all `User` levels alike.
public export
precCon : Prec -> Integer
precCon Open = 0
precCon Equal = 1
precCon Dollar = 2
precCon Backtick = 3
precCon (User _) = 4
precCon PrefixMinus = 5
precCon App = 6

export
Eq Prec where
  User left == User right = left == right
  left == right = precCon left == precCon right

export
Ord Prec where
  compare (User left) (User right) = compare left right
  compare left right = compare (precCon left) (precCon right)

||| Types with a printed form. Define either method.
public export
interface Show ty where
  constructor MkShow
  total
  show : (x : ty) -> String
  show x = showPrec Open x

  ||| The printed form, in brackets if the surroundings `d` call for them.
  total
  showPrec : (d : Prec) -> (x : ty) -> String
  showPrec _ x = show x

||| Brackets the text if asked to.
public export
showParens : (b : Bool) -> String -> String
showParens False text = text
showParens True text = "(" ++ text ++ ")"

||| Shows a constructor with its arguments, each from `showArg`.
public export
showCon : (d : Prec) -> (conName : String) -> (shownArgs : String) -> String
showCon d conName shownArgs = showParens (d >= App) (conName ++ shownArgs)

||| Shows a constructor's argument, with the space before it.
public export %tcinline
showArg : Show a => (x : a) -> String
showArg x = " " ++ showPrec App x

||| Brackets a negative numeral where its sign could be misread.
signedNumeral : Prec -> String -> String
signedNumeral d digits = showParens (d >= PrefixMinus && prim__strSubstr 0 1 digits == "-") digits

export
Show Int where
  show x = prim__cast_IntString x
  showPrec d x = signedNumeral d (prim__cast_IntString x)

export
Show Integer where
  show x = prim__cast_IntegerString x
  showPrec d x = signedNumeral d (prim__cast_IntegerString x)

export
Show Bits8 where
  show x = prim__cast_Bits8String x

export
Show Bits16 where
  show x = prim__cast_Bits16String x

export
Show Bits32 where
  show x = prim__cast_Bits32String x

export
Show Bits64 where
  show x = prim__cast_Bits64String x

export
Show Int8 where
  show x = prim__cast_Int8String x
  showPrec d x = signedNumeral d (prim__cast_Int8String x)

export
Show Int16 where
  show x = prim__cast_Int16String x
  showPrec d x = signedNumeral d (prim__cast_Int16String x)

export
Show Int32 where
  show x = prim__cast_Int32String x
  showPrec d x = signedNumeral d (prim__cast_Int32String x)

export
Show Int64 where
  show x = prim__cast_Int64String x
  showPrec d x = signedNumeral d (prim__cast_Int64String x)

export
Show Double where
  show x = prim__cast_DoubleString x
  showPrec d x = signedNumeral d (prim__cast_DoubleString x)

||| What follows the backslash in the escape of each character below the space.
controlEscapes : List String
controlEscapes =
  [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "a", "b", "t", "n", "v", "f", "r", "SO", "SI"
  , "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US" ]

||| What follows the backslash, for a character that needs one between these quotes.
escapeOf : (quote : Char) -> Char -> Maybe String
escapeOf quote c =
  if c == quote || c == '\\' then Just (prim__cast_CharString c)
  else if c < ' ' then getAt (integerToNat (prim__cast_CharInteger c)) controlEscapes
  else if ord c < 127 then Nothing
  else if ord c == 127 then Just "DEL"
  else Just (prim__cast_IntString (ord c))

||| Whether the next character would be read as more of the escape of `c`.
extendsEscape : Char -> List Char -> Bool
extendsEscape c [] = False
extendsEscape c (next :: _) = (ord c > 127 && isDigit next) || (ord c == 14 && next == 'H')

||| The inside of a literal and its closing quote.
escapeUpTo : (quote : Char) -> List Char -> List Char
escapeUpTo quote [] = [quote]
escapeUpTo quote (c :: rest) =
  case escapeOf quote c of
    Nothing => c :: escapeUpTo quote rest
    Just escape =>
      let ended = if extendsEscape c rest then escape ++ "\\&" else escape
      in '\\' :: (unpack ended ++ escapeUpTo quote rest)

export
Show Char where
  show c = pack ('\'' :: escapeUpTo '\'' [c])

export
Show String where
  show text = pack ('"' :: escapeUpTo '"' (unpack text))

export
Show Nat where
  show n = prim__cast_IntegerString (natToInteger n)

export
Show Bool where
  show False = "False"
  show True = "True"

export
Show Void where
  show _ impossible

export
Show () where
  show _ = "()"

export
(Show a, Show b) => Show (a, b) where
  show (x, y) = "(" ++ show x ++ ", " ++ show y ++ ")"

export
{0 a : Type} -> {0 p : a -> Type} -> (Show a, {y : a} -> Show (p y)) => Show (DPair a p) where
  show (MkDPair x evidence) = "(" ++ show x ++ " ** " ++ show evidence ++ ")"

||| The pieces of a shown list after its first element.
laterElements : Show a => List a -> List String
laterElements [] = ["]"]
laterElements (x :: xs) = ", " :: show x :: laterElements xs

export
Show a => Show (List a) where
  show [] = "[]"
  show (x :: xs) = fastConcat ("[" :: show x :: laterElements xs)

export
Show a => Show (Maybe a) where
  showPrec _ Nothing = "Nothing"
  showPrec d (Just x) = showCon d "Just" (showArg x)

export
(Show a, Show b) => Show (Either a b) where
  showPrec d (Left x) = showCon d "Left" (showArg x)
  showPrec d (Right y) = showCon d "Right" (showArg y)

export
Show Ordering where
  show LT = "LT"
  show EQ = "EQ"
  show GT = "GT"
