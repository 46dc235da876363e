||| Functions: their signatures and their clauses.
module Elab.Declare.Function

import Data.List
import Data.Maybe
import Elab.Declare.Site
import Elab.Declare.Specifiers
import Elab.Declare.With
import Elab.Pattern
import Elab.State
import Elab.State.Names
import Elab.State.Problem
import Elab.State.Sight
import Elab.Term.Application
import Elab.Term.Unbound
import Unify.Refine

%default covering

||| The quantities of the arguments of a foreign function, the world of an action among them.
foreignArguments : Elab -> Name -> IO (List Quantity)
foreignArguments elab name = do
  entry <- definition elab name
  (type, result) <- seeingAll elab.machine (eval elab.machine Empty entry.signature >>= spelledOut elab 0)
  pure (binderQuantities type ++ (case result of
                                    VCon former _ => if fullName former == "PrimIO.IO" then [One] else []
                                    _ => []))

applyOption : Elab -> Site -> Claim -> Name -> Term -> FunctionOption -> IO ()
applyOption elab site _ name _ (IsHint Everywhere) = addHint elab site (MkHint Everywhere name name)
applyOption elab site claim name type (IsHint kind) = do
  (_, VCon former _) <- valueIn elab site.siteScope type >>= spelledOut elab site.siteScope.context.size
    | (_, VMeta _ _ _) => addHint elab site (MkHint Everywhere name name)
    | _ => refuse elab claim.claimSpan BadHint
  addHint elab site (MkHint kind former name)
applyOption elab site _ _ type (Specialises names) = do
  (whole, _) <- valueIn elab site.siteScope type >>= spelledOut elab site.siteScope.context.size
  for_ names (\(at, text) => unless (elem text (binderNames whole)) (refuse elab at (NoSuchArgument text)))
applyOption _ _ _ _ _ _ = pure ()

applySpecifiers : Elab -> Name -> SpecifierUse -> List String -> IO ()
applySpecifiers elab name Importing specifiers = do
  quantities <- foreignArguments elab name
  changeDefinition elab name { body := Foreign quantities (withCounterpart quantities specifiers) }
  remember elab elab.work.unfinished (ItsBody name)
applySpecifiers elab name Replacing specifiers =
  changeDefinition elab name { attributes.replacement := head' specifiers }
applySpecifiers elab name Exporting specifiers = changeDefinition elab name { attributes.exportedAs $= (++ specifiers) }
applySpecifiers _ _ Unmangled _ = pure ()

export
declareClaim : Elab -> Site -> Claim -> IO ()
declareClaim elab site claim = do
  name <- newName elab site claim.claimSpan claim.claimName
  totality <- requiredAt elab site claim.claimModifiers
  type <- withSettings elab (\current => { owner := name.label } current) (elaborateType elab site claim.claimType)
  let seen = visibilityAt site claim.claimModifiers
  declare elab site (MkDefinition name claim.claimSpan (if isErased claim.claimQuantity then Zero else Many) seen type
                                  Declared totality Unchecked (attributesOf claim.claimModifiers))
  publish elab site claim.claimName name seen
  traverse_ (applyOption elab site claim name type) claim.claimModifiers.options
  for_ claim.claimSpecifiers (\(use, given) => evaluateSpecifiers elab site given >>= applySpecifiers elab name use)

argumentsOf : Raw -> List Argument
argumentsOf (RApp _ _ arguments) = arguments
argumentsOf _ = []

||| Takes the arguments that a left-hand side has patterns for, and the implicit ones among and after them.
takeAll : Elab -> Subject -> List Argument -> List (Level, Pattern)
       -> IO (Subject, List Argument, List (Level, Pattern))
takeAll elab subject arguments found = do
  VPi _ binder how _ _ _ <- whnf elab.machine subject.subjectGoal
    | _ => pure (subject, arguments, reverse found)
  let level = subject.subjectMatcher.matchScope.context.size
  case (pickArgument binder how arguments, how) of
    (Just (raw, rest), _) => next binder how "_" rest ((level, Source raw) :: found)
    (Nothing, Explicit) =>
      if any isAllNamed arguments then next binder how "_" arguments found else pure (subject, arguments, reverse found)
    (Nothing, _) => next binder how binder arguments found
  where
    next : Label -> Plicity -> Label -> List Argument -> List (Level, Pattern)
        -> IO (Subject, List Argument, List (Level, Pattern))
    next binder how text rest patterns = do
      let matcher = subject.subjectMatcher
      let level = matcher.matchScope.context.size
      Just (extended, goal) <- takeArgument elab.machine matcher.matchScope.context subject.subjectGoal
        | Nothing => pure (subject, arguments, reverse found)
      let inner = nameLevel text level ({ context := extended } matcher.matchScope)
      takeAll elab (MkSubject ({ matchScope := inner, taken := Take :: matcher.taken } matcher) goal
                              (subject.argumentBinders ++ [(level, binder, how)]) subject.withLevels) rest patterns

||| Matches patterns, and then takes further arguments if the refined goal has turned out to have them.
matchArguments : Elab -> Subject -> List Argument -> List (Level, Pattern) -> IO (Progress, Subject)
matchArguments elab subject arguments patterns = do
  progress@(Advanced matcher _) <- matchAll elab Final subject.subjectMatcher patterns
    | failed => pure (failed, subject)
  let before = matcher.matchScope.context
  goal <- carry elab.machine subject.subjectMatcher.matchScope.context before subject.subjectGoal
  let refined = { subjectMatcher := matcher, subjectGoal := goal } subject
  -- Implicits that only this clause's patterns reveal are left to its right side, so that all clauses take as many.
  (further, rest, more) <-
    if null arguments && not (null patterns) then pure (refined, [], []) else takeAll elab refined arguments []
  case (further.subjectMatcher.matchScope.context.size > before.size, filter (not . isAllNamed) rest) of
    (True, _) => matchArguments elab further rest more
    (False, []) => pure (progress, further)
    (False, extra :: _) => leftOver elab before goal extra

leftSide : Elab -> Subject -> Raw -> List Raw -> IO (Progress, Subject)
leftSide elab subject raw extra = do
  case raw of
    RApp _ (RVar _ (MkWritten Unqualified text)) _ =>
      for_ (lookup text (unboundWords raw)) (\span => the (IO ()) (refuse elab span (ShadowsFunction text)))
    _ => pure ()
  let (patterns, rest, short) = assignPatterns subject.argumentBinders (argumentsOf raw)
  when short (refuse elab (spanOf raw) DiffersFromParent)
  matchArguments elab subject (rest ++ filter isAllNamed (argumentsOf raw))
                 (patterns ++ zip subject.withLevels (map Source extra))

defineClauses : Elab -> Site -> Name -> Span -> Subject -> List RawClause -> IO ()

checkClause : Elab -> Site -> Name -> Subject -> RawClause -> IO (Either (List Step) Draft)
checkClause elab _ _ subject (Impossible span raw extra) = do
  (progress, _) <- leftSide elab subject raw extra
  map Left (confirmImpossible elab span progress)
checkClause elab _ _ subject (Equals span raw extra result) = do
  (progress, refined) <- leftSide elab subject raw extra
  matcher <- confirmPossible elab (spanOf raw) progress
  map (Right . draftOf (spanOf raw) matcher) (check elab matcher.matchScope result refined.subjectGoal)
checkClause elab site parent subject (With span raw extra values clauses) = do
  (progress, refined) <- leftSide elab subject raw extra
  matcher <- confirmPossible elab (spanOf raw) progress
  (type, call, inner) <- withHelper elab ({ subjectMatcher := matcher } refined) values
  entry <- definition elab parent
  name <- freshName elab (PartOf WithBlock parent.label)
  storeDefinition elab
    (MkDefinition name span entry.availability Public type Declared entry.required Unchecked (attributesFor WithHelper))
  remember elab elab.work.unfinished (ItsSignature name)
  current <- readIORef elab.settings
  let root = maybe parent withParent (find (\outer => outer.withFunction == parent) current.withCalls)
  captured <- capturedBy inner.subjectMatcher.matchScope root
  let reentry = MkWithCall name root (cast (length call)) captured inner.argumentBinders inner.withLevels
  withSettings elab ({ withCalls $= (reentry ::) }) (defineClauses elab site name span inner clauses)
  pure (Right (draftOf (spanOf raw) matcher (applyTerm (Global name) call)))

||| Makes clauses available to evaluation, and queues them to be finished.
export
installClauses : Elab -> Name -> Span -> List Draft -> List (List Step) -> IO ()
installClauses elab name span drafts absurd = do
  changeDefinition elab name (\entry => { body := Function (map draftClause drafts) Missing } entry)
  remember elab elab.work.unfinished (ItsClauses name span drafts absurd)

defineClauses elab site name span subject clauses = do
  outcomes <- for !(soundClauses elab clauses) $ \clause => do
    first <- nextProblem elab
    outcome <- checkClause elab site name subject clause
    conclude elab site first
    pure outcome
  entry <- definition elab name
  current <- readIORef elab.settings
  -- A function that another module declared is reported where its clauses are.
  let at = if encloses current.currentSpace name.space then entry.definedAt else span
  installClauses elab name at (mapMaybe (either (const Nothing) Just) outcomes)
                 (mapMaybe (either Just (const Nothing)) outcomes)

||| Defines a function that was declared at this site. Its patterns may also meet the listed variables of
||| the site, as a method's do the implicit arguments of its implementation.
export
defineFunction : Elab -> Site -> List (Level, Label, Plicity) -> Name -> Span -> List RawClause -> IO ()
defineFunction elab site reachable name span clauses = do
  entry <- definition elab name
  Declared <- pure entry.body
    | _ => refuse elab span (AlreadyDefined name)
  captured <- capturedBy site.siteScope name
  let scope = scopeAt entry.availability (if null captured then { preferred := site.siteScope.preferred } outside
                                                          else site.siteScope)
  sightClauses elab site.siteScope name clauses
  goal <- typeInside elab scope.context entry.signature
  let subject = MkSubject (startMatcher scope (map (const Take) scope.context.locals)) goal reachable []
  withSettings elab (\current => { owner := name.label, ownerTotality := entry.required } current) $
    defineClauses elab site name span subject clauses
  where
    outside : Scope
    outside = if null site.siteBinders then site.siteScope else topScope

||| The type of a definition that states none: one clause, whose patterns are all variables, is inferred. Such an
||| alias is `public export`.
inferredType : Span -> List RawClause -> Maybe Raw
inferredType span [Equals _ left [] _] = foldr arrow (Just (RInfer span)) (argumentsOf left)
  where
    arrow : Argument -> Maybe Raw -> Maybe Raw
    arrow (Positional (RVar at (MkWritten Unqualified text))) rest =
      if isVariableWord text then map (RPi at (MkBinder at Nothing RExplicit text (RInfer at))) rest else Nothing
    arrow _ _ = Nothing
inferredType _ _ = Nothing

||| The declaration that a group of clauses belongs to: the one at this site, or one that awaits its definition.
export
declarationFor : Elab -> Site -> Span -> Written -> List RawClause -> IO Name
declarationFor elab site span written clauses = do
  Nothing <- if written.qualifier == Unqualified then declaredHere elab site written.word else pure Nothing
    | Just name => pure name
  names <- if isLocalSite site then pure [] else globalsNamed elab written
  found <- traverse (definition elab) names
  -- Right after a signature, clauses for another name are a slip rather than a new function.
  latest <-
    if isLocalSite site then pure [] else readIORef elab.unit.ownNames >>= traverse (definition elab . fst) . take 1
  let inferred = if any awaitsBody latest then Nothing else inferredType span clauses
  case (map definedName (filter awaitsBody found), written.qualifier, inferred) of
    ([name], _, _) => pure name
    ([], Unqualified, Just type) => do
      declareClaim elab site (MkClaim span (MkModifiers "" (Just Public) []) Many written.word type)
      declarationFor elab site span written []
    ([], _, _) => refuse elab span (NoDeclaration written)
    (several, _, _) => refuse elab span (AmbiguousName several)
