package runtime

import (
	"os"
	"strings"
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

// PutChar writes a character to standard output.
func PutChar(t *Thread, character, world Value) Value {
	return PutStr(t, CharToString(character), world)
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

// GetLine reads a line of standard input, without its end. At the end of the input it is empty.
func GetLine(*Thread, Value) Value {
	line, _ := standardInput.readLine()
	return String(strings.TrimSuffix(strings.TrimSuffix(line, "\n"), "\r"))
}

// GetChar reads a character of standard input. At the end of the input it is '\255'.
func GetChar(*Thread, Value) Value {
	text, _ := standardInput.readCharacters(1)
	for _, character := range text {
		return Int(int64(character))
	}
	return Int(255)
}
