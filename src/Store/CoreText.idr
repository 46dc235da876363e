||| Writing a checked module as the text that `docs/reference/core.md` specifies.
module Store.CoreText

import Basic.Quantity
import Core.Definition
import Core.Finished
import Core.Globals
import Core.Primitive
import Core.Term
import Data.List
import Store.Alias
import Store.Sharing
import Store.Unit
import Store.Waiting
import Support.Escape

%default covering

||| The first line of every core file.
export
coreHeader : String
coreHeader = "gaian-core 1\n"

record ItemWriter where
  constructor MkItemWriter
  fileAliases : Aliases
  itemGraph : Graph

quantityText : Quantity -> String
quantityText Zero = "0"
quantityText One = "1"
quantityText Many = "w"

argumentMark : Quantity -> String
argumentMark Zero = " ~"
argumentMark One = " !"
argumentMark Many = " "

wordList : List String -> String
wordList [] = "()"
wordList (first :: rest) = fastConcat ("(" :: first :: foldr (\next, later => " " :: next :: later) [")"] rest)

||| Without the count of bits that follows a subnormal number when it is shown.
doubleText : Double -> String
doubleText value = pack (takeWhile (/= '|') (unpack (cast value)))

literalText : Literal -> String
literalText (Whole scalar value) = "(:\{scalarName scalar} \{show value})"
literalText (Real value) = "(:Double \{quoted (doubleText value)})"
literalText (Character value) = "(:Char \{show (ord value)})"
literalText (Text value) = quoted value
literalText TheWorld = ":world"

binderText : String -> Quantity -> Label -> String
binderText keyword quantity name = fastConcat [keyword, quantityText quantity, " ", asWord "\{name}"]

mutual
  termPiece : ItemWriter -> Finished n -> IO Piece
  termPiece writer term = case term of
    FVar bound => pure (Verbatim (cast (indexOfBound bound).distance))
    FGlobal name => map Verbatim (aliasOf writer.fileAliases name)
    FApp _ _ _ => do
      pieces <- spinePieces writer term [Verbatim ")"]
      node writer.itemGraph pieces
    FLam quantity name inner => form writer (binderText "(:lam " quantity name) [termPiece writer inner]
    FPi quantity name (Pinned value) domain codomain =>
      form writer (binderText "(:pin " quantity name)
           [termPiece writer domain, termPiece writer value, termPiece writer codomain]
    FPi quantity name _ domain codomain =>
      form writer (binderText "(:pi " quantity name) [termPiece writer domain, termPiece writer codomain]
    FLet quantity name type value inner =>
      form writer (binderText "(:let " quantity name) (map (termPiece writer) [type, value] ++ [termPiece writer inner])
    FUniverse => pure (Verbatim ":Type")
    FScalar scalar => pure (Verbatim (":" ++ scalarName scalar))
    FLit literal => node writer.itemGraph [Verbatim (literalText literal)]
    FNumeral name value => do
      alias <- aliasOf writer.fileAliases name
      node writer.itemGraph [Verbatim "(:nat \{alias} \{show value})"]
    FPrim primitive => pure (Verbatim ("$" ++ primitiveName primitive))
    FLazy Inductive inner => form writer "(:Lazy" [termPiece writer inner]
    FLazy Coinductive inner => form writer "(:Inf" [termPiece writer inner]
    FDelayed inner => form writer "(:delay" [termPiece writer inner]
    FForced inner => form writer "(:force" [termPiece writer inner]
    FHole name => pure (Verbatim "(:hole \{quoted name})")

  spinePieces : ItemWriter -> Finished n -> List Piece -> IO (List Piece)
  spinePieces writer (FApp quantity function argument) later = do
    piece <- termPiece writer argument
    spinePieces writer function (Verbatim (argumentMark quantity) :: piece :: later)
  spinePieces writer function later = do
    piece <- termPiece writer function
    pure (Verbatim "(" :: piece :: later)

  form : ItemWriter -> String -> List (IO Piece) -> IO Piece
  form writer opening parts = do
    pieces <- map (concatMap (\piece => [Verbatim " ", piece])) (sequence parts)
    node writer.itemGraph (Verbatim opening :: pieces ++ [Verbatim ")"])

||| A space, a term in a scope of the given size, and a closing bracket.
closedBy : ItemWriter -> (size : Nat) -> Term -> IO (List Piece)
closedBy writer size term = map (\piece => [Verbatim " ", piece, Verbatim ")"]) (termPiece writer (finished size term))

headText : Aliases -> Head -> IO String
headText aliases (HeadName name) = aliasOf aliases name
headText _ (HeadLiteral literal) = pure (literalText literal)
headText _ (HeadScalar scalar) = pure (":" ++ scalarName scalar)
headText _ HeadUniverse = pure ":Type"
headText _ HeadPi = pure ":pi"
headText _ HeadDelay = pure ":delay"

treeText : Aliases -> Tree -> IO String
treeText _ (Leaf clause) = pure (show clause)
treeText _ Missing = pure ":missing"
treeText aliases (Intro [] inner) = treeText aliases inner
treeText aliases (Intro quantities inner) = do
  rest <- treeText aliases inner
  pure (wordList [":intro", wordList (map quantityText quantities), rest])
treeText aliases (Split level branches fallback) = do
  named <- traverse branchText branches
  others <- maybe (pure []) (\inner => map (\text => [wordList ["_", text]]) (treeText aliases inner)) fallback
  pure (wordList (":split" :: show level.position :: (named ++ others)))
  where
    branchText : (Head, Tree) -> IO String
    branchText (wanted, inner) = do
      left <- headText aliases wanted
      right <- treeText aliases inner
      pure (wordList [left, right])

stepText : Aliases -> Step -> IO String
stepText _ Take = pure "_"
stepText aliases (Match level wanted) = map (\text => wordList [show level.position, text]) (headText aliases wanted)

clausePieces : ItemWriter -> Clause -> IO (List Piece)
clausePieces writer clause = do
  left <- traverse (stepText writer.fileAliases) clause.steps
  right <- closedBy writer (length clause.variableNames) clause.rightSide
  pure (Verbatim (" (" ++ wordList left) :: right)

constructorPieces : Globals -> ItemWriter -> Name -> IO (List Piece)
constructorPieces globals writer name = do
  definition <- definitionOf globals name
  alias <- aliasOf writer.fileAliases name
  type <- closedBy writer 0 definition.signature
  pure (Verbatim (" (" ++ alias) :: type)

declarationPieces : ItemWriter -> String -> Definition -> IO (List Piece)
declarationPieces writer alias definition = do
  type <- closedBy writer 0 definition.signature
  case definition.body of
    TypeConstructor _ => pure (Verbatim "(data \{alias}" :: type)
    _ => pure (Verbatim "(declare \{alias} \{quantityText definition.availability}" :: type)

definitionPieces : Globals -> ItemWriter -> String -> Definition -> IO (List Piece)
definitionPieces globals writer alias definition = case definition.body of
  Function clauses tree => do
    cases <- treeText writer.fileAliases tree
    parts <- traverse (clausePieces writer) clauses
    let flags = wordList (["block" | isBlock definition] ++ ["inline" | isInline definition])
    let replaced = map (\text => "\n" ++ wordList ["replace", alias, quoted text]) definition.attributes.replacement
    pure (Verbatim "(define \{alias} \{flags} \{cases}"
      :: foldr (++) [Verbatim (")" ++ concat replaced)] parts)
  Foreign quantities specifiers =>
    pure [Verbatim (wordList ("foreign" :: alias :: wordList (map quantityText quantities) :: map quoted specifiers))]
  TypeConstructor (Just info) => do
    parts <- traverse (constructorPieces globals writer) info.constructors
    flags <- if info.natShaped then pure "(nat)" else map (wordList . map show) (waitingInType globals definition)
    pure (Verbatim "(constructors \{alias} \{flags}" :: foldr (++) [Verbatim ")"] parts)
  _ => internalError (fullName definition.definedName ++ " is listed as defined, but has no body")

||| The item's line, after those that give its new aliases.
itemText : Globals -> Aliases -> Item -> IO String
itemText globals aliases item = do
  graph <- newGraph
  let writer = MkItemWriter aliases graph
  alias <- aliasOf aliases (itemName item)
  definition <- definitionOf globals (itemName item)
  pieces <- case item of
    Declare _ => declarationPieces writer alias definition
    Define _ => definitionPieces globals writer alias definition
  line <- printItem graph pieces
  names <- takeNameItems aliases
  pure (fastConcat (names ++ [line, "\n"]))

mainText : Aliases -> Name -> IO String
mainText aliases name = do
  alias <- aliasOf aliases name
  names <- takeNameItems aliases
  pure (fastConcat (names ++ ["(main \{alias})\n"]))

||| The core file of a module, with a `main` item if an entry point is given.
export
coreText : Globals -> CoreUnit -> Maybe Name -> IO String
coreText globals unit entry = do
  aliases <- newAliases
  texts <- traverse (itemText globals aliases) unit.unitItems
  ending <- maybe (pure "") (mainText aliases) entry
  let imports = map (\imported => "(import \{quoted imported})\n") unit.unitImports
  pure (fastConcat (coreHeader :: (imports ++ texts ++ [ending])))
