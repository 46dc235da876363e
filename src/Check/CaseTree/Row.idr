||| The clauses that are still in the running at a node of a case tree, and how a split divides them.
module Check.CaseTree.Row

import Core.Globals
import Core.Pattern
import Core.Term
import Core.Value
import Data.List
import Data.Maybe
import Support.IntMap

%default covering

||| What a variable of a clause is in the tree.
public export
data Place
  = InTree Level
  | ||| A field of an erased value that is known without a split.
    Deduced Value

public export
record Row where
  constructor MkRow
  rowNumber : Int
  ||| The variables of the arguments that the tree has not taken yet.
  untaken : List Level
  ||| By the clause's own levels. A field has no place until the test that binds it holds.
  places : IntMap Place
  openTests : List Test

export
newRow : Globals -> Int -> List Step -> IO Row
newRow table position clauseSteps = do
  patterns <- readPatterns table clauseSteps
  pure (MkRow position patterns.argumentLevels emptyMap patterns.clauseTests)

||| The row once the tree has taken arguments as the given variables.
export
takeInto : List Level -> Row -> Row
takeInto (level :: levels) (MkRow position (own :: later) known tests) =
  takeInto levels (MkRow position later (insertMap own.position (InTree level) known) tests)
takeInto _ row = row

export
placeOf : Row -> Test -> Maybe Place
placeOf row test = lookupMap test.testedLevel.position row.places

export
isOn : Level -> Row -> Test -> Bool
isOn level row test = case placeOf row test of
  Just (InTree found) => found == level
  _ => False

||| The row once the chosen tests hold, with their fields in the given places.
export
passTests : (Test -> Bool) -> List Place -> Row -> Row
passTests isChosen fields row =
  let (passed, others) = partition isChosen row.openTests
      known = foldl (\table, test => foldl enter table (zip test.boundFields fields)) row.places passed
  in MkRow row.rowNumber row.untaken known others
  where
    enter : IntMap Place -> (Level, Place) -> IntMap Place
    enter table (level, found) = insertMap level.position found table

||| The row in a branch of the split of a variable, whose fields are the given variables.
export
enterBranch : Level -> List Level -> Row -> Row
enterBranch level fields row = passTests (isOn level row) (map InTree fields) row

||| Tells most heads apart. It picks a bucket only, so it never decides an order.
headKey : Head -> Int
headKey (HeadName name) = name.number
headKey (HeadLiteral (Whole _ value)) = cast (mod value 1000003)
headKey (HeadLiteral (Character value)) = ord value
headKey (HeadLiteral (Text text)) = foldl (\hash, character => mod (hash * 31 + ord character) 1000003) 0 (unpack text)
headKey _ = 0

||| Rows, sorted by what they want of one variable.
public export
record Division where
  constructor MkDivision
  ||| In the order of their first mention.
  wantedHeads : List Head
  buckets : IntMap (List (Head, Row))
  indifferent : List Row

export
divide : Level -> List Row -> Division
divide level rows =
  let MkDivision heads table others = foldl sortRow (MkDivision [] emptyMap []) rows
  in MkDivision (reverse heads) table (reverse others)
  where
    wantedBy : Row -> List Head
    wantedBy row = map testedHead (filter (isOn level row) row.openTests)

    sortRow : Division -> Row -> Division
    sortRow division@(MkDivision heads table others) row = case wantedBy row of
      [] => MkDivision heads table (row :: others)
      wanted :: more =>
        let bucket = fromMaybe [] (lookupMap (headKey wanted) table)
            mentioned = if any (\entry => fst entry == wanted) bucket then heads else wanted :: heads
        in if all (\other => other == wanted) more
             then MkDivision mentioned (insertMap (headKey wanted) ((wanted, row) :: bucket) table) others
             else division

mergeRows : List Row -> List Row -> List Row
mergeRows (left :: lefts) (right :: rights) =
  if left.rowNumber < right.rowNumber
    then left :: mergeRows lefts (right :: rights)
    else right :: mergeRows (left :: lefts) rights
mergeRows [] rights = rights
mergeRows lefts [] = lefts

||| The rows that ask for a head, last first.
wanting : Division -> Head -> List Row
wanting division wanted =
  map snd (filter (\entry => fst entry == wanted) (fromMaybe [] (lookupMap (headKey wanted) division.buckets)))

export
isWanted : Division -> Head -> Bool
isWanted division wanted = not (null (wanting division wanted))

||| The rows that remain when the variable has a head, with the given variables as fields.
export
rowsUnder : Division -> Level -> Head -> List Level -> List Row
rowsUnder division level wanted fields =
  mergeRows (map (enterBranch level fields) (reverse (wanting division wanted))) division.indifferent

||| How many nodes the tree of one function may have.
export
treeSizeLimit : Int
treeSizeLimit = 500000
