||| Reading from the runtime's source which foreign functions it offers.
module Go.Runtime

import Data.List
import Support.Lists
import Support.Path
import Support.Table

%default covering

||| The name of a function that a line declares, and its number of arguments, if they are the thread and then values.
foreignDeclaredBy : String -> Maybe (String, Int)
foreignDeclaredBy text = case map (splitAtEach '(') (withoutPrefix "func " text) of
  Just (name :: declared :: _) => case map (splitAtEach ',') (takeFirst 1 (splitAtEach ')' declared)) of
    [thread :: others] =>
      if endsWith "*Thread" thread && all (endsWith "Value") (takeFirst 1 (reverse others))
        then Just (name, lengthOf others)
        else Nothing
    _ => Nothing
  _ => Nothing

||| The number of arguments of each foreign function in some Go files.
export
foreignArities : (sources : List String) -> IO (Table Int)
foreignArities sources = do
  arities <- newTable
  let declared = mapMaybe foreignDeclaredBy (concatMap (splitAtEach '\n') sources)
  eachIO (\(name, count) => insertTable arities name count) declared
  pure arities
