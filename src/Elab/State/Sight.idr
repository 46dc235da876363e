||| Noting names and scopes for the survey as the elaborator meets them. A trial that is taken back takes its notes
||| with it, so an overloaded name is noted only as it was resolved.
module Elab.State.Sight

import Data.List
import Data.Maybe
import Elab.State

%default covering

%inline
whenSurveying : Elab -> IO () -> IO ()
whenSurveying elab action = if elab.unit.isSurveyed then action else pure ()

||| The innermost variable of a word. One that the text does not bind is an implicit argument of its function.
noteVariable : Elab -> (binds : Bool) -> Scope -> Span -> Label -> IO ()
noteVariable elab binds scope span text = for_ (if isWritable text then choiceMap meant scope.inScope else Nothing) $
  \(level, binder) => do
    current <- readIORef elab.settings
    function <- intern elab.machine.globals current.currentSpace current.owner >>= findDefinition elab.machine.globals
    let origin = if binder == nowhere then maybe nowhere definedAt function else binder
    remember elab elab.work.sightings
      (VariableSeen (MkMention (if binds then binder else span) text binds Nothing origin Nothing) scope level)
  where
    meant : Binding -> Maybe (Level, Span)
    meant (Variable bound level binder) = toMaybe (bound == text) (level, binder)
    meant _ = Nothing

export
sightVariable : Elab -> Scope -> Span -> Label -> IO ()
sightVariable elab scope span text = whenSurveying elab (noteVariable elab False scope span text)

||| Notes where these variables of the scope are bound.
export
sightBinders : Elab -> Scope -> List Label -> IO ()
sightBinders elab scope texts = whenSurveying elab (traverse_ (noteVariable elab True scope nowhere) texts)

||| Gives the variable that has just been bound the place of its binder.
export
introduce : Elab -> Binder -> Scope -> IO Scope
introduce elab binder scope = if not elab.unit.isSurveyed then pure scope else
  let placed = boundIn binder.binderSpan binder.binderName scope in
  noteVariable elab True placed nowhere binder.binderName $> placed

export
sightGlobal : Elab -> Scope -> Span -> Name -> IO ()
sightGlobal elab scope span name =
  whenSurveying elab (remember elab elab.work.sightings (GlobalSeen span False scope name))

export
sightDeclared : Elab -> Scope -> Name -> IO ()
sightDeclared elab scope name =
  whenSurveying elab (remember elab elab.work.sightings (GlobalSeen nowhere True scope name))

||| Notes the name at the head of a pattern or a left side.
export
sightHead : Elab -> Scope -> Name -> Raw -> IO ()
sightHead elab scope name (RApp _ function _) = sightHead elab scope name function
sightHead elab scope name raw = sightGlobal elab scope (spanOf raw) name

export
sightClauses : Elab -> Scope -> Name -> List RawClause -> IO ()
sightClauses elab scope name clauses = whenSurveying elab $ for_ clauses $ \case
  Equals _ left _ _ => sightHead elab scope name left
  Impossible _ left _ => sightHead elab scope name left
  With _ left _ _ inner => sightHead elab scope name left >> sightClauses elab scope name inner

export
sightScope : Elab -> Scope -> Raw -> IO ()
sightScope elab scope raw = whenSurveying elab $ do
  texts <- for scope.inScope $ \case
    Variable text _ _ => pure [text]
    Enclosing frame => if frame.isLocal then map (map fst) (readIORef frame.frameNames) else pure []
  current <- readIORef elab.settings
  declared <- readIORef elab.unit.ownNames
  remember elab elab.work.sightings (ScopeSeen (MkRegion (spanOf raw) (concat texts) current.currentSpace declared))
