||| Naming the declaration on which the compiler ran out of memory, stack or time, or met a limit of its own.
module Driver.Exhaustion

import Basic.Diagnostic
import Basic.Span
import Data.List
import Data.Maybe
import Driver.Console
import Driver.Report
import Support.Work
import Syntax.Raw

%default covering

quoted : Interpolation a => a -> String
quoted word = "`\{word}`"

implementationTitle : Raw -> String
implementationTitle (RPi _ _ codomain) = implementationTitle codomain
implementationTitle (RApp _ function _) = implementationTitle function
implementationTitle (RVar _ written) = "an implementation of " ++ quoted written.word
implementationTitle _ = "an implementation"

||| What to call each declaration, blocks aside, with its place.
titles : Declaration -> List (Span, String)
titles (DMutual inner) = concatMap titles inner
titles (DNamespace _ _ inner) = concatMap titles inner
titles (DUsing _ _ inner) = concatMap titles inner
titles (DParameters span _ inner) = (span, "a `parameters` block") :: concatMap titles inner
titles (DClaim claim) = [(claim.claimSpan, "the type of " ++ quoted claim.claimName)]
titles (DClauses span written _) = [(span, quoted written.word)]
titles (DData source) = [(source.dataSpan, quoted source.dataName)]
titles (DRecord source) = [(source.recordSpan, quoted source.recordName)]
titles (DInterface source) = [(source.interfaceSpan, quoted source.interfaceName)]
titles (DImplementation source) =
  [(source.implementationSpan, maybe (implementationTitle source.implementationType) quoted source.implementationName)]
titles (DFailing span _ _) = [(span, "a `failing` block")]
titles (DTransform span _ _ _) = [(span, "a `%transform` rule")]
titles (DDirective span _) = [(span, "a pragma")]

||| The title of the declaration that a place is in.
titleAt : List Declaration -> Span -> Maybe String
titleAt declarations place = map snd (last' (filter (startsBefore . fst) (concatMap titles declarations)))
  where
    startsBefore : Span -> Bool
    startsBefore span = (span.startLine, span.startColumn) <= (place.startLine, place.startColumn)

||| Says which declaration met a limit on checking.
export
namingDeclaration : List Declaration -> Diagnostic -> Diagnostic
namingDeclaration declarations diagnostic =
  if not (elem diagnostic.code ["E0290", "E0291", "E0292", "E0294"]) then diagnostic else
    { notes $= (map ("while checking " ++) (toList (titleAt declarations diagnostic.place)) ++) } diagnostic

||| Runs a phase of the work on a file, given its declarations if those are known yet. The path may be empty.
export
watched : Console -> (path : String) -> List Declaration -> IO a -> IO a
watched console path declarations = supervised complain
  where
    -- There is no memory to spare for advice, or for an excerpt of the source.
    report : Span -> (cause : String) -> (activity : Maybe String) -> IO ()
    report place cause activity = tell ({ advise := pure } console) $
      faultIn path "" place "E0012" (cause ++ maybe "" (", while " ++) activity) []

    complain : Work -> String -> IO ()
    complain Unspecific cause = report nowhere cause (if path == "" then Nothing else Just "working on this file")
    complain (Checking place) cause = report place cause (map ("checking " ++) (titleAt declarations place))
    complain (Compiling name) cause = report nowhere cause (Just ("compiling " ++ quoted name))
