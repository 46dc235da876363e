||| What `:set` and `:unset` change.
module Repl.Settings

import Data.String

%default total

public export
data Switch = ShowImplicits | ShowNamespace | ShowMachineNames | ShowTypes

switchName : Switch -> String
switchName ShowImplicits = "showimplicits"
switchName ShowNamespace = "shownamespace"
switchName ShowMachineNames = "showmachinenames"
switchName ShowTypes = "showtypes"

export
Eq Switch where
  left == right = switchName left == switchName right

switches : List Switch
switches = [ShowImplicits, ShowNamespace, ShowMachineNames, ShowTypes]

||| What becomes of an expression that is typed.
public export
data Mode
  = Normalising
  | ||| It is evaluated as in a type, where only some definitions unfold.
    TypeChecking
  | Executing

||| The words for each mode, the usual one first.
modeNames : Mode -> List String
modeNames Normalising = ["normalise", "normalize", "normal"]
modeNames TypeChecking = ["typecheck", "tc"]
modeNames Executing = ["execute", "exec"]

modes : List Mode
modes = [Normalising, TypeChecking, Executing]

||| What stands before the prompt.
export
modeMark : Mode -> String
modeMark Normalising = ""
modeMark TypeChecking = "[tc] "
modeMark Executing = "[exec] "

public export
record Preferences where
  constructor MkPreferences
  switchedOn : List Switch
  mode : Mode

||| The change that the words after `:set`, or after `:unset`, ask for.
export
readSetting : (isSet : Bool) -> List String -> Maybe (Preferences -> Preferences)
readSetting True ["eval", word] = map (\chosen => { mode := chosen }) (find (elem word . modeNames) modes)
readSetting isSet [word] = do
  switch <- find ((== word) . switchName) switches
  Just { switchedOn $= (if isSet then (switch ::) else id) . filter (/= switch) }
readSetting _ _ = Nothing

export
settingNames : String
settingNames = joinBy ", " (map switchName switches ++ ["eval " ++ joinBy "|" (concatMap (take 1 . modeNames) modes)])

export
describeSettings : Preferences -> List String
describeSettings settings =
  map (\switch => "\{switchName switch} = \{show (elem switch settings.switchedOn)}") switches
    ++ map ("eval = " ++) (take 1 (modeNames settings.mode))
