||| The fixities that both kinds of stepwise reasoning share.
module Syntax.PreorderReasoning.Ops

export infixl 0 ~~, ~=, <~
export prefix 1 |~
export infix 1 ..., ..<, ..>, .=., .=<, .=>
