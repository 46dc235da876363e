||| Binders: the bracketed names of function types, parameters and fields.
module Syntax.Parse.Binder

import Basic.Quantity
import Basic.Span
import Data.Maybe
import Syntax.Parse.Cursor
import Syntax.Parse.Name
import Syntax.Raw
import Syntax.Surface

%default covering

export
wildcard : Span -> Expr
wildcard at = SLeaf (RWild at)

||| `quantity name, name : type`. `untyped` gives the type of a name that states none.
export
typedNames : Parser -> (Span -> Expr) -> SPlicity -> Int -> IO (List SBinder)
typedNames parser untyped supply indent = do
  quantity <- optionalQuantity parser
  names <- separatedBy parser "," (boundName parser)
  stated <- optionalAfter parser ":" (expression parser Everything indent)
  pure (map (\(at, text) => MkSBinder at quantity supply text (fromMaybe (untyped at) stated)) names)

||| What stands between `(` and `)`.
export
explicitBinders : Parser -> (Span -> Expr) -> IO (List SBinder)
explicitBinders parser untyped = map concat (separatedBy parser "," (typedNames parser untyped SExplicit 0))

||| What follows a `(`, with the `)`.
export
bracketedBinders : Parser -> (Span -> Expr) -> IO (List SBinder)
bracketedBinders parser untyped = explicitBinders parser untyped <* expect parser ")"

||| What follows a `{`, with the `}`. `atom` reads a default value.
export
implicitBinders : Parser -> IO Expr -> IO (List SBinder)
implicitBinders parser atom = do
  searched <- accept parser "auto"
  supply <- if searched then pure SAuto else map (maybe SImplicit SDefault) (optionalAfter parser "default" atom)
  binders <- separatedBy parser "," (typedNames parser wildcard supply 0)
  expect parser "}"
  pure (concat binders)

||| What follows `forall`, with the dot.
export
quantifiedBinders : Parser -> IO (List SBinder)
quantifiedBinders parser = do
  names <- separatedBy parser "," (boundName parser)
  ended <- acceptIf parser (isOperator ".")
  if ended then pure (map (\(at, text) => MkSBinder at (Just Zero) SImplicit text (wildcard at)) names)
    else expected parser "`,` or `.`"

||| An argument of a function type that has no name.
export
unnamedBinder : SPlicity -> Expr -> SBinder
unnamedBinder supply domain = MkSBinder (exprSpan domain) Nothing supply "_" domain

||| The same binder, supplied by search.
export
searchedBinder : SBinder -> SBinder
searchedBinder (MkSBinder at quantity _ text domain) = MkSBinder at quantity SAuto text domain

||| A constraint, as in `Eq a` or `(named : Eq a)`.
export
constraintBinders : Parser -> Int -> IO (List SBinder)
constraintBinders parser indent = do
  token <- peek parser
  named <- if isToken "(" token then following parser token >>= startsSignature parser else pure False
  if named then pass parser token >> map (map searchedBinder) (bracketedBinders parser wildcard)
    else map (\constraint => [unnamedBinder SAuto constraint]) (expression parser BeforeArrow indent)
