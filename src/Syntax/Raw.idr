||| Desugared syntax: what the elaborator reads. Operators, `do`, `if`, sections, lists, ranges,
||| comprehensions, idiom brackets, `!`, interpolation and pattern binders are gone.
module Syntax.Raw

import Basic.Diagnostic
import Basic.Literal
import Basic.Modifier
import public Basic.Name
import Basic.Quantity
import Basic.Span

%default total

||| The namespaces that a name may be in.
public export
data Qualifier
  = Unqualified
  | ||| Those that end in this dotted text.
    Under String
  | ||| Just this one, whatever is in scope. No source text says so.
    Exactly Space

export
Eq Qualifier where
  Unqualified == Unqualified = True
  Under left == Under right = left == right
  Exactly left == Exactly right = left == right
  _ == _ = False

||| The qualifier that the source spells so.
export
qualifiedBy : String -> Qualifier
qualifiedBy "" = Unqualified
qualifiedBy space = Under space

||| The namespace that a `namespace` block opens inside another.
export
spaceWithin : (outer : Space) -> Qualifier -> Space
spaceWithin outer Unqualified = outer
spaceWithin outer (Under space) = { spacePath $= (++ "." ++ space) } outer
spaceWithin _ (Exactly space) = space

||| A name as written.
public export
record Written where
  constructor MkWritten
  qualifier : Qualifier
  word : Label

export
Interpolation Written where
  interpolate (MkWritten (Under space) word) = "\{space}.\{word}"
  interpolate written = "\{written.word}"

public export
data FunctionOption
  = Requires Totality
  | Inlined Inlining
  | TerminationInline
  | Deprecated
  | IsHint HintKind
  | ||| The arguments that `%spec` names.
    Specialises (List (Span, Label))

||| The pragma that some specifiers follow.
public export
data SpecifierUse
  = ||| `%foreign`; `%extern` is that with no specifier.
    Importing
  | ||| `%foreign` on a function that has clauses too.
    Replacing
  | Exporting
  | ||| `%nomangle`, which is only checked.
    Unmangled

public export
data DataOption = SearchOn (List Label) | WithoutHints | WithUniqueSearch | External

||| What `%builtin` says that a definition is.
public export
data BuiltinKind = Natural | NaturalToInteger | IntegerToNatural

export
Show BuiltinKind where
  show Natural = "Natural"
  show NaturalToInteger = "NaturalToInteger"
  show IntegerToNatural = "IntegerToNatural"

||| What may stand before a declaration.
public export
record Modifiers where
  constructor MkModifiers
  documentation : String
  statedVisibility : Maybe Visibility
  options : List FunctionOption

public export
data Directive
  = DefaultTotality Totality
  | Hide Written
  | Unhide Written
  | NameHint Written (List Label)
  | UnboundImplicits Bool
  | PrefixProjections Bool
  | SearchDepth Int
  | TotalityDepth Int
  | HasRole Convention Written
  | ||| `%pair`, with the type and its two projections.
    PairType Written Written Written
  | ||| `%rewrite`, with the equality and its lemma.
    RewriteRule Written Written
  | Builtin BuiltinKind Written
  | ||| `%start`, which takes an expression.
    Start
  | ||| `%foreign_impl`, which takes specifiers.
    Supplements Written

mutual
  public export
  data Raw
    = RVar Span Written
    | ||| The head is not itself an application, and there is at least one argument.
      RApp Span Raw (List Argument)
    | RPi Span Binder Raw
    | RLam Span Binder Raw
    | ||| The binder, its value and the body.
      RLet Span Binder Raw Raw
    | ||| Each alternative's left side is its pattern. A quantity is one stated for the scrutinee.
      RCase Span (Maybe Quantity) Raw (List RawClause)
    | ||| `let` with declarations, and `where`.
      RLocal Span (List Declaration) Raw
    | ||| A record update, applied to the record.
      RUpdate Span (List FieldUpdate) Raw
    | ||| `()`, as type or value.
      RUnit Span
    | ||| `(a, b)`, as type or value.
      RPair Span Raw Raw
    | ||| `(a ** b)` as type or value; with the type of `(a : t ** b)` it is a type.
      RDependentPair Span Raw (Maybe Raw) Raw
    | ||| `a = b`: homogeneous if it can be, else heterogeneous.
      REquation Span Raw Raw
    | ||| A literal as written, still to go through `fromInteger` or its kin. Integers are `Whole IntegerType`.
      ROverloaded Span Literal
    | ||| A literal of exactly its primitive type.
      RLiteral Span Literal
    | RUniverse Span
    | RScalar Span Scalar
    | RLazy Span Laziness Raw
    | RDelay Span Raw
    | RForce Span Raw
    | ||| `rewrite rule in body`.
      RRewrite Span Raw Raw
    | ||| `with [names] body`.
      RPrefer Span (List Written) Raw
    | RAs Span Label Raw
    | RDot Span Raw
    | RHole Span String
    | ||| `_`, and the type of a binder that states none.
      RWild Span
    | ||| `?`: to be inferred, and never bound as an implicit.
      RInfer Span
    | ||| `%search`.
      RSearch Span
    | ||| A type that binds its own unbound implicits, as that of a method does.
      RGeneralised Span Raw

  public export
  data Argument
    = Positional Raw
    | Named Span Label Raw
    | ||| `@{value}`.
      Instance Raw
    | ||| `{}`, which binds the remaining named arguments of a pattern.
      AllNamed Span
    | ||| `| value`, which makes the call one of the helper of a `with`.
      View Raw

  public export
  data RawPlicity = RExplicit | RImplicit | RAuto | RDefault Raw

  public export
  record Binder where
    constructor MkBinder
    binderSpan : Span
    ||| `forall` states `Zero`.
    statedQuantity : Maybe Quantity
    plicity : RawPlicity
    binderName : Label
    binderType : Raw

  ||| The path is of field names without dots.
  public export
  data FieldUpdate = SetField Span (List Label) Raw | ModifyField Span (List Label) Raw

  public export
  record WithValue where
    constructor MkWithValue
    withQuantity : Quantity
    withExpression : Raw
    withProof : Maybe (Quantity, Label)

  ||| After the left side come the patterns after `|`, of every enclosing `with`, outermost first. A left
  ||| side written `_` under a `with` has been replaced by its parent's, with the parent's patterns.
  public export
  data RawClause
    = Equals Span Raw (List Raw) Raw
    | Impossible Span Raw (List Raw)
    | With Span Raw (List Raw) (List WithValue) (List RawClause)

  ||| A type for a name: of a function, a constructor or a method.
  public export
  record Claim where
    constructor MkClaim
    {default [] claimSpecifiers : List (SpecifierUse, List Raw)}
    claimSpan : Span
    claimModifiers : Modifiers
    claimQuantity : Quantity
    claimName : Label
    claimType : Raw

  ||| `data T a = C a` is spelt out: `T : (a : Type) -> Type` and `C : a -> T a`.
  public export
  record DataDeclaration where
    constructor MkData
    dataSpan : Span
    dataModifiers : Modifiers
    dataName : Label
    ||| `Nothing` where the definition of a declared type leaves it out.
    dataType : Maybe Raw
    dataOptions : List DataOption
    ||| `Nothing` in a forward declaration.
    dataConstructors : Maybe (List Claim)

  public export
  record RecordDeclaration where
    constructor MkRecord
    recordSpan : Span
    recordModifiers : Modifiers
    recordName : Label
    recordParameters : List Binder
    recordOptions : List DataOption
    recordConstructor : Maybe Label
    ||| Each with its documentation; `Nothing` in a forward declaration.
    recordFields : Maybe (List (String, Binder))

  public export
  record InterfaceDeclaration where
    constructor MkInterface
    interfaceSpan : Span
    interfaceModifiers : Modifiers
    interfaceName : Label
    ||| A tuple of constraints is split into one binder each.
    parents : List Binder
    interfaceParameters : List Binder
    determiners : List Label
    interfaceConstructor : Maybe Label
    members : List Declaration

  public export
  record ImplementationDeclaration where
    constructor MkImplementation
    implementationSpan : Span
    implementationModifiers : Modifiers
    implementationName : Maybe Label
    ||| The whole type: implicit binders and constraints, then the interface applied.
    implementationType : Raw
    usingNames : List Written
    ||| `Nothing` in a forward declaration.
    implementationBody : Maybe (List Declaration)

  public export
  data Declaration
    = DClaim Claim
    | ||| All the adjacent clauses of one function.
      DClauses Span Written (List RawClause)
    | DData DataDeclaration
    | DRecord RecordDeclaration
    | DInterface InterfaceDeclaration
    | DImplementation ImplementationDeclaration
    | DMutual (List Declaration)
    | ||| It lies within the current one, unless it is named exactly.
      DNamespace Span Qualifier (List Declaration)
    | DParameters Span (List Binder) (List Declaration)
    | ||| An entry with no name is a constraint, and is `RAuto`.
      DUsing Span (List Binder) (List Declaration)
    | ||| With the text that the error must hold. A diagnostic from desugaring the block satisfies it, and
      ||| the block is then left out.
      DFailing Span (Maybe String) (List Declaration)
    | ||| The name, the left side and the right side.
      DTransform Span String Raw Raw
    | ||| With the expressions that it takes.
      DDirective Span Directive (List Raw)
    | ||| The errors of the declarations that cannot be read, and the words that they would have declared or defined.
      DLost (List Diagnostic) (List Label)
    | ||| Clauses of a function that has lost a part. They are checked, but define nothing.
      DRemnant Span Written (List RawClause)

export
spanOf : Raw -> Span
spanOf (RVar span _) = span
spanOf (RApp span _ _) = span
spanOf (RPi span _ _) = span
spanOf (RLam span _ _) = span
spanOf (RLet span _ _ _) = span
spanOf (RCase span _ _ _) = span
spanOf (RLocal span _ _) = span
spanOf (RUpdate span _ _) = span
spanOf (RUnit span) = span
spanOf (RPair span _ _) = span
spanOf (RDependentPair span _ _ _) = span
spanOf (REquation span _ _) = span
spanOf (ROverloaded span _) = span
spanOf (RLiteral span _) = span
spanOf (RUniverse span) = span
spanOf (RScalar span _) = span
spanOf (RLazy span _ _) = span
spanOf (RDelay span _) = span
spanOf (RForce span _) = span
spanOf (RRewrite span _ _) = span
spanOf (RPrefer span _ _) = span
spanOf (RAs span _ _) = span
spanOf (RDot span _) = span
spanOf (RHole span _) = span
spanOf (RWild span) = span
spanOf (RInfer span) = span
spanOf (RSearch span) = span
spanOf (RGeneralised span _) = span

export
isExplicitBinder : Binder -> Bool
isExplicitBinder binder = case binder.plicity of
  RExplicit => True
  _ => False

||| An application, kept flat.
export
applyRaw : Span -> Raw -> List Argument -> Raw
applyRaw _ function [] = function
applyRaw span (RApp _ function earlier) later = RApp span function (earlier ++ later)
applyRaw span function arguments = RApp span function arguments

||| An unqualified name.
export
plain : Span -> Label -> Raw
plain span text = RVar span (MkWritten Unqualified text)

export
declarationSpan : Declaration -> Span
declarationSpan (DClaim claim) = claim.claimSpan
declarationSpan (DClauses span _ _) = span
declarationSpan (DData source) = source.dataSpan
declarationSpan (DRecord source) = source.recordSpan
declarationSpan (DInterface source) = source.interfaceSpan
declarationSpan (DImplementation source) = source.implementationSpan
declarationSpan (DMutual (first :: _)) = declarationSpan first
declarationSpan (DMutual []) = nowhere
declarationSpan (DNamespace span _ _) = span
declarationSpan (DParameters span _ _) = span
declarationSpan (DUsing span _ _) = span
declarationSpan (DFailing span _ _) = span
declarationSpan (DTransform span _ _ _) = span
declarationSpan (DDirective span _ _) = span
declarationSpan (DLost _ _) = nowhere
declarationSpan (DRemnant span _ _) = span

export
placeAndLeft : RawClause -> (Span, Raw)
placeAndLeft (Equals at left _ _) = (at, left)
placeAndLeft (Impossible at left _) = (at, left)
placeAndLeft (With at left _ _ _) = (at, left)
