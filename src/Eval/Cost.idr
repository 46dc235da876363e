||| Charging evaluation for the memory that a count of unfoldings would miss: deep stacks and huge literals.
module Eval.Cost

import Core.Term
import Data.IORef
import Eval.Machine

%default covering

||| How many unfoldings may each wait for the next.
unfoldingDepthLimit : Int
unfoldingDepthLimit = 250000

||| Runs an unfolding that may need others.
export %inline
deeper : Machine -> IO a -> IO a
deeper machine action = do
  depth <- readIORef machine.unfoldingDepth
  when (depth >= unfoldingDepthLimit) (runOut machine)
  writeIORef machine.unfoldingDepth (depth + 1)
  result <- action
  writeIORef machine.unfoldingDepth depth
  pure result

||| Spends what one unfolding does, and this many more.
charge : Machine -> (unfoldings : Int) -> IO ()
charge machine unfoldings = modifyIORef machine.fuel (\left => left - unfoldings) >> spendFuel machine

||| A literal of this many bytes takes about the memory that one unfolding does.
bytesPerUnfolding : Int
bytesPerUnfolding = 256

||| The size of a natural number in bytes, to within a factor of two.
bytesOf : Integer -> (atLeast : Int) -> Int
bytesOf number bytes = if prim__shr_Integer number (cast (8 * bytes)) == 0 then bytes else bytesOf number (2 * bytes)

||| The square stands for multiplication, whose time grows faster than its result.
export
chargeForNumber : Machine -> Integer -> IO ()
chargeForNumber machine number =
  let size = bytesOf (abs number) 8 `div` bytesPerUnfolding in
  charge machine (size + (size * size) `div` 64)

||| Charges for the result of a primitive. A part of a text shares the memory of the whole.
export
chargeForResult : Machine -> Primitive -> Literal -> IO ()
chargeForResult machine _ (Whole IntegerType number) = chargeForNumber machine number
chargeForResult machine StrTail _ = spendFuel machine
chargeForResult machine StrSubstr _ = spendFuel machine
chargeForResult machine _ (Text text) = charge machine (prim__strLength text `div` bytesPerUnfolding)
chargeForResult machine _ _ = spendFuel machine

||| A comparison that unfolds keeps every step of both sides, since each is the memo of the one before.
export
chargeForComparison : Machine -> IO ()
chargeForComparison machine = charge machine 2

||| So does a run of unfoldings at one head, which matters once it is very long.
export %inline
chargeForChain : Machine -> (taken : Int) -> IO ()
chargeForChain machine taken = when (taken > unfoldingDepthLimit) (charge machine 2)
