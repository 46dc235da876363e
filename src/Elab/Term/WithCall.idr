||| `f x | y` as an expression: a call of the helper of an enclosing `with`.
module Elab.Term.WithCall

import Data.List
import Elab.Pattern
import Elab.State
import Elab.State.Names
import Elab.Term.Application

%default covering

export
isWithValue : Argument -> Bool
isWithValue (View _) = True
isWithValue _ = False

positionName : Level -> Label
positionName level = Numbered (Machine "position") level.position

||| Makes every binder of the helper's type implicit, and names it by its position.
byPosition : Level -> Level -> Term -> Term
byPosition position count (Pi quantity _ how domain codomain) =
  let kept = case how of
               Explicit => Implicit
               _ => how
      rest = if position + 1 < count then byPosition (position + 1) count codomain else codomain in
  Pi quantity (positionName position) kept domain rest
byPosition _ _ result = result

export
applyWith : Elab -> Scope -> Span -> Origin -> Written -> List Argument -> Value -> IO Term
applyWith elab scope span origin written arguments expected = do
  let (values, ordinary) = partition isWithValue arguments
  SomeGlobals names <- meaningOf elab scope written
    | _ => refuse elab span NoEnclosingWith
  calls <- map withCalls (readIORef elab.settings)
  Just call <- pure (find (\outer => elem outer.withParent names && length outer.valuePositions == length values) calls)
    | Nothing => refuse elab span NoEnclosingWith
  captured <- capturedBy scope call.withParent
  entry <- definition elab call.withFunction
  type <- eval elab.machine Empty (byPosition 0 call.withArity entry.signature)
  let (patterns, rest, _) = assignPatterns call.argumentPositions ordinary
  let inner = foldl (\outer, level => nameLevel (positionName level) level outer) scope captured
  let given = mapMaybe source patterns ++ zip call.valuePositions (mapMaybe value values)
                ++ zip call.capturedPositions (map (plain span . positionName) captured)
  applyTo elab inner span origin written.word (At span (Global call.withFunction)) type
          (map (\(position, raw) => Named span (positionName position) raw) given ++ rest) expected
  where
    source : (Level, Pattern) -> Maybe (Level, Raw)
    source (position, Source raw) = Just (position, raw)
    source _ = Nothing

    value : Argument -> Maybe Raw
    value (View raw) = Just raw
    value _ = Nothing
