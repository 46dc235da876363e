||| The table of global names and their definitions. Each module is checked in a table of its own.
module Core.Globals

import Core.Definition
import Core.Term
import Support.Escape
import Support.Table
import Support.Vector

%default covering

data Slot
  = ||| The imports have not been asked for it.
    Unsought
  | Unknown
  | Loaded Definition

||| A way to read an import's definition of a name, if it has one.
public export
Loader : Type
Loader = Name -> IO (Maybe Definition)

export
record Globals where
  constructor MkGlobals
  interned : Table (List Name)
  slots : Vector Slot
  ||| By namespace, the latest first.
  loaders : Table (List Loader)
  ||| The keys of the namespaces in which a hidden body has been read.
  seenThrough : Table ()

export
newGlobals : IO Globals
newGlobals = do
  names <- newTable
  definitions <- newVector
  MkGlobals names definitions <$> newTable <*> newTable

inSpace : Space -> List Name -> Maybe Name
inSpace _ [] = Nothing
inSpace wanted (name :: rest) = if name.space == wanted then Just name else inSpace wanted rest

||| The name with this namespace and label.
export
intern : Globals -> Space -> Label -> IO Name
intern globals wantedSpace label = do
  let wantedBase = spelling label
  found <- lookupTable globals.interned wantedBase
  let namesakes = maybe [] id found
  case inSpace wantedSpace namesakes of
    Just name => pure name
    Nothing => do
      next <- push globals.slots Unsought
      let name = MkName next wantedSpace label wantedBase
      insertTable globals.interned wantedBase (name :: namesakes)
      pure name

export
setDefinition : Globals -> Definition -> IO ()
setDefinition globals definition = writeAt globals.slots definition.definedName.number (Loaded definition)

||| Says where the definitions of a namespace may be found when they are first wanted, ahead of the places given
||| before. It must come before any name there is looked up.
export
addLoader : Globals -> (spaceKey : String) -> Loader -> IO ()
addLoader globals within loader = do
  earlier <- lookupTable globals.loaders within
  insertTable globals.loaders within (loader :: maybe [] id earlier)

firstLoaded : List Loader -> Name -> IO (Maybe Definition)
firstLoaded [] _ = pure Nothing
firstLoaded (loader :: earlier) name = loader name >>= maybe (firstLoaded earlier name) (pure . Just)

export
forget : Globals -> Name -> IO ()
forget globals name = writeAt globals.slots name.number Unknown

export
findDefinition : Globals -> Name -> IO (Maybe Definition)
findDefinition globals name = do
  slot <- readAt globals.slots name.number
  case slot of
    Loaded definition => pure (Just definition)
    Unknown => pure Nothing
    Unsought => do
      candidates <- lookupTable globals.loaders (spaceKey name.space)
      found <- firstLoaded (maybe [] id candidates) name
      writeAt globals.slots name.number (maybe Unknown Loaded found)
      pure found

||| The definition of a name that occurs in a term, and so must have one.
export
definitionOf : Globals -> Name -> IO Definition
definitionOf globals name = do
  slot <- readAt globals.slots name.number
  case slot of
    Loaded definition => pure definition
    _ => do
      found <- findDefinition globals name
      maybe (internalError (fullName name ++ " has no declaration")) pure found

||| Records that the result of checking depends on a definition's clauses. Whatever reads them without regard to
||| visibility must call this, or else the cache outlives a change to them.
export
noteSeenThrough : Globals -> Definition -> IO ()
noteSeenThrough globals definition = when (hidesBody definition) $ do
  Nothing <- lookupTable globals.seenThrough (spaceKey definition.definedName.space)
    | Just _ => pure ()
  insertTable globals.seenThrough (spaceKey definition.definedName.space) ()

||| The definition of a name whose clauses are to be read, however hidden.
export
seeThrough : Globals -> Name -> IO Definition
seeThrough globals name = do
  definition <- definitionOf globals name
  noteSeenThrough globals definition
  pure definition

export
spacesSeenThrough : Globals -> IO (List String)
spacesSeenThrough globals = map (map fst) (tableEntries globals.seenThrough)

export
updateDefinition : Globals -> Name -> (Definition -> Definition) -> IO ()
updateDefinition globals name change = do
  definition <- definitionOf globals name
  setDefinition globals (change definition)
