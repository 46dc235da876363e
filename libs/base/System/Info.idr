||| Facts about the machine and the compiler.
module System.Info

%default total

%foreign "gaian:OperatingSystem"
prim__operatingSystem : PrimIO String

%foreign "gaian:CPUCount"
prim__processorCount : PrimIO Int

||| The family of the operating system: "unix", "darwin" or "windows".
export
os : String
os =
  case unsafePerformIO (fromPrim prim__operatingSystem) of
    "darwin" => "darwin"
    "windows" => "windows"
    _ => "unix"

||| The name of the back end.
export
codegen : String
codegen = "go"

||| Whether the operating system is Windows.
export
isWindows : Bool
isWindows = os == "windows"

||| How many processors the program may use, if that is known.
export
getNProcessors : IO (Maybe Nat)
getNProcessors = do
  processors <- fromPrim prim__processorCount
  pure (if processors > 0 then Just (cast processors) else Nothing)
