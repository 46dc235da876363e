||| Choosing names for new variables and holes.
module Edit.Naming

import Data.String
import Elab.State
import Elab.State.Names

%default covering

||| The stem with the first number, from the given one on, that makes it unused.
numbered : (taken : List String) -> (stem : String) -> Int -> String
numbered taken stem count =
  let text = stem ++ show count in if elem text taken then numbered taken stem (count + 1) else text

||| The name itself if it is unused, and otherwise with a number.
export
unusedName : (taken : List String) -> String -> String
unusedName taken text = if elem text taken then numbered taken (text ++ "_") 1 else text

||| The name of a hole that takes over from another: `?rhs` gives `?rhs_0`, and `?rhs_3` gives `?rhs_4`.
export
successorHole : (taken : List String) -> String -> String
successorHole taken text = case span isDigit (reverse (unpack text)) of
  (digits@(_ :: _), stem@('_' :: _)) => numbered taken (pack (reverse stem)) (cast (pack (reverse digits)) + 1)
  _ => numbered taken (text ++ "_") 0

suggestions : Elab -> Term -> IO (List Label)
suggestions elab type = case fst (unapply type) of
  Pi _ _ _ _ _ => pure ["f", "g"]
  Universe => pure ["a", "b", "c"]
  ScalarType StringType => pure ["str"]
  ScalarType CharType => pure ["c"]
  ScalarType DoubleType => pure ["dbl"]
  ScalarType _ => pure ["i", "j", "k"]
  LazyType _ inner => suggestions elab inner
  Global name => map (nameHints . attributes) (definition elab name)
  _ => pure []

||| A name for a variable: that of its binder if it is free, or else one that `%name` or custom gives its type.
export
chooseName : Elab -> (taken : List Label) -> (binder : Label) -> (type : Term) -> IO Label
chooseName elab taken binder type = do
  suggested <- suggestions elab type
  let own = case (binder, unpack "\{binder}") of
              (User _, first :: rest) => filter isVariableWord [User (pack (toLower first :: rest))]
              _ => []
  let options = own ++ suggested ++ map User (words "x y z w v s t u")
  pure (case filter (\text => not (elem text taken)) options of
          first :: _ => first
          [] => User (numbered (map interpolate taken) (concatMap interpolate (take 1 options)) 1))

||| Likewise, for a type in a context, whose names are avoided too.
export
chooseNameIn : Elab -> Context -> (taken : List Label) -> (binder : Label) -> Value -> IO Label
chooseNameIn elab around taken binder type =
  whnf elab.machine type >>= quote elab.machine around.size >>= chooseName elab (taken ++ localNames around) binder
