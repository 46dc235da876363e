||| A goal in its context, rebuilt from a hole, and work on it that leaves nothing behind.
module Edit.Place

import Basic.Diagnostic
import Core.Pattern
import Data.List
import Data.Maybe
import Elab.Declare.Attempt
import Elab.State
import Elab.State.Telescope
import Print.Term
import Unify.Convert
import Unify.Refine

%default covering

||| A variable that the source cannot mention is called `_` in the context.
public export
record Place where
  constructor MkPlace
  placeContext : Context
  placeGoal : Value
  placeOwner : Name
  isErasedPlace : Bool

export
isFree : Local -> Bool
isFree local = case local.standing of
  Solved _ => False
  _ => True

export
isProjection : Definition -> Bool
isProjection = isJust . projectedFrom

export
isNamed : Local -> Bool
isNamed local = local.localName /= "_"

||| Outermost first.
export
variablesOf : Context -> List (Level, Local)
variablesOf around = zip (levelsBetween 0 around.size) (reverse around.locals)

||| Takes all the arguments of a type.
export
openAll : Machine -> Context -> Value -> IO (Context, Value)
openAll machine around type =
  takeArgument machine around type >>= maybe (pure (around, type)) (uncurry (openAll machine))

export
rename : Level -> Label -> Context -> Context
rename level text around = changeLocal around level (\local => { localName := text } local)

||| Gives a variable a name, which any other that had it loses.
export
shadowing : Level -> Label -> Context -> Context
shadowing level text around =
  let hide = \local => if local.localName == text then { localName := "_" } local else local
  in rename level text ({ locals $= map hide } around)

||| A variable with no name takes that of one which matching has made equal to it.
export
passNamesOn : Context -> Context
passNamesOn start = foldl passOn start (variablesOf start)
  where
    passOn : Context -> (Level, Local) -> Context
    passOn around (level, local) = case valueAt around level of
      VVar other Bare =>
        if isNamed (localAt around other) || other == level then around
        else rename level "_" (rename other local.localName around)
      _ => around

environment : List Value -> Env
environment values = foldl (\outer, value => Own (envSize outer + 1) value outer) Empty values

export
placeOf : Elab -> HoleGoal -> IO Place
placeOf elab hole = do
  let count = the Level (cast (length hole.goalVariables))
  let unsolved = map rigid (levelsBetween 0 count)
  values <- for (zip unsolved hole.goalVariables) $ \(itself, entry) =>
    maybe (pure itself) (eval elab.machine (environment unsolved)) entry.variableValue
  let solved = environment values
  bound <- foldlM (\outer, entry => map (withVariable count outer entry) (eval elab.machine solved entry.variableType))
                  emptyContext hole.goalVariables
  goal <- eval elab.machine solved hole.goalType
  pure (MkPlace (passNamesOn ({ env := solved, reach := count } bound)) goal hole.goalOwner hole.isErasedGoal)
  where
    withVariable : Level -> Context -> HoleVariable -> Value -> Context
    withVariable count outer entry type =
      let text = if entry.isNameable && isWritable entry.variableName then entry.variableName else "_" in
      changeLocal (bind outer text entry.quantityLeft entry.variablePlicity type) outer.size
                  { standing := if isJust entry.variableValue then Solved count else Free }

||| Names a variable that the source cannot mention, with primes if the style keeps it from others of its name.
export
nameHidden : Style -> HoleGoal -> Context -> Level -> Context
nameHidden style hole around level =
  if isNamed (localAt around level) then around else rename level (primed stem) around
  where
    stem : Label
    stem = case maybe Unnamed variableName (elementAt level.position hole.goalVariables) of
      Unnamed => "arg"
      text => User "\{text}"

    primed : Label -> Label
    primed text = if style.tellsApart && elem text (localNames around) then primed (User "\{text}'") else text

export
phraseIn : Style -> Elab -> Context -> Term -> IO Phrase
phraseIn style elab around =
  prettyPhrase style elab.machine.globals (map (\local => if isFree local then local.localName else "_") around.locals)

||| A variable as the pattern that matching has made of it.
export
patternIn : Style -> Elab -> Context -> Level -> IO Phrase
patternIn style elab around level = quote elab.machine around.size (valueAt around level) >>= phraseIn style elab around

||| Runs an action, and then takes back all that it did to the elaborator. A fault with no place of its own is
||| reported at the span.
export
tentatively : Elab -> Span -> IO a -> IO (Either Diagnostic a)
tentatively elab span action = map (mapFst snd) (described elab span (const False) action)
