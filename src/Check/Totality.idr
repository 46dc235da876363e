||| Checking that definitions are as total as they claim to be.
|||
||| Coverage and positivity are settled for every definition. Termination is examined only where a `total`
||| definition depends on it, so a function whose verdict stays `Unchecked` is covering and may or may not end.
module Check.Totality

import Basic.Diagnostic
import Basic.Span
import Check.Attributes
import Check.CaseTree.Missing
import Check.Totality.Covering
import Check.Totality.References
import Check.Totality.Termination
import Core.Definition
import Core.Globals
import Core.Primitive
import Core.Term
import Data.List
import Data.Maybe
import Data.String
import Eval.Machine
import Print.Names

%default covering

liftedFrom : Definition -> String
liftedFrom definition = if isBlock definition then "case" else "with"

||| What a message calls a definition, without its namespace.
shortTitle : Definition -> String
shortTitle definition =
  let name = prefixName definition.definedName.label
  in if isLifted definition then liftedFrom definition ++ " block in " ++ name
     else if buildsDictionary definition then "implementation " ++ name
     else name

quotedTitle : Definition -> String
quotedTitle definition = "`" ++ shortTitle definition ++ "`"

||| What a message calls a definition, with its namespace.
export
fullTitle : Globals -> Name -> IO String
fullTitle table name = map (\definition => name.space ++ "." ++ shortTitle definition) (definitionOf table name)

||| A verdict on a name, in the words of Idris 2's REPL: "total", "not strictly positive" and so on.
export
describeVerdict : Globals -> Name -> Verdict -> IO String
describeVerdict _ _ Unchecked = pure "not yet checked for totality"
describeVerdict _ _ IsTotal = pure "total"
describeVerdict _ _ (NotPositive _) = pure "not strictly positive"
describeVerdict _ _ (NotCovering []) = pure "not covering all cases"
describeVerdict table _ (NotCovering (first :: _)) =
  map (\title => "not covering due to call to function " ++ title) (fullTitle table first)
describeVerdict _ _ (NotTerminating []) = pure "able to stop the program"
describeVerdict table name (NotTerminating path) = do
  titles <- traverse (fullTitle table) path
  pure (if elem name path
          then "possibly not terminating due to recursive path " ++ joinBy " -> " titles
          else "possibly not terminating due to call to " ++ concat (take 1 titles))

||| The verdict on a name that `checkTotality` has seen, with its termination examined.
export
verdictOf : Machine -> Name -> IO Verdict
verdictOf machine name = do
  search <- newSearch machine
  seeingAll machine (searchFrom search name)

pathNote : Globals -> Definition -> List Name -> IO (List String)
pathNote _ _ [] = pure []
pathNote table definition path = do
  titles <- traverse (fullTitle table) (definition.definedName :: path)
  pure ["call path: " ++ joinBy " -> " titles]

||| Why the last function of a path is not covering.
coverageNotes : Globals -> Definition -> IO (List String)
coverageNotes table culprit = case (culprit.body, partialPrimitive (bodyReferences culprit)) of
  (_, Just primitive) =>
    pure [quotedTitle culprit ++ " uses `prim__" ++ primitiveName primitive ++ "`, which can stop the program"]
  (Function _ tree, _) => map (map (\missing => "missing: " ++ missing)) (missingCasesOf table culprit tree)
  _ => pure []

notCovering : Globals -> Definition -> List Name -> IO Diagnostic
notCovering table definition path = do
  callees <- traverse (definitionOf table) path
  let culprit = foldl (\_, callee => callee) definition callees
  let opening = quotedTitle definition ++ " is not covering"
  reasons <- coverageNotes table culprit
  case filter (\callee => not (isLifted callee)) callees of
    [] =>
      let marks = if isLifted culprit then [(culprit.definedAt, "in this `" ++ liftedFrom culprit ++ "`")] else []
      in pure (MkDiagnostic Fault "E0401" definition.definedAt opening marks reasons)
    called => do
      first <- traverse (\callee => fullTitle table callee.definedName) (take 1 called)
      route <- pathNote table definition (map definedName called)
      pure (MkDiagnostic Fault "E0402" definition.definedAt
                         (opening ++ ", because it calls `" ++ concat first ++ "`") [] (route ++ reasons))

||| What is wrong at the end of a path.
terminationNotes : Search -> Globals -> Definition -> IO (List String)
terminationNotes search table culprit = do
  let title = quotedTitle culprit
  limit <- limitPassed search culprit.definedName
  case (limit, culprit.body, culprit.verdict) of
    (Just passed, _, _) => pure ["the termination check of " ++ title ++ " passed its limit of " ++ passed]
    (_, DataConstructor _, _) => pure [title ++ " builds a value of a type that is not strictly positive"]
    (_, TypeConstructor _, _) =>
      pure [title ++ " occurs in its own constructors left of an arrow, or as an argument that may be used so"]
    (_, _, NotCovering _) => coverageNotes table culprit
    (_, _, NotTerminating []) => coverageNotes table culprit
    _ => pure ["no argument gets smaller each time round the loop, and no constructor guards it with an `Inf` field"]

notTotal : Search -> Globals -> Definition -> Verdict -> List Name -> IO Diagnostic
notTotal search table definition found path = do
  culprit <- definitionOf table (foldl (\_, name => name) definition.definedName path)
  description <- describeVerdict table definition.definedName found
  route <- pathNote table definition path
  reasons <- terminationNotes search table culprit
  limit <- limitPassed search culprit.definedName
  let number = case (found, limit) of
        (NotPositive _, _) => "E0404"
        (_, Just _) => "E0490"
        _ => "E0403"
  pure (MkDiagnostic Fault number definition.definedAt (quotedTitle definition ++ " is " ++ description) []
                     (route ++ reasons))

||| Whether it answers for its own totality, and is not a part of something else that does.
isAccountable : Definition -> Bool
isAccountable definition = case definition.body of
  DataConstructor _ => False
  _ => not (isLifted definition || buildsDictionary definition)

report : Search -> Globals -> Name -> IO (Maybe Diagnostic)
report search table name = do
  definition <- definitionOf table name
  case (isAccountable definition, definition.required, definition.verdict) of
    (False, _, _) => pure Nothing
    (_, Partial, _) => pure Nothing
    -- The elaborator has reported a function's own missing cases.
    (_, _, NotCovering path) =>
      if lacksCases definition then pure Nothing else map Just (notCovering table definition path)
    (_, Covering, _) => pure Nothing
    _ => do
      found <- searchFrom search name
      case found of
        NotTerminating path => map Just (notTotal search table definition found path)
        NotPositive path => map Just (notTotal search table definition found path)
        _ => pure Nothing

||| Stores the verdicts on the names that a module defines, and reports those that fall short of their claim.
export
checkTotality : Machine -> List Name -> IO (List Diagnostic)
checkTotality machine names = seeingAll machine $ do
  let table = machine.globals
  for_ names $ \name => updateDefinition table name (\definition => { verdict := Unchecked } definition)
  definitions <- traverse (definitionOf table) names
  checkCovering table definitions
  search <- newSearch machine
  for_ definitions $ \definition => case definition.body of
    TypeConstructor _ => ignore (searchFrom search definition.definedName)
    _ => pure ()
  map catMaybes (traverse (report search table) names)
