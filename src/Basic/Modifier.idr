||| What keywords and pragmas say of a definition.
module Basic.Modifier

import Basic.Literal

%default total

public export
data Visibility = Private | Export | Public

public export
data Totality = Partial | Covering | Total

export
Eq Totality where
  Partial == Partial = True
  Covering == Covering = True
  Total == Total = True
  _ == _ = False

public export
data Inlining = AsItPays | Inline | NoInline

||| What a pragma makes of all the definitions with some label.
public export
data Convention
  = ||| They convert the literals of this type.
    Converts Scalar
  | ||| `%allow_overloads`.
    Overloadable

export
Eq Convention where
  Converts left == Converts right = left == right
  Overloadable == Overloadable = True
  _ == _ = False

public export
data HintKind
  = ||| An implementation or a `%hint`: it builds a value of the type.
    Direct
  | ||| It takes a parent out of a dictionary of the type, or a half out of a pair.
    Parent
  | ||| `%globalhint`: tried for any goal.
    Everywhere
  | ||| `%defaulthint`: tried when nothing else decides.
    Fallback
