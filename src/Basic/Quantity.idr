||| The semiring of quantities: how often a variable may be used at run time.
module Basic.Quantity

%default total

public export
data Quantity = Zero | One | Many

export
Eq Quantity where
  Zero == Zero = True
  One == One = True
  Many == Many = True
  _ == _ = False

||| The cost of two uses side by side.
export
add : Quantity -> Quantity -> Quantity
add Zero right = right
add left Zero = left
add _ _ = Many

||| The cost of one use inside another.
export
times : Quantity -> Quantity -> Quantity
times Zero _ = Zero
times _ Zero = Zero
times One right = right
times Many _ = Many

export
isErased : Quantity -> Bool
isErased Zero = True
isErased _ = False
