package runtime

import (
	"crypto/rand"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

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

// replaceFile writes beside the path and then renames, so that a failure leaves the old file whole.
func replaceFile(path string, content io.Reader, mode fs.FileMode) error {
	temporary := filepath.Join(filepath.Dir(path), ".gaian-"+rand.Text())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	_, err = io.Copy(file, content)
	if err = errors.Join(err, file.Close()); err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		os.Remove(temporary)
	}
	return err
}

// WriteFileAtomic replaces a file with a string. No reader sees it half written.
func WriteFileAtomic(_ *Thread, path, text, _ Value) Value {
	return outcome(unit, replaceFile(path.Text(), strings.NewReader(text.Text()), 0o666))
}

// CopyFile replaces a file with a copy of another, permissions included. No reader sees it half written.
func CopyFile(_ *Thread, from, to, _ Value) Value {
	source, err := os.Open(from.Text())
	if err != nil {
		return outcome(unit, err)
	}
	defer source.Close()
	info, err := source.Stat()
	if err == nil {
		err = replaceFile(to.Text(), source, info.Mode().Perm())
	}
	return outcome(unit, err)
}

// PathKind says what is at a path, after links: nothing (0), a file (1) or a directory (2).
func PathKind(_ *Thread, path, _ Value) Value {
	switch info, err := os.Stat(path.Text()); {
	case err != nil:
		return Int(0)
	case info.IsDir():
		return Int(2)
	}
	return Int(1)
}

func statOutcome(info fs.FileInfo, err error) Value {
	if err != nil {
		return outcome(unit, err)
	}
	return right(pair(Int(info.Size()), Int(info.ModTime().UnixNano())))
}

// StatPath gives the size of a file, and when it was modified, in nanoseconds since 1970.
func StatPath(_ *Thread, path, _ Value) Value { return statOutcome(os.Stat(path.Text())) }

// MakeDirectory makes one directory.
func MakeDirectory(_ *Thread, path, _ Value) Value {
	return outcome(unit, os.Mkdir(path.Text(), 0o777))
}

// MakeDirectories makes a directory and its parents, unless they exist.
func MakeDirectories(_ *Thread, path, _ Value) Value {
	return outcome(unit, os.MkdirAll(path.Text(), 0o777))
}

// MakeTemporaryDirectory makes a new directory inside a parent, or inside the system's own if that is empty.
func MakeTemporaryDirectory(_ *Thread, parent, _ Value) Value {
	return textOutcome(os.MkdirTemp(parent.Text(), "gaian-"))
}

// RemovePath removes a file or an empty directory.
func RemovePath(_ *Thread, path, _ Value) Value { return outcome(unit, os.Remove(path.Text())) }

// RemoveTree removes a path and all that is under it, if it exists.
func RemoveTree(_ *Thread, path, _ Value) Value { return outcome(unit, os.RemoveAll(path.Text())) }

// RenamePath moves a file or directory.
func RenamePath(_ *Thread, from, to, _ Value) Value {
	return outcome(unit, os.Rename(from.Text(), to.Text()))
}

// ChangeMode sets the permissions of a path.
func ChangeMode(_ *Thread, path, mode, _ Value) Value {
	return outcome(unit, os.Chmod(path.Text(), fs.FileMode(mode.N)&fs.ModePerm))
}

// ListDirectory gives the names in a directory, sorted.
func ListDirectory(_ *Thread, path, _ Value) Value {
	entries, err := os.ReadDir(path.Text())
	return outcome(listOf(entries, func(entry os.DirEntry) Value { return String(entry.Name()) }), err)
}

// CurrentDirectory gives the working directory.
func CurrentDirectory(*Thread, Value) Value { return textOutcome(os.Getwd()) }

// ChangeDirectory sets the working directory.
func ChangeDirectory(_ *Thread, path, _ Value) Value { return outcome(unit, os.Chdir(path.Text())) }

// AbsolutePath resolves a path against the working directory.
func AbsolutePath(_ *Thread, path, _ Value) Value { return textOutcome(filepath.Abs(path.Text())) }
