||| Reading well-formed core text into a table of globals, to test the back end on the scaffold's output.
module Store.Reader

import Core.Definition
import Core.Globals
import Core.Primitive
import Core.Quantity
import Core.Term
import Data.IORef
import Data.List
import Data.String
import Store.Unit
import Support.Escape
import Support.Path
import Support.Span
import Support.System
import Support.Table
import Support.Vector

%default covering

data Form = Word String | Quoted String | Marked Quantity Form | Group (List Form)

hexValue : List Char -> Int
hexValue digits = foldl (\sofar, c => sofar * 16 + (if isDigit c then ord c - 48 else ord (toLower c) - 87)) 0 digits

readString : List Char -> List Char -> (Form, List Char)
readString kept ('\\' :: 'u' :: '{' :: rest) =
  let (digits, after) = Data.List.span (/= '}') rest in readString (chr (hexValue digits) :: kept) (drop 1 after)
readString kept ('\\' :: c :: rest) = readString (c :: kept) rest
readString kept ('"' :: rest) = (Quoted (pack (reverse kept)), rest)
readString kept (c :: rest) = readString (c :: kept) rest
readString kept [] = (Quoted (pack (reverse kept)), [])

mutual
  readForm : List Char -> (Form, List Char)
  readForm ('(' :: rest) = readGroup [] rest
  readForm ('"' :: rest) = readString [] rest
  readForm ('~' :: rest) = let (inner, after) = readForm rest in (Marked Zero inner, after)
  readForm ('!' :: rest) = let (inner, after) = readForm rest in (Marked One inner, after)
  readForm text =
    let (letters, after) = Data.List.span (\c => c /= ' ' && c /= ')' && c /= '(') text in (Word (pack letters), after)

  readGroup : List Form -> List Char -> (Form, List Char)
  readGroup kept [] = (Group (reverse kept), [])
  readGroup kept (' ' :: rest) = readGroup kept rest
  readGroup kept (')' :: rest) = (Group (reverse kept), rest)
  readGroup kept text = let (next, after) = readForm text in readGroup (next :: kept) after

record Reader where
  constructor MkReader
  table : Globals
  aliases : Table Name
  shared : Vector Term

malformed : String -> IO a
malformed what = internalError ("malformed core: " ++ what)

nameOf : Reader -> String -> IO Name
nameOf reader alias = do
  found <- lookupTable reader.aliases alias
  maybe (malformed alias) pure found

quantityOf : Form -> Quantity
quantityOf (Word "0") = Zero
quantityOf (Word "1") = One
quantityOf _ = Many

scalarOf : String -> Maybe Scalar
scalarOf text = find (\scalar => ":" ++ scalarName scalar == text) allScalars

literalOf : Form -> Maybe Literal
literalOf (Quoted text) = Just (Text text)
literalOf (Word ":world") = Just TheWorld
literalOf (Group [Word ":Char", Word code]) = Just (Character (chr (cast code)))
literalOf (Group [Word ":Double", Quoted text]) = Just (Real (cast text))
literalOf (Group [Word keyword, Word digits]) =
  if startsWith ":" keyword then map (\scalar => Whole scalar (cast digits)) (scalarOf keyword) else Nothing
literalOf _ = Nothing

wordTerm : Reader -> String -> IO Term
wordTerm reader text = case unpack text of
  '$' :: rest => maybe (malformed text) (pure . Prim) (primitiveNamed (pack rest))
  '@' :: rest => readAt reader.shared (cast (pack rest))
  ':' :: _ => pure (maybe Universe ScalarType (scalarOf text))
  first :: _ => if isDigit first then pure (Var (MkIndex (cast text))) else map Global (nameOf reader text)
  [] => malformed "an empty word"

mutual
  termOf : Reader -> Form -> IO Term
  termOf reader form = case literalOf form of
    Just literal => pure (Lit literal)
    Nothing => case form of
      Word text => wordTerm reader text
      Group (Word keyword :: rest) =>
        if startsWith ":" keyword && keyword /= ":Type"
          then keywordTerm reader keyword rest
          else wordTerm reader keyword >>= applied reader rest
      Group (function :: rest) => termOf reader function >>= applied reader rest
      _ => malformed "a term"

  applied : Reader -> List Form -> Term -> IO Term
  applied _ [] function = pure function
  applied reader (Marked quantity next :: rest) function =
    termOf reader next >>= \argument => applied reader rest (App quantity function argument)
  applied reader (next :: rest) function = applied reader (Marked Many next :: rest) function

  keywordTerm : Reader -> String -> List Form -> IO Term
  keywordTerm reader ":nat" [Word alias, Word digits] = map (\name => Numeral name (cast digits)) (nameOf reader alias)
  keywordTerm _ ":hole" [Quoted name] = pure (Hole name)
  keywordTerm reader keyword [only] = do
    inner <- termOf reader only
    case keyword of
      ":=" => push reader.shared inner >>= \_ => pure inner
      ":Lazy" => pure (LazyType Inductive inner)
      ":Inf" => pure (LazyType Coinductive inner)
      ":delay" => pure (Delayed inner)
      ":force" => pure (Forced inner)
      _ => malformed keyword
  keywordTerm reader keyword (mark :: Word name :: rest) = do
    parts <- traverse (termOf reader) rest
    let quantity = quantityOf mark
    case (keyword, parts) of
      (":lam", [inner]) => pure (Lam quantity name inner)
      (":pi", [domain, codomain]) => pure (Pi quantity name Explicit domain codomain)
      (":pin", [domain, value, codomain]) => pure (Pi quantity name (Pinned value) domain codomain)
      (":let", [type, value, inner]) => pure (Let quantity name type value inner)
      _ => malformed keyword
  keywordTerm _ keyword _ = malformed keyword

headOf : Reader -> Form -> IO Head
headOf reader form = case (literalOf form, form) of
  (Just literal, _) => pure (HeadLiteral literal)
  (_, Word ":Type") => pure HeadUniverse
  (_, Word ":pi") => pure HeadPi
  (_, Word ":delay") => pure HeadDelay
  (_, Word text) => maybe (map HeadName (nameOf reader text)) (pure . HeadScalar) (scalarOf text)
  _ => malformed "a head"

mutual
  treeOf : Reader -> Form -> IO Tree
  treeOf _ (Word ":missing") = pure Missing
  treeOf _ (Word digits) = pure (Leaf (cast digits))
  treeOf reader (Group [Word ":intro", Group marks, inner]) = map (Intro (map quantityOf marks)) (treeOf reader inner)
  treeOf reader (Group (Word ":split" :: Word level :: branches)) = splitOf reader (cast level) [] branches
  treeOf _ _ = malformed "a tree"

  splitOf : Reader -> Level -> List (Head, Tree) -> List Form -> IO Tree
  splitOf _ level kept [] = pure (Split level (reverse kept) Nothing)
  splitOf reader level kept [Group [Word "_", inner]] = map (Split level (reverse kept) . Just) (treeOf reader inner)
  splitOf reader level kept (Group [left, right] :: rest) = do
    wanted <- headOf reader left
    inner <- treeOf reader right
    splitOf reader level ((wanted, inner) :: kept) rest
  splitOf _ _ _ _ = malformed "a branch"

clauseOf : Reader -> Form -> IO Clause
clauseOf reader (Group [Group left, right]) = do
  moves <- traverse stepOf left
  map (MkClause nowhere moves []) (termOf reader right)
  where
    stepOf : Form -> IO Step
    stepOf (Group [Word level, wanted]) = map (Match (cast level)) (headOf reader wanted)
    stepOf _ = pure Take
clauseOf _ _ = malformed "a clause"

declare : Reader -> String -> Quantity -> Form -> Body -> IO Name
declare reader alias quantity form content = do
  name <- nameOf reader alias
  type <- termOf reader form
  setDefinition reader.table (MkDefinition name nowhere quantity Public type content Partial Unchecked [])
  pure name

define : Reader -> String -> List Attribute -> Body -> IO (List Item)
define reader alias marks content = do
  name <- nameOf reader alias
  updateDefinition reader.table name (\old => { body := content, attributes := marks } old)
  pure [Define name]

constructorsOf : Reader -> Name -> Int -> List Form -> IO (List Name)
constructorsOf reader type position (Group [Word alias, form] :: rest) = do
  name <- declare reader alias Many form (DataConstructor (MkConstructorInfo type position))
  map (name ::) (constructorsOf reader type (position + 1) rest)
constructorsOf _ _ _ _ = pure []

textOf : Form -> String
textOf (Quoted text) = text
textOf (Word text) = text
textOf _ = ""

itemsOf : Reader -> IORef (Maybe Name) -> Form -> IO (List Item)
itemsOf reader entry form = do
  shrinkTo reader.shared 0
  case form of
    Group [Word "name", Word alias, Quoted left, Quoted right] => do
      intern reader.table left right >>= insertTable reader.aliases alias
      pure []
    Group [Word "declare", Word alias, mark, type] =>
      map (\name => [Declare name]) (declare reader alias (quantityOf mark) type Declared)
    Group [Word "data", Word alias, type] =>
      map (\name => [Declare name]) (declare reader alias Many type (TypeConstructor Nothing))
    Group (Word "constructors" :: Word alias :: Group flags :: rest) => do
      type <- nameOf reader alias
      names <- constructorsOf reader type 0 rest
      define reader alias [] (TypeConstructor (Just (MkDataInfo names (not (null flags)))))
    Group (Word "define" :: Word alias :: Group flags :: cases :: rest) => do
      tree <- treeOf reader cases
      clauses <- traverse (clauseOf reader) rest
      define reader alias (map (\flag => if textOf flag == "block" then IsBlock else Inline) flags)
        (Function clauses tree)
    Group (Word "foreign" :: Word alias :: Group marks :: rest) =>
      define reader alias [] (Foreign (map quantityOf marks) (map textOf rest))
    Group [Word "replace", Word alias, Quoted specifier] => do
      name <- nameOf reader alias
      updateDefinition reader.table name (\old => { attributes $= (Replaced specifier ::) } old)
      pure []
    Group [Word "main", Word alias] => do
      name <- nameOf reader alias
      writeIORef entry (Just name)
      pure []
    _ => pure []

importOf : Form -> Maybe String
importOf (Group [Word "import", Quoted imported]) = Just imported
importOf _ = Nothing

||| Adds the module, after its imports, to the units read so far, which are newest first.
readUnit : Globals -> String -> IORef (Maybe Name) -> IORef (List CoreUnit) -> String -> IO ()
readUnit globals directory entry units name = do
  before <- readIORef units
  when (not (any (\unit => unitName unit == name) before)) $ do
    Right text <- readTextFile (joinPath directory (name ++ ".core"))
      | Left _ => malformed ("no file for " ++ name)
    let forms = map (fst . readForm . unpack) (filter (startsWith "(") (lines text))
    let imports = mapMaybe importOf forms
    traverse_ (readUnit globals directory entry units) imports
    known <- newTable
    terms <- newVector
    found <- traverse (itemsOf (MkReader globals known terms) entry) forms
    modifyIORef units (MkUnit name imports (foldr (++) [] found) ::)

||| The modules of a directory, dependencies first, and its entry point.
export
readCore : Globals -> (directory : String) -> IO (List CoreUnit, Maybe Name)
readCore globals directory = do
  files <- listDirectory directory
  entry <- newIORef Nothing
  units <- newIORef []
  traverse_ (readUnit globals directory entry units) (mapMaybe (withoutSuffix ".core") files)
  found <- readIORef units
  start <- readIORef entry
  pure (reverse found, start)
