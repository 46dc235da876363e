||| A checked module in the form that its importers read, in memory and in the cache.
|||
||| A file is one line, `gaian-interface KEY CHECKSUM IMPORT...`, which names the imports whose hidden bodies it
||| depends on, and then in the form of `Store.Encode`: the hash of the outline, the fixities, the warnings, the table
||| of names, the name and size of each definition, the definitions, the summary and the items.
module Store.Interface

import Basic.Diagnostic
import Core.Definition
import Core.Globals
import Core.Term
import Data.IORef
import Data.String
import Store.Decode
import Store.Encode
import Store.Outline
import Store.Unit
import Support.Array
import Support.Escape
import Support.IntMap
import Support.Scan
import Support.System
import Support.Table
import Support.Vector
import Syntax.Fixity

%default covering

||| It belongs to no table of globals and never changes, so threads may share it.
public export
record Interface where
  constructor MkStoredInterface
  ||| Changes with anything in the module.
  wholeHash : String
  ||| Changes only with what an unrelated module can see.
  outlineHash : String
  storedFixities : List Fixity
  storedWarnings : List Diagnostic
  storedText : String
  ||| The namespace and label of each name in the table.
  spellings : Vector (Space, Label)
  ||| For the key of each namespace, where the definition of each base starts.
  contents : List (String, Table Int)
  summaryStart : Int

decoderAt : String -> (Int -> IO Name) -> Int -> IO Decoder
decoderAt text names position = map (\place => MkDecoder text place names) (newIORef position)

||| Files the definitions that lie from a position on, and gives the position after the last.
fileContents : Vector (Space, Label) -> Table (Table Int) -> Int -> List (Int, Int) -> IO Int
fileContents _ _ position [] = pure position
fileContents table spaces position ((name, size) :: rest) = do
  (within, word) <- map (mapFst spaceKey) (readAt table name)
  places <- lookupTable spaces within >>= maybe (newTable >>= \made => insertTable spaces within made $> made) pure
  insertTable places (spelling word) position
  fileContents table spaces (position + size) rest

fromText : (checksum : String) -> String -> IO Interface
fromText checksum text = do
  decoder <- decoderAt text (\_ => internalError "the opening of an interface holds a name") 0
  outline <- getString decoder
  fixities <- getList decoder getFixity
  warnings <- getList decoder getWarning
  table <- newVector
  ignore (getList decoder (\_ => getPair getSpace getLabel decoder >>= push table))
  sizes <- getList decoder (getPair getNatural getNatural)
  spaces <- newTable
  start <- readIORef decoder.cursor
  end <- fileContents table spaces start sizes
  filed <- tableEntries spaces
  pure (MkStoredInterface checksum outline fixities warnings text table filed end)

||| The definitions of these names and of their constructors, each once, in order.
gather : Globals -> IntMap () -> List Name -> List Definition -> IO (List Definition)
gather _ _ [] found = pure (reverse found)
gather globals seen (name :: rest) found = do
  stored <- findDefinition globals name
  case (lookupMap name.number seen, stored) of
    (Nothing, Just definition) =>
      gather globals (insertMap name.number () seen) (constructorsIn definition.body ++ rest) (definition :: found)
    _ => gather globals seen rest found
  where
    constructorsIn : Body -> List Name
    constructorsIn (TypeConstructor (Just info)) = info.constructors
    constructorsIn _ = []

export
makeInterface : Globals -> Summary -> List Item -> List Fixity -> (warnings : List Diagnostic) -> IO Interface
makeInterface globals summary items fixities warnings = do
  definitions <- gather globals emptyMap (map itemName items ++ map fst summary.offered) []
  outline <- hashOutline summary fixities definitions
  encoder <- newEncoder
  texts <- traverse (\definition => putDefinition encoder definition >> takeOutput encoder) definitions
  putList encoder putEntry (zip definitions texts)
  sizes <- takeOutput encoder
  putSummary encoder summary
  putList encoder putItem items
  ending <- takeOutput encoder
  names <- vectorToList (namesPut encoder)
  putString encoder outline
  putList encoder putFixity fixities
  putList encoder putWarning warnings
  putList encoder (\_, name => putSpace encoder (space name) >> putLabel encoder (label name)) names
  opening <- takeOutput encoder
  let text = fastConcat (opening :: sizes :: (texts ++ [ending]))
  fromText (sha256 text) text
  where
    putEntry : Encoder -> (Definition, String) -> IO ()
    putEntry encoder (definition, text) =
      putName encoder definition.definedName >> putNatural encoder (cast (length text))

||| The key stands for everything that checking the module depended on, which includes all of these imports.
export
interfaceFile : (key : String) -> (wholly : List String) -> Interface -> String
interfaceFile key wholly stored =
  fastConcat [unwords ("gaian-interface" :: key :: stored.wholeHash :: wholly), "\n", stored.storedText]

||| The interface in a file, if the file is there and whole, and has the key for the imports that it names.
export
readInterface : (keyFor : List String -> IO String) -> (path : String) -> IO (Maybe Interface)
readInterface keyFor path = do
  Right file <- readTextFile path
    | Left _ => pure Nothing
  let (opening, text) = firstLine file
  case words opening of
    "gaian-interface" :: key :: checksum :: wholly => do
      wanted <- keyFor wholly
      if key == wanted && checksum == sha256 text then map Just (fromText checksum text) else pure Nothing
    _ => pure Nothing

||| An interface whose definitions a table of globals can load.
public export
record Linked where
  constructor MkLinked
  linkedSummary : IO Summary
  linkedItems : IO (List Item)

||| Gives the name at a position in the interface's table. Each is interned when it is first wanted.
namesOf : Globals -> Interface -> IO (Int -> IO Name)
namesOf globals stored = do
  memo <- newIORef Nothing
  pure $ \position => do
    known <- readIORef memo >>= maybe (start memo) pure
    Nothing <- readArray known position
      | Just name => pure name
    (within, word) <- readAt stored.spellings position
    name <- intern globals within word
    writeArray known position (Just name)
    pure name
  where
    start : IORef (Maybe (Array (Maybe Name))) -> IO (Array (Maybe Name))
    start memo = do
      size <- vectorSize stored.spellings
      known <- newArray size Nothing
      writeIORef memo (Just known)
      pure known

||| Makes the module's definitions known, in a time that does not depend on their number. They override earlier ones.
export
link : Globals -> Interface -> IO Linked
link globals stored = do
  names <- namesOf globals stored
  let reading = decoderAt stored.storedText names
  for_ stored.contents $ \(within, places) => addLoader globals within $ \name => do
    Just position <- lookupTable places name.base
      | Nothing => pure Nothing
    decoder <- reading position
    map Just (getDefinition decoder name)
  pure (MkLinked (reading stored.summaryStart >>= getSummary)
                 (reading stored.summaryStart >>= \decoder => getSummary decoder >>= \_ => getList decoder getItem))
