||| Naming the declaration on which the compiler ran out of memory, stack or time, or met a limit of its own.
module Session.Exhaustion

import Basic.Listener
import Basic.Work
import Data.List
import Data.Maybe
import Session.Problem
import Syntax.Raw

%default covering

interfaceOf : Raw -> Maybe String
interfaceOf (RPi _ _ codomain) = interfaceOf codomain
interfaceOf (RApp _ function _) = interfaceOf function
interfaceOf (RVar _ written) = Just "\{written.word}"
interfaceOf _ = Nothing

called : Label -> Title
called word = Called "\{word}"

||| What to call each declaration, blocks aside, with its place.
titles : Declaration -> List (Span, Title)
titles (DMutual inner) = concatMap titles inner
titles (DNamespace _ _ inner) = concatMap titles inner
titles (DUsing _ _ inner) = concatMap titles inner
titles (DParameters span _ inner) = (span, ParametersBlock) :: concatMap titles inner
titles (DClaim claim) = [(claim.claimSpan, TypeOf "\{claim.claimName}")]
titles (DClauses span written _) = [(span, called written.word)]
titles (DData source) = [(source.dataSpan, called source.dataName)]
titles (DRecord source) = [(source.recordSpan, called source.recordName)]
titles (DInterface source) = [(source.interfaceSpan, called source.interfaceName)]
titles (DImplementation source) =
  let unnamed = ImplementationOf (interfaceOf source.implementationType) in
  [(source.implementationSpan, maybe unnamed called source.implementationName)]
titles (DFailing span _ _) = [(span, FailingBlock)]
titles (DTransform span _ _ _) = [(span, TransformRule)]
titles (DDirective span _ _) = [(span, SomePragma)]
titles (DRemnant span written clauses) = titles (DClauses span written clauses)
titles (DLost _ _) = []

||| Checking the declaration that a place is in.
activityAt : List Declaration -> Span -> Maybe Activity
activityAt declarations place =
  map (OnDeclaration . snd) (last' (filter ((<= startOf place) . startOf . fst) (concatMap titles declarations)))

||| Says which declaration met a limit on checking.
export
namingDeclaration : List Declaration -> Diagnostic -> Diagnostic
namingDeclaration declarations diagnostic = case (diagnostic.topic, diagnostic.place) of
  (CheckingLimit, at) => { notes $= (map interpolate (toList (activityAt declarations at)) ++) } diagnostic
  _ => diagnostic

||| Runs a phase of the work on a file, given its declarations if those are known yet. The path may be empty.
export
watched : Listener -> (path : String) -> List Declaration -> IO a -> IO a
watched listener path declarations = supervised complain
  where
    -- There is no memory to spare for advice, or for an excerpt of the source.
    report : Span -> (cause : String) -> Maybe Activity -> IO ()
    report place cause = listener.hearLast . faultIn path "" place . Exhausted cause

    complain : Work -> String -> IO ()
    complain Unspecific cause = report nowhere cause (if path == "" then Nothing else Just OnSomeFile)
    complain (Checking place) cause = report place cause (activityAt declarations place)
    complain (Compiling name) cause = report nowhere cause (Just (OnFunction name))
