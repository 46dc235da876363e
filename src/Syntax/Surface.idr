||| The language as it is written, before operators are grouped and sugar is removed.
module Syntax.Surface

import Basic.Diagnostic
import public Basic.Label
import Basic.Quantity
import Basic.Span
import public Syntax.Fixity
import public Syntax.Header
import Syntax.Raw

%default total

||| One use of an operator, in symbols or backticks.
public export
data SOperator = MkOperator Span Written

mutual
  public export
  data Expr
    = ||| A name, a literal or another form with no sugar and no parts.
      SLeaf Raw
    | SApply Span Expr (List SArgument)
    | ||| Operands and operators in the order written.
      SChain Span (List Link)
    | ||| A bracketed chain that starts or ends with an operator.
      SSection Span (List Link)
    | ||| `(pattern : value) op body` or `(pattern <- value) op body`.
      SBinding Span BindingKind SPattern Expr SOperator Expr
    | SEquation Span Expr Expr
    | SPi Span (List SBinder) Expr
    | SLambda Span SPattern Expr
    | SLambdaCase Span (List SAlternative)
    | SLet Span (List LetEntry) Expr
    | SCase Span Expr (List SAlternative)
    | SIf Span Expr Expr Expr
    | ||| With the qualifier of `>>=` and `>>`.
      SDo Span Qualifier (List Statement)
    | SBang Span Expr
    | ||| With the qualifier of `pure` and `<*>`.
      SIdiom Span Qualifier Expr
    | SList Span (List Expr)
    | SSnocList Span (List Expr)
    | ||| The first element, the second and the last.
      SRange Span Expr (Maybe Expr) (Maybe Expr)
    | SComprehension Span Expr (List Statement)
    | ||| A component that is left out makes it a function.
      STuple Span (List (Maybe Expr))
    | SDependentPair Span Expr (Maybe Expr) Expr
    | SUpdate Span (List SField)
    | ||| Postfix projections with no record before them.
      SProjections Span (List Expr)
    | ||| The texts around the slices, and the slices: one text more than there are slices.
      SInterpolation Span (List String) (List Expr)
    | SRewrite Span Expr Expr
    | SPrefer Span (List Written) Expr
    | SAs Span Label Expr
    | SDot Span Expr
    | ||| `Lazy`, `Inf`, `Delay` or `Force`.
      SLaziness Span String
    | ||| `__LOC__`, `__FILE__`, `__LINE__` or `__COL__`.
      SLocation Span String

  public export
  data Link = LinkOperand Expr | LinkOperator SOperator

  public export
  data SArgument = SPositional Expr | SNamed Span Label Expr | SInstance Expr | SAllNamed Span | SView Expr

  public export
  data SPlicity = SExplicit | SImplicit | SAuto | SDefault Expr

  ||| A name, or `_`, with its type.
  public export
  data SBinder = MkSBinder Span (Maybe Quantity) SPlicity Label Expr

  ||| What a lambda, a `let` or a `<-` binds, and its type.
  public export
  data SPattern = MkSPattern Span (Maybe Quantity) Expr (Maybe Expr)

  ||| A pattern and what it leads to; `Nothing` if it is `impossible`.
  public export
  data SAlternative = MkAlternative Span Expr (Maybe Expr)

  public export
  data LetEntry = LetValue Span SPattern Expr (List SAlternative) | LetDeclarations (List SDeclaration)

  public export
  data Statement
    = DoAction Expr
    | DoBind Span SPattern Expr (List SAlternative)
    | DoLet Span (List LetEntry)
    | DoRewrite Span Expr

  public export
  data SField = SSet Span (List Label) Expr | SModify Span (List Label) Expr

  ||| What a `with` inspects, and the name of the proof that it equals its pattern.
  public export
  data SWithValue = MkSWithValue Quantity Expr (Maybe (Quantity, Label))

  ||| The left side, and the patterns after `|`.
  public export
  data SClause = MkSClause Span Expr (List Expr) SRightSide

  public export
  data SRightSide = SEquals Expr (List SDeclaration) | SImpossible | SWith (List SWithValue) (List SClause)

  public export
  data SClaim = MkSClaim Span Modifiers Quantity Label Expr

  ||| The parts of a declaration are in the order of its counterpart in `Syntax.Raw`.
  public export
  data SDeclaration
    = SSignature (List (SpecifierUse, List Expr)) SClaim
    | ||| A run of clauses, which may be of several functions.
      SClauses (List SClause)
    | SData Span Modifiers Label (Maybe Expr) (List DataOption) (Maybe (List SClaim))
    | SRecord Span Modifiers Label (List SBinder) (List DataOption) (Maybe Label) (Maybe (List (String, SBinder)))
    | SInterface Span Modifiers Label (List SBinder) (List SBinder) (List Label) (Maybe Label) (List SDeclaration)
    | SImplementation Span Modifiers (Maybe Label) Expr (List Written) (Maybe (List SDeclaration))
    | SMutual (List SDeclaration)
    | SNamespace Span Qualifier (List SDeclaration)
    | SParameters Span (List SBinder) (List SDeclaration)
    | SUsing Span (List SBinder) (List SDeclaration)
    | SFailing Span (Maybe String) (List SDeclaration)
    | STransform Span String Expr Expr
    | SDirective Span Directive (List Expr)
    | ||| Whether they are exported, if that is stated. Their namespace is still empty.
      SFixities Span (Maybe Bool) (List Fixity)
    | ||| The namespace, the kind and the operator.
      SHideFixity Span String FixityKind String
    | ||| One with a syntax error, and the words that it seems to declare or define.
      SLost Diagnostic (List Label)

||| What a landmark is, and which of its tokens is its focus.
public export
data Construct
  = ||| The `=`, `with` or `impossible` after the left side.
    ClauseMark
  | ||| The `=>` or `impossible` after the pattern.
    AlternativeMark
  | ||| Its first after any modifiers, where the landmark starts too.
    SignatureMark
  | ||| The `of`.
    CaseMark

||| Where the parser has read a construct that editing works on, by the ordinals of its tokens.
public export
record Landmark where
  constructor MkLandmark
  construct : Construct
  firstToken, focusToken, finalToken : Int

public export
record SurfaceModule where
  constructor MkSurfaceModule
  surfaceHeader : Header
  surfaceDeclarations : List SDeclaration
  surfaceWarnings : List Diagnostic
  ||| In the order of their ends.
  landmarks : List Landmark

export
exprSpan : Expr -> Span
exprSpan (SLeaf leaf) = spanOf leaf
exprSpan (SApply at _ _) = at
exprSpan (SChain at _) = at
exprSpan (SSection at _) = at
exprSpan (SBinding at _ _ _ _ _) = at
exprSpan (SEquation at _ _) = at
exprSpan (SPi at _ _) = at
exprSpan (SLambda at _ _) = at
exprSpan (SLambdaCase at _) = at
exprSpan (SLet at _ _) = at
exprSpan (SCase at _ _) = at
exprSpan (SIf at _ _ _) = at
exprSpan (SDo at _ _) = at
exprSpan (SBang at _) = at
exprSpan (SIdiom at _ _) = at
exprSpan (SList at _) = at
exprSpan (SSnocList at _) = at
exprSpan (SRange at _ _ _) = at
exprSpan (SComprehension at _ _) = at
exprSpan (STuple at _) = at
exprSpan (SDependentPair at _ _ _) = at
exprSpan (SUpdate at _) = at
exprSpan (SProjections at _) = at
exprSpan (SInterpolation at _ _) = at
exprSpan (SRewrite at _ _) = at
exprSpan (SPrefer at _ _) = at
exprSpan (SAs at _ _) = at
exprSpan (SDot at _) = at
exprSpan (SLaziness at _) = at
exprSpan (SLocation at _) = at

||| An unqualified name.
export
nameExpr : Span -> Label -> Expr
nameExpr at text = SLeaf (plain at text)

||| An application, kept flat.
export
applyExpr : Span -> Expr -> List SArgument -> Expr
applyExpr _ function [] = function
applyExpr at (SApply _ function earlier) later = SApply at function (earlier ++ later)
applyExpr at function arguments = SApply at function arguments

||| The same declarations, with each run of clauses as one.
export
joinClauses : List SDeclaration -> List SDeclaration
joinClauses declarations = foldl prepend [] (reverse declarations)
  where
    prepend : List SDeclaration -> SDeclaration -> List SDeclaration
    prepend (SClauses later :: rest) (SClauses earlier) = SClauses (earlier ++ later) :: rest
    prepend rest declaration = declaration :: rest

||| What a left side or the type of an implementation is about. Of several operators it may be any.
subjectsOf : Expr -> List Label
subjectsOf (SLeaf (RVar _ written)) = [written.word]
subjectsOf (SApply _ function _) = subjectsOf function
subjectsOf (SPi _ _ result) = subjectsOf result
subjectsOf (SChain _ links) = links >>= \case
  LinkOperator (MkOperator _ written) => [written.word]
  LinkOperand _ => []
subjectsOf _ = []

||| The words that a declaration declares or defines, its own name first. An implementation counts its interface.
export
covering
declaredWords : SDeclaration -> List Label
declaredWords (SSignature _ (MkSClaim _ _ _ name _)) = [name]
declaredWords (SClauses clauses) = concatMap (\(MkSClause _ left _ _) => subjectsOf left) clauses
declaredWords (SData _ _ name _ _ claims) = name :: [maker | MkSClaim _ _ _ maker _ <- concat claims]
declaredWords (SRecord _ _ name _ _ maker fields) =
  name :: toList maker ++ concat [[field, postfix field] | (_, MkSBinder _ _ _ field _) <- concat fields]
declaredWords (SInterface _ _ name _ _ _ maker methods) = name :: toList maker ++ concatMap declaredWords methods
declaredWords (SImplementation _ _ label implemented _ _) = toList label ++ subjectsOf implemented
declaredWords (SMutual inner) = concatMap declaredWords inner
declaredWords (SNamespace _ _ inner) = concatMap declaredWords inner
declaredWords (SParameters _ _ inner) = concatMap declaredWords inner
declaredWords (SUsing _ _ inner) = concatMap declaredWords inner
declaredWords (SLost _ words) = words
declaredWords _ = []
