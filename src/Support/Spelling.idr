||| Recognising a mistyped word.
module Support.Spelling

%default covering

||| Whether one slip of the keyboard turns a word of this length into a known one of three letters or more. Every
||| name in view is tried for each undefined one, so this builds no lists.
export
isSlipOf : (size : Int) -> (word : String) -> (known : String) -> Bool
isSlipOf size word known = knownSize > 2 && abs (size - knownSize) <= 1 && from 0
  where
    knownSize : Int
    knownSize = prim__strLength known

    same : Int -> Int -> Bool
    same here there = prim__strSubstr here 1 word == prim__strSubstr there 1 known

    sameEnds : Int -> Int -> Bool
    sameEnds here there = here >= size || (same here there && sameEnds (here + 1) (there + 1))

    from : Int -> Bool
    from at =
      if at >= size || at >= knownSize then size /= knownSize else
      if same at at then from (at + 1) else
      if size /= knownSize then (if size > knownSize then sameEnds (at + 1) at else sameEnds at (at + 1)) else
      sameEnds (at + 1) (at + 1) || (same at (at + 1) && same (at + 1) at && sameEnds (at + 2) (at + 2))

||| The known words that one slip would turn into this one.
export
slipsFor : (word : String) -> (known : List String) -> List String
slipsFor word = filter (isSlipOf (prim__strLength word) word)
