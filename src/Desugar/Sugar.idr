||| The plain terms that sugar stands for, built from parts that are desugared already.
module Desugar.Sugar

import Basic.Literal
import Basic.Span
import Syntax.Raw

%default total

||| The variable of a lambda that desugaring makes up. No source text can mention it, so one may shadow another.
export
madeUp : Label
madeUp = Machine "arg"

export
explicitBinder : Span -> Label -> Binder
explicitBinder at text = MkBinder at Nothing RExplicit text (RWild at)

||| A name with a qualifier, applied.
export
callIn : Qualifier -> Span -> Label -> List Raw -> Raw
callIn prefixed at text arguments = applyRaw at (RVar at (MkWritten prefixed text)) (map Positional arguments)

export
call : Span -> Label -> List Raw -> Raw
call at text arguments = callIn Unqualified at text arguments

||| A lambda whose body is made from its variable.
export
lambdaOver : Span -> (Raw -> Raw) -> Raw
lambdaOver at result = RLam at (explicitBinder at madeUp) (result (plain at madeUp))

||| The innermost list is at the closing bracket, and each other runs from its head to there.
export
listOf : Span -> List Raw -> Raw
listOf at [] = plain at "Nil"
listOf at (first :: others) = call at "::" [first, foldl prepend (plain closing "Nil") (reverse others)]
  where
    closing : Span
    closing = { startLine := at.endLine, startColumn := at.endColumn - 1 } at

    prepend : Raw -> Raw -> Raw
    prepend rest item = call (through (spanOf item) at) "::" [item, rest]

export
snocListOf : Span -> List Raw -> Raw
snocListOf at items = foldl (\rest, item => call (through at (spanOf item)) ":<" [rest, item]) (plain at "Lin") items

export
rangeOf : Span -> Raw -> Maybe Raw -> Maybe Raw -> Raw
rangeOf at first Nothing Nothing = call at "rangeFrom" [first]
rangeOf at first Nothing (Just final) = call at "rangeFromTo" [first, final]
rangeOf at first (Just second) Nothing = call at "rangeFromThen" [first, second]
rangeOf at first (Just second) (Just final) = call at "rangeFromThenTo" [first, second, final]

||| Pairs nested to the right, under a lambda for each component that is left out.
export
tupleOf : Span -> List (Maybe Raw) -> Raw
tupleOf at components = fill 0 [] components
  where
    pairs : Raw -> List Raw -> Raw
    pairs rest [] = rest
    pairs rest [first] = RPair at first rest
    pairs rest (item :: earlier) = pairs (RPair (through (spanOf item) at) item rest) earlier

    fill : Int -> List Raw -> List (Maybe Raw) -> Raw
    fill _ [] [] = RUnit at
    fill _ (final :: earlier) [] = pairs final earlier
    fill count done (Just item :: later) = fill count (item :: done) later
    fill count done (Nothing :: later) =
      let text = Numbered madeUp count
      in RLam at (explicitBinder at text) (fill (count + 1) (plain at text :: done) later)

||| `[| f a b |]` is `pure f <*> a <*> b`, with the given qualifier. Named arguments stay with the function.
export
idiomOf : Span -> Qualifier -> Raw -> Raw
idiomOf at prefixed applied = case applied of
  RApp inner function arguments => peel inner function (reverse arguments)
  RPair inner first second => peel inner (plain inner "MkPair") [Positional second, Positional first]
  _ => callIn prefixed at "pure" [applied]
  where
    peel : Span -> Raw -> List Argument -> Raw
    peel inner function (Positional final :: earlier) = callIn prefixed at "<*>" [peel inner function earlier, final]
    peel inner function backwards = callIn prefixed at "pure" [applyRaw inner function (reverse backwards)]

||| The texts of a string and the slices between them.
export
interpolationOf : Span -> List String -> List Raw -> Raw
interpolationOf at texts slices = call at "concat" [foldr (prepend . convert) (ofList "Nil") (weave texts slices)]
  where
    ||| The pieces are a `List`, whatever other constructors of these names are in scope.
    ofList : Label -> Raw
    ofList text = RVar at (MkWritten (Exactly "Prelude.Basics") text)

    prepend : Raw -> Raw -> Raw
    prepend piece rest = RApp at (ofList "::") [Positional piece, Positional rest]

    convert : Raw -> Raw
    convert piece = call (spanOf piece) "interpolate" [piece]

    literal : String -> List Raw
    literal "" = []
    literal text = [RLiteral at (Text text)]

    weave : List String -> List Raw -> List Raw
    weave (text :: later) (slice :: others) = literal text ++ (slice :: weave later others)
    weave remaining _ = concatMap literal remaining

export
conditionalOf : Span -> Raw -> Raw -> Raw -> Raw
conditionalOf at condition yes no = RCase at Nothing condition [branch "True" yes, branch "False" no]
  where
    branch : Label -> Raw -> RawClause
    branch text result = Equals (spanOf result) (plain (spanOf condition) text) [] result

||| `Lazy`, `Inf`, `Delay` or `Force`, applied.
export
lazinessOf : Span -> String -> Raw -> Raw
lazinessOf at "Lazy" subject = RLazy at Inductive subject
lazinessOf at "Inf" subject = RLazy at Coinductive subject
lazinessOf at "Delay" subject = RDelay at subject
lazinessOf at _ subject = RForce at subject

||| The text of `__LOC__` or its kin. Its lines and columns count from 0.
export
locationOf : Span -> String -> Raw
locationOf at which = RLiteral at (Text (describe which))
  where
    file : String
    file = case at.file of
      ModuleFile name => name
      TextAtHand => "(interactive)"

    describe : String -> String
    describe "__FILE__" = file
    describe "__LINE__" = show (at.startLine - 1)
    describe "__COL__" = show (at.startColumn - 1)
    describe _ =
      "File \{file}, line \{show (at.startLine - 1)}, "
        ++ "characters \{show (at.startColumn - 1)}-\{show (at.endColumn - 1)}"

||| Binds the actions after `!`, given last first, around a term, with the given qualifier for `>>=`.
export
bindLifted : Qualifier -> List (Label, Raw) -> Raw -> Raw
bindLifted _ [] result = result
bindLifted prefixed ((text, action) :: earlier) result =
  let at = spanOf action
      continuation = RLam (spanOf result) (explicitBinder at text) result
  in bindLifted prefixed earlier (callIn prefixed at ">>=" [action, continuation])
