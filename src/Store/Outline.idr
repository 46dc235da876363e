||| A hash of what an importer's checking can depend on, so that an edit to a hidden body, a comment or
||| the layout leaves the importers checked.
module Store.Outline

import Basic.Span
import Core.Definition
import Core.Term
import Data.List
import Store.Encode
import Support.IntMap
import Support.System
import Support.Vector
import Syntax.Fixity

%default covering

outlineOf : Definition -> Definition
outlineOf definition = { definedAt := nowhere, body $= outward, attributes.docComment := "" } definition
  where
    unplaced : Clause -> Clause
    unplaced clause = { clauseSpan := nowhere } clause

    -- The termination check asks how many arguments a hidden function waits for.
    arityOnly : Clause -> Clause
    arityOnly clause = MkClause nowhere (filter takesArgument clause.steps) [] Universe

    outward : Body -> Body
    outward (Function clauses tree) =
      if hidesBody definition then Function (map arityOnly (take 1 clauses)) Missing
                              else Function (map unplaced clauses) tree
    outward other = other

||| Puts the module's own definitions for the names from this position on, which may mention more.
putMentioned : Encoder -> IntMap Definition -> Int -> IO ()
putMentioned encoder own position = do
  count <- vectorSize (namesPut encoder)
  when (position < count) $ do
    name <- readAt (namesPut encoder) position
    putString encoder (spaceKey name.space)
    putString encoder name.base
    maybe (pure ()) (putDefinition encoder . outlineOf) (lookupMap name.number own)
    putMentioned encoder own (position + 1)

export
hashOutline : Summary -> List Fixity -> List Definition -> IO String
hashOutline summary fixities definitions = do
  encoder <- newEncoder
  putSummary encoder summary
  putList encoder putFixity fixities
  putList encoder putName (filter (isWritable . label) (map definedName definitions))
  putMentioned encoder (foldl (\own, next => insertMap (number (definedName next)) next own) emptyMap definitions) 0
  map sha256 (takeOutput encoder)
