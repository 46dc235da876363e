||| A checked module in the form that its importers read, in memory and in the cache.
|||
||| A file is one line, `gaian-interface KEY CHECKSUM`, and then in the form of `Store.Encode`: the hash of
||| the outline and its flag, the fixities, the warnings, the table of names, the summary, the name and size
||| of each definition, the definitions and the items.
module Store.Interface

import Core.Definition
import Core.Globals
import Core.Term
import Data.IORef
import Data.List
import Data.String
import Store.Decode
import Store.Encode
import Store.Outline
import Store.Unit
import Support.Diagnostic
import Support.IntMap
import Support.Path
import Support.System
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
  ||| Whether a check of termination may read more than the outline.
  hasUnexamined : Bool
  storedFixities : List Fixity
  storedWarnings : List Diagnostic
  storedText : String
  ||| The namespace and base of each name in the table.
  spellings : List (String, String)
  summaryStart : Int

decoderAt : String -> Vector Name -> Int -> IO Decoder
decoderAt text names position = map (\place => MkDecoder text place names) (newIORef position)

fromText : (checksum : String) -> String -> IO Interface
fromText checksum text = do
  names <- newVector
  decoder <- decoderAt text names 0
  outline <- getString decoder
  unexamined <- getBool decoder
  fixities <- getList decoder getFixity
  warnings <- getList decoder getWarning
  table <- getList decoder (getPair getString getString)
  map (MkStoredInterface checksum outline unexamined fixities warnings text table) (readIORef decoder.cursor)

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
  putSummary encoder summary
  putList encoder putEntry (zip definitions texts)
  contents <- takeOutput encoder
  putList encoder putItem items
  ending <- takeOutput encoder
  names <- vectorToList (namesPut encoder)
  putString encoder outline
  putBool encoder (any hidesUnexamined definitions)
  putList encoder putFixity fixities
  putList encoder putWarning warnings
  putList encoder (\_, name => putString encoder (space name) >> putString encoder (base name)) names
  opening <- takeOutput encoder
  let text = fastConcat (opening :: contents :: (texts ++ [ending]))
  fromText (sha256 text) text
  where
    putEntry : Encoder -> (Definition, String) -> IO ()
    putEntry encoder (definition, text) =
      putName encoder definition.definedName >> putNatural encoder (cast (length text))

||| The key stands for everything that checking the module depended on.
export
interfaceFile : (key : String) -> Interface -> String
interfaceFile key stored = fastConcat ["gaian-interface ", key, " ", stored.wholeHash, "\n", stored.storedText]

||| The interface in a file, if the file is there, whole and of one of these keys.
export
readInterface : (keys : List String) -> (path : String) -> IO (Maybe Interface)
readInterface keys path = do
  found <- readTextFile path
  case either (const Nothing) (\file => head' (mapMaybe (afterKey file) keys)) found of
    Nothing => pure Nothing
    Just rest => do
      let text = strSubstr 65 (cast (length rest)) rest
      let checksum = sha256 text
      if startsWith (checksum ++ "\n") rest then map Just (fromText checksum text) else pure Nothing
  where
    afterKey : String -> String -> Maybe String
    afterKey file key = withoutPrefix "gaian-interface \{key} " file

||| An interface whose definitions a table of globals can load.
public export
record Linked where
  constructor MkLinked
  linkedSummary : Summary
  linkedItems : IO (List Item)

||| Gives the position after the last definition.
setLoaders : Globals -> String -> Vector Name -> Int -> List (Name, Int) -> IO Int
setLoaders _ _ _ position [] = pure position
setLoaders globals text names position ((name, size) :: rest) = do
  setLoader globals name (decoderAt text names position >>= \decoder => getDefinition decoder name)
  setLoaders globals text names (position + size) rest

||| Makes the module's definitions known, without reading any. They override earlier ones.
export
link : Globals -> Interface -> IO Linked
link globals stored = do
  names <- newVector
  traverse_ (\(within, word) => intern globals within word >>= push names) stored.spellings
  decoder <- decoderAt stored.storedText names stored.summaryStart
  summary <- getSummary decoder
  entries <- getList decoder (getPair getName getNatural)
  start <- readIORef decoder.cursor
  end <- setLoaders globals stored.storedText names start entries
  pure (MkLinked summary (decoderAt stored.storedText names end >>= \reader => getList reader getItem))
