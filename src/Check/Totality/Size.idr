||| Comparing the sizes of two values. `docs/reference/totality.md` defines size.
module Check.Totality.Size

import Check.Totality.Shape
import Check.Totality.SizeChange
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Term
import Data.IORef
import Data.List
import Data.Maybe
import Eval.Machine
import Support.IntMap

%default covering

data Relation = Smaller | NoLarger

||| After this many steps, two values count as unrelated. What matching tells in a dead branch may be circular.
comparisonLimit : Int
comparisonLimit = 20000

||| The steps of a comparison that cost no fuel, since every argument is compared with every parameter.
freeSteps : Int
freeSteps = 50

record Scale where
  constructor MkScale
  scaleMachine : Machine
  scaleKnowledge : Knowledge
  stepsTaken : IORef Int

||| Takes a step with a view of two shapes, unless they are plainly the same or the steps have run out.
step : Scale -> (ifSame : a) -> (ifTooLong : a) -> Shape -> Shape -> (Shape -> Shape -> IO a) -> IO a
step (MkScale machine knowledge counter) ifSame ifTooLong left right continue = do
  taken <- readIORef counter
  writeIORef counter (taken + 1)
  when (taken > freeSteps) (spendFuel machine)
  if taken > comparisonLimit then pure ifTooLong
    else if identical left right || identical (known knowledge left) (known knowledge right) then pure ifSame
    else continue !(viewOf machine.globals knowledge left) !(viewOf machine.globals knowledge right)
  where
    identical : Shape -> Shape -> Bool
    identical (Unknown first _ _) (Unknown second _ _) = first == second
    identical (Counted _ first) (Counted _ second) = first == second
    identical (Suspended first) (Suspended second) = first.serial == second.serial
    identical _ _ = False

||| For each field, whether it counts towards the size of a value. Those of a data constructor that are types do not.
export
weights : Globals -> Head -> IO (List Bool)
weights table (HeadName name) = do
  definition <- definitionOf table name
  pure (map (\field => case (definition.body, resultOf field) of
                         (DataConstructor _, Universe) => False
                         _ => True) (binderTypes definition.signature))
weights table other = map (map (const True)) (fieldQuantities table other)

weighed : Scale -> Head -> List a -> IO (List a)
weighed scale found fields = map (\counts => map snd (filter fst (zip counts fields)))
                                 (weights scale.scaleMachine.globals found)

areEqual : Scale -> Shape -> Shape -> IO Bool
areEqual scale one other = step scale True False one other $ \left, right => case (left, right) of
  (Unknown _ (ResultOf first lefts) _, Unknown _ (ResultOf second rights) _) => alike (first == second) lefts rights
  (Unknown _ (Opened first lefts _) _, Unknown _ (Opened second rights _) _) =>
    alike True (first :: toList lefts) (second :: toList rights)
  (Built first _ lefts, Built second _ rights) => alike (first == second) lefts rights
  (Deferred _ first, Deferred _ second) => areEqual scale first second
  (Suspended first, Suspended second) => case (first.codeTerm, second.codeTerm) of
    (Global name, Global another) => alike (name == another) first.supplied second.supplied
    _ => pure False
  _ => pure False
  where
    alike : Bool -> List Shape -> List Shape -> IO Bool
    alike haveSameHead lefts rights =
      if haveSameHead && lengthOf lefts == lengthOf rights then allHold (uncurry (areEqual scale)) (zip lefts rights)
                                                         else pure False

relate : Scale -> (depth : Int) -> (argument, parameter : Shape) -> IO (Maybe Relation)

||| Compares by what the parameter is known to be built of.
byStructure : Scale -> (depth : Int) -> (argument, parameter : Shape) -> IO (Maybe Relation)
byStructure scale depth one other = step scale (Just NoLarger) Nothing one other $ \argument, parameter =>
  case (argument, parameter) of
    (_, Deferred (Just Inductive) content) => byStructure scale depth one content
    (_, Built found _ fields) => do
      Nothing <- weighed scale found fields >>= firstJust (byStructure scale (depth - 1) one)
        | Just _ => pure (Just Smaller)
      Built own _ parts <- pure argument
        | _ => pure Nothing
      if own /= found || lengthOf parts /= lengthOf fields then pure Nothing else
        weighed scale found (zip parts fields) >>= fieldwise NoLarger
    _ => map (\same => toMaybe same NoLarger) (areEqual scale argument parameter)
  where
    ||| Smaller if no field is larger and one is smaller. Past the depth, all must be equal.
    fieldwise : Relation -> List (Shape, Shape) -> IO (Maybe Relation)
    fieldwise sofar [] = pure (Just sofar)
    fieldwise sofar ((part, field) :: rest) = do
      Just relation <- if depth > 0 then relate scale (depth - 1) part field
                                    else map (\same => toMaybe same NoLarger) (areEqual scale part field)
        | Nothing => pure Nothing
      fieldwise (case relation of { Smaller => Smaller; NoLarger => sofar }) rest

-- Failing the structure, by where the argument came from.
relate scale depth argument parameter = do
  Nothing <- byStructure scale depth argument parameter
    | found => pure found
  True <- map (<= comparisonLimit) (readIORef scale.stepsTaken)
    | False => pure Nothing
  firstJust id [byOrigin argument, case argument of
    Unknown unknown _ _ => maybe (pure Nothing) byOrigin (lookupMap unknown scale.scaleKnowledge)
    _ => pure Nothing]
  where
    byOrigin : Shape -> IO (Maybe Relation)
    byOrigin (Unknown _ (PartOf whole) _) = map (map (const Smaller)) (relate scale depth whole parameter)
    byOrigin (Unknown _ (AtMost bound) _) = relate scale depth bound parameter
    byOrigin (Unknown _ (Opened source _ True) _) = relate scale depth source parameter
    byOrigin (Deferred _ content) = relate scale depth content parameter
    byOrigin _ = pure Nothing

newScale : Machine -> Knowledge -> IO Scale
newScale machine knowledge = map (MkScale machine knowledge) (newIORef 0)

||| What is known of the arguments of a call, in terms of the caller's parameters. Two values with the same
||| constructor are compared field by field, to the given depth.
export
arcsBetween : Machine -> Knowledge -> (depth : Int) -> (formal, actual : List Shape) -> IO (List Arc)
arcsBetween machine knowledge depth formal actual = do
  found <- for (numbered 0 actual) $ \(target, argument) =>
    for (numbered 0 formal) $ \(source, parameter) => do
      relation <- relate !(newScale machine knowledge) depth argument parameter
      pure (map (\case Smaller => MkArc source target True; NoLarger => MkArc source target False) relation)
  pure (concatMap catMaybes found)

||| The next weaker bound that an argument is within, unless it is within the given one.
export
widened : Machine -> Knowledge -> Bound -> Shape -> IO (Maybe Bound)
widened _ _ Unbounded _ = pure Nothing
widened machine knowledge (UpTo bound) argument =
  map (maybe (Just Unbounded) (const Nothing)) (relate !(newScale machine knowledge) 1 argument bound)
widened machine knowledge (Exactly earlier) argument =
  if !(areEqual !(newScale machine knowledge) argument earlier) then pure Nothing else
    map (Just . fromMaybe (UpTo argument)) (widened machine knowledge (UpTo earlier) argument)
