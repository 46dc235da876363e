package runtime

import (
	"encoding/binary"
	"fmt"
	"io"
	"os"
	"unicode/utf16"
	"unicode/utf8"
)

// Reading a whole file as text, with the place of any bytes that are not.

// asText makes bytes a string. If they are not UTF-8, line and column, counted from 1, place the first bad one.
func asText(bytes []byte) (text Value, line, column int64) {
	if utf8.Valid(bytes) {
		return owned(bytes, utf8.RuneCount(bytes)), 0, 0
	}
	for line, column = 1, 1; ; column++ {
		character, width := utf8.DecodeRune(bytes)
		if character == utf8.RuneError && width <= 1 {
			return unit, line, column
		}
		if bytes = bytes[width:]; character == '\n' {
			line, column = line+1, 0
		}
	}
}

// ReadTextFile reads a whole file. It fails, with the place, if the file is not UTF-8.
func ReadTextFile(_ *Thread, path, _ Value) Value {
	bytes, err := os.ReadFile(path.Text())
	text, line, column := asText(bytes)
	if line > 0 {
		err = fmt.Errorf("invalid UTF-8 at line %d, column %d", line, column)
	}
	return outcome(text, err)
}

// fromUTF16 turns bytes that open with the byte order mark of UTF-16 into UTF-8, and leaves others alone. Where
// they are not well formed, the result ends in a byte that is not UTF-8 either.
func fromUTF16(bytes []byte) []byte {
	var order binary.ByteOrder
	switch string(bytes[:min(2, len(bytes))]) {
	case "\xff\xfe":
		order = binary.LittleEndian
	case "\xfe\xff":
		order = binary.BigEndian
	default:
		return bytes
	}
	var text []byte
	for bytes = bytes[2:]; len(bytes) >= 2; bytes = bytes[2:] {
		character := rune(order.Uint16(bytes))
		if utf16.IsSurrogate(character) {
			if len(bytes) < 4 {
				break
			}
			if character = utf16.DecodeRune(character, rune(order.Uint16(bytes[2:]))); character == utf8.RuneError {
				break
			}
			bytes = bytes[2:]
		}
		text = utf8.AppendRune(text, character)
	}
	if len(bytes) > 0 {
		return append(text, 0xff)
	}
	return text
}

// largestSource bounds the memory that the compiler needs to read a file, which is some 300 bytes for each token.
const largestSource = 8 << 20

// readSource reads a file, unless it is too large.
func readSource(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	bytes, err := io.ReadAll(io.LimitReader(file, largestSource+1))
	if len(bytes) > largestSource {
		return nil, fmt.Errorf("it is larger than the limit of %d MiB", largestSource>>20)
	}
	return bytes, err
}

// ReadSourceFile reads a whole file in UTF-8 or UTF-16, and gives either the line and column at which it is
// neither, or its text.
func ReadSourceFile(_ *Thread, path, _ Value) Value {
	bytes, err := readSource(path.Text())
	text, line, column := asText(fromUTF16(bytes))
	if line > 0 {
		return right(left(pair(Int(line), Int(column))))
	}
	return outcome(right(text), err)
}
