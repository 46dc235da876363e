||| What is known of a global name, and what checking a module yields.
module Core.Definition

import Core.Quantity
import Core.Term
import Support.Scan
import Support.Span

%default covering

public export
data Visibility = Private | Export | Public

public export
data Totality = Partial | Covering | Total

export
Eq Totality where
  Partial == Partial = True
  Covering == Covering = True
  Total == Total = True
  _ == _ = False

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

public export
data Attribute
  = ||| A lifted `case`.
    IsBlock
  | ||| The helper function of a `with`.
    IsWith
  | Inline
  | NoInline
  | ||| Unfolded by the termination checker.
    TerminationInline
  | ||| The `%totality_depth` at its clauses.
    ComparedToDepth Int
  | Deprecated
  | ||| The specifier of a run-time replacement.
    Replaced String
  | ||| How many leading arguments stand for the variables around a local or parameterised definition.
    Captures Int
  | ||| On a type: the positions of the arguments that must be known before a search.
    Determining (List Int)
  | ||| On a type: search does not try its constructors.
    NoHints
  | ||| On a type: search must find exactly one solution.
    UniqueSearch
  | ||| On a type: it is `[external]`, and never gets constructors.
    ExternalType
  | ||| On a type: the names of `%name`.
    NameHints (List String)
  | ||| On a type: it is an interface, with these methods.
    Methods (List Name)
  | ||| On a method: the function that holds its default definition.
    DefaultMethod Name
  | ||| It selects the field at this position of the only constructor of this type, from its last argument.
    Projection Name Int
  | ||| It builds a dictionary.
    IsImplementation
  | Documentation String
  | ||| The specifiers of `%export`.
    Exported (List String)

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
  attributes : List Attribute

||| Whether it has clauses that its module's outline leaves out, so that a change to them may go unnoticed.
export
hidesBody : Definition -> Bool
hidesBody definition = case (definition.visibility, definition.body) of
  (Public, _) => False
  (_, Function _ _) => not (any unfolds definition.attributes || hasCharacter '#' definition.definedName.base)
  _ => False
  where
    unfolds : Attribute -> Bool
    unfolds Inline = True
    unfolds TerminationInline = True
    unfolds _ = False

public export
data HintKind
  = ||| An implementation or a `%hint`: it builds a value of the type.
    Direct
  | ||| It takes a parent out of a dictionary of the type, or a half out of a pair.
    Parent
  | ||| `%globalhint`: tried for any goal.
    Everywhere
  | ||| `%defaulthint`: tried when nothing else decides.
    Fallback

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
  ||| The names given by pragmas such as `%integerLit`, under the pragma's name.
  roles : List (String, String)

export
marksBlock : Attribute -> Bool
marksBlock IsBlock = True
marksBlock _ = False
