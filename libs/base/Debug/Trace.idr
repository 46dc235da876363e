||| Printing from pure code, for debugging.
module Debug.Trace

%default total

||| Prints a line to standard output, and gives the result.
export %noinline
trace : (msg : String) -> (result : a) -> a
trace msg result = unsafePerformIO (putStrLn msg >> pure result)

||| Prints a line made from the result, and gives the result.
export %inline
traceValBy : (msgF : a -> String) -> (result : a) -> a
traceValBy describe result = trace (describe result) result

||| Prints a value and gives it.
export %inline
traceVal : Show a => a -> a
traceVal result = trace (show result) result
