||| Spreading a fault from the functions that have it to those that call them.
module Check.Totality.Blame

import Core.Term
import Data.Maybe
import Support.IntMap

%default covering

||| Functions, each with the path to its fault.
Blamed : Type
Blamed = List (Name, List Name)

||| Given each function's callees and the paths of those at fault, gives a shortest path to a fault for
||| every function that has one.
export
spreadBlame : List (Name, List Name) -> List (Name, List Name) -> IntMap (List Name)
spreadBlame _ [] = emptyMap
spreadBlame callees culprits =
  go (foldl addCaller emptyMap (reverse callees))
     (foldl (\paths, entry => insertMap (number (fst entry)) (snd entry) paths) emptyMap culprits) culprits []
  where
    addCaller : IntMap (List Name) -> (Name, List Name) -> IntMap (List Name)
    addCaller callers (caller, called) =
      foldl (\table, callee => insertMap callee.number (caller :: fromMaybe [] (lookupMap callee.number table)) table)
            callers called

    blame : List Name -> (IntMap (List Name), Blamed) -> Name -> (IntMap (List Name), Blamed)
    blame path (paths, later) caller =
      if isJust (lookupMap caller.number paths)
        then (paths, later)
        else (insertMap caller.number path paths, (caller, path) :: later)

    go : IntMap (List Name) -> IntMap (List Name) -> Blamed -> Blamed -> IntMap (List Name)
    go _ paths [] [] = paths
    go callers paths [] later = go callers paths (reverse later) []
    go callers paths ((callee, path) :: rest) later =
      let itsCallers = fromMaybe [] (lookupMap callee.number callers)
          (extended, waiting) = foldl (blame (callee :: path)) (paths, later) itsCallers
      in go callers extended rest waiting
