||| Reading what `Store.Encode` wrote. The text has passed its checksum and comes from this very
||| compiler, so it is well formed.
module Store.Decode

import Basic.Diagnostic
import Basic.Quantity
import Basic.Span
import Core.Definition
import Core.Primitive
import Core.Term
import Data.IORef
import Data.String
import Support.Escape
import Syntax.Fixity

%default covering

public export
record Decoder where
  constructor MkDecoder
  encoded : String
  cursor : IORef Int
  ||| The name at a position in the file's table.
  nameAt : Int -> IO Name

||| Reads on from a digit worth `scale`, the lower ones having come to `lower`.
naturalFrom : Decoder -> (position : Int) -> (scale : Int) -> (lower : Int) -> IO Int
naturalFrom decoder position scale lower =
  -- Every number ends within the text.
  let digit = ord (assert_total (prim__strIndex decoder.encoded position)) in
  if digit < 48 then naturalFrom decoder (position + 1) (scale * 16) (lower + scale * (digit - 32)) else do
    writeIORef decoder.cursor (position + 1)
    pure (lower + scale * (digit - 48))

export
getNatural : Decoder -> IO Int
getNatural decoder = do
  position <- readIORef decoder.cursor
  naturalFrom decoder position 1 0

getSeveral : Decoder -> (Decoder -> IO a) -> Int -> List a -> IO (List a)
getSeveral decoder getElement count earlier =
  if count == 0 then pure (reverse earlier) else do
    element <- getElement decoder
    getSeveral decoder getElement (count - 1) (element :: earlier)

export
getList : Decoder -> (Decoder -> IO a) -> IO (List a)
getList decoder getElement = do
  count <- getNatural decoder
  getSeveral decoder getElement count []

export
getPair : (Decoder -> IO a) -> (Decoder -> IO b) -> Decoder -> IO (a, b)
getPair getLeft getRight decoder = do
  left <- getLeft decoder
  right <- getRight decoder
  pure (left, right)

export
getBool : Decoder -> IO Bool
getBool decoder = map (== 1) (getNatural decoder)

getMaybe : Decoder -> (Decoder -> IO a) -> IO (Maybe a)
getMaybe decoder getElement = do
  present <- getBool decoder
  if present then map Just (getElement decoder) else pure Nothing

||| The option at the position that the next number gives.
getOneOf : Decoder -> List a -> IO a
getOneOf decoder options = do
  position <- getNatural decoder
  case drop (cast position) options of
    chosen :: _ => pure chosen
    [] => internalError "an interface holds an unknown choice"

export
getString : Decoder -> IO String
getString decoder = do
  doubled <- getNatural decoder
  let size = doubled `div` 2
  if doubled `mod` 2 == 1 then map (pack . map chr) (getSeveral decoder getNatural size []) else do
    position <- readIORef decoder.cursor
    writeIORef decoder.cursor (position + size)
    pure (strSubstr position size decoder.encoded)

export
getLabel : Decoder -> IO Label
getLabel decoder = getNatural decoder >>= \case
  0 => map User (getString decoder)
  1 => pure Unnamed
  2 => map Field (getString decoder)
  3 => map Machine (getString decoder)
  4 => [| Nested (getLabel decoder) (getLabel decoder) |]
  5 => [| Implementation (getString decoder) (getList decoder getString) |]
  6 => [| Method (getLabel decoder) (getLabel decoder) |]
  7 => [| Numbered (getLabel decoder) (getNatural decoder) |]
  _ => [| PartOf (getOneOf decoder [CaseBlock, WithBlock, SharedTerm, DefaultBody, ParentField, Maker, Switch])
                 (getLabel decoder) |]

export
getName : Decoder -> IO Name
getName decoder = do
  position <- getNatural decoder
  decoder.nameAt position

getSpan : Decoder -> IO Span
getSpan decoder =
  [| MkSpan (map (maybe TextAtHand ModuleFile) (getMaybe decoder getString)) (getNatural decoder) (getNatural decoder)
            (getNatural decoder) (getNatural decoder) |]

quantityNumbered : Int -> Quantity
quantityNumbered 0 = Zero
quantityNumbered 1 = One
quantityNumbered _ = Many

getQuantity : Decoder -> IO Quantity
getQuantity decoder = map quantityNumbered (getNatural decoder)

getInteger : Decoder -> IO Integer
getInteger decoder = map cast (getString decoder)

getLiteral : Decoder -> IO Literal
getLiteral decoder = getNatural decoder >>= \case
  0 => do
    scalar <- getOneOf decoder allScalars
    map (Whole scalar) (getInteger decoder)
  1 => do
    digits <- getString decoder
    pure (Real (cast digits))
  2 => map (Character . chr) (getNatural decoder)
  3 => map Text (getString decoder)
  _ => pure TheWorld

mutual
  getPlicity : Decoder -> IO Plicity
  getPlicity decoder = getNatural decoder >>= \case
    0 => pure Explicit
    1 => pure Implicit
    2 => pure Auto
    3 => map Default (getTerm decoder)
    _ => map Pinned (getTerm decoder)

  getTerm : Decoder -> IO Term
  getTerm decoder = do
    choice <- getNatural decoder
    if choice >= 16 then pure (Var (MkIndex (choice - 16))) else
      if choice >= 3 then getOtherTerm decoder choice else do
        function <- getTerm decoder
        argument <- getTerm decoder
        pure (App (quantityNumbered choice) function argument)

  getOtherTerm : Decoder -> Int -> IO Term
  getOtherTerm decoder choice = case choice of
    3 => do
      name <- getName decoder
      pure (Global name)
    4 => do
      quantity <- getQuantity decoder
      name <- getLabel decoder
      map (Lam quantity name) (getTerm decoder)
    5 => do
      quantity <- getQuantity decoder
      name <- getLabel decoder
      plicity <- getPlicity decoder
      domain <- getTerm decoder
      map (Pi quantity name plicity domain) (getTerm decoder)
    6 => do
      quantity <- getQuantity decoder
      name <- getLabel decoder
      type <- getTerm decoder
      value <- getTerm decoder
      map (Let quantity name type value) (getTerm decoder)
    7 => pure Universe
    8 => map ScalarType (getOneOf decoder allScalars)
    9 => map Lit (getLiteral decoder)
    10 => do
      name <- getName decoder
      map (Numeral name) (getInteger decoder)
    11 => do
      name <- getString decoder
      maybe (internalError ("an interface holds the unknown primitive " ++ name)) (pure . Prim) (primitiveNamed name)
    12 => do
      laziness <- getOneOf decoder [Inductive, Coinductive]
      map (LazyType laziness) (getTerm decoder)
    13 => map Delayed (getTerm decoder)
    14 => map Forced (getTerm decoder)
    _ => map Hole (getString decoder)

getHead : Decoder -> IO Head
getHead decoder = getNatural decoder >>= \case
  0 => map HeadName (getName decoder)
  1 => map HeadLiteral (getLiteral decoder)
  2 => map HeadScalar (getOneOf decoder allScalars)
  3 => pure HeadUniverse
  4 => pure HeadPi
  _ => pure HeadDelay

getStep : Decoder -> IO Step
getStep decoder = do
  choice <- getNatural decoder
  if choice == 0 then pure Take else map (Match (MkLevel (choice - 1))) (getHead decoder)

getClause : Decoder -> IO Clause
getClause decoder =
  [| MkClause (getSpan decoder) (getList decoder getStep) (getList decoder getLabel) (getTerm decoder) |]

getTree : Decoder -> IO Tree
getTree decoder = getNatural decoder >>= \case
  0 => pure Missing
  1 => [| Intro (getList decoder getQuantity) (getTree decoder) |]
  2 => [| Split (map MkLevel (getNatural decoder)) (getList decoder (getPair getHead getTree))
                (getMaybe decoder getTree) |]
  choice => pure (Leaf (choice - 3))

getDataInfo : Decoder -> IO DataInfo
getDataInfo decoder = [| MkDataInfo (getList decoder getName) (getBool decoder) |]

getBody : Decoder -> IO Body
getBody decoder = getNatural decoder >>= \case
  0 => pure Declared
  1 => [| Function (getList decoder getClause) (getTree decoder) |]
  2 => [| Foreign (getList decoder getQuantity) (getList decoder getString) |]
  3 => map TypeConstructor (getMaybe decoder getDataInfo)
  _ => map DataConstructor [| MkConstructorInfo (getName decoder) (getNatural decoder) |]

getKind : Decoder -> IO Kind
getKind decoder = getNatural decoder >>= \case
  0 => pure Plain
  1 => pure LiftedCase
  2 => pure WithHelper
  3 => pure Dictionary
  4 => [| Projection (getName decoder) (getNatural decoder) |]
  _ => map Interface (getList decoder getName)

getAttributes : Decoder -> IO Attributes
getAttributes decoder =
  [| MkAttributes (getKind decoder) (getOneOf decoder [AsItPays, Inline, NoInline]) (getBool decoder)
                  (getMaybe decoder getNatural) (getBool decoder) (getMaybe decoder getString) (getNatural decoder)
                  (getMaybe decoder (`getList` getNatural)) (getBool decoder) (getBool decoder) (getBool decoder)
                  (getList decoder getLabel) (getMaybe decoder getName) (getString decoder)
                  (getList decoder getString) |]

getVisibility : Decoder -> IO Visibility
getVisibility decoder = getOneOf decoder [Private, Export, Public]

getVerdict : Decoder -> IO Verdict
getVerdict decoder = getNatural decoder >>= \case
  0 => pure Unchecked
  1 => pure IsTotal
  2 => map NotCovering (getList decoder getName)
  3 => map NotTerminating (getList decoder getName)
  _ => map NotPositive (getList decoder getName)

export
getDefinition : Decoder -> Name -> IO Definition
getDefinition decoder name =
  [| MkDefinition (pure name) (getSpan decoder) (getQuantity decoder) (getVisibility decoder) (getTerm decoder)
                  (getBody decoder) (getOneOf decoder [Partial, Covering, Total]) (getVerdict decoder)
                  (getAttributes decoder) |]

getHint : Decoder -> IO Hint
getHint decoder =
  [| MkHint (getOneOf decoder [Direct, Parent, Everywhere, Fallback]) (getName decoder) (getName decoder) |]

export
getSummary : Decoder -> IO Summary
getSummary decoder = do
  title <- getString decoder
  names <- getList decoder (getPair getName getVisibility)
  searchable <- getList decoder getHint
  map (MkSummary title names searchable) (getList decoder (getPair getRole getLabel))
  where
    getRole : Decoder -> IO Convention
    getRole _ = if !(getBool decoder) then map Converts (getOneOf decoder allScalars) else pure Overloadable

export
getItem : Decoder -> IO Item
getItem decoder = do
  defines <- getBool decoder
  map (if defines then Define else Declare) (getName decoder)

export
getFixity : Decoder -> IO Fixity
getFixity decoder = do
  within <- getString decoder
  operator <- getString decoder
  kind <- getOneOf decoder [InfixLeft, InfixRight, InfixNone, PrefixOnly]
  level <- getNatural decoder
  map (MkFixity within operator kind level) (getOneOf decoder [NotBinding, TypeBinding, AutoBinding])

export
getWarning : Decoder -> IO Diagnostic
getWarning decoder = do
  about <- map (\shadows => if shadows then Shadowing else Unremarkable) (getBool decoder)
  identifier <- getString decoder
  primary <- getSpan decoder
  title <- getString decoder
  others <- getList decoder (getPair getSpan getString)
  map (MkDiagnostic {topic = about} Warning identifier primary title others) (getList decoder getString)

export
getSpace : Decoder -> IO Space
getSpace decoder = [| MkSpace (getString decoder) (getMaybe decoder getString) |]
