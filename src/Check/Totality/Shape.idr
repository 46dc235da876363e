||| The values of the termination check: what is known of a value before the program runs.
module Check.Totality.Shape

import Check.Totality.Types
import Core.Definition
import Core.Globals
import Core.Term
import Data.IORef
import Data.List
import Support.IntMap

%default covering

||| What a value holds that has not run yet.
public export
record Content where
  constructor MkContent
  codeCount : Int
  ||| Whether some of it seems to lead back into the loop that is being measured.
  isOfLoop : Bool

export
noCode : Content
noCode = MkContent 0 False

mutual
  public export
  data Shape
    = Unknown Int Origin Reach
    | Built Head Content (List Shape)
    | Counted Name Integer
    | ||| A `Delay` with no code. It is as large as its content if it is known to be `Lazy`, and otherwise no larger.
      Deferred (Maybe Laziness) Shape
    | DelayType Laziness
    | Suspended Code

  public export
  data Origin
    = Anywhere
    | PartOf Shape
    | AtMost Shape
    | ResultOf Name (List Shape)
    | ||| What a value gave when it was applied to an argument, or else forced, and whether that is no larger.
      Opened Shape (Maybe Shape) Bool

  ||| A term whose calls are made where it is used: a lambda, a `Delay`, a dictionary, or a global that lacks arguments.
  public export
  record Code where
    constructor MkCode
    serial : Int
    codeContent : Content
    ||| It stands for the value of any term, and so runs whenever its variable is mentioned.
    isByName : Bool
    codeFrame : Frame
    codeTerm : Term
    supplied : List Shape
    madeWith : IntMap Shape
    useCount : IORef Int

  public export
  record Frame where
    constructor MkFrame
    ||| Innermost first.
    variables : List Shape
    route : Route

  ||| The functions whose clauses have been entered on the way to a term.
  public export
  record Route where
    constructor MkRoute
    entered : IntMap Entry
    ||| The blocks entered since the last function of any other kind.
    enteredBlocks : List Name
    ||| That function, or the one that it is local to.
    owner : Maybe Name
    ||| In a helper, whose assertions speak of its own recursion and not of what it is given.
    isBorrowed : Bool
    isDictionary : Bool

  ||| The latest entry into a function.
  public export
  record Entry where
    constructor MkEntry
    entryCount : Int
    ||| Whether it stands for every call whose arguments are within the bounds, and not for one call.
    isGeneral : Bool
    bounds : List Bound

  public export
  data Bound = Exactly Shape | UpTo Shape | Unbounded

||| What matching has told of the unknowns.
public export
Knowledge : Type
Knowledge = IntMap Shape

export
contentOf : Shape -> Content
contentOf (Built _ content _) = content
contentOf (Suspended code) = code.codeContent
contentOf _ = noCode

export
contentOfAll : List Shape -> Content
contentOfAll = foldl (\found, shape => added found (contentOf shape)) noCode
  where
    added : Content -> Content -> Content
    added found (MkContent 0 _) = found
    added (MkContent count loops) (MkContent more loopsToo) = MkContent (count + more) (loops || loopsToo)

export
holdsCode : Shape -> Bool
holdsCode shape = (contentOf shape).codeCount > 0

||| A shape, or what it is known to equal. An unknown is equated only with an older one, or with no unknown.
export
known : Knowledge -> Shape -> Shape
known knowledge shape@(Unknown unknown _ _) = maybe shape (known knowledge) (lookupMap unknown knowledge)
known _ shape = shape

||| Likewise, with the outermost constructor of a numeral shown.
export
viewOf : Globals -> Knowledge -> Shape -> IO Shape
viewOf table knowledge given = case known knowledge given of
  shape@(Counted counted count) => do
    TypeConstructor (Just (MkDataInfo [zero, successor] _)) <- map body (definitionOf table counted)
      | _ => pure shape
    pure (if count == 0 then Built (HeadName zero) noCode []
                        else Built (HeadName successor) noCode [Counted counted (count - 1)])
  shape => pure shape

||| How deep an equation is followed into constructors.
equationDepth : Int
equationDepth = 8

||| Adds what follows from two shapes being equal.
export
assumeEqual : Globals -> Knowledge -> Shape -> Shape -> IO Knowledge
assumeEqual table = go equationDepth
  where
    go : Int -> Knowledge -> Shape -> Shape -> IO Knowledge
    go 0 knowledge _ _ = pure knowledge
    go depth knowledge left right = case !(traverse (viewOf table knowledge) [left, right]) of
      [first@(Unknown one _ _), second@(Unknown other _ _)] =>
        pure (if one == other then knowledge
              else if one < other then insertMap other first knowledge
              else insertMap one second knowledge)
      [Unknown unknown _ _, _] => pure (insertMap unknown (known knowledge right) knowledge)
      [_, Unknown unknown _ _] => pure (insertMap unknown (known knowledge left) knowledge)
      [Built leftHead _ lefts, Built rightHead _ rights] =>
        if leftHead /= rightHead then pure knowledge else
          foldlM (\sofar, (one, other) => go (depth - 1) sofar one other) knowledge (zip lefts rights)
      _ => pure knowledge
