||| A budget of steps, which makes an open-ended loop total.
module Data.Fuel

%default total

||| No step, or one and then the rest.
public export
data Fuel = Dry | More (Lazy Fuel)

||| Exactly so many steps.
public export
limit : Nat -> Fuel
limit Z = Dry
limit (S steps) = More (limit steps)

||| Steps without end.
export covering
forever : Fuel
forever = More forever
