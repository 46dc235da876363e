||| Arrays that pure code updates in place, since each version of one is used exactly once.
module Data.Linear.LArray

import Control.Linear.LIO
import Data.Linear.Interface

%default total

||| The cells of an array, with the number of writes that they had seen when this version was made.
data Version : Type -> Type where [external]

-- These take a world so that no call is merged with another, or moved past a later write.
%foreign "gaian:NewLinearArray"
prim__new : Int -> PrimIO (Version t)

%foreign "gaian:LinearArraySize"
prim__size : Version t -> PrimIO Int

%foreign "gaian:LinearArrayHolds"
prim__holds : Version t -> Int -> PrimIO Bool

%foreign "gaian:ReadLinearArray"
prim__read : Version t -> Int -> PrimIO t

%foreign "gaian:WriteLinearArray"
prim__write : Version t -> Int -> t -> PrimIO (Version t)

||| A fixed number of cells, counted from 0. Each is empty until it is written.
export
data Array : Type -> Type where
  MkArray : Version t -> Array t

||| Gives a new array to a function that must use it once. A negative size stops the program.
|||
||| The type lets the function return the array, which could then be shared. Using a version of it that has since
||| been written to stops the program, so an update in place is never seen.
export %inline
newArray : (size : Int) -> (1 k : (1 arr : Array t) -> a) -> a
newArray size k = case prim__new size %MkWorld of MkIORes version _ => k (MkArray version)

||| A new array as the linear result of an action, from which it cannot escape.
export
newArray1 : LinearIO io => (size : Int) -> L1 io (Array t)
newArray1 size = newArray size pure1

||| The number of cells.
export %inline
size : (1 arr : Array t) -> Res Int (const (Array t))
size (MkArray version) = case prim__size version %MkWorld of MkIORes count _ => count # MkArray version

%inline
valueAt : Version t -> Int -> PrimIO (Maybe t)
valueAt version position world = case prim__holds version position world of
  MkIORes False world => MkIORes Nothing world
  MkIORes True world => case prim__read version position world of MkIORes value world => MkIORes (Just value) world

||| The value at a position: `Nothing` if the cell is empty, or the array has no such cell.
export %inline
read : (1 arr : Array t) -> (position : Int) -> Res (Maybe t) (const (Array t))
read (MkArray version) position = case valueAt version position %MkWorld of MkIORes found _ => found # MkArray version

||| Overwrites a cell, and allocates nothing. A position outside the array stops the program.
export %inline
write : (1 arr : Array t) -> (position : Int) -> t -> Array t
write (MkArray version) position value =
  case prim__write version position value %MkWorld of MkIORes next _ => MkArray next

||| Ends the use of an array.
export
Consumable (Array t) where
  consume (MkArray _) = ()

||| Ends the use of an array, and gives the values of the cells that are not empty, in order.
export
toList : (1 arr : Array t) -> !* List t
toList arr = let count # arr = size arr in collect (cast count) [] arr
  where
    collect : Nat -> List t -> (1 arr : Array t) -> !* List t
    collect Z later arr = arr `seq` MkBang later
    collect (S position) later arr =
      let found # arr = read arr (cast position) in collect position (maybe later (:: later) found) arr
