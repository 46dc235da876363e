||| Contradictions whose evidence is erased.
module Data.Void

%default total

||| From an erased value of an empty type, anything.
export
absurdity : Uninhabited t => (0 _ : t) -> s
absurdity impossibility = void (uninhabited impossibility)

||| What leads to an empty type leads to anything.
export
contradiction : Uninhabited t => (0 _ : x -> t) -> (x -> s)
contradiction refute value = absurdity (refute value)
