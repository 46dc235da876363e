||| The declarations of data types, records and interfaces. Each rule starts after its keyword.
module Syntax.Parse.Data

import Basic.Quantity
import Basic.Span
import Data.Maybe
import Syntax.Parse.Binder
import Syntax.Parse.Cursor
import Syntax.Parse.Expression
import Syntax.Parse.Layout
import Syntax.Parse.Name
import Syntax.Problem
import Syntax.Raw
import Syntax.Surface
import Syntax.Token

%default covering

universe : Span -> Expr
universe at = SLeaf (RUniverse at)

||| The parameters after a name. `untyped` gives the type of one that states none.
parameterList : Parser -> (Span -> Expr) -> Int -> IO (List SBinder)
parameterList parser untyped indent = map concat (repeatWhile parser startsParameter parameter)
  where
    startsParameter : Token -> Bool
    startsParameter token = token.indentation > indent && (isIdentifier token || isToken "(" token || isToken "{" token)

    parameter : IO (List SBinder)
    parameter = do
      token <- peek parser
      case token.kind of
        Reserved "(" => pass parser token >> bracketedBinders parser untyped
        Reserved "{" => pass parser token >> implicitBinders parser (atom parser 0)
        _ => map (\(at, text) => [MkSBinder at Nothing SExplicit text (untyped at)]) (newName parser)

||| The options in square brackets after `where`.
typeOptions : Parser -> Int -> IO (List DataOption)
typeOptions parser indent = do
  present <- acceptWithin parser indent "["
  if not present then pure [] else do
    found <- separatedBy parser "," option
    expect parser "]"
    pure (concat found)
  where
    option : IO (List DataOption)
    option = do
      token <- peek parser
      case token.kind of
        Identifier "noHints" => pass parser token >> pure [WithoutHints]
        Identifier "uniqueSearch" => pass parser token >> pure [WithUniqueSearch]
        Identifier "external" => pass parser token >> pure [External]
        Identifier "noNewtype" => pass parser token >> pure []
        Identifier "search" => do
          pass parser token
          names <- repeatWhile parser isIdentifier (newName parser)
          if null names then expected parser "the parameters that determine a search"
            else pure [SearchOn (map snd names)]
        _ => expected parser "`search`, `noHints`, `uniqueSearch`, `external` or `noNewtype`"

documentedBy : Parser -> Token -> Modifiers
documentedBy parser token = MkModifiers (documentationAt parser token) Nothing []

||| `A, B : type`.
typedConstructors : Parser -> Int -> IO (List SClaim)
typedConstructors parser indent = do
  start <- peek parser
  names <- separatedBy parser "," (capitalName parser "a constructor")
  expect parser ":"
  stated <- expression parser Everything indent
  end <- since parser start.extent
  pure (map (\(at, text) => MkSClaim (through at end) (documentedBy parser start) Many text stated) names)

||| A constructor and the types of its fields, which builds the given type.
shortConstructor : Parser -> Int -> Expr -> IO SClaim
shortConstructor parser indent built = do
  sign <- lastToken parser
  start <- peek parser
  (_, text) <- capitalName parser "a constructor"
  backwards <- argumentsOnto parser indent []
  at <- since parser start.extent
  fields <- traverse (field at) (reverse backwards)
  let documented = if documentationAt parser start == "" then sign else start
  pure (MkSClaim at (documentedBy parser documented) Many text (SPi at fields built))
  where
    field : Span -> SArgument -> IO SBinder
    field _ (SPositional domain) = pure (unnamedBinder SExplicit domain)
    field _ (SInstance constraint) = pure (unnamedBinder SAuto constraint)
    field at _ = refuse parser at (ExpectedToken "the types of the constructor's fields" "a named argument")

||| Reads the name of a type, and then the rest of its declaration. A qualified name defines a type that was
||| declared elsewhere, so the declaration goes in that namespace.
withTypeName : Parser -> String -> (Span -> Label -> IO SDeclaration) -> IO SDeclaration
withTypeName parser what rest = do
  token <- peek parser
  case token.kind of
    Qualified home text => do
      pass parser token
      map (\found => SNamespace token.extent (Exactly (fromString home)) [found]) (rest token.extent (User text))
    _ => capitalName parser what >>= uncurry rest

export
dataDeclaration : Parser -> Int -> Span -> Modifiers -> IO SDeclaration
dataDeclaration parser indent start stated = withTypeName parser "a type" $ \nameAt, text => do
  declared <- optionalAfter parser ":" (expression parser Everything indent)
  defined <- accept parser "where"
  case (defined, declared) of
    (True, _) => do
      chosen <- typeOptions parser indent
      claims <- block parser indent (typedConstructors parser)
      at <- since parser start
      pure (SData at stated text declared chosen (Just (concat claims)))
    (False, Just _) => do
      token <- peek parser
      when (token.indentation > indent && isToken ":" token) (expected parser "`where` before the constructors")
      at <- since parser start
      pure (SData at stated text declared [] Nothing)
    (False, Nothing) => do
      binders <- parameterList parser universe indent
      heading <- since parser nameAt
      hasSign <- accept parser "="
      unless hasSign (expected parser "`=` or `:`")
      let built = applyExpr heading (nameExpr nameAt text) (map passed binders)
      claims <- separatedBy parser "|" (shortConstructor parser indent built)
      at <- since parser start
      pure (SData at stated text (Just (SPi heading binders (universe heading))) [] (Just claims))
  where
    passed : SBinder -> SArgument
    passed (MkSBinder at _ SExplicit text _) = SPositional (nameExpr at text)
    passed (MkSBinder at _ _ text _) = SNamed at text (nameExpr at text)

||| The body of a record or interface: `constructor Name` if that comes first, and its other entries.
bodyWithConstructor : Parser -> Int -> (Int -> IO (List a)) -> IO (Maybe Label, List a)
bodyWithConstructor parser outer member = do
  first <- peek parser
  found <- block parser outer (entry (if isToken "{" first then first.ordinal + 1 else first.ordinal))
  pure (case found of
          (named, _) :: _ => (named, concatMap snd found)
          [] => (Nothing, []))
  where
    entry : Int -> Int -> IO (Maybe Label, List a)
    entry firstOrdinal indent = do
      token <- peek parser
      next <- following parser token
      if token.ordinal == firstOrdinal && isWord "constructor" token && not (isToken ":" next || isToken "," next)
        then pass parser token >> map (\(_, text) => (Just text, [])) (capitalName parser "a constructor")
        else map (\items => (Nothing, items)) (member indent)

recordField : Parser -> Int -> IO (List (String, SBinder))
recordField parser indent = do
  start <- peek parser
  typed <- startsSignature parser start
  binders <- if isToken "{" start then pass parser start >> implicitBinders parser (atom parser 0)
    else if typed then typedNames parser wildcard SExplicit indent
    else optionalQuantity parser *> separatedBy parser "," (newName parser) *> expected parser "`:`"
  traverse (named start) binders
  where
    named : Token -> SBinder -> IO (String, SBinder)
    named _ (MkSBinder at _ _ "_" _) = refuse parser at (ExpectedToken "the name of a field" "`_`")
    named start binder = pure (documentationAt parser start, binder)

export
recordDeclaration : Parser -> Int -> Span -> Modifiers -> IO SDeclaration
recordDeclaration parser indent start stated = withTypeName parser "a record" $ \_, text => do
  binders <- parameterList parser wildcard indent
  token <- peek parser
  if isToken "where" token then do
      pass parser token
      chosen <- typeOptions parser indent
      (builder, fields) <- bodyWithConstructor parser indent (recordField parser)
      at <- since parser start
      pure (SRecord at stated text binders chosen builder (Just fields))
    else if isToken ":" token then expected parser "`where`"
    else map (\at => SRecord at stated text binders [] Nothing Nothing) (since parser start)

||| Each constraint of a tuple on its own.
splitConstraints : SBinder -> List SBinder
splitConstraints (MkSBinder _ _ _ "_" (STuple _ components)) =
  concatMap (maybe [] (splitConstraints . unnamedBinder SAuto)) components
splitConstraints binder = [binder]

||| The constraints before the name of an interface.
parentConstraints : Parser -> Int -> IO (List SBinder)
parentConstraints parser indent = do
  start <- peek parser
  let decides = \token => isToken "=>" token || isToken "where" token || token.indentation <= indent
  found <- findAhead parser decides start
  if not (isToken "=>" found) then pure [] else do
    first <- constraintBinders parser indent
    expect parser "=>"
    others <- parentConstraints parser indent
    pure (concatMap splitConstraints first ++ others)

export
interfaceDeclaration : Parser -> Int -> Span -> Modifiers -> IO SDeclaration
interfaceDeclaration parser indent start stated = do
  constraints <- parentConstraints parser indent
  (_, text) <- newName parser
  binders <- parameterList parser wildcard indent
  determining <- optionalAfter parser "|" (separatedBy parser "," (map snd (newName parser)))
  found <- optionalAfter parser "where" (bodyWithConstructor parser indent (declaration parser))
  at <- since parser start
  let (builder, methods) = fromMaybe (Nothing, []) found
  pure (SInterface at stated text constraints binders (fromMaybe [] determining) builder (joinClauses methods))
