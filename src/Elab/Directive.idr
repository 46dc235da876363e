||| Pragmas that stand among declarations.
module Elab.Directive

import Data.List
import Elab.Finish
import Elab.Names
import Elab.Site
import Elab.State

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
checkBuiltin : Elab -> Span -> String -> Name -> IO ()
checkBuiltin elab span kind name = do
  entry <- definition elab name
  fits <- case (kind, runtimeTypes entry.signature) of
    ("Natural", _) => isNumberType elab (Global name)
    ("NaturalToInteger", [number, ScalarType IntegerType]) => isNumberType elab number
    ("IntegerToNatural", ScalarType IntegerType :: rest) =>
      map (any id) (traverse (isNumberType elab) (take 1 (reverse rest)))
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
  (hidden, others) <- map (partition (\other => other.offeredName == name)) (offersOf elab written.word)
  setOffers elab written.word others
  offersOf elab (hiddenWord written.word) >>= setOffers elab (hiddenWord written.word) . (hidden ++)
applyDirective elab _ span (Unhide written) = do
  hidden <- matchingOffers elab ({ word := hiddenWord written.word } written)
  when (null hidden) (refuse elab span (Undefined written []))
  traverse_ (addOffer elab) hidden
  others <- offersOf elab (hiddenWord written.word)
  setOffers elab (hiddenWord written.word)
    (filter (\offer => not (elem offer.offeredName (map offeredName hidden))) others)
applyDirective elab site span (NameHint written names) = do
  name <- uniqueGlobal elab site.siteScope span written
  changeDefinition elab name (\entry => { attributes := entry.attributes ++ [NameHints names] } entry)
applyDirective elab site span (Role "pair" (pair :: halves)) = do
  former <- uniqueGlobal elab site.siteScope span pair
  for_ halves $ \half => do
    projection <- uniqueGlobal elab site.siteScope span half
    addHint elab site (MkHint Parent former projection)
applyDirective elab _ _ (Role role names) = for_ (take 1 names) $ \written =>
  changeSettings elab (\old => { roleNames := (role, written.word) :: old.roleNames } old)
applyDirective elab site span (Builtin kind written) =
  uniqueGlobal elab site.siteScope span written >>= checkBuiltin elab span kind
applyDirective elab _ _ (AllowOverloads written) =
  changeSettings elab (\old => { roleNames := ("overloadable", written.word) :: old.roleNames } old)
-- This tunes a search that Gaian does differently: see `Elab.Overload`.
applyDirective _ _ _ (AmbiguityDepth _) = pure ()
