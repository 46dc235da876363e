||| Listing the modules that a directory of sources holds.
module Package.Sources

import Package.Description
import Support.Path
import Support.System

%default total

||| Each directory comes with the start of its modules' names.
search : (budget : Nat) -> List (String, String) -> IO (List (String, String))
search (S budget) ((start, directory) :: later) = do
  entries <- listDirectory directory
  let deeper = map (\entry => (start ++ entry ++ ".", joinPath directory entry)) (filter isPart entries)
  map (mapMaybe moduleIn entries ++) (search budget (later ++ deeper))
  where
    isPart : String -> Bool
    isPart text = isModuleName text && not (elem '.' (unpack text))

    moduleIn : String -> Maybe (String, String)
    moduleIn entry = do
      stem <- withoutSuffix ".idr" entry <|> withoutSuffix ".lidr" entry
      if isPart stem then Just (start ++ stem, joinPath directory entry) else Nothing
search _ _ = pure []

||| The name and path of each module, the shallowest first, in at most so many directories. Documents are left out.
export
modulesUnder : (budget : Nat) -> (directory : String) -> IO (List (String, String))
modulesUnder budget directory = search budget [("", directory)]
