||| The symbolic values of the termination check: terms over unknowns, and what matching has told of those.
module Check.Totality.Operand

import Check.Attributes
import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Term
import Data.IORef
import Data.List
import Data.Maybe
import Support.IntMap

%default covering

||| Whether the calls in a term have been recorded.
public export
data Status
  = ||| Not yet: they are recorded wherever the term is used.
    Unwalked
  | ||| Likewise, for as many more uses as the cell says. Then the action records them once for all further uses.
    Rationed (IORef Int) (IO ())
  | ||| Already: where it was bound, or as part of a larger term.
    Walked

mutual
  public export
  data Operand
    = Unknown Int
    | Closure Status Frame Term
    | Built Head (List Operand)

  public export
  record Frame where
    constructor MkFrame
    ||| Innermost first.
    operands : List Operand
    ||| The functions whose bodies have been entered to get here.
    entered : List Name

export
withOperand : Operand -> Frame -> Frame
withOperand first frame = MkFrame (first :: frame.operands) frame.entered

export
operandFor : Status -> Frame -> Term -> Operand
operandFor _ frame (Var (MkIndex index)) = fromMaybe (Closure Walked frame Absent) (elementAt index frame.operands)
operandFor status frame (At _ inner) = operandFor status frame inner
operandFor status frame term = Closure status frame term

public export
record Knowledge where
  constructor MkKnowledge
  equalTo : IntMap Operand
  ||| The unknowns that give a `Lazy` value. Forcing one keeps its size, which forcing an `Inf` does not.
  lazyUnknowns : IntMap ()
  ||| The unknowns that take a type. Given its own type, such a function may give back something larger than itself.
  polymorphicUnknowns : IntMap ()

export
ignorance : Knowledge
ignorance = MkKnowledge emptyMap emptyMap emptyMap

export
learn : Int -> Operand -> Knowledge -> Knowledge
learn unknown value knowledge = { equalTo $= insertMap unknown value } knowledge

||| The outermost form of an operand.
public export
data View
  = Opaque
  | Neutral Int (List Operand)
  | Headed Head (List Operand)
  | Called Name (List Operand)
  | Paused Operand
  | DelayType Laziness
  | ||| Asserted to be smaller than this.
    Below Operand

||| What matching in a branch that cannot be reached has told may be circular.
lookupLimit : Int
lookupLimit = 1000

||| What a call of a `%tcinline` function that matches nothing stands for: a term in a frame, with the arguments left.
export
inlined : Globals -> Frame -> Name -> List Operand -> IO (Maybe (Frame, Term, List Operand))
inlined table frame name arguments = do
  definition <- definitionOf table name
  Just clause <- pure (inlinedClause definition)
    | Nothing => pure Nothing
  noteSeenThrough table definition
  let (taken, rest) = splitAt (length clause.steps) arguments
  pure (toMaybe (length taken == length clause.steps && not (elem name frame.entered))
                (MkFrame (reverse taken) (name :: frame.entered), clause.rightSide, rest))

viewApplied : Globals -> Knowledge -> Int -> Operand -> List Operand -> IO View

viewGlobal : Globals -> Name -> List Operand -> IO View
viewGlobal table name arguments = do
  definition <- definitionOf table name
  pure (case (definition.body, arguments) of
    (DataConstructor _, _) => Headed (HeadName name) arguments
    (TypeConstructor _, _) => Headed (HeadName name) arguments
    (_, _ :: _ :: larger :: _ :: _) => if isAssertSmaller name then Below larger else Called name arguments
    _ => Called name arguments)

viewTerm : Globals -> Knowledge -> Int -> Frame -> Term -> List Operand -> IO View
viewTerm table knowledge left frame term stack = case (term, stack) of
  (Var _, _) => viewApplied table knowledge (left - 1) (operandFor Walked frame term) stack
  (App _ function argument, _) =>
    viewTerm table knowledge left frame function (operandFor Walked frame argument :: stack)
  (At _ inner, _) => viewTerm table knowledge left frame inner stack
  (Lam _ _ inner, first :: rest) => viewTerm table knowledge left (withOperand first frame) inner rest
  (Let _ _ _ bound inner, _) =>
    viewTerm table knowledge left (withOperand (operandFor Walked frame bound) frame) inner stack
  (Global name, _) => do
    Just (inner, body, rest) <- inlined table frame name stack
      | Nothing => viewGlobal table name stack
    viewTerm table knowledge left inner body rest
  (Lit literal, _) => pure (Headed (HeadLiteral literal) [])
  (ScalarType scalar, _) => pure (Headed (HeadScalar scalar) [])
  (Universe, _) => pure (Headed HeadUniverse [])
  (LazyType laziness _, _) => pure (DelayType laziness)
  (Delayed inner, _) => pure (Paused (operandFor Walked frame inner))
  (Numeral counted count, _) => do
    definition <- definitionOf table counted
    pure (case definition.body of
      TypeConstructor (Just (MkDataInfo [zero, successor] _)) =>
        if count == 0
          then Headed (HeadName zero) []
          else Headed (HeadName successor) [Closure Walked frame (Numeral counted (count - 1))]
      _ => Opaque)
  (Forced inner, _) => do
    found <- viewTerm table knowledge left frame inner []
    case found of
      Paused value => viewApplied table knowledge (left - 1) value stack
      Neutral unknown arguments =>
        pure (maybe Opaque (\_ => Neutral unknown (arguments ++ stack)) (lookupMap unknown knowledge.lazyUnknowns))
      -- Matching a `Lazy` value identifies it with its content, which is what has this head.
      Headed _ _ => pure found
      _ => pure Opaque
  _ => pure Opaque

viewApplied table knowledge left given stack = if left <= 0 then pure Opaque else case given of
  Unknown unknown => case lookupMap unknown knowledge.equalTo of
    Just value => viewApplied table knowledge (left - 1) value stack
    Nothing => pure (Neutral unknown stack)
  Closure _ frame term => viewTerm table knowledge left frame term stack
  Built HeadDelay [value] => pure (Paused value)
  Built found fields => pure (Headed found fields)

export
viewOf : Globals -> Knowledge -> Operand -> IO View
viewOf table knowledge given = viewApplied table knowledge lookupLimit given []

||| How deep an equation is followed into constructors.
equationDepth : Int
equationDepth = 8

||| Adds what follows from two operands being equal.
export
assumeEqual : Globals -> Knowledge -> Operand -> Operand -> IO Knowledge
assumeEqual table start = go equationDepth start
  where
    ||| Matching identifies a `Lazy` value with its content, so that it is the delay of that tells nothing.
    solve : Knowledge -> Int -> Operand -> View -> IO Knowledge
    solve knowledge unknown value (Paused content) = viewOf table knowledge content >>= \case
      Neutral other [] => pure (if other == unknown then knowledge else learn unknown value knowledge)
      _ => pure (learn unknown value knowledge)
    solve knowledge unknown value _ = pure (learn unknown value knowledge)

    go : Int -> Knowledge -> Operand -> Operand -> IO Knowledge
    go 0 knowledge _ _ = pure knowledge
    go depth knowledge left right = do
      leftView <- viewOf table knowledge left
      rightView <- viewOf table knowledge right
      case (leftView, rightView) of
        (Opaque, _) => pure knowledge
        (_, Opaque) => pure knowledge
        (Neutral first [], Neutral second []) =>
          pure (if first == second then knowledge else learn (max first second) (Unknown (min first second)) knowledge)
        (Neutral unknown [], _) => solve knowledge unknown right rightView
        (_, Neutral unknown []) => solve knowledge unknown left leftView
        (Headed leftHead leftFields, Headed rightHead rightFields) =>
          if leftHead /= rightHead then pure knowledge else
            foldlM (\sofar, fields => go (depth - 1) sofar (fst fields) (snd fields)) knowledge
                   (zip leftFields rightFields)
        _ => pure knowledge
