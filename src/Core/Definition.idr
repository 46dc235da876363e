||| What is known of a global name, and what checking a module yields.
module Core.Definition

import public Basic.Modifier
import Basic.Quantity
import Basic.Span
import Core.Term

%default covering

||| What the totality checker found. A path lists the calls that lead to the fault, the culprit last.
public export
data Verdict
  = Unchecked
  | IsTotal
  | NotCovering (List Name)
  | NotTerminating (List Name)
  | NotPositive (List Name)

public export
record DataInfo where
  constructor MkDataInfo
  constructors : List Name
  natShaped : Bool

public export
record ConstructorInfo where
  constructor MkConstructorInfo
  family : Name
  tag : Int

public export
data Body
  = ||| A function with no definition yet.
    Declared
  | ||| The tree is `Missing` until the declaration that the function belongs to is finished.
    Function (List Clause) Tree
  | ||| The quantity of each argument, and the specifiers.
    Foreign (List Quantity) (List String)
  | ||| `Nothing` before its constructors are known, and for an external type.
    TypeConstructor (Maybe DataInfo)
  | DataConstructor ConstructorInfo

||| What a definition stands for in the source.
public export
data Kind
  = Plain
  | ||| A lifted `case`.
    LiftedCase
  | ||| The helper function of a `with`.
    WithHelper
  | ||| It builds a dictionary.
    Dictionary
  | ||| It selects the field at this position of the only constructor of this type, from its last argument.
    Projection Name Int
  | ||| An interface, with its methods.
    Interface (List Name)

public export
record Attributes where
  constructor MkAttributes
  standsFor : Kind
  inlining : Inlining
  ||| The termination checker unfolds it.
  isTerminationInline : Bool
  ||| The `%totality_depth` at its clauses.
  comparedToDepth : Maybe Int
  isDeprecated : Bool
  ||| The specifier of a run-time replacement.
  replacement : Maybe String
  ||| How many leading arguments stand for the variables around a local or parameterised definition.
  captures : Int
  ||| Of a type: the positions of the arguments that must be known before a search, if not all.
  determining : Maybe (List Int)
  ||| Of a type: search does not try its constructors.
  hasNoHints : Bool
  ||| Of a type: search must find exactly one solution.
  hasUniqueSearch : Bool
  ||| Of a type: it is `[external]`, and never gets constructors.
  isExternal : Bool
  ||| Of a type: the names of `%name`.
  nameHints : List Label
  ||| Of a method: the function that holds its default definition.
  defaultBody : Maybe Name
  docComment : String
  ||| The specifiers of `%export`.
  exportedAs : List String

export
noAttributes : Attributes
noAttributes = MkAttributes Plain AsItPays False Nothing False Nothing 0 Nothing False False False [] Nothing "" []

export
attributesFor : Kind -> Attributes
attributesFor kind = { standsFor := kind } noAttributes

public export
record Definition where
  constructor MkDefinition
  definedName : Name
  definedAt : Span
  ||| `Zero` or `Many`.
  availability : Quantity
  visibility : Visibility
  signature : Term
  body : Body
  required : Totality
  verdict : Verdict
  attributes : Attributes

export
isBlock : Definition -> Bool
isBlock definition = case definition.attributes.standsFor of
  LiftedCase => True
  _ => False

||| Whether it was lifted out of a `case` or a `with`, and so is part of another function in the source.
export
isLifted : Definition -> Bool
isLifted definition = case definition.attributes.standsFor of
  WithHelper => True
  _ => isBlock definition

export
buildsDictionary : Definition -> Bool
buildsDictionary definition = case definition.attributes.standsFor of
  Dictionary => True
  _ => False

||| The type whose field it selects, if it is a projection.
export
projectedFrom : Definition -> Maybe Name
projectedFrom definition = case definition.attributes.standsFor of
  Projection former _ => Just former
  _ => Nothing

||| The methods of an interface; `Nothing` for anything else.
export
interfaceMethods : Definition -> Maybe (List Name)
interfaceMethods definition = case definition.attributes.standsFor of
  Interface methods => Just methods
  _ => Nothing

export
isInterface : Definition -> Bool
isInterface = maybe False (const True) . interfaceMethods

export
isInline : Definition -> Bool
isInline definition = case definition.attributes.inlining of
  Inline => True
  _ => False

export
awaitsBody : Definition -> Bool
awaitsBody definition = case definition.body of
  Declared => True
  _ => False

export
clausesOf : Definition -> List Clause
clausesOf definition = case definition.body of
  Function clauses _ => clauses
  _ => []

||| Whether it has clauses that its module's outline leaves out, so that a change to them may go unnoticed.
export
hidesBody : Definition -> Bool
hidesBody definition = case (definition.visibility, definition.body) of
  (Public, _) => False
  (_, Function _ _) =>
    isWritable definition.definedName.label && not (isInline definition || definition.attributes.isTerminationInline)
  _ => False

public export
record Hint where
  constructor MkHint
  hintKind : HintKind
  ||| The type constructor that it is filed under; for `Everywhere`, the hint itself.
  hintType : Name
  hintName : Name

||| A line of a core file. Its content is in the name's `Definition`.
public export
data Item
  = ||| `declare` or `data`.
    Declare Name
  | ||| `define` (and `replace`), `foreign` or `constructors`.
    Define Name

||| What an importer must read at once. Definitions load when they are first asked for.
public export
record Summary where
  constructor MkSummary
  moduleName : String
  ||| The names that source text can mention, in order.
  offered : List (Name, Visibility)
  hints : List Hint
  roles : List (Convention, Label)
