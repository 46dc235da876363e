||| The wording of the elaborator's errors.
module Elab.Report

import Basic.Diagnostic
import Basic.Quantity
import Check.Report
import Core.Globals
import Core.Term
import Data.List
import Elab.Error
import Print.Term
import Syntax.Raw

%default covering

quoted : Interpolation a => a -> String
quoted text = "`\{text}`"

listed : List Label -> String
listed = concat . intersperse ", " . map quoted

suggesting : List Label -> List String
suggesting near = if null near then [] else ["did you mean " ++ listed near ++ "?"]

||| A name as the user wrote it.
called : Name -> String
called name = quoted name.label

linearName : Label -> String
linearName text = if isWritable text then "linear name " ++ quoted text else "an unnamed linear value"

quantityWord : Quantity -> String
quantityWord Zero = "erased"
quantityWord One = "linear"
quantityWord Many = "unrestricted"

constructText : Construct -> String
constructText InInterface = "this declaration in an interface"
constructText TransformOfNoCall = "a `%transform` of anything but a call"
constructText NestedTransform = "`%transform` inside another declaration"
constructText WithInCase = "`with` in a `case`"

limitText : Limit -> (String, String)
limitText Unfoldings = ("E0290", "checking this unfolds definitions more often than the limit; one may never stop")
limitText SearchSteps = ("E0291", "the search for this argument tried more candidates than the limit")
limitText Overloading = ("E0292", "ambiguous names are nested more deeply than the limit; qualify one, or give a type")
limitText NumeralPattern =
  ("E0293", "this number is above the limit for a pattern made of constructors; compare with `==`")

export
Diagnosable Caution where
  diagnose (DeprecatedName name) = warningAt "W0201" (called name ++ " is deprecated") []
  diagnose (HidesConstant name) = { topic := Shadowing } .
    warningAt "W0202" "\{called name} is bound here as a new implicit; write `\{fullName name}` for the constant" []
  diagnose UnreachableClause = warningAt "W0401" "this clause can never match" []

topicOf : Cause -> Topic
topicOf (Undefined (MkWritten Unqualified word) _) = UndefinedWord "" "\{word}"
topicOf (Undefined (MkWritten (Under space) word) _) = UndefinedWord space "\{word}"
topicOf (MissingCases _) = Coverage
topicOf (LimitReached NumeralPattern) = Unremarkable
topicOf (LimitReached _) = CheckingLimit
topicOf _ = Unremarkable

export
describe : Globals -> Failure -> IO Diagnostic
describe table (MkFailure span cause) = case cause of
  Undefined written near =>
    say "E0202" (quoted written ++ " is not defined") (suggesting near)
  Invisible name => say "E0203" (quoted (fullName name) ++ " is private") []
  AlreadyDefined name => say "E0204" (called name ++ " is already defined") []
  NoDeclaration written => say "E0205" (quoted written ++ " has no type declaration") []
  AmbiguousName names =>
    say "E0206" "this name is ambiguous" (map (\name => "it could be " ++ quoted (fullName name)) names)
  NoOverload written failures => do
    reasons <- for failures $ \(name, why) => do
      inner <- describe table why
      pure ((quoted (fullName name) ++ ": " ++ inner.headline) :: map ("  " ++) inner.notes)
    say "E0207" ("no definition of " ++ quoted written ++ " fits here") (concat reasons)
  Mismatch origin expected found parts => do
    whole <- traverse printed [expected, found]
    differing <- traverse printed (maybe [] (\(left, right) => [left, right]) parts)
    say "E0201" (mismatch origin) $ zipWith (++) ["expected: ", "   found: "] whole ++
      (if null differing || differing == whole then [] else
         ["  differ: " ++ concat (intersperse " and " (map quoted differing))])
  Unresolved left right => two "E0208" "cannot tell whether these are equal" " one: " left "other: " right
  Unsolved Inferred => say "E0209" "cannot infer this" []
  Unsolved Wildcard => say "E0209" "cannot infer this" []
  Unsolved SomeType => say "E0209" "cannot infer the type of this" []
  Unsolved (ImplicitArgument text) => say "E0209" ("cannot infer the implicit argument " ++ quoted text) []
  NotAFunction type => one "E0210" "there is one argument too many" "without it the type is: " type
  NoEnclosingWith => say "E0211" "there is no enclosing `with` of this function that takes these values" []
  NoSuchArgument text => say "E0211" ("there is no argument named " ++ quoted text ++ " to give here") []
  LambdaQuantity expected stated =>
    say "E0305"
      ("this variable is " ++ quantityWord stated ++ ", but the function's type makes it " ++ quantityWord expected) []
  NotFound goal tried deadEnd => do
    diagnostic <- about "E0212" "there is no implementation of " goal ""
    attempts <- traverse (map ("tried: " ++) . printed) (take 5 tried)
    lacking <- traverse (map ("needed, but not found: " ++) . printed) (toList deadEnd)
    let others = if length tried > 5 then ["and " ++ show (length tried `minus` 5) ++ " more"] else []
    let nothing = if null tried && null lacking then ["no constraint, implementation or hint in scope fits"] else []
    pure ({ notes := attempts ++ others ++ lacking ++ nothing } diagnostic)
  Undetermined goal => about "E0213" "cannot search for " goal " until more of it is known"
  ManySolutions goal names => do
    diagnostic <- about "E0214" "there is more than one implementation of " goal ""
    pure ({ notes := map (\name => "one is in " ++ quoted name.space) names } diagnostic)
  OnlyInPatterns => say "E0215" "this may stand only in a pattern" []
  NotAPattern => say "E0216" "this literal does not evaluate to constructors, so it cannot be a pattern" []
  ConstructorArity name => say "E0217" ("this pattern gives " ++ called name ++ " the wrong number of arguments") []
  WrongConstructor type => about "E0218" "this pattern is not of type " type ""
  UnknownPatternType type =>
    about "E0219" "cannot match on a value of type " type ", which is not known to be a data type"
  Contradiction left right => two "E0220" "this pattern can never match" "it needs: " left "   to be: " right
  NotForced given actual =>
    two "E0221" "this is not a pattern, and the other patterns do not force it" "written: " given " forced: " actual
  TwoNames first other =>
    say "E0242" ("the pattern variables " ++ quoted first ++ " and " ++ quoted other ++ " are the same; use one name")
        []
  ShadowsFunction text => say "E0243" ("the pattern variable " ++ quoted text ++ " has the name of its function") []
  PossibleClause => say "E0222" "this clause is marked `impossible`, but its patterns can match" []
  DiffersFromParent => say "E0224" "this `with` clause does not match its parent" []
  NotARecord type => about "E0225" "cannot update a value of type " type ", which is not known to be a record"
  NoSuchField text former => say "E0226" (called former ++ " has no field " ++ quoted text) []
  RepeatedField text => say "E0227" ("the field " ++ quoted text ++ " is updated twice") []
  NotAnEquation type => one "E0228" "`rewrite` needs an equation" "found: " type
  NothingRewritten rule goal =>
    two "E0229" "the left side of the rule does not occur in the goal" "rule: " rule "goal: " goal
  WrongResult former => say "E0230" ("this constructor must give a value of " ++ called former) []
  NotASort => say "E0231" "the type of a data type must end in `Type`" []
  DiffersFromDeclaration name =>
    say "E0232" ("the type or totality of " ++ called name ++ " differs from its earlier declaration") []
  NotAnInterface type => about "E0233" "" type " is not an interface"
  MissingMethods former methods =>
    say "E0234" ("this implementation of " ++ called former ++ " lacks " ++ listed methods) []
  NotAMethod written former near =>
    say "E0244" (quoted written ++ " is not a method of " ++ called former) (suggesting near)
  NotAClause =>
    say "E0245" "an implementation holds only the clauses of its methods"
        ["a method has its type from the interface, and a helper goes under a clause's `where` or before the block"]
  Misplaced construct => say "E0235" (constructText construct ++ " is not supported") []
  RepeatedImplementation => say "E0241" "this implementation is already defined" []
  SealedInterface name => say "E0223" (called name ++ " cannot be implemented here, since it is not `public export`") []
  BadHint => say "E0236" "a hint must give a value of a data type" []
  BadBuiltin name kind =>
    say "E0237" (called name ++ " does not have the shape that `%builtin " ++ show kind ++ "` needs") []
  NotForeign name => say "E0246" (called name ++ " is not a foreign function") []
  LateForeign =>
    say "E0136" "`%foreign_impl` is not supported for Go" ["add the specifier to the function's own `%foreign`"]
  RepeatedHole text => say "E0238" ("there is already a hole named " ++ quoted text) []
  EscapedScope => say "E0239" "a type here depends on a variable that is not in its scope" []
  DidNotFail => say "E0240" "this `failing` block has no error" []
  LinearUses text places =>
    pure (MkDiagnostic Fault "E0301" span ("there are " ++ show (length places) ++ " uses of " ++ linearName text)
                       (zip places ("first use" :: "second use" :: map (const "another use") places)) [])
  Inaccessible text =>
    let subject = if isWritable (ownLabel text) then quoted text else "an erased value" in
    say "E0302" (subject ++ " is not available at run time here") []
  LinearUnrestricted text => say "E0303" (linearName text ++ " is passed where it may be used any number of times") []
  LinearBranches text => say "E0304" (linearName text ++ " is used in another alternative, but not in this one") []
  MissingCases missing =>
    describeCases table missing >>= say "E0401" "the patterns do not cover every case" . map ("missing: " ++)
  LimitReached limit => say (fst (limitText limit)) (snd (limitText limit)) []
  FromCheck fault => describeFault table fault
  where
    say : String -> String -> List String -> IO Diagnostic
    say number text remarks = pure (MkDiagnostic {topic = topicOf cause} Fault number span text [] remarks)

    printed : Excerpt -> IO String
    printed (MkExcerpt names term) = prettyTerm table names term

    about : String -> String -> Excerpt -> String -> IO Diagnostic
    about number before value after = printed value >>= \text => say number (before ++ quoted text ++ after) []

    one : String -> String -> String -> Excerpt -> IO Diagnostic
    one number text label value = printed value >>= \first => say number text [label ++ first]

    two : String -> String -> String -> Excerpt -> String -> Excerpt -> IO Diagnostic
    two number text firstLabel first secondLabel second = do
      firstText <- printed first
      secondText <- printed second
      say number text [firstLabel ++ firstText, secondLabel ++ secondText]

    mismatch : Origin -> String
    mismatch (ArgumentOf position text) = "argument " ++ show position ++ " of " ++ quoted text ++ " has the wrong type"
    mismatch _ = "this has the wrong type"
