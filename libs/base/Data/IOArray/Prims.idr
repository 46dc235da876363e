||| Bare mutable arrays. A position outside one stops the program.
module Data.IOArray.Prims

%default total

||| A fixed number of cells.
export
data ArrayData : Type -> Type where [external]

||| A new array of this size, with one value in every cell.
%foreign "gaian:NewArray"
export
prim__newArray : forall a . Int -> a -> PrimIO (ArrayData a)

||| The value at a position.
%foreign "gaian:ReadArray"
export
prim__arrayGet : forall a . ArrayData a -> Int -> PrimIO a

||| Puts a value at a position.
%foreign "gaian:WriteArray"
export
prim__arraySet : forall a . ArrayData a -> Int -> a -> PrimIO ()
