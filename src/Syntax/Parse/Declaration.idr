||| Declarations: signatures, clauses, implementations and the blocks that hold other declarations.
module Syntax.Parse.Declaration

import Basic.Quantity
import Basic.Span
import Data.Maybe
import Syntax.Parse.Binder
import Syntax.Parse.Bracket
import Syntax.Parse.Control
import Syntax.Parse.Cursor
import Syntax.Parse.Data
import Syntax.Parse.Expression
import Syntax.Parse.Layout
import Syntax.Parse.Name
import Syntax.Parse.Pragma
import Syntax.Parse.Recovery
import Syntax.Problem
import Syntax.Raw
import Syntax.Surface
import Syntax.Token

%default covering

||| How the declarations to the right of a column are read.
public export
BlockRule : Type
BlockRule = Parser -> Int -> IO (List SDeclaration)

signatures : Parser -> Int -> Span -> Modifiers -> IO (List SDeclaration)
signatures parser indent start stated = do
  first <- peek parser
  quantity <- optionalQuantity parser
  names <- separatedBy parser "," (newName parser)
  expect parser ":"
  declared <- expression parser Everything indent
  at <- since parser start
  landmark parser SignatureMark first.ordinal first
  pure (map (\(_, text) => SSignature [] (MkSClaim at stated (fromMaybe Many quantity) text declared)) names)

withValue : Parser -> IO SWithValue
withValue parser = do
  quantity <- optionalQuantity parser
  token <- peek parser
  value <- if isIdentifier token then expected parser "`(`" else expect parser "(" >> enclosed parser token.extent
  evidence <- optionalAfter parser "proof" $ do
    usable <- optionalQuantity parser
    (_, text) <- newName parser
    pure (fromMaybe Many usable, text)
  pure (MkSWithValue (fromMaybe Many quantity) value evidence)

||| The rest of a clause whose left side has been read.
clauseFrom : Parser -> Int -> (opening : Token) -> Expr -> IO SClause
clauseFrom parser indent opening left = do
  let start = opening.extent
  views <- repeatWhile parser (isToken "|") (expect parser "|" >> expression parser OperatorsOnly indent)
  token <- peek parser
  clause <- case token.kind of
    Reserved "=" => do
      pass parser token
      first <- peek parser
      when (first.indentation <= indent) (expected parser "an expression, indented further than its clause")
      right <- viewedExpression parser indent
      at <- since parser start
      locals <- optionalAfter parser "where" (declarationBlock parser indent)
      pure (MkSClause at left views (SEquals right (fromMaybe [] locals)))
    Reserved "impossible" => pass parser token >> pure (MkSClause (through start token.extent) left views SImpossible)
    Reserved "with" => do
      pass parser token
      _ <- acceptIf parser isSyntactic
      values <- separatedBy parser "|" (withValue parser)
      at <- since parser start
      clauses <- nonEmpty parser "with" (block parser indent innerClause)
      pure (MkSClause at left views (SWith values clauses))
    _ => expected parser "`=`, `with` or `impossible`"
  landmark parser ClauseMark opening.ordinal token $> clause
  where
    isSyntactic : Token -> Bool
    isSyntactic token = case token.kind of
      Pragma text => text == "syntactic"
      _ => False

    innerClause : Int -> IO SClause
    innerClause column = nested parser $ do
      first <- peek parser
      expression parser BeforeEquals column >>= clauseFrom parser column first

||| The rest of an implementation whose type has been read.
implementationFrom : BlockRule -> Parser -> Int -> Span -> Modifiers -> Maybe Label -> Expr -> IO (List SDeclaration)
implementationFrom inner parser indent start stated label implemented = do
  uses <- acceptWithin parser indent "using"
  others <- if uses then repeatWhile parser isUsed (accept parser "," *> writtenName parser) else pure []
  methods <- optionalAfter parser "where" (inner parser indent)
  at <- since parser start
  pure [SImplementation at stated label implemented others methods]
  where
    isUsed : Token -> Bool
    isUsed token = token.indentation > indent && case token.kind of
      Identifier _ => True
      Qualified _ _ => True
      _ => isToken "," token

||| `[name]` before an implementation. A clause that starts so goes on with an operator or a projection.
implementationLabel : Parser -> IO (Maybe Label)
implementationLabel parser = do
  opening <- peek parser
  if not (isToken "[" opening) then pure Nothing else do
    inside <- following parser opening
    closing <- following parser inside
    next <- following parser closing
    case (inside.kind, next.kind) of
      (_, Symbolic _) => pure Nothing
      (_, Backticked _ _) => pure Nothing
      (_, Postfix _) => pure Nothing
      (Identifier text, _) => if isToken "]" closing then pass parser closing >> pure (Just (User text))
                                                     else pure Nothing
      _ => pure Nothing

implementationDeclaration : BlockRule -> Parser -> Int -> Span -> Modifiers -> Maybe Label -> IO (List SDeclaration)
implementationDeclaration inner parser indent start stated label =
  expression parser Everything indent >>= implementationFrom inner parser indent start stated label

||| Whether an expression with nothing after it may be the head of an implementation.
mayBeInterface : Expr -> Bool
mayBeInterface (SLeaf (RVar _ written)) = not (isLowerWord "\{written.word}")
mayBeInterface (SApply _ function _) = mayBeInterface function
mayBeInterface (SPi _ _ _) = True
mayBeInterface _ = False

||| Refuses the modifiers, from a place on, of a declaration that takes none.
unmodified : Parser -> Span -> Modifiers -> IO ()
unmodified parser start stated =
  when (isJust stated.statedVisibility || not (null stated.options)) (refuse parser start MisplacedModifier)

||| A declaration with no keyword. Clauses and implementations start alike, and differ in what comes next.
unmarkedDeclaration : BlockRule -> Parser -> Int -> Span -> Modifiers -> IO (List SDeclaration)
unmarkedDeclaration inner parser indent start stated = do
  first <- peek parser
  isSignature <- startsSignature parser first
  if isSignature then signatures parser indent start stated else do
    label <- implementationLabel parser
    if isJust label then implementationDeclaration inner parser indent start stated label else do
      left <- expression parser BeforeEquals indent
      token <- peek parser
      let isClause = isAmong ["=", "|", "with", "impossible"] token
      if not isClause && (isToken "where" token || mayBeInterface left)
        then implementationFrom inner parser indent start stated Nothing left
        else do
          when (token.indentation <= indent && not isClause) $
            refuse parser (exprSpan left) (ExpectedToken "a signature or a clause" "an expression with no `:` or `=`")
          unmodified parser start stated
          map (\clause => [SClauses [clause]]) (clauseFrom parser indent first left)

||| The binders of a `parameters` block: groups in brackets, on any number of lines.
blockParameters : Parser -> Int -> IO (List SBinder)
blockParameters parser indent = do
  token <- peek parser
  inside <- following parser token
  typed <- startsSignature parser inside
  let binds = token.indentation > indent && (typed || isToken "auto" inside || isToken "default" inside)
  if not (binds && (isToken "(" token || isToken "{" token)) then pure [] else do
    after <- beyondGroup parser token
    if isToken "->" after || isToken "=>" after then pure [] else do
      pass parser token
      group <- if isToken "{" token then implicitBinders parser (atom parser 0) else bracketedBinders parser wildcard
      map (group ++) (blockParameters parser indent)

usingEntry : Parser -> IO (List SBinder)
usingEntry parser = do
  token <- peek parser
  next <- following parser token
  if isToken ":" next then typedNames parser wildcard SImplicit 0
    else map (\constraint => [unnamedBinder SAuto constraint]) (expression parser Everything 0)

||| The rule for what follows a keyword, at a place, that opens a block of declarations.
blockAfter : BlockRule -> Parser -> Int -> Span -> String -> Maybe (IO SDeclaration)
blockAfter inner parser indent start keyword = case keyword of
  "mutual" => Just (map SMutual contents)
  "namespace" => Just $ do
    (at, text) <- spaceName parser "a namespace"
    map (SNamespace (through start at) (Under text)) (inner parser indent)
  "parameters" => Just $ do
    binders <- blockParameters parser indent
    when (null binders) (expected parser "a parameter and its type, in brackets")
    at <- since parser start
    map (SParameters at binders) contents
  "using" => Just $ do
    expect parser "("
    binders <- separatedBy parser "," (usingEntry parser)
    expect parser ")"
    at <- since parser start
    map (SUsing at (concat binders)) contents
  "failing" => Just $ do
    message <- optionalString parser indent
    at <- since parser start
    map (SFailing at message) (nonEmpty parser keyword (declarationBlock parser indent))
  _ => Nothing
  where
    contents : IO (List SDeclaration)
    contents = nonEmpty parser keyword (inner parser indent)

export
anyDeclaration : BlockRule -> Parser -> Int -> IO (List SDeclaration)
anyDeclaration inner parser indent = do
  start <- map extent (peek parser)
  (stated, given) <- modifiers parser indent
  token <- peek parser
  traverse (specified start given) =<< case token.kind of
    Reserved "data" => pass parser token >> single (dataDeclaration parser indent start stated)
    Reserved "record" => pass parser token >> single (recordDeclaration parser indent start stated)
    Reserved "interface" => pass parser token >> single (interfaceDeclaration parser indent start stated)
    Reserved "implementation" =>
      pass parser token >> implementationLabel parser >>= implementationDeclaration inner parser indent start stated
    Reserved "import" => refuse parser token.extent LateImport
    Reserved keyword => case blockAfter inner parser indent token.extent keyword of
      Just rule => unmodified parser start stated >> pass parser token >> single rule
      Nothing =>
        if startsFixity keyword then single (fixityDeclaration parser stated)
        else if keyword == "forall" || not (isLowerWord keyword || endsBlock token)
          then unmarkedDeclaration inner parser indent start stated
        else expected parser "a declaration"
    Pragma text => do
      pass parser token
      pragmaDeclaration parser indent token.extent text <* unmodified parser start stated
    EndOfInput => expected parser "a declaration"
    _ => unmarkedDeclaration inner parser indent start stated
  where
    single : IO SDeclaration -> IO (List SDeclaration)
    single rule = map (\found => [found]) rule

    specified : Span -> List (SpecifierUse, List Expr) -> SDeclaration -> IO SDeclaration
    specified _ [] found = pure found
    specified _ given (SSignature _ claim) = pure (SSignature given claim)
    specified start _ _ = refuse parser start MisplacedModifier

||| The declarations outside any function, where an error loses only its own.
export
outerDeclarations : BlockRule
outerDeclarations parser = recoveringBlock (anyDeclaration outerDeclarations parser) parser
