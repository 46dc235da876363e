||| Make lemma: a hole becomes a call of a new top-level function of the variables in scope.
module Edit.Lemma

import Core.Scope
import Data.Maybe
import Data.String
import Edit.Document
import Edit.Listing
import Edit.Place
import Edit.Workspace
import Elab.Module
import Elab.State
import Elab.State.Telescope
import Print.Term

%default covering

||| The variables that unification can read off a type: those that stand under constructors alone.
inferable : Elab -> Level -> Term -> IO (List Level)
inferable elab count (Pi _ _ _ domain codomain) =
  (++) <$> inferable elab count domain <*> inferable elab (count + 1) codomain
inferable elab count term = case unapply term of
  (Var index, []) => pure [levelOf count index]
  (Global name, arguments) => do
    entry <- definition elab name
    case entry.body of
      TypeConstructor _ => map concat (traverse (inferable elab count . snd) arguments)
      DataConstructor _ => map concat (traverse (inferable elab count . snd) arguments)
      _ => pure []
  _ => pure []

||| The lemma's type, and the arguments of its call. What is erased, or follows from the type of another
||| argument, is left implicit.
statement : Style -> Elab -> HoleGoal -> IO (String, List String)
statement style elab hole = do
  MkPlace around goal _ _ <- placeOf elab hole
  order <- listingOrder elab hole
  let passed = filter (\(_, local) => isFree local && (isAuto local.localPlicity || isAvailable local))
                      (map (\level => (level, localAt around level)) order)
  result <- simplified elab around goal
  types <- traverse (simplified elab around . localType . snd) (filter (not . isAuto . localPlicity . snd) passed)
  implied <- map concat (traverse (inferable elab around.size) (withoutResult result :: types))
  sorted <- sortParameters 0 around.size (describe around implied) (map fst passed ++ freeLevels around.size result)
  (binders, moved) <- rebind elab emptyContext around.size sorted result
  text <- prettyWith style elab.machine.globals [] (abstractPi binders moved)
  pure (text, map (prefixName . parameterName) (filter (isExplicit . parameterPlicity) binders))
  where
    isAvailable : Local -> Bool
    isAvailable local = isNamed local && not (isErased local.localQuantity)

    -- The goal's own arguments are the lemma's too.
    withoutResult : Term -> Term
    withoutResult (Pi quantity text how domain codomain) = Pi quantity text how domain (withoutResult codomain)
    withoutResult _ = Universe

    describe : Context -> List Level -> Level -> IO Parameter
    describe around implied level = do
      let local = localAt around level
      type <- simplified elab around local.localType
      let text = if isNamed local then local.localName else
                   maybe "x" variableName (head' (drop (cast level) hole.goalVariables))
      pure (if isAuto local.localPlicity then MkParameter level local.localQuantity text Auto type
            else if isAvailable local && (local.localQuantity == One || not (elem level implied))
              then MkParameter level local.localQuantity text Explicit type
              else MkParameter level Zero text Implicit type)

||| The line on which the top-level declaration around a line starts, and its column.
declarationStart : Workspace -> (line : Int) -> IO (Int, Int)
declarationStart workspace line = do
  entries <- declaredIn workspace.checked
  let start = foldl max 1 (filter (<= line) (map (startLine . definedAt) (filter isTopLevel entries)))
  pure (above start, maybe 1 columnOf (find ((>= start) . lineOf) workspace.document.pieces))
  where
    isTopLevel : Definition -> Bool
    isTopLevel entry = buildsDictionary entry || not (isProjection entry || not (isWritable entry.definedName.label))

    above : Int -> Int
    above start = if isPrefixOf "|||" (ltrim (codeAt workspace.document (start - 1))) then above (start - 1) else start

export
makeLemma : Workspace -> (line : Int) -> String -> IO Edit
makeLemma workspace line text = do
  (piece, hole) <- findGoal workspace line text
  let elab = workspace.checked.session
  (type, arguments) <- consulting workspace elab piece.pieceSpan (statement workspace.printing elab hole)
  (start, column) <- declarationStart workspace line
  let claim = "\{margin workspace.document line column}\{text} : \{type}"
  let call = fitted workspace piece (juxtapose (atom text) (map atom arguments))
  pure (MkEdit "\{claim}\n\{call}" [(MkSpan TextAtHand start 1 start 1, claim ++ "\n\n"), (piece.pieceSpan, call)])
