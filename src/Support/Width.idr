||| How many columns text takes at a terminal.
module Support.Width

%default total

||| None for a combining mark, and two for East Asian scripts and emoji.
export
%foreign "gaian:CharacterColumns"
columnsOf : Char -> Int

export
widthOf : List Char -> Int
widthOf = foldl (\width, character => width + columnsOf character) 0
