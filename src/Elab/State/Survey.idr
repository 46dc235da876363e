||| The table of what stands where in a module, which is filled only for a session that asks for it.
module Elab.State.Survey

import Basic.Modifier
import Basic.Span
import Core.Term
import Elab.Error
import Elab.State.Scope

%default total

||| A name where it is bound or used. The span of a binding may be that of its whole declaration, and sugar uses
||| names that are not in the text.
public export
record Mention where
  constructor MkMention
  mentionSpan : Span
  mentionWord : Label
  isBinding : Bool
  ||| `Nothing` for a variable.
  mentionedName : Maybe Name
  ||| The binder or the declaration.
  boundAt : Span
  ||| That of a variable or a local definition, with no metavariable in it.
  localType : Maybe Excerpt

||| An expression, and what it can mention besides imported names.
public export
record Region where
  constructor MkRegion
  regionSpan : Span
  ||| Variables and local definitions, innermost first.
  localWords : List Label
  regionSpace : Space
  declaredSoFar : List (Name, Visibility)

public export
data Finding = OfName Mention | OfScope Region

||| A finding whose type may not be known until the end of its declaration.
public export
data Sighting
  = VariableSeen Mention Scope Level
  | GlobalSeen Span Bool Scope Name
  | ScopeSeen Region
