package runtime

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

// The data that primitives exchange with Idris code: Maybe, Either, pairs and lists, by their layout.

var (
	unit    Value
	nothing Value
)

func just(v Value) Value    { return Con1(1, v) }
func left(v Value) Value    { return Con1(0, v) }
func right(v Value) Value   { return Con1(1, v) }
func pair(a, b Value) Value { return Con2(0, a, b) }

func isLeft(either Value) bool { return either.N == 0 }

func listOf[T any](items []T, convert func(T) Value) (list Value) {
	for i := len(items) - 1; i >= 0; i-- {
		list = Cons(convert(items[i]), list)
	}
	return list
}

func textsOf(list Value) (texts []string) {
	for ; list.N != 0; list = list.Field(1) {
		texts = append(texts, list.Field(0).Text())
	}
	return texts
}

// outcome is the result of a primitive that can fail, of type Either (Int, String) a. A failure has its errno, or -1,
// and a message without the path, which the caller knows.
func outcome(result Value, err error) Value {
	if err == nil {
		return right(result)
	}
	if errors.Is(err, fs.ErrClosed) {
		err = syscall.EBADF
	}
	if errno, ok := errors.AsType[syscall.Errno](err); ok {
		return left(pair(Int(int64(errno)), String(errno.Error())))
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	} else if linkError, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkError.Err
	}
	return left(pair(Int(-1), String(err.Error())))
}

func textOutcome(text string, err error) Value { return outcome(String(text), err) }
