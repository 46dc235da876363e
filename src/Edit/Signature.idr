||| The function whose signature is on a line: its arguments, its left side, and where its next clause goes.
module Edit.Signature

import Data.Maybe
import Data.String
import Edit.Clause
import Edit.Document
import Edit.Naming
import Edit.Place
import Edit.Workspace
import Elab.State
import Print.Term
import Syntax.Surface
import Unify.Refine

%default covering

public export
record Claimed where
  constructor MkClaimed
  claimed : Definition
  ||| The first token on the line of its name.
  opening : Piece
  ||| The last line of its signature and of the clauses that follow it.
  lastLine : Int

claimedBy : Document -> Definition -> Maybe Claimed
claimedBy document entry = do
  stated <- find isOwn (constructsOf document (\case SignatureMark => True; _ => False))
  let clauses = constructsOf document (\case ClauseMark => True; _ => False)
  let own = mapMaybe (\clause => outermostOn clause.clauseSpan.startLine clauses) (clausesOf entry)
  Just (MkClaimed entry (withModifiers stated.firstPiece) (foldl max 0 (map (endLine . clauseExtent) (stated :: own))))
  where
    isOwn : ClauseText -> Bool
    isOwn stated = (clauseExtent stated).endLine == entry.definedAt.endLine
      && any ((== Just "\{entry.definedName.label}") . identifierOf)
             (takeWhile (not . isMark [":"]) (stated.firstPiece :: stated.rightPieces))

    outermostOn : (line : Int) -> List ClauseText -> Maybe ClauseText
    outermostOn line = last' . filter (\clause => lineOf clause.firstPiece == line)

    withModifiers : Piece -> Piece
    withModifiers named =
      let before = takeWhile (\piece => lineOf piece == lineOf named && not (isMark ["where", "let", ";"] piece))
                             (fst (neighbours document named))
      in fromMaybe named (last' before)

export
findSignature : Workspace -> (line : Int) -> String -> IO Claimed
findSignature workspace line text = do
  entries <- map (filter (isMeant . label . definedName)) (declaredIn workspace.checked)
  let found = mapMaybe (claimedBy workspace.document) (filter isFunction entries)
  case reverse (filter (\entry => lineOf entry.opening <= line && line <= entry.lastLine) found) of
    innermost :: _ => pure innermost
    [] => notOnLine workspace line ASignature text (map (lineOf . opening) found)
  where
    isMeant : Label -> Bool
    isMeant name = elem text ["\{name}", prefixName name]

    isFunction : Definition -> Bool
    isFunction entry = case entry.body of
      Declared => True
      Function _ _ => not (isLifted entry)
      _ => False

||| The edit that adds clauses to a function.
export
withClauses : Workspace -> Claimed -> List String -> Edit
withClauses workspace function clauses =
  let start = margin workspace.document (lineOf function.opening) (columnOf function.opening)
      text = joinBy "\n" (map (start ++) clauses)
  in MkEdit text [insertAfter workspace.document function.lastLine text]

||| The names in a clause's context, less those of the variables around the function, which it may hide.
export
clauseNames : Definition -> Context -> List Label
clauseNames entry around = take (cast (around.size - MkLevel entry.attributes.captures)) (localNames around)

||| The place of a clause that takes every argument of a function.
export
clausePlace : Elab -> Definition -> IO Place
clausePlace elab entry = eval elab.machine Empty entry.signature >>= go emptyContext
  where
    captured : Level
    captured = MkLevel entry.attributes.captures

    nameFor : Context -> Local -> IO Label
    nameFor around local =
      if around.size < captured || not (isExplicit local.localPlicity)
        then pure (if isWritable local.localName then local.localName else Unnamed)
        else do
          let reserved = filter (/= local.localName) (drop (cast captured) (binderNames entry.signature))
          type <- whnf elab.machine local.localType >>= quote elab.machine around.size
          chooseName elab (reserved ++ clauseNames entry around) local.localName type

    go : Context -> Value -> IO Place
    go around type = do
      Just (extended, rest) <- takeArgument elab.machine around type
        | Nothing => pure (MkPlace around type entry.definedName (isErased entry.availability))
      text <- nameFor around (localAt extended around.size)
      let isInherited = around.size < captured && isExplicit (localAt extended around.size).localPlicity
      let marked = if isInherited then changeLocal extended around.size { localPlicity := Implicit } else extended
      go (shadowing around.size text marked) rest

||| A left side: the explicit arguments of the first context as patterns of the second, and the listed implicit ones.
export
leftSideText : Style -> Elab -> Definition -> (start : Context) -> Context -> (shownImplicits : List Level) -> IO String
leftSideText style elab entry start around shownImplicits = do
  let own = drop (cast (entry.attributes.captures)) (variablesOf start)
  let visible = filter (\(level, local) => isExplicit local.localPlicity || elem level shownImplicits) own
  parts <- for visible $ \(level, local) => do
    phrase <- patternIn style elab around level
    pure (if isExplicit local.localPlicity then tight phrase else "{\{prefixName local.localName} = \{tight phrase}}")
  let text = "\{entry.definedName.label}"
  pure (case (parts, isSymbolic text && isJust (style.fixityFor text) && null shownImplicits) of
          ([left, right], True) => unwords [left, text, right]
          _ => unwords (prefixName entry.definedName.label :: parts))
