||| The fixities of the prelude's operators, loosest first.
module Prelude.Ops

export infixr 0 $, <|
export infixl 0 |>
export infix 0 <=>
export infixl 1 >>=, =<<, >>, >=>, <=<, <&>
export infixr 2 <|>
export infixl 3 <*>, *>, <*
export infixr 4 <$>, $>, <$
export infixr 4 ||
export infixr 5 &&
export infix 6 ==, /=, <, <=, >, >=
export infixr 7 ::, ++
export infixl 7 :<
export infixl 8 +, -
export infixl 8 <+>
export infixl 9 *, /
export infixl 9 `div`, `mod`
export infixr 9 ., .:
