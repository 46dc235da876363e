||| Pragmas that stand among declarations.
module Elab.Declare.Directive

import Data.List
import Elab.Declare.Site
import Elab.Declare.Specifiers
import Elab.Finish
import Elab.State
import Elab.State.Names
import Elab.State.Problem

%default covering

isNumberType : Elab -> Term -> IO Bool
isNumberType elab type = case fst (unapply type) of
  Global former => do
    Just makers <- constructorsOf elab.machine former
      | Nothing => pure False
    types <- traverse (map signature . definition elab) makers
    pure (isNatShaped former types || isNatShaped former (reverse types))
  _ => pure False

||| The compiler picks representations by itself, so `%builtin` only confirms the shape.
checkBuiltin : Elab -> Span -> BuiltinKind -> Name -> IO ()
checkBuiltin elab span kind name = do
  entry <- definition elab name
  fits <- case (kind, runtimeDomains entry.signature ++ [resultOf entry.signature]) of
    (Natural, _) => isNumberType elab (Global name)
    (NaturalToInteger, [number, ScalarType IntegerType]) => isNumberType elab number
    (IntegerToNatural, ScalarType IntegerType :: rest) =>
      map (any id) (traverse (isNumberType elab) (take 1 (reverse rest)))
    _ => pure False
  unless fits (refuse elab span (BadBuiltin name kind))

||| The one global that a name refers to, even if it is private.
globalInView : Elab -> Site -> Span -> Written -> IO Name
globalInView elab site span written = do
  [only] <- matchingOffers elab written
    | _ => uniqueGlobal elab site.siteScope span written
  pure only.offeredName

||| Refuses a name that means nothing. It may mean several things.
export
confirmDefined : Elab -> Site -> Span -> Written -> IO ()
confirmDefined elab site span written = do
  [] <- matchingOffers elab written
    | _ => pure ()
  SomeGlobals [] <- meaningOf elab site.siteScope written
    | _ => pure ()
  undefinedName elab site.siteScope span written

export
applyDirective : Elab -> Site -> Span -> Directive -> (arguments : List Raw) -> IO ()
applyDirective elab site span directive arguments = case directive of
  DefaultTotality totality => changeSettings elab { defaultTotality := totality }
  UnboundImplicits wanted => changeSettings elab { bindsImplicits := wanted }
  PrefixProjections wanted => changeSettings elab { prefixProjections := wanted }
  SearchDepth depth => changeSettings elab { searchDepth := depth }
  TotalityDepth depth => changeSettings elab { totalityDepth := Just depth }
  HasRole role written => changeSettings elab { roleNames $= ((role, written.word) ::) }
  Hide written => do
    name <- globalInView elab site span written
    ignore (setHidden elab (MkWritten (Exactly name.space) name.label) True)
  Unhide written => unless !(setHidden elab written False) (refuse elab span (Undefined written []))
  NameHint written names => named written >>= \name => changeDefinition elab name { attributes.nameHints $= (++ names) }
  PairType pair first second => do
    former <- named pair
    for_ [first, second] (named >=> addHint elab site . MkHint Parent former)
  Builtin kind written => named written >>= checkBuiltin elab span kind
  RewriteRule equality lemma => traverse_ (confirmDefined elab site span) [equality, lemma]
  Start => do
    first <- nextProblem elab
    traverse_ (infer elab site.siteScope) arguments
    settle elab first
  Supplements written => do
    name <- globalInView elab site span written
    Foreign _ _ <- map body (definition elab name)
      | _ => refuse elab span (NotForeign name)
    when (any isForGo !(evaluateSpecifiers elab site arguments)) (refuse elab span LateForeign)
    where
    named : Written -> IO Name
    named = uniqueGlobal elab site.siteScope span
