package interp

import (
	"reflect"
	goruntime "runtime"
	"slices"
	"strings"

	"gaian/libs/runtime"
)

type thread = runtime.Thread

// primitive is a function of the runtime, from values to a value, perhaps taking the thread first.
type primitive struct {
	function   any
	callbacks  map[int]int // the position and arity of each argument that it calls
	comparison bool        // it gives 0 or 1
}

// findPrimitive gives a primitive of the core format, or nil.
func findPrimitive(name string) *primitive {
	if name == "crash" {
		return &primitive{function: func(message value) value { panic(&Fault{Kind: Crashed, Message: message.Text()}) }}
	}
	if function, ok := runtime.Primitive(name); ok {
		operation, _, _ := strings.Cut(name, "_")
		return &primitive{function, nil, slices.Contains([]string{"lt", "lte", "eq", "gte", "gt"}, operation)}
	}
	return nil
}

// findForeign gives the function of the runtime that a spec names, or nil.
func findForeign(spec string) *primitive {
	for _, function := range foreignFunctions {
		_, name, _ := strings.Cut(goruntime.FuncForPC(reflect.ValueOf(function).Pointer()).Name(), ".")
		if spec == "gaian:"+name {
			return &primitive{function, callbacks[name], false}
		}
	}
	return nil
}

var callbacks = map[string]map[int]int{
	"Catch": {1: 1, 2: 2}, "OnCollect": {1: 2}, "Fork": {0: 1}, "ForkApart": {0: 1}, "NewFuture": {0: 1},
	"WithIteratorText": {2: 1}, "Supervise": {0: 3, 2: 1},
}

// foreignFunctions has every function of the runtime that follows the foreign convention. A test keeps it complete.
var foreignFunctions = []any{
	runtime.AbsolutePath, runtime.ArraySize, runtime.AwaitFuture, runtime.BarrierWait, runtime.BufferCopy,
	runtime.BufferRead, runtime.BufferReadText, runtime.BufferSize, runtime.BufferWrite, runtime.BufferWriteText,
	runtime.ByteLength, runtime.CPUCount, runtime.CaptureProcess, runtime.Catch, runtime.ChangeDirectory,
	runtime.ChangeMode, runtime.ChannelGet, runtime.ChannelGetWithin, runtime.ChannelPut, runtime.CharacterColumns,
	runtime.CheckReadable, runtime.ClockNanoseconds, runtime.CloseFile, runtime.ClosePipe, runtime.Concat,
	runtime.ConditionBroadcast, runtime.ConditionSignal, runtime.ConditionWait, runtime.ConditionWaitTimeout,
	runtime.CopyFile, runtime.CurrentDirectory, runtime.ErrnoCause, runtime.ErrnoText, runtime.ExecutablePath,
	runtime.Exit, runtime.FileAtEnd, runtime.FileFailed, runtime.FileFlush, runtime.FileIsTerminal, runtime.FileReadAll,
	runtime.FileReadByte, runtime.FileReadBytes, runtime.FileReadChars, runtime.FileReadLine, runtime.FileReadText,
	runtime.FileReady, runtime.FileStat, runtime.FileTimes, runtime.FileWrite, runtime.FileWriteBytes,
	runtime.FindProgram, runtime.Flush, runtime.Fork, runtime.ForkApart, runtime.GetArgs, runtime.GetChar,
	runtime.GetEnv, runtime.GetEnvironment, runtime.GetErrno, runtime.GetLine, runtime.GetPID, runtime.GetThreadData,
	runtime.HandleSignal, runtime.HashString, runtime.IntegerToNat, runtime.InternalError, runtime.IsNullPointer,
	runtime.IteratorNext, runtime.LinearArrayHolds, runtime.LinearArraySize, runtime.ListDirectory,
	runtime.MakeDirectories, runtime.MakeDirectory, runtime.MakeTemporaryDirectory, runtime.MutexAcquire,
	runtime.MutexRelease, runtime.NatAtMost, runtime.NatCompare, runtime.NatDivide, runtime.NatEqual, runtime.NatMinus,
	runtime.NatMult, runtime.NatPlus, runtime.NatQuotient, runtime.NatRemainder, runtime.NatToInteger, runtime.NewArray,
	runtime.NewBarrier, runtime.NewBuffer, runtime.NewChannel, runtime.NewCondition, runtime.NewEscape,
	runtime.NewFuture, runtime.NewIterator, runtime.NewLinearArray, runtime.NewMailbox, runtime.NewMutex,
	runtime.NewRef, runtime.NewSemaphore, runtime.NoteWork, runtime.NullPointer, runtime.OnCollect, runtime.OpenFile,
	runtime.OpenPipe, runtime.OperatingSystem, runtime.Pack, runtime.PathKind, runtime.Platform, runtime.PointerText,
	runtime.ProcessID, runtime.ProcessInput, runtime.ProcessOutput, runtime.ProcessPipe, runtime.ProgramHash,
	runtime.PutChar, runtime.PutError, runtime.PutStr, runtime.RaiseHeapFloor, runtime.RandomBelow,
	runtime.RandomFraction, runtime.ReadArray, runtime.ReadLinearArray, runtime.ReadRef, runtime.ReadSourceFile,
	runtime.ReadTextFile, runtime.RemoveDirectory, runtime.RemovePath, runtime.RemoveTree, runtime.RenamePath,
	runtime.ResizeArray, runtime.RewriteFile, runtime.RunProcess, runtime.RunShell, runtime.Running, runtime.SameFile,
	runtime.SamePointer, runtime.SeedRandom, runtime.SemaphorePost, runtime.SemaphoreWait, runtime.SendSignal,
	runtime.SetEnv, runtime.SetErrno, runtime.SetThreadData, runtime.Sha256, runtime.SignalNumber, runtime.Sleep,
	runtime.StandardFile, runtime.StartKeyInput, runtime.StartProcess, runtime.StartRawInput, runtime.StartShell,
	runtime.StopKeyInput, runtime.StrIndex, runtime.StrSubstr, runtime.Supervise, runtime.Suspend, runtime.TakeSignal,
	runtime.TerminalSize, runtime.ThreadNumber, runtime.ThreadWait, runtime.Throw, runtime.Unpack, runtime.UnsetEnv,
	runtime.WaitProcess, runtime.WithIteratorText, runtime.WriteArray, runtime.WriteFileAtomic,
	runtime.WriteLinearArray, runtime.WriteRef,
}
