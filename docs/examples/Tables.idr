module Tables

import Data.Vect

data Column = Text | Number

Cell : Column -> Type
Cell Text = String
Cell Number = Integer

showCell : (column : Column) -> Cell column -> String
showCell Text words = words
showCell Number amount = show amount

data Row : Vect n Column -> Type where
  Nil : Row []
  (::) : Cell column -> Row columns -> Row (column :: columns)

showRow : {columns : Vect n Column} -> Row columns -> Vect n String
showRow [] = []
showRow {columns = column :: _} (cell :: cells) = showCell column cell :: showRow cells

planet : Row [Text, Number]
planet = ["Mars", 2]

main : IO ()
main = printLn (zip ["name", "moons"] (showRow planet))
