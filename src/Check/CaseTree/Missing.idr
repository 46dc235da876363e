||| Reading off a case tree which cases it lacks and which clauses it selects.
module Check.CaseTree.Missing

import Core.Definition
import Core.Globals
import Core.Pattern
import Core.Term
import Data.List
import Data.Maybe
import Support.IntMap

%default covering

export
hasMissing : Tree -> Bool
hasMissing (Leaf _) = False
hasMissing Missing = True
hasMissing (Intro _ rest) = hasMissing rest
hasMissing (Split _ branches fallback) =
  any (\branch => hasMissing (snd branch)) branches || maybe False hasMissing fallback

||| Adds the clauses that a tree selects to a set.
export
selectedClauses : Tree -> IntMap () -> IntMap ()
selectedClauses (Leaf position) found = insertMap position () found
selectedClauses Missing found = found
selectedClauses (Intro _ rest) found = selectedClauses rest found
selectedClauses (Split _ branches fallback) found =
  foldl (\earlier, branch => selectedClauses (snd branch) earlier)
        (maybe found (\rest => selectedClauses rest found) fallback) branches

||| How many missing cases are listed.
listingLimit : Int
listingLimit = 32

||| The way to a node: the size of its scope, the variables of the arguments, last first, and the branches taken.
data Trail = MkTrail Level (List Level) (IntMap Test)

||| Adds the arguments of each missing case of a tree to those found, last first.
collect : Globals -> Trail -> List (List Term) -> Tree -> IO (List (List Term))
collect _ _ found (Leaf _) = pure found
collect _ (MkTrail _ arguments tests) found Missing =
  let shapes = map (patternTerm tests (const Absent)) (reverse arguments)
  in pure (if lengthOf found >= listingLimit then found else shapes :: found)
collect table (MkTrail next arguments tests) found (Intro quantities rest) =
  let taken = reverse (levelsFor next quantities) ++ arguments
  in collect table (MkTrail (next + cast (length quantities)) taken tests) found rest
collect table trail@(MkTrail next arguments tests) found (Split level branches fallback) = do
  listed <- foldlM inBranch found branches
  maybe (pure listed) (collect table trail listed) fallback
  where
    inBranch : List (List Term) -> (Head, Tree) -> IO (List (List Term))
    inBranch earlier (wanted, branch) = do
      quantities <- fieldQuantities table wanted
      let test = MkTest level wanted (levelsFor next quantities)
      collect table (MkTrail (next + cast (length quantities)) arguments (insertMap level.position test tests))
              earlier branch

||| The missing cases of a function, as left-hand sides. For a lifted `case`, as patterns of its scrutinee.
export
missingCasesOf : Globals -> Definition -> Tree -> IO (List Term)
missingCasesOf table definition tree = do
  found <- if hasMissing tree then collect table (MkTrail 0 [] emptyMap) [] tree else pure []
  pure (map describe (reverse found))
  where
    ||| The argument of a block that its first pattern is about.
    scrutinee : Maybe Level
    scrutinee = if not (isBlock definition) then Nothing else
      head' (mapMaybe (\case Match level _ => Just level; Take => Nothing) (concatMap steps (clausesOf definition)))

    describe : List Term -> Term
    describe arguments =
      let whole = if isBlock definition then fromMaybe Absent (last' arguments)
                  else headTerm (HeadName definition.definedName) arguments
      in fromMaybe whole (scrutinee >>= \level => elementAt level.position arguments)
