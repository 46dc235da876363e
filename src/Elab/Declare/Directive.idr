||| Pragmas that stand among declarations.
module Elab.Declare.Directive

import Data.List
import Elab.Declare.Site
import Elab.Finish
import Elab.State
import Elab.State.Names

%default covering

isNumberType : Elab -> Term -> IO Bool
isNumberType elab type = case fst (unapply type) of
  Global former => do
    Just makers <- constructorsOf elab.machine former
      | Nothing => pure False
    types <- traverse (map signature . definition elab) makers
    pure (isNatShaped former types || isNatShaped former (reverse types))
  _ => pure False

||| The types of the arguments that are there at run time, and then the result.
runtimeTypes : Term -> List Term
runtimeTypes (Pi Zero _ _ _ codomain) = runtimeTypes codomain
runtimeTypes (Pi _ _ _ domain codomain) = domain :: runtimeTypes codomain
runtimeTypes result = [result]

||| The compiler picks representations by itself, so `%builtin` only confirms the shape.
checkBuiltin : Elab -> Span -> BuiltinKind -> Name -> IO ()
checkBuiltin elab span kind name = do
  entry <- definition elab name
  fits <- case (kind, runtimeTypes entry.signature) of
    (Natural, _) => isNumberType elab (Global name)
    (NaturalToInteger, [number, ScalarType IntegerType]) => isNumberType elab number
    (IntegerToNatural, ScalarType IntegerType :: rest) =>
      anyHolds (isNumberType elab) (take 1 (reverse rest))
    _ => pure False
  unless fits (refuse elab span (BadBuiltin name kind))

export
applyDirective : Elab -> Site -> Span -> Directive -> IO ()
applyDirective elab _ _ (DefaultTotality totality) = changeSettings elab (\old => { defaultTotality := totality } old)
applyDirective elab _ _ (UnboundImplicits wanted) = changeSettings elab (\old => { bindsImplicits := wanted } old)
applyDirective elab _ _ (PrefixProjections wanted) = changeSettings elab (\old => { prefixProjections := wanted } old)
applyDirective elab _ _ (SearchDepth depth) = changeSettings elab (\old => { searchDepth := depth } old)
applyDirective elab _ _ (TotalityDepth depth) = changeSettings elab (\old => { totalityDepth := Just depth } old)
applyDirective elab site span (Hide written) = do
  found <- matchingOffers elab written
  name <- case found of
    [only] => pure only.offeredName
    _ => uniqueGlobal elab site.siteScope span written
  ignore (setHidden elab (MkWritten (Exactly name.space) name.label) True)
applyDirective elab _ span (Unhide written) =
  unless !(setHidden elab written False) (refuse elab span (Undefined written []))
applyDirective elab site span (NameHint written names) = do
  name <- uniqueGlobal elab site.siteScope span written
  changeDefinition elab name { attributes.nameHints $= (++ names) }
applyDirective elab site span (PairType pair first second) = do
  former <- uniqueGlobal elab site.siteScope span pair
  for_ [first, second] $ \half =>
    uniqueGlobal elab site.siteScope span half >>= addHint elab site . MkHint Parent former
applyDirective _ _ _ (RewriteRule _ _) = pure ()
applyDirective elab _ _ (HasRole role written) = changeSettings elab { roleNames $= ((role, written.word) ::) }
applyDirective elab site span (Builtin kind written) =
  uniqueGlobal elab site.siteScope span written >>= checkBuiltin elab span kind
-- This tunes a search that Gaian does differently: see `Elab.Term.Overload`.
applyDirective _ _ _ (AmbiguityDepth _) = pure ()
