||| Comparing the size of a call's argument with that of a parameter.
module Check.Totality.Size

import Check.Totality.Operand
import Check.Totality.SizeChange
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Term
import Data.IORef
import Data.List
import Data.Maybe
import Support.IntMap

%default covering

data Relation = Smaller | NoLarger | Unrelated

||| After this many steps, two values count as unrelated.
comparisonLimit : Int
comparisonLimit = 20000

record Scale where
  constructor MkScale
  scaleGlobals : Globals
  scaleKnowledge : Knowledge
  stepsLeft : IORef Int

look : Scale -> Operand -> IO View
look scale given = do
  left <- readIORef scale.stepsLeft
  writeIORef scale.stepsLeft (left - 1)
  if left <= 0 then pure Opaque else viewOf scale.scaleGlobals scale.scaleKnowledge given

isTypeFormer : Term -> Bool
isTypeFormer Universe = True
isTypeFormer (Pi _ _ _ _ codomain) = isTypeFormer codomain
isTypeFormer _ = False

||| The fields that count towards the size of a value: not those of a data constructor that are types.
weighed : Scale -> Head -> List Operand -> IO (List Operand)
weighed scale (HeadName name) fields = do
  definition <- definitionOf scale.scaleGlobals name
  pure (case definition.body of
    DataConstructor _ => go definition.signature fields
    _ => fields)
  where
    go : Term -> List Operand -> List Operand
    go (Pi _ _ _ domain codomain) (field :: rest) =
      if isTypeFormer domain then go codomain rest else field :: go codomain rest
    go _ rest = rest
weighed _ _ fields = pure fields

||| The fields of two values side by side, if they have the same constructor.
pairedFields : Scale -> View -> View -> IO (Maybe (List (Operand, Operand)))
pairedFields scale (Headed leftHead leftFields) (Headed rightHead rightFields) =
  if leftHead /= rightHead || countOf leftFields /= countOf rightFields then pure Nothing else do
    lefts <- weighed scale leftHead leftFields
    rights <- weighed scale rightHead rightFields
    pure (Just (zip lefts rights))
pairedFields _ _ _ = pure Nothing

||| Whether two operands are plainly the same, however large they are.
identical : Knowledge -> Operand -> Operand -> Bool
identical knowledge left right = case (representative left, representative right) of
  (Unknown first, Unknown second) => first == second
  (Closure _ _ (Numeral _ first), Closure _ _ (Numeral _ second)) => first == second
  _ => False
  where
    representative : Operand -> Operand
    representative given@(Unknown unknown) = case lookupMap unknown knowledge.equalTo of
      Just numeral@(Closure _ _ (Numeral _ _)) => numeral
      _ => given
    representative given = given

areEqual : Scale -> View -> View -> IO Bool

allEqual : Scale -> List (Operand, Operand) -> IO Bool
allEqual _ [] = pure True
allEqual scale ((left, right) :: rest) = if identical scale.scaleKnowledge left right then allEqual scale rest else do
  leftView <- look scale left
  rightView <- look scale right
  True <- areEqual scale leftView rightView
    | False => pure False
  allEqual scale rest

sameArguments : Scale -> Bool -> List Operand -> List Operand -> IO Bool
sameArguments scale haveSameHead lefts rights =
  if haveSameHead && countOf lefts == countOf rights then allEqual scale (zip lefts rights) else pure False

areEqual scale (Neutral left lefts) (Neutral right rights) = sameArguments scale (left == right) lefts rights
areEqual scale (Called left lefts) (Called right rights) = sameArguments scale (left == right) lefts rights
areEqual scale (Paused left) (Paused right) = allEqual scale [(left, right)]
areEqual scale (Paused left) right = do
  content <- look scale left
  areEqual scale content right
areEqual scale left right = pairedFields scale left right >>= maybe (pure False) (allEqual scale)

relate : Scale -> Int -> View -> View -> IO Relation

||| Whether a value is no larger than one of these fields.
fitsAny : Scale -> Int -> View -> List Operand -> IO Bool
fitsAny _ _ _ [] = pure False
fitsAny scale depth argument (field :: rest) = do
  Unrelated <- look scale field >>= relate scale depth argument
    | _ => pure True
  fitsAny scale depth argument rest

||| Smaller if no field is larger and one is smaller.
fieldwise : Scale -> Int -> Relation -> List (Operand, Operand) -> IO Relation
fieldwise _ _ sofar [] = pure sofar
fieldwise scale depth sofar ((left, right) :: rest) = do
  False <- pure (identical scale.scaleKnowledge left right)
    | True => fieldwise scale depth sofar rest
  leftView <- look scale left
  relation <- look scale right >>= relate scale depth leftView
  case relation of
    Unrelated => pure Unrelated
    NoLarger => fieldwise scale depth sofar rest
    Smaller => fieldwise scale depth Smaller rest

relate _ _ Opaque _ = pure Unrelated
relate _ _ _ Opaque = pure Unrelated
relate scale depth (Below larger) parameter = do
  bound <- look scale larger
  Unrelated <- relate scale depth bound parameter
    | _ => pure Smaller
  pure Unrelated
relate scale depth argument parameter = do
  False <- areEqual scale argument parameter
    | True => pure NoLarger
  fields <- case parameter of
    Headed found parts => weighed scale found parts
    _ => pure []
  False <- fitsAny scale (depth - 1) argument fields
    | True => pure Smaller
  paired <- if depth > 0 then pairedFields scale argument parameter else pure Nothing
  Nothing <- pure paired
    | Just pairs => fieldwise scale (depth - 1) NoLarger pairs
  case argument of
    -- What a function gives is no larger than the function, as with the branches of an infinitely wide tree.
    Neutral function (_ :: _) =>
      if isJust (lookupMap function scale.scaleKnowledge.polymorphicUnknowns) then pure Unrelated else
        map (\same => if same then NoLarger else Unrelated) (areEqual scale (Neutral function []) parameter)
    _ => pure Unrelated

||| What is known of the arguments of a call, in terms of the caller's parameters. Two values with the same
||| constructor are compared field by field, to the given depth.
export
arcsBetween : Globals -> Knowledge -> (depth : Int) -> List Operand -> List Operand -> IO (List Arc)
arcsBetween table knowledge depth formal actual = do
  left <- newIORef comparisonLimit
  let scale = MkScale table knowledge left
  formalViews <- traverse (viewOf table knowledge) formal
  actualViews <- traverse (viewOf table knowledge) actual
  found <- for (zip (levelsFor 0 actual) actualViews) $ \(target, argument) =>
    for (zip (levelsFor 0 formal) formalViews) $ \(source, parameter) => do
      writeIORef left comparisonLimit
      relation <- relate scale depth argument parameter
      pure (case relation of
        Smaller => Just (MkArc source target True)
        NoLarger => Just (MkArc source target False)
        Unrelated => Nothing)
  pure (concatMap catMaybes found)
