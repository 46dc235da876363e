||| How the arguments and results of a declaration cross between Idris and Go, read from its type.
module Go.Foreign.Shape

import Basic.Quantity
import Core.Definition
import Core.Globals
import Core.Term
import Core.Value
import Data.IORef
import Eval.Machine
import Eval.Quote
import Eval.Reduce
import Go.Foreign.Specifier
import Print.Term
import Support.Escape

%default covering

mutual
  ||| An Idris type that has a Go type.
  public export
  data Shape
    = ||| Any scalar but the world.
      Basic Scalar
    | Boolean
    | Natural
    | Bytes
    | Slice Shape
    | Opaque GoType
    | Converted GoType Shape
    | Callable Signature

  ||| What Go's last result says of the others.
  public export
  data Ending
    = Certain
    | ||| A `bool`, for `Maybe`.
      Optional
    | ||| An `error`, for `Either`: its message, or else the error itself as a handle.
      Fallible Bool

  public export
  record Signature where
    constructor MkSignature
    ||| Go has no parameter for a unit, or for the blank that stands for an erased argument: those are `Nothing`.
    parameterShapes : List (Maybe Shape)
    takesWorld : Bool
    ending : Ending
    ||| None for a unit, and several for a tuple.
    resultShapes : List Shape

||| Why a type cannot cross.
public export
data Obstacle
  = ||| A part of it, printed.
    NoGoType String
  | NotGoType String
  | Endless

||| A place inside the type.
record Reader where
  constructor MkReader
  evaluator : Machine
  blocked : Escape Obstacle
  ||| Innermost first.
  bound : List Label
  ||| Whether it is a foreign declaration's own binder, which takes no blank.
  dropsErased : Bool

noGoType : Reader -> Value -> IO a
noGoType reader type = do
  term <- quote reader.evaluator (cast (length reader.bound)) type
  shown <- prettyTerm reader.evaluator.globals reader.bound term
  throw reader.blocked (NoGoType shown)

||| The full name of a type's constructor, and its arguments.
formerOf : Reader -> Value -> IO (String, List Value)
formerOf reader type = do
  spendFuel reader.evaluator
  VCon name spine <- whnf reader.evaluator type
    | _ => pure ("", [])
  pure (fullName name, spineArguments spine)

goTypeIn : Reader -> (whole : Value) -> (text : Value) -> IO GoType
goTypeIn reader whole text = do
  VLit (Text written) <- whnf reader.evaluator text
    | _ => noGoType reader whole
  maybe (throw reader.blocked (NotGoType written)) pure (readGoType written)

||| The arguments of `As`, if the type unfolds to it.
conversionIn : Reader -> Value -> IO (List Value)
conversionIn reader (VCall name spine _) =
  if fullName name == "System.Go.As" then pure (spineArguments spine) else do
    spendFuel reader.evaluator
    -- The value's own memo may already skip to the end of the unfolding.
    next <- newIORef Nothing >>= unfold reader.evaluator . VCall name spine
    maybe (pure []) (conversionIn reader) next
conversionIn _ _ = pure []

signatureIn : Reader -> Value -> IO Signature

callableIn : Reader -> Value -> IO Shape
callableIn reader type = do
  found <- signatureIn ({ dropsErased := False } reader) type
  if null found.parameterShapes && not found.takesWorld then noGoType reader type else pure (Callable found)

shapeIn : Reader -> Value -> IO Shape
shapeIn reader type = do
  converted <- conversionIn reader type
  former <- formerOf reader type
  exposed <- whnf reader.evaluator type
  case (converted, former, exposed) of
    ([text, inner], _, _) => do
      goType <- goTypeIn reader type text
      map (Converted goType) (shapeIn reader inner)
    (_, _, VScalar WorldType) => noGoType reader type
    (_, _, VScalar scalar) => pure (Basic scalar)
    (_, _, VPi _ _ _ _ _ _) => callableIn reader type
    (_, ("PrimIO.IO", _), _) => callableIn reader type
    (_, ("Prelude.Basics.Bool", _), _) => pure Boolean
    (_, ("Prelude.Types.Nat", _), _) => pure Natural
    (_, ("Data.Buffer.Buffer", _), _) => pure Bytes
    (_, ("Prelude.Basics.List", [element]), _) => map Slice (shapeIn reader element)
    (_, ("System.Go.Handle", [text]), _) => map Opaque (goTypeIn reader type text)
    _ => noGoType reader type

componentsIn : Reader -> Value -> IO (List Shape)
componentsIn reader type = do
  ("Builtin.Pair", [first, others]) <- formerOf reader type
    | _ => map (\only => [only]) (shapeIn reader type)
  shape <- shapeIn reader first
  map (shape ::) (componentsIn reader others)

isUnit : Reader -> Value -> IO Bool
isUnit reader type = map (\former => fst former == "Builtin.Unit") (formerOf reader type)

resultIn : Reader -> (takesWorld : Bool) -> Value -> IO Signature
resultIn reader world type = do
  former <- formerOf reader type
  case former of
    ("Prelude.Types.Maybe", [inner]) => endingWith Optional inner
    ("Prelude.Types.Either", [failure, inner]) => do
      shape <- shapeIn reader failure
      case shape of
        Basic StringType => endingWith (Fallible True) inner
        Opaque [Fixed "error"] => endingWith (Fallible False) inner
        _ => noGoType reader type
    _ => endingWith Certain type
  where
    endingWith : Ending -> Value -> IO Signature
    endingWith last inner = do
      none <- isUnit reader inner
      map (MkSignature [] world last) (if none then pure [] else componentsIn reader inner)

signatureIn reader type = do
  VPi quantity binder _ domain env codomain <- whnf reader.evaluator type
    | _ => formerOf reader type >>= \case
             ("PrimIO.IO", [result]) => resultIn reader True result
             _ => resultIn reader False type
  later <- eval reader.evaluator (Extend (rigid (cast (length reader.bound))) env) codomain
  let inside = { bound $= (binder ::) } reader
  exposed <- whnf reader.evaluator domain
  former <- formerOf inside later
  case (quantity, exposed, former) of
    (Zero, _, _) =>
      map (if reader.dropsErased then id else { parameterShapes $= (Nothing ::) }) (signatureIn inside later)
    (_, VScalar WorldType, ("PrimIO.IORes", [result])) => resultIn inside True result
    _ => do
      none <- isUnit reader domain
      shape <- if none then pure Nothing else map Just (shapeIn reader domain)
      map (\rest => { parameterShapes $= (shape ::) } rest) (signatureIn inside later)

||| How many steps the reading of one type may take.
readingLimit : Int
readingLimit = 20000

export
signatureOf : Globals -> (isImport : Bool) -> Definition -> IO (Either Obstacle Signature)
signatureOf table isImport definition = do
  machine <- newMachine table
  writeIORef machine.fuel readingLimit
  escape <- newEscape
  catch machine.outOfFuel
    (attempt escape (eval machine Empty definition.signature >>= signatureIn (MkReader machine escape [] isImport)))
    (\_ => pure (Left Endless))
