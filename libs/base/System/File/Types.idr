||| Open files.
module System.File.Types

%default total

||| The run-time system's handle on a file.
public export
FilePtr : Type
FilePtr = AnyPtr

||| An open file.
public export
data File : Type where
  FHandle : FilePtr -> File
