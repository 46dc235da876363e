||| What may stand before a declaration, fixity declarations, and the pragmas that stand alone.
module Syntax.Parse.Pragma

import Basic.Literal
import Basic.Modifier
import Basic.Span
import Data.List
import Data.Maybe
import Syntax.Parse.Cursor
import Syntax.Parse.Layout
import Syntax.Parse.Name
import Syntax.Problem
import Syntax.Raw
import Syntax.Surface
import Syntax.Token

%default covering

totalityAt : Token -> Maybe Totality
totalityAt token = case token.kind of
  Reserved "total" => Just Total
  Reserved "covering" => Just Covering
  Reserved "partial" => Just Partial
  _ => Nothing

||| Reads the arguments of a pragma that has no effect here.
discarding : IO a -> IO (List b)
discarding rule = map (const []) rule

||| The string literals in a block of specifiers. One that is computed can only name another back end.
specifiers : Parser -> Int -> IO (List String)
specifiers parser indent = map (concatMap literal) (block parser indent (\_ => specifier))
  where
    specifier : IO Expr
    specifier = peek parser >>= \token => expression parser Everything token.indentation

    literal : Expr -> List String
    literal (SLeaf (ROverloaded _ (Text text))) = [text]
    literal _ = []

||| The rule for what follows a pragma that applies to a declaration.
optionRule : Parser -> Int -> Span -> String -> Maybe (IO (List FunctionOption))
optionRule _ _ _ "inline" = Just (pure [Inlined Inline])
optionRule _ _ _ "noinline" = Just (pure [Inlined NoInline])
optionRule _ _ _ "tcinline" = Just (pure [TerminationInline])
optionRule _ _ _ "deprecate" = Just (pure [Deprecated])
optionRule _ _ _ "hint" = Just (pure [IsHint Direct])
optionRule _ _ _ "globalhint" = Just (pure [IsHint Everywhere])
optionRule _ _ _ "defaulthint" = Just (pure [IsHint Fallback])
optionRule _ _ _ "extern" = Just (pure [IsForeign []])
optionRule _ _ _ "unsafe" = Just (pure [])
optionRule parser indent _ "foreign" = Just (map (\found => [IsForeign found]) (specifiers parser indent))
optionRule parser indent _ "export" = Just (map (\found => [Exported found]) (specifiers parser indent))
optionRule parser indent _ "nomangle" = Just (discarding (specifiers parser indent))
optionRule parser indent _ "spec" = Just $ do
  token <- peek parser
  if token.indentation > indent then discarding (separatedBy parser "," (newName parser)) else pure []
optionRule parser _ at "macro" = Just (refuse parser at (UnsupportedReflection "`%macro`"))
optionRule _ _ _ _ = Nothing

isTotality : FunctionOption -> Bool
isTotality (Requires _) = True
isTotality _ = False

isInlining : FunctionOption -> Bool
isInlining (Inlined _) = True
isInlining _ = False

||| The doc comment, visibility, totality and pragmas before a declaration, in any order.
export
modifiers : Parser -> Int -> IO Modifiers
modifiers parser indent = go (MkModifiers "" Nothing [])
  where
    go : Modifiers -> IO Modifiers

    visible : Modifiers -> Token -> Visibility -> IO Modifiers
    visible found token stated =
      if isJust found.statedVisibility then refuse parser token.extent (RepeatedModifier "visibility")
      else go ({ statedVisibility := Just stated } found)

    go earlier = do
      token <- peek parser
      let found = { documentation $= (++ documentationAt parser token) } earlier
      case (token.kind, totalityAt token) of
        (_, Just stated) =>
          if any isTotality found.options then refuse parser token.extent (RepeatedModifier "totality")
          else pass parser token >> go ({ options $= (++ [Requires stated]) } found)
        (Reserved "private", _) => pass parser token >> visible found token Private
        (Reserved "export", _) => pass parser token >> visible found token Export
        (Reserved "public", _) => pass parser token >> expect parser "export" >> visible found token Public
        (Pragma text, _) => case optionRule parser indent token.extent text of
          Just rule => do
            pass parser token
            added <- rule
            when (any isInlining added && any isInlining found.options) $
              refuse parser token.extent (RepeatedModifier "inlining")
            go ({ options $= (++ added) } found)
          Nothing => pure found
        _ => pure found

fixityKindOf : String -> Maybe FixityKind
fixityKindOf "infixl" = Just InfixLeft
fixityKindOf "infixr" = Just InfixRight
fixityKindOf "infix" = Just InfixNone
fixityKindOf "prefix" = Just PrefixOnly
fixityKindOf _ = Nothing

export
startsFixity : String -> Bool
startsFixity keyword = keyword == "typebind" || keyword == "autobind" || isJust (fixityKindOf keyword)

export
fixityDeclaration : Parser -> Modifiers -> IO SDeclaration
fixityDeclaration parser stated = do
  start <- peek parser
  let binding = if isToken "typebind" start then TypeBinding
                else if isToken "autobind" start then AutoBinding else NotBinding
  when (binding /= NotBinding) (pass parser start)
  token <- peek parser
  grouping <- case token.kind of
    Reserved keyword => maybe (expected parser "`infixr`") pure (fixityKindOf keyword)
    _ => expected parser "`infixr`"
  pass parser token
  level <- smallNumber parser
  operators <- separatedBy parser "," operator
  at <- since parser start.extent
  when (binding /= NotBinding && (grouping /= InfixRight || level /= 0)) (refuse parser at BindingFixity)
  let fixities = map (\text => MkFixity "" text grouping level binding) operators
  pure (SFixities at (map isExported stated.statedVisibility) fixities)
  where
    operator : IO String
    operator = do
      token <- peek parser
      case token.kind of
        Symbolic text => pass parser token >> pure text
        Backticked _ text => pass parser token >> pure text
        _ => expected parser "an operator"

    isExported : Visibility -> Bool
    isExported Private = False
    isExported _ = True

oneOf : Parser -> (wanted : String) -> List (String, a) -> IO a
oneOf parser wanted choices = do
  token <- peek parser
  case filter (\choice => isWord (fst choice) token) choices of
    (_, choice) :: _ => pass parser token >> pure choice
    [] => expected parser wanted

switch : Parser -> IO Bool
switch parser = oneOf parser "`on` or `off`" [("on", True), ("off", False)]

||| `%hide M.infixl.(+)` hides a fixity; any other name is a definition's.
hiding : Span -> Written -> SDeclaration
hiding at written@(MkWritten (Under space) word) = case break (== '.') (reverse (unpack space)) of
  (keyword, _ :: outer) => case fixityKindOf (pack (reverse keyword)) of
    Just grouping => SHideFixity at (pack (reverse outer)) grouping "\{word}"
    Nothing => SDirective at (Hide written)
  _ => SDirective at (Hide written)
hiding at written = SDirective at (Hide written)

||| What follows a pragma that stands alone, at a place. Those that tune only another back end, or Idris 2's
||| own logs and limits, give nothing.
export
pragmaDeclaration : Parser -> Int -> Span -> String -> IO (List SDeclaration)
pragmaDeclaration parser indent start pragma = case pragma of
  "default" => do
    token <- peek parser
    case totalityAt token of
      Just stated => pass parser token >> directive (DefaultTotality stated)
      Nothing => expected parser "`total`, `covering` or `partial`"
  "hide" => do
    written <- writtenName parser
    at <- since parser start
    pure [hiding at written]
  "unhide" => writtenName parser >>= directive . Unhide
  "name" => do
    written <- writtenName parser
    names <- separatedBy parser "," (newName parser)
    directive (NameHint written (map snd names))
  "unbound_implicits" => switch parser >>= directive . UnboundImplicits
  "prefix_record_projections" => switch parser >>= directive . PrefixProjections
  "ambiguity_depth" => smallNumber parser >>= directive . AmbiguityDepth
  "auto_implicit_depth" => smallNumber parser >>= directive . SearchDepth
  "totality_depth" => smallNumber parser >>= directive . TotalityDepth
  "allow_overloads" => role Overloadable
  "builtin" => do
    let kinds = map (\kind => (show kind, kind)) [Natural, NaturalToInteger, IntegerToNatural]
    [| Builtin (oneOf parser "`Natural`, `NaturalToInteger` or `IntegerToNatural`" kinds) name |] >>= directive
  "pair" => [| PairType name name name |] >>= directive
  "rewrite" => [| RewriteRule name name |] >>= directive
  "integerLit" => role (Converts IntegerType)
  "stringLit" => role (Converts StringType)
  "charLit" => role (Converts CharType)
  "doubleLit" => role (Converts DoubleType)
  "transform" => do
    label <- optionalString parser indent >>= maybe (expected parser "a string") pure
    left <- expression parser BeforeEquals indent
    expect parser "="
    right <- expression parser Everything indent
    at <- since parser start
    pure [STransform at label left right]
  "language" => discarding (oneOf parser "`ElabReflection`" [("ElabReflection", ()), ("Borrowing", ())])
  "logging" => do
    silenced <- acceptIf parser (isWord "off")
    if silenced then pure [] else discarding (optionalString parser indent *> smallNumber parser)
  "auto_lazy" => discarding (switch parser)
  "search_timeout" => discarding (smallNumber parser)
  "nf_metavar_threshold" => discarding (smallNumber parser)
  "cg" => pure []
  "start" => discarding (expression parser Everything indent)
  "foreign_impl" => do
    added <- writtenName parser *> specifiers parser indent
    if any (\specifier => substr 0 3 specifier == "go:") added then refuse parser start LateForeign else pure []
  _ =>
    if elem pragma ["runElab", "TTImpLit", "nameLit", "declsLit"]
      then refuse parser start (UnsupportedReflection (quoted ("%" ++ pragma)))
      else refuse parser start (UnknownPragma pragma)
  where
    directive : Directive -> IO (List SDeclaration)
    directive found = map (\at => [SDirective at found]) (since parser start)

    name : IO Written
    name = writtenName parser

    role : Convention -> IO (List SDeclaration)
    role given = name >>= directive . HasRole given
