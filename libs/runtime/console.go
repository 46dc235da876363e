package runtime

import (
	"math"
	"os"
	"strings"
	"unicode/utf8"
)

// The standard streams. Output is buffered, and flushed before anything that could show that it is late: the end of
// the program, a read of standard input, a write to standard error, a sleep, or another process.
var (
	standardInput  = &handle{file: os.Stdin}
	standardOutput = &handle{file: os.Stdout, byLine: isTerminal(os.Stdout)}
	standardError  = &handle{file: os.Stderr}
)

func init() { AtExit(flushHandles) }

// FlushOutput writes what is buffered for standard output.
func FlushOutput() { standardOutput.flush() }

// PutStr writes a string to standard output.
func PutStr(_ *Thread, text, _ Value) Value {
	standardOutput.write(text.Text())
	return unit
}

// PutChar writes a character to standard output: as the one byte that GetChar reads it from, if there is one.
func PutChar(t *Thread, character, world Value) Value {
	if character.N < utf8.RuneSelf || character.N > math.MaxUint8 {
		return PutStr(t, CharToString(character), world)
	}
	standardOutput.write(string([]byte{byte(character.N)}))
	return unit
}

// PutError writes a string to standard error.
func PutError(_ *Thread, text, _ Value) Value {
	standardError.write(text.Text())
	return unit
}

// Flush writes what is buffered for standard output.
func Flush(*Thread, Value) Value {
	FlushOutput()
	return unit
}

// GetLine reads a line of standard input, up to its first carriage return or line feed. At the end of the input it is
// empty.
func GetLine(*Thread, Value) Value {
	line, _ := standardInput.readLine()
	if end := strings.IndexAny(line, "\r\n"); end >= 0 {
		line = line[:end]
	}
	return decoded(line)
}

// GetChar reads a byte of standard input. At the end of the input it is '\255'.
func GetChar(*Thread, Value) Value {
	if bytes, _ := standardInput.readBytes(1); bytes != "" {
		return Int(int64(bytes[0]))
	}
	return Int(math.MaxUint8)
}
