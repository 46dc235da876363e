||| `:printdef`: a definition or an implementation, as the elaborator left it.
module Repl.Definition

import Core.Pattern
import Core.Scope
import Data.Maybe
import Data.String
import Edit.Listing
import Edit.Place
import Elab.Declare.Site
import Elab.State.Hints
import Repl.Names
import Repl.State
import Unify.Convert

%default covering

clauseText : Style -> Elab -> Name -> Clause -> IO String
clauseText style elab name clause = do
  patterns <- readPatterns elab.machine.globals clause.steps
  let matched = map (patternTerm (testsByLevel patterns.clauseTests) (variable patterns.variableCount))
                    patterns.argumentLevels
  let used = freeLevels patterns.variableCount clause.rightSide
  -- Only what is printed keeps its name, or a hidden namesake would put a prime on it.
  let hidden = filter (\level => not (elem level used)) (map testedLevel patterns.clauseTests)
  let names = [ if elem level hidden then "_" else text
              | (level, text) <- zip (levelsFor 0 clause.variableNames) clause.variableNames ]
  let sides = [headTerm (HeadName name) matched, clause.rightSide]
  map (joinBy " = ") (traverse (prettyWith style elab.machine.globals (reverse names)) sides)

||| The clauses of a function, each followed by those of its `with` block.
clauseTexts : Style -> Elab -> Definition -> IO (List String)
clauseTexts style elab entry = map concat $ for (clausesOf entry) $ \clause => do
  own <- clauseText style elab entry.definedName clause
  (Global helper, _) <- pure (unapply clause.rightSide)
    | _ => pure [own]
  if not (isWithBlock helper.label) then pure [own] else
    map ((own ::) . indented) (definition elab helper >>= clauseTexts style elab)

describeDefinition : Style -> Elab -> Definition -> IO (List String)
describeDefinition style elab entry = do
  heading <- signatureOf style elab entry.definedName
  case (entry.body, isProjection entry) of
    (Function _ _, False) => map (heading ::) (clauseTexts style elab entry)
    (TypeConstructor _, _) => do
      members <- traverse (shortSignature style elab) (fromMaybe (constructorsIn entry) (interfaceMethods entry))
      pure ("\{if isInterface entry then "interface" else "data"} \{heading}" :: indented members)
    (Foreign _ specifiers, _) => pure [unwords ("%foreign" :: map show specifiers), heading]
    _ => pure [heading]

||| The global that a term calls, under any lambdas.
calledBy : Term -> Maybe Name
calledBy (Lam _ _ inner) = calledBy inner
calledBy term = case fst (unapply term) of
  Global name => Just name
  _ => Nothing

||| Whether a method's only clause calls the interface's default.
isDefaulted : Definition -> Bool
isDefaulted entry = any (any (isDefault . unnumbered . label) . calledBy . rightSide) (clausesOf entry)
  where
    isDefault : Label -> Bool
    isDefault (PartOf DefaultBody _) = True
    isDefault _ = False

||| The methods of an implementation, with a blank line between each and the next.
methodTexts : Style -> Elab -> Definition -> IO (List String)
methodTexts style elab whole = do
  let fields = concatMap (mapMaybe (calledBy . snd) . snd . unapply . rightSide) (clausesOf whole)
  methods <- traverse (definition elab) (filter isMethodBody fields)
  map (intercalate [""]) $ for methods $ \method => do
    heading <- shortSignature style elab method.definedName
    clauses <- if isDefaulted method then pure ["-- the default of the interface"] else clauseTexts style elab method
    pure (heading :: clauses)

||| The implementation whose result is a type. Its variables and constraints may be anything.
implementationAt : Elab -> Raw -> IO (Maybe Definition)
implementationAt elab raw = do
  (around, wanted) <- elaborateType elab topSite raw >>= eval elab.machine Empty >>= openAll elab.machine emptyContext
  VCon former _ <- whnf elab.machine wanted
    | _ => pure Nothing
  candidates <- hintsFor elab topScope former >>= traverse (definition elab)
  fitting <- for (filter buildsDictionary candidates) $ \entry => do
    fits <- supposing elab.machine (eval elab.machine Empty entry.signature >>= gives around wanted)
    pure [entry | fits]
  pure (head' (concat fitting))
  where
    gives : Context -> (wanted : Value) -> Value -> IO Bool
    gives around wanted type = do
      VPi _ _ _ _ outer codomain <- whnf elab.machine type
        | result => map holds (unify elab.machine Guessing around.size result wanted)
      meta <- newMetaEntry elab.machine Invertible around.size
      eval elab.machine (Extend (VMeta meta around.env Bare) outer) codomain >>= gives around wanted

||| The text is a name, or an interface with its arguments.
export
showDefinition : Repl -> String -> IO ()
showDefinition repl text = do
  raw@(RApp _ _ _) <- readName repl text
    | _ => forEachName repl text describeDefinition
  elab <- elabOf repl
  style <- styleOf repl
  Just whole <- tentatively elab (spanOf raw) (implementationAt elab raw) >>= orReport repl text
    | Nothing => reject repl (NoImplementationOf text)
  methodTexts style elab whole >>= putStr . unlines
