||| Relations between any number of values.
module Data.Rel

import Data.Fun

%default total

||| The type of relations between values of these types.
public export
Rel : Vect n Type -> Type
Rel ts = Fun ts Type

||| The relation holds of all values.
public export
All : (ts : Vect n Type) -> (p : Data.Rel.Rel ts) -> Type
All [] relation = relation
All (t :: later) relation = (x : t) -> All later (relation x)

||| The relation holds of some values.
public export
Ex : (ts : Vect n Type) -> (p : Data.Rel.Rel ts) -> Type
Ex [] relation = relation
Ex (t :: later) relation = (x : t ** Ex later (relation x))

||| Something, such as `Dec`, can be said of the relation at all values.
public export
liftRel : (ts : Vect n Type) -> (p : Data.Rel.Rel ts) -> (Type -> Type) -> Type
liftRel ts relation wrap = All ts (chain {ts} wrap relation)
