||| Looking through a string without unpacking it.
module Support.Scan

%default covering

||| The first position whose character passes the test, or else the length.
%inline
firstWhere : (Char -> Bool) -> String -> Int
firstWhere test text = from 0
  where
    from : Int -> Int
    -- The position is compared with the length before it is used.
    from position =
      if position == prim__strLength text || test (assert_total (prim__strIndex text position))
        then position
        else from (position + 1)

%inline
anywhere : (Char -> Bool) -> String -> Bool
anywhere test text = firstWhere test text < prim__strLength text

||| What comes before the first line break, and what comes after it.
export
firstLine : String -> (String, String)
firstLine text =
  let size = firstWhere (\character => character == '\n') text in
  (prim__strSubstr 0 size text, prim__strSubstr (size + 1) (prim__strLength text) text)

export
hasCharacter : Char -> String -> Bool
hasCharacter wanted text = anywhere (\character => character == wanted) text

export
isPrintableAscii : String -> Bool
isPrintableAscii text = not (anywhere (\character => character < ' ' || character > '~') text)
