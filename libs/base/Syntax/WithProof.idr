||| Matching on a value while remembering where it came from.
module Syntax.WithProof

%default total

export prefix 10 @@

||| A value, with the proof that it is the given expression.
public export
(@@) : (t : a) -> (u : a ** t = u)
(@@) value = (value ** Refl)
