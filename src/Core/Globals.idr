||| The table of global names and their definitions. Each module is checked in a table of its own.
module Core.Globals

import Core.Definition
import Core.Term
import Support.Escape
import Support.Table
import Support.Vector

%default covering

data Slot = Unknown | Unloaded (IO Definition) | Loaded Definition

export
record Globals where
  constructor MkGlobals
  interned : Table (List Name)
  slots : Vector Slot

export
newGlobals : IO Globals
newGlobals = do
  names <- newTable
  definitions <- newVector
  pure (MkGlobals names definitions)

inSpace : String -> List Name -> Maybe Name
inSpace _ [] = Nothing
inSpace wanted (name :: rest) = if name.space == wanted then Just name else inSpace wanted rest

||| The name with this namespace and base.
export
intern : Globals -> String -> String -> IO Name
intern globals wantedSpace wantedBase = do
  found <- lookupTable globals.interned wantedBase
  let namesakes = maybe [] id found
  case inSpace wantedSpace namesakes of
    Just name => pure name
    Nothing => do
      next <- push globals.slots Unknown
      let name = MkName next wantedSpace wantedBase
      insertTable globals.interned wantedBase (name :: namesakes)
      pure name

export
setDefinition : Globals -> Definition -> IO ()
setDefinition globals definition = writeAt globals.slots definition.definedName.number (Loaded definition)

||| Says how to get a definition when it is first wanted.
export
setLoader : Globals -> Name -> IO Definition -> IO ()
setLoader globals name load = writeAt globals.slots name.number (Unloaded load)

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
    Unloaded load => do
      definition <- load
      setDefinition globals definition
      pure (Just definition)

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

export
updateDefinition : Globals -> Name -> (Definition -> Definition) -> IO ()
updateDefinition globals name change = do
  definition <- definitionOf globals name
  setDefinition globals (change definition)
