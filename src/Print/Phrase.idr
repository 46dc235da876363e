||| Printed text that knows how tightly it binds, and so where it needs brackets.
module Print.Phrase

import Basic.Quantity
import Core.Term
import Data.String

%default total

public export
data Leaning = LeansLeft | LeansRight | LeansNeither

||| The outermost construct of a phrase, tightest first.
public export
data Form = Atom | Juxtaposed | Operated Int Leaning | Equated | OpenEnded

public export
record Phrase where
  constructor MkPhrase
  phraseForm : Form
  phraseText : String

export
atom : String -> Phrase
atom = MkPhrase Atom

bracketed : Phrase -> String
bracketed phrase = "(" ++ phrase.phraseText ++ ")"

||| The text of a phrase as an argument.
export
tight : Phrase -> String
tight (MkPhrase Atom text) = text
tight phrase = bracketed phrase

||| The text of a phrase on the left of an arrow.
export
closedOff : Phrase -> String
closedOff phrase = case phrase.phraseForm of
  OpenEnded => bracketed phrase
  _ => phrase.phraseText

export
juxtapose : Phrase -> List Phrase -> Phrase
juxtapose function [] = function
juxtapose (MkPhrase Juxtaposed text) arguments = MkPhrase Juxtaposed (joinBy " " (text :: map tight arguments))
juxtapose function arguments = MkPhrase Juxtaposed (joinBy " " (map tight (function :: arguments)))

||| The text of an operand, given which operations may stand there without brackets.
export
operand : (Int -> Leaning -> Bool) -> Phrase -> String
operand mayStand phrase = case phrase.phraseForm of
  Atom => phrase.phraseText
  Juxtaposed => phrase.phraseText
  Operated precedence leaning => if mayStand precedence leaning then phrase.phraseText else bracketed phrase
  _ => bracketed phrase

leanAlike : Leaning -> Leaning -> Bool
leanAlike LeansLeft LeansLeft = True
leanAlike LeansRight LeansRight = True
leanAlike _ _ = False

||| An operator between its operands, with only the brackets that its fixity demands.
export
operate : String -> Int -> Leaning -> Phrase -> Phrase -> Phrase
operate symbol precedence leaning left right =
  MkPhrase (Operated precedence leaning)
    (joinBy " " [operand (mayStand LeansLeft) left, symbol, operand (mayStand LeansRight) right])
  where
    mayStand : Leaning -> Int -> Leaning -> Bool
    mayStand side inner innerLeaning =
      inner > precedence || (inner == precedence && leanAlike side leaning && leanAlike side innerLeaning)

||| An operator between its operands, with brackets around every other operation that it meets.
export
operateBracketed : String -> Phrase -> Phrase -> Phrase
operateBracketed symbol left right =
  MkPhrase (Operated (-1) LeansNeither)
    (joinBy " " [operand (\_, _ => False) left, symbol, operand (\_, _ => False) right])

export
equate : Phrase -> Phrase -> Phrase
equate left right = MkPhrase Equated (operand (\_, _ => True) left ++ " = " ++ operand (\_, _ => True) right)

export
enclose : String -> String -> String -> List Phrase -> Phrase
enclose opening separator closing parts = atom (opening ++ joinBy separator (map phraseText parts) ++ closing)

||| `show` leaves out the point before an exponent, and adds the precision of a tiny number. No literal does.
realText : Double -> String
realText value = case break (== 'e') (takeWhile (/= '|') (unpack (show value))) of
  (digits, []) => pack digits
  (digits, exponent) => pack digits ++ (if elem '.' digits then "" else ".0") ++ pack exponent

export
literalPhrase : Literal -> Phrase
literalPhrase (Whole _ value) = MkPhrase (if value < 0 then Operated 0 LeansNeither else Atom) (show value)
literalPhrase (Real value) =
  MkPhrase (if value < 0.0 || 1.0 / value < 0.0 then Operated 0 LeansNeither else Atom) (realText value)
literalPhrase (Character value) = atom (show value)
literalPhrase (Text value) = atom (show value)
literalPhrase TheWorld = atom "%MkWorld"

||| What stands before a bound name.
export
quantityMark : Quantity -> String
quantityMark Zero = "0 "
quantityMark One = "1 "
quantityMark Many = ""

||| The fixities that the prelude declares.
export
preludeFixity : String -> Maybe (Int, Leaning)
preludeFixity symbol = map snd (find (\entry => elem symbol (words (fst entry))) declared)
  where
    declared : List (String, (Int, Leaning))
    declared =
      [ (":: ++", (7, LeansRight)), ("+ - <+>", (8, LeansLeft)), ("* / div mod", (9, LeansLeft))
      , ("== /= < <= > >= === ~=~", (6, LeansNeither)), ("&& #", (5, LeansRight)), ("|| <$> $> <$", (4, LeansRight))
      , (":< <><", (7, LeansLeft)), ("<>>", (6, LeansRight)), (". .:", (9, LeansRight)), ("<=>", (0, LeansNeither))
      , (">>= =<< >> >=> <=< <&>", (1, LeansLeft)), ("<|>", (2, LeansRight)), ("<*> *> <*", (3, LeansLeft))
      , ("$ <|", (0, LeansRight)), ("|> on", (0, LeansLeft)) ]
