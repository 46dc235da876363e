||| Elaborating a `%transform` rule into the two definitions that `Core.Rule` describes.
module Elab.Declare.Transform

import Core.Rule
import Core.Scope
import Data.List
import Elab.Declare.Function
import Elab.Declare.Site
import Elab.Finish.Lift
import Elab.State
import Elab.State.Names
import Elab.State.Problem
import Elab.State.Telescope
import Support.Escape

%default covering

||| A left side, under binders for its variables.
record Template where
  constructor MkTemplate
  variables : List Parameter
  sideType : Term
  side : Term

constraintCount : Term -> Nat
constraintCount (Pi _ _ Auto _ codomain) = S (constraintCount codomain)
constraintCount (Pi _ _ _ _ codomain) = constraintCount codomain
constraintCount _ = 0

||| A call of exactly this function, with a variable for each dictionary that is not given.
callOf : Span -> Definition -> List Argument -> Raw
callOf span entry given = case given ++ map dictionary (take missing [1 .. missing]) of
  [] => function
  arguments => RApp span function arguments
  where
    function : Raw
    function = exactly span entry.definedName

    isGiven : Argument -> Bool
    isGiven (Instance _) = True
    isGiven (Named _ text _) = namesConstraint text entry.signature
      where
        namesConstraint : Label -> Term -> Bool
        namesConstraint wanted (Pi _ name Auto _ codomain) = name == wanted || namesConstraint wanted codomain
        namesConstraint wanted (Pi _ _ _ _ codomain) = namesConstraint wanted codomain
        namesConstraint _ _ = False
    isGiven _ = False

    missing : Nat
    missing = constraintCount entry.signature `minus` length (filter isGiven given)

    dictionary : Nat -> Argument
    dictionary position = Instance (plain span (Numbered (Machine "dictionary") (cast position)))

||| Elaborates a left side as the signature `marker left`, which binds its names and whatever it leaves unknown.
templateOf : Elab -> Site -> Span -> Raw -> IO Template
templateOf elab site span left = do
  markerType <- eval elab.machine Empty $
    Pi Zero "type" Implicit Universe (Pi Many "side" Explicit (Var (MkIndex 0)) Universe)
  let scope = bindVariable site.siteScope (Machine "marker") Zero Implicit markerType
  type <- withSettings elab { bindsImplicits := True } $
    elaborateType elab ({ siteScope := scope } site) (RApp span (plain span (Machine "marker")) [Positional left])
  finished <- finishTerm elab span scope.context.size type
  -- Nothing but the head of the result mentions the marker, so it can leave the scope.
  takeApart (reverse site.siteBinders) site.siteScope.context.size (weaken (-1) finished)
  where
    takeApart : List Parameter -> Level -> Term -> IO Template
    takeApart bound level (Pi quantity text how domain codomain) =
      takeApart (MkParameter level quantity text how domain :: bound) (level + 1) codomain
    takeApart bound _ (App _ (App _ _ type) term) = pure (MkTemplate (reverse bound) type term)
    takeApart _ _ _ = internalError "the left side of a rule has lost its marker"

||| The template for the first function of that name that the arguments suit.
leftSide : Elab -> Site -> Span -> Raw -> IO Template
leftSide elab site span left = case left of
  RVar at written => choose at written []
  RApp _ (RVar at written) arguments => choose at written arguments
  _ => refuse elab (spanOf left) (Misplaced TransformOfNoCall)
  where
    attemptEach : List Argument -> Name -> List Name -> IO Template
    attemptEach arguments name others = do
      entry <- definition elab name
      let elaborate = templateOf elab site span (callOf (spanOf left) entry arguments)
      case others of
        [] => elaborate
        next :: rest =>
          trial elab OwnProblems (const True) elaborate >>= either (\_ => attemptEach arguments next rest) pure

    choose : Span -> Written -> List Argument -> IO Template
    choose at written arguments = do
      name :: others <- globalsNamed elab written
        | [] => undefinedName elab site.siteScope at written
      attemptEach arguments name others

defineMadeUp : Elab -> Span -> Name -> (type : Term) -> Attributes -> IO (List Draft) -> IO ()
defineMadeUp elab span name type marks drafts = do
  declare elab topSite (MkDefinition name span Many Public type Declared Partial Unchecked marks)
  clauses <- withSettings elab { owner := name.label, ownerTotality := Partial } drafts
  installClauses elab name span clauses []

export
declareRule : Elab -> Site -> Span -> (label : String) -> (left : Raw) -> (right : Raw) -> IO ()
declareRule elab site span label left right = do
  when site.isNested (refuse elab span (Misplaced NestedTransform))
  template <- leftSide elab site span left
  let count = cast (length template.variables)
  -- The rule takes a variable as often as the left side uses it, which is what its callers can give.
  let uses = \level => foldr (add . fst) Zero (filter ((== level) . snd) (usesOf count template.side))
  let counted = \bound => { parameterQuantity := uses (parameterLevel bound) } bound
  let binders = map counted (zipWith (\level => { parameterLevel := level }) (levelsBetween 0 count) template.variables)
                  ++ [MkParameter count Many "_" Explicit (ScalarType IntType)]
  let type = abstractPi binders (weaken 1 template.sideType)
  (inside, goal) <- eval elab.machine Empty type >>= takeArguments elab emptyContext binders
  let scope = foldl (\outer, bound => nameLevel (parameterName bound) (parameterLevel bound) outer)
                    ({ context := inside } site.siteScope) (drop (length site.siteBinders) binders)
  let draft = \matches, term =>
        MkDraft (MkClause span (map (const Take) binders ++ matches) (map parameterName binders) term) inside
  function <- freshName elab (Nested (Machine "%transform") (User label))
  defineMadeUp elab span function type ({ inlining := Inline } noAttributes) $ do
    first <- nextProblem elab
    replacement <- check elab scope right goal
    settle elab first
    pure [draft [Match count (HeadLiteral off)] (weaken 1 template.side), draft [] replacement]
  switch <- intern elab.machine.globals function.space (PartOf Switch function.label)
  defineMadeUp elab span switch (ScalarType IntType) ({ replacement := Just "gaian:Running" } noAttributes) $
    pure [MkDraft (MkClause span [] [] (Lit off)) emptyContext]
  where
    off : Literal
    off = Whole IntType 0
