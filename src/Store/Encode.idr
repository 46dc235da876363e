||| Writing definitions in the compact form of an interface file. `Store.Decode` reads it, case for case.
|||
||| The form is printable ASCII, so that a reader can jump to any place. A natural number is a character
||| from `0` to `o`, for 0 to 63, after one from space to `/` for each four lower bits. A choice is a
||| number and then its fields; a list is its length and then its elements; a name is its position in the
||| file's table of names.
module Store.Encode

import Basic.Diagnostic
import Basic.Quantity
import Basic.Span
import Core.Definition
import Core.Finished
import Core.Primitive
import Core.Term
import Data.IORef
import Support.Escape
import Support.IntMap
import Support.Scan
import Support.TextBuffer
import Support.Vector
import Syntax.Fixity

%default covering

export
record Encoder where
  constructor MkEncoder
  output : TextBuffer
  namePositions : IORef (IntMap Int)
  nameTable : Vector Name

export
newEncoder : IO Encoder
newEncoder = do
  characters <- newTextBuffer
  known <- newIORef emptyMap
  names <- newVector
  pure (MkEncoder characters known names)

||| The text put since the last call.
export
takeOutput : Encoder -> IO String
takeOutput encoder = takeText encoder.output

||| The names put so far, in the order of their first use. It grows as more are put.
export
namesPut : Encoder -> Vector Name
namesPut encoder = encoder.nameTable

export
putNatural : Encoder -> Int -> IO ()
putNatural encoder value =
  if value < 0 then internalError "a negative number reached the interface writer" else
    if value < 64 then appendCode encoder.output (48 + value) else do
      appendCode encoder.output (32 + value `mod` 16)
      putNatural encoder (value `div` 16)

export
putList : Encoder -> (Encoder -> a -> IO ()) -> List a -> IO ()
putList encoder putElement elements = do
  putNatural encoder (cast (length elements))
  traverse_ (putElement encoder) elements

putMaybe : Encoder -> (Encoder -> a -> IO ()) -> Maybe a -> IO ()
putMaybe encoder _ Nothing = putNatural encoder 0
putMaybe encoder putElement (Just element) = putNatural encoder 1 >> putElement encoder element

export
putBool : Encoder -> Bool -> IO ()
putBool encoder truth = putNatural encoder (if truth then 1 else 0)

||| Twice the length and the text itself, if that is printable; else one more, and each code point.
export
putString : Encoder -> String -> IO ()
putString encoder text =
  if isPrintableAscii text
    then putNatural encoder (2 * prim__strLength text) >> appendText encoder.output text
    else putNatural encoder (2 * prim__strLength text + 1) >> traverse_ (putNatural encoder . ord) (unpack text)

export
putLabel : Encoder -> Label -> IO ()
putLabel encoder label = case label of
  User text => putNatural encoder 0 >> putString encoder text
  Unnamed => putNatural encoder 1
  Field text => putNatural encoder 2 >> putString encoder text
  Machine text => putNatural encoder 3 >> putString encoder text
  Nested outer own => putNatural encoder 4 >> putLabel encoder outer >> putLabel encoder own
  Implementation text heads => putNatural encoder 5 >> putString encoder text >> putList encoder putString heads
  Method whole own => putNatural encoder 6 >> putLabel encoder whole >> putLabel encoder own
  Numbered inner count => putNatural encoder 7 >> putLabel encoder inner >> putNatural encoder count
  PartOf part whole => putNatural encoder 8 >> putNatural encoder (partNumber part) >> putLabel encoder whole
  where
    partNumber : Part -> Int
    partNumber CaseBlock = 0
    partNumber WithBlock = 1
    partNumber SharedTerm = 2
    partNumber DefaultBody = 3
    partNumber ParentField = 4
    partNumber Maker = 5
    partNumber Switch = 6

export
putName : Encoder -> Name -> IO ()
putName encoder name = do
  known <- readIORef encoder.namePositions
  case lookupMap name.number known of
    Just position => putNatural encoder position
    Nothing => do
      position <- push encoder.nameTable name
      writeIORef encoder.namePositions (insertMap name.number position known)
      putNatural encoder position

putSpan : Encoder -> Span -> IO ()
putSpan encoder (MkSpan within line column lastLine lastColumn) = do
  putMaybe encoder putString (case within of ModuleFile name => Just name; TextAtHand => Nothing)
  traverse_ (putNatural encoder) [line, column, lastLine, lastColumn]

quantityNumber : Quantity -> Int
quantityNumber Zero = 0
quantityNumber One = 1
quantityNumber Many = 2

putQuantity : Encoder -> Quantity -> IO ()
putQuantity encoder quantity = putNatural encoder (quantityNumber quantity)

||| Its position in `allScalars`.
putScalar : Encoder -> Scalar -> IO ()
putScalar encoder scalar = putNatural encoder (position 0 allScalars)
  where
    position : Int -> List Scalar -> Int
    position passed [] = passed
    position passed (next :: rest) = if next == scalar then passed else position (passed + 1) rest

putLiteral : Encoder -> Literal -> IO ()
putLiteral encoder (Whole scalar value) = do
  putNatural encoder 0
  putScalar encoder scalar
  putString encoder (cast value)
putLiteral encoder (Real value) = putNatural encoder 1 >> putString encoder (cast value)
putLiteral encoder (Character value) = putNatural encoder 2 >> putNatural encoder (ord value)
putLiteral encoder (Text value) = putNatural encoder 3 >> putString encoder value
putLiteral encoder TheWorld = putNatural encoder 4

mutual
  putPlicity : Encoder -> PlicityOf (Finished n) -> IO ()
  putPlicity encoder Explicit = putNatural encoder 0
  putPlicity encoder Implicit = putNatural encoder 1
  putPlicity encoder Auto = putNatural encoder 2
  putPlicity encoder (Default value) = putNatural encoder 3 >> putTerm encoder value
  putPlicity encoder (Pinned value) = putNatural encoder 4 >> putTerm encoder value

  ||| The commonest terms take one number: 0 to 2 are applications, and those from 16 are variables.
  putTerm : Encoder -> Finished n -> IO ()
  putTerm encoder term = case term of
    FVar bound => putNatural encoder (16 + (indexOfBound bound).distance)
    FApp quantity function argument => do
      putQuantity encoder quantity
      putTerm encoder function
      putTerm encoder argument
    FGlobal name => putNatural encoder 3 >> putName encoder name
    FLam quantity name inner => putBinder encoder 4 quantity name >> putTerm encoder inner
    FPi quantity name plicity domain codomain => do
      putBinder encoder 5 quantity name
      putPlicity encoder plicity
      putTerm encoder domain
      putTerm encoder codomain
    FLet quantity name type value inner => do
      putBinder encoder 6 quantity name
      putTerm encoder type >> putTerm encoder value >> putTerm encoder inner
    FUniverse => putNatural encoder 7
    FScalar scalar => putNatural encoder 8 >> putScalar encoder scalar
    FLit literal => putNatural encoder 9 >> putLiteral encoder literal
    FNumeral name value => do
      putNatural encoder 10
      putName encoder name
      putString encoder (cast value)
    FPrim primitive => putNatural encoder 11 >> putString encoder (primitiveName primitive)
    FLazy laziness inner => do
      putNatural encoder 12
      putBool encoder (laziness == Coinductive)
      putTerm encoder inner
    FDelayed inner => putNatural encoder 13 >> putTerm encoder inner
    FForced inner => putNatural encoder 14 >> putTerm encoder inner
    FHole name => putNatural encoder 15 >> putString encoder name

  putBinder : Encoder -> Int -> Quantity -> Label -> IO ()
  putBinder encoder choice quantity name = do
    putNatural encoder choice
    putQuantity encoder quantity
    putLabel encoder name

putHead : Encoder -> Head -> IO ()
putHead encoder (HeadName name) = putNatural encoder 0 >> putName encoder name
putHead encoder (HeadLiteral literal) = putNatural encoder 1 >> putLiteral encoder literal
putHead encoder (HeadScalar scalar) = putNatural encoder 2 >> putScalar encoder scalar
putHead encoder HeadUniverse = putNatural encoder 3
putHead encoder HeadPi = putNatural encoder 4
putHead encoder HeadDelay = putNatural encoder 5

putStep : Encoder -> Step -> IO ()
putStep encoder Take = putNatural encoder 0
putStep encoder (Match level wanted) = putNatural encoder (level.position + 1) >> putHead encoder wanted

putClause : Encoder -> Clause -> IO ()
putClause encoder (MkClause place moves names right) = do
  putSpan encoder place
  putList encoder putStep moves
  putList encoder putLabel names
  putTerm encoder (finished (length names) right)

putTree : Encoder -> Tree -> IO ()
putTree encoder Missing = putNatural encoder 0
putTree encoder (Intro quantities inner) = do
  putNatural encoder 1
  putList encoder putQuantity quantities
  putTree encoder inner
putTree encoder (Split level branches fallback) = do
  putNatural encoder 2
  putNatural encoder level.position
  putList encoder (\_, (wanted, inner) => putHead encoder wanted >> putTree encoder inner) branches
  putMaybe encoder putTree fallback
putTree encoder (Leaf clause) = putNatural encoder (3 + clause)

putBody : Encoder -> Body -> IO ()
putBody encoder Declared = putNatural encoder 0
putBody encoder (Function clauses tree) = do
  putNatural encoder 1
  putList encoder putClause clauses
  putTree encoder tree
putBody encoder (Foreign quantities specifiers) = do
  putNatural encoder 2
  putList encoder putQuantity quantities
  putList encoder putString specifiers
putBody encoder (TypeConstructor info) = do
  putNatural encoder 3
  putMaybe encoder (\_, (MkDataInfo names isNat) => putList encoder putName names >> putBool encoder isNat) info
putBody encoder (DataConstructor (MkConstructorInfo type position)) = do
  putNatural encoder 4
  putName encoder type
  putNatural encoder position

putKind : Encoder -> Kind -> IO ()
putKind encoder Plain = putNatural encoder 0
putKind encoder LiftedCase = putNatural encoder 1
putKind encoder WithHelper = putNatural encoder 2
putKind encoder Dictionary = putNatural encoder 3
putKind encoder (Projection type position) = putNatural encoder 4 >> putName encoder type >> putNatural encoder position
putKind encoder (Interface methods) = putNatural encoder 5 >> putList encoder putName methods

putAttributes : Encoder -> Attributes -> IO ()
putAttributes encoder marks = do
  putKind encoder marks.standsFor
  putNatural encoder (case marks.inlining of AsItPays => 0; Inline => 1; NoInline => 2)
  putBool encoder marks.isTerminationInline
  putMaybe encoder putNatural marks.comparedToDepth
  putBool encoder marks.isDeprecated
  putMaybe encoder putString marks.replacement
  putNatural encoder marks.captures
  putMaybe encoder (\_ => putList encoder putNatural) marks.determining
  traverse_ (putBool encoder) [marks.hasNoHints, marks.hasUniqueSearch, marks.isExternal]
  putList encoder putLabel marks.nameHints
  putMaybe encoder putName marks.defaultBody
  putString encoder marks.docComment
  putList encoder putString marks.exportedAs

putVisibility : Encoder -> Visibility -> IO ()
putVisibility encoder Private = putNatural encoder 0
putVisibility encoder Export = putNatural encoder 1
putVisibility encoder Public = putNatural encoder 2

putTotality : Encoder -> Totality -> IO ()
putTotality encoder Partial = putNatural encoder 0
putTotality encoder Covering = putNatural encoder 1
putTotality encoder Total = putNatural encoder 2

putVerdict : Encoder -> Verdict -> IO ()
putVerdict encoder Unchecked = putNatural encoder 0
putVerdict encoder IsTotal = putNatural encoder 1
putVerdict encoder (NotCovering path) = putNatural encoder 2 >> putList encoder putName path
putVerdict encoder (NotTerminating path) = putNatural encoder 3 >> putList encoder putName path
putVerdict encoder (NotPositive path) = putNatural encoder 4 >> putList encoder putName path

||| Everything but its name.
export
putDefinition : Encoder -> Definition -> IO ()
putDefinition encoder (MkDefinition _ place quantity visible type content promised found marks) = do
  putSpan encoder place
  putQuantity encoder quantity
  putVisibility encoder visible
  putTerm encoder (finished 0 type)
  putBody encoder content
  putTotality encoder promised
  putVerdict encoder found
  putAttributes encoder marks

putHint : Encoder -> Hint -> IO ()
putHint encoder (MkHint kind type name) = do
  putNatural encoder (kindNumber kind)
  putName encoder type
  putName encoder name
  where
    kindNumber : HintKind -> Int
    kindNumber Direct = 0
    kindNumber Parent = 1
    kindNumber Everywhere = 2
    kindNumber Fallback = 3

export
putSummary : Encoder -> Summary -> IO ()
putSummary encoder (MkSummary title names searchable given) = do
  putString encoder title
  putList encoder (\_, (name, visible) => putName encoder name >> putVisibility encoder visible) names
  putList encoder putHint searchable
  putList encoder (\_, (role, name) => putRole role >> putLabel encoder name) given
  where
    putRole : Convention -> IO ()
    putRole (Converts scalar) = putBool encoder True >> putScalar encoder scalar
    putRole Overloadable = putBool encoder False

export
putItem : Encoder -> Item -> IO ()
putItem encoder (Declare name) = putNatural encoder 0 >> putName encoder name
putItem encoder (Define name) = putNatural encoder 1 >> putName encoder name

export
putFixity : Encoder -> Fixity -> IO ()
putFixity encoder (MkFixity within operator kind level binding) = do
  putString encoder within
  putString encoder operator
  traverse_ (putNatural encoder) [kindNumber kind, level, bindingNumber binding]
  where
    kindNumber : FixityKind -> Int
    kindNumber InfixLeft = 0
    kindNumber InfixRight = 1
    kindNumber InfixNone = 2
    kindNumber PrefixOnly = 3

    bindingNumber : BindingKind -> Int
    bindingNumber NotBinding = 0
    bindingNumber TypeBinding = 1
    bindingNumber AutoBinding = 2

||| A module with an error has no interface, so the severity is not kept, nor a topic that only errors have.
export
putWarning : Encoder -> Diagnostic -> IO ()
putWarning encoder warning@(MkDiagnostic _ identifier primary title others remarks) = do
  putBool encoder (isAboutShadowing warning)
  putString encoder identifier
  putSpan encoder primary
  putString encoder title
  putList encoder (\_, (other, text) => putSpan encoder other >> putString encoder text) others
  putList encoder putString remarks

export
putSpace : Encoder -> Space -> IO ()
putSpace encoder (MkSpace path file) = putString encoder path >> putMaybe encoder putString file
