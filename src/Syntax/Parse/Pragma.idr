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

specifiers : Parser -> Int -> IO (List Expr)
specifiers parser indent = block parser indent (\_ => peek parser >>= expression parser Everything . indentation)

||| The pragmas that only mark the declaration after them.
markers : List (String, List FunctionOption)
markers =
  [ ("inline", [Inlined Inline]), ("noinline", [Inlined NoInline]), ("tcinline", [TerminationInline])
  , ("deprecate", [Deprecated]), ("hint", [IsHint Direct]), ("globalhint", [IsHint Everywhere])
  , ("defaulthint", [IsHint Fallback]), ("unsafe", []) ]

isTotality : FunctionOption -> Bool
isTotality (Requires _) = True
isTotality _ = False

isInlining : FunctionOption -> Bool
isInlining (Inlined _) = True
isInlining _ = False

||| The doc comment, visibility, totality and pragmas before a declaration, in any order.
export
modifiers : Parser -> Int -> IO (Modifiers, List (SpecifierUse, List Expr))
modifiers parser indent = go (MkModifiers "" Nothing [])
  where
    go : Modifiers -> IO (Modifiers, List (SpecifierUse, List Expr))
    go earlier = do
      token <- peek parser
      let found = { documentation $= (++ documentationAt parser token) } earlier
      let once = \what, isRepeated => when isRepeated (refuse parser token.extent (RepeatedModifier what))
      let visible = \stated =>
            once "visibility" (isJust found.statedVisibility) >> go ({ statedVisibility := Just stated } found)
      let adding = \added => go ({ options $= (++ added) } found)
      let specified = \use => do
            given <- pass parser token >> specifiers parser indent
            map (mapSnd ((use, given) ::)) (go found)
      case (token.kind, totalityAt token) of
        (_, Just stated) =>
          once "totality" (any isTotality found.options) >> pass parser token >> adding [Requires stated]
        (Reserved "private", _) => pass parser token >> visible Private
        (Reserved "export", _) => pass parser token >> visible Export
        (Reserved "public", _) => pass parser token >> expect parser "export" >> visible Public
        (Pragma "foreign", _) => specified Importing
        (Pragma "export", _) => specified Exporting
        (Pragma "nomangle", _) => specified Unmangled
        (Pragma "extern", _) => pass parser token >> map (mapSnd ((Importing, []) ::)) (go found)
        (Pragma "spec", _) => do
          next <- pass parser token >> peek parser
          names <- if next.indentation > indent then separatedBy parser "," (newName parser) else pure []
          adding [Specialises names]
        (Pragma text, _) => case lookup text markers of
          Just added =>
            once "inlining" (any isInlining added && any isInlining found.options) >> pass parser token >> adding added
          Nothing => pure (found, [])
        _ => pure (found, [])

fixityKindOf : String -> Maybe FixityKind
fixityKindOf keyword = find ((== keyword) . fixityKeyword) [InfixLeft, InfixRight, InfixNone, PrefixOnly]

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
  pure (SFixities at (map (\case Private => False; _ => True) stated.statedVisibility) fixities)
  where
    operator : IO String
    operator = do
      token <- peek parser
      case token.kind of
        Symbolic text => pass parser token >> pure text
        Backticked _ text => pass parser token >> pure text
        _ => expected parser "an operator"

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
    Nothing => SDirective at (Hide written) []
  _ => SDirective at (Hide written) []
hiding at written = SDirective at (Hide written) []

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
  "ambiguity_depth" => discarding (smallNumber parser)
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
  "start" => expression parser Everything indent >>= \entry => taking [entry] Start
  "foreign_impl" => name >>= \function => specifiers parser indent >>= \added => taking added (Supplements function)
  _ =>
    if elem pragma ["macro", "runElab", "TTImpLit", "nameLit", "declsLit"]
      then refuse parser start (UnsupportedReflection (quoted ("%" ++ pragma)))
      else refuse parser start (UnknownPragma pragma)
  where
    taking : List Expr -> Directive -> IO (List SDeclaration)
    taking arguments found = map (\at => [SDirective at found arguments]) (since parser start)

    directive : Directive -> IO (List SDeclaration)
    directive = taking []

    name : IO Written
    name = writtenName parser

    role : Convention -> IO (List SDeclaration)
    role given = name >>= directive . HasRole given
