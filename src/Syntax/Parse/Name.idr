||| Names, quantities and the small literals that declarations take.
module Syntax.Parse.Name

import Basic.Literal
import Basic.Quantity
import Basic.Span
import Data.List
import Syntax.Lex.Word
import Syntax.Parse.Cursor
import Syntax.Problem
import Syntax.Raw
import Syntax.Surface
import Syntax.Token

%default covering

||| What a name that belongs to the language stands for.
export
builtIn : Span -> String -> Maybe Expr
builtIn at "Type" = Just (SLeaf (RUniverse at))
builtIn at text =
  if text >= "a" || text == "World" then Nothing
  else if elem text ["Lazy", "Inf", "Delay", "Force"] then Just (SLaziness at text)
  else if namesLocation text then Just (SLocation at text)
  else map (SLeaf . RScalar at) (find ((== text) . scalarName) allScalars)

firstIs : (Char -> Bool) -> String -> Bool
firstIs test text = any test (unpack (substr 0 1 text))

||| Whether a name alone in a pattern is certainly a variable.
export
isVariableName : Label -> Bool
isVariableName text = not (firstIs (\first => first >= 'A' && first <= 'Z') "\{text}")

export
isLowerWord : String -> Bool
isLowerWord text = firstIs (\first => first >= 'a' && first <= 'z') text

export
isIdentifier : Token -> Bool
isIdentifier token = case token.kind of
  Identifier _ => True
  _ => False

||| An unqualified name that is being declared or bound.
export
newName : Parser -> IO (Span, Label)
newName parser = do
  token <- peek parser
  case token.kind of
    Identifier text => case builtIn token.extent text of
      Just _ => refuse parser token.extent (ReservedName text)
      Nothing => pass parser token >> pure (token.extent, fromString text)
    Reserved "(" => do
      inside <- following parser token
      after <- following parser inside
      case inside.kind of
        Reserved text => if isToken ")" after then refuse parser inside.extent (ReservedName text) else missing
        _ => missing
    Reserved text =>
      if isLowerWord text then refuse parser token.extent (ExpectedToken "a name" ("the keyword " ++ quoted text))
      else missing
    _ => missing
  where
    missing : IO (Span, Label)
    missing = expected parser "a name"

||| A new name or `_`.
export
boundName : Parser -> IO (Span, Label)
boundName parser = do
  token <- peek parser
  if isToken "_" token then pass parser token >> pure (token.extent, "_") else newName parser

||| The name of a type or constructor, which is capitalised or an operator.
export
capitalName : Parser -> String -> IO (Span, Label)
capitalName parser what = do
  (at, text) <- newName parser
  if firstIs (\first => isCapital first || isSymbol first) "\{text}" then pure (at, text)
    else refuse parser at (NotCapitalised what "\{text}")

||| A name that may be qualified.
export
writtenName : Parser -> IO Written
writtenName parser = do
  token <- peek parser
  case token.kind of
    Identifier text => pass parser token >> pure (MkWritten Unqualified (fromString text))
    Qualified prefixed text => pass parser token >> pure (MkWritten (Under prefixed) (fromString text))
    _ => expected parser "a name"

||| The dotted name of a module or namespace.
export
spaceName : Parser -> String -> IO (Span, String)
spaceName parser what = do
  token <- peek parser
  written <- writtenName parser
  if firstIs isCapital "\{written.word}" then pure (token.extent, "\{written}")
    else refuse parser token.extent (NotCapitalised what "\{written.word}")

isNumeral : Token -> Bool
isNumeral token = case token.kind of
  LiteralToken (Whole _ _) => True
  _ => False

||| The quantity before a name, if there is one.
export
optionalQuantity : Parser -> IO (Maybe Quantity)
optionalQuantity parser = do
  token <- peek parser
  case token.kind of
    LiteralToken (Whole _ amount) =>
      if amount > 1 then refuse parser token.extent BadQuantity
      else pass parser token >> pure (Just (if amount == 0 then Zero else One))
    _ => pure Nothing

||| The quantity before a pattern. A number that is the pattern, or starts it, is left alone.
export
patternQuantity : Parser -> IO (Maybe Quantity)
patternQuantity parser = do
  token <- peek parser
  if not (isNumeral token) then pure Nothing else do
    next <- following parser token
    let opens = isIdentifier next || isToken "_" next || isToken "(" next
    if opens && next.extent.startLine == token.extent.startLine then optionalQuantity parser else pure Nothing

||| Whether `name, name :` starts at a token, perhaps after a quantity.
export
startsSignature : Parser -> Token -> IO Bool
startsSignature parser start = if isNumeral start then following parser start >>= names else names start
  where
    names : Token -> IO Bool
    names token =
      if isIdentifier token || isToken "_" token then do
        next <- following parser token
        if isToken "," next then following parser next >>= names else pure (isToken ":" next)
      else pure False

export
smallNumber : Parser -> IO Int
smallNumber parser = do
  token <- peek parser
  case token.kind of
    LiteralToken (Whole _ amount) =>
      if amount < 1000000000 then pass parser token >> pure (cast amount)
      else refuse parser token.extent (ExpectedToken "a number below 1000000000" (show amount))
    _ => expected parser "a number"

||| A string without slices, if one continues the entry.
export
optionalString : Parser -> Int -> IO (Maybe String)
optionalString parser indent = do
  token <- peek parser
  case token.kind of
    LiteralToken (Text text) =>
      if token.indentation > indent then pass parser token >> pure (Just text) else pure Nothing
    _ => pure Nothing
