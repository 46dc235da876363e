package runtime

import (
	"strings"
	"unicode/utf8"
	"unsafe"
)

// A string is valid UTF-8. The low half of N counts its bytes, and the high half those of them that do not start
// a character. So its length takes no search, and an ASCII string, whose high half is 0, is indexed directly.
const (
	halfBits  = 32
	maxString = 1<<halfBits - 1
)

// String is the Idris string with this text. Bytes that are not UTF-8 become U+FFFD.
func String(text string) Value {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			text = strings.ToValidUTF8(text, "\uFFFD")
			return counted(text, utf8.RuneCountInString(text))
		}
	}
	return counted(text, len(text))
}

// ASCII is String for a text known to be ASCII and not empty. On a literal it costs nothing.
func ASCII(text string) Value {
	return Value{unsafe.Pointer(unsafe.StringData(text)), int64(len(text))}
}

// counted is the string with this valid text, which has so many characters.
func counted(text string, characters int) Value {
	if text == "" {
		return Value{}
	}
	if uint64(len(text)) > maxString {
		return Fail("a string is longer than 4 GB")
	}
	return Value{unsafe.Pointer(unsafe.StringData(text)), int64(len(text)) | int64(len(text)-characters)<<halfBits}
}

// Text reads a String, without copying.
func (v Value) Text() string { return unsafe.String((*byte)(v.P), uint32(v.N)) }

func (v Value) isASCII() bool { return v.N>>halfBits == 0 }

func (v Value) characters() int { return int(uint32(v.N) - uint32(v.N>>halfBits)) }

// StrLength counts the characters of a string.
func StrLength(s Value) Value { return Int(int64(s.characters())) }

// StrHead is the first character.
func StrHead(s Value) Value {
	if s.N == 0 {
		return Fail("the empty string has no first character")
	}
	first, _ := utf8.DecodeRuneInString(s.Text())
	return Int(int64(first))
}

// StrTail is all but the first character.
func StrTail(s Value) Value {
	if s.N == 0 {
		return Fail("the empty string has no tail")
	}
	_, width := utf8.DecodeRuneInString(s.Text())
	return counted(s.Text()[width:], s.characters()-1)
}

// StrIndex is the character at a position, counted from 0.
func StrIndex(t *Thread, s, index Value) Value {
	if uint64(index.N) >= uint64(s.characters()) {
		return Fail("a string index is out of range")
	}
	if s.isASCII() {
		return Int(int64(s.Text()[index.N]))
	}
	found, _ := utf8.DecodeRuneInString(s.Text()[t.offset(s, int(index.N)):])
	return Int(int64(found))
}

// StrSubstr is the part of s with this start and length, both cut to fit.
func StrSubstr(t *Thread, start, length, s Value) Value {
	size := int64(s.characters())
	from := min(max(start.N, 0), size)
	count := min(max(length.N, 0), size-from)
	first := t.offset(s, int(from))
	return counted(s.Text()[first:t.offset(s, int(from+count))], int(count))
}

// StrCons puts a character before a string.
func StrCons(c, s Value) Value { return StrAppend(CharToString(c), s) }

// StrAppend joins two strings.
func StrAppend(a, b Value) Value {
	claim(int64(len(a.Text())) + int64(len(b.Text())))
	return counted(a.Text()+b.Text(), a.characters()+b.characters())
}

// StrJoin joins any number of strings.
func StrJoin(parts ...Value) Value {
	size, characters := 0, 0
	for _, part := range parts {
		size += len(part.Text())
		characters += part.characters()
	}
	claim(int64(size))
	bytes := make([]byte, 0, size)
	for _, part := range parts {
		bytes = append(bytes, part.Text()...)
	}
	return owned(bytes, characters)
}

// owned is counted for bytes that nothing will change.
func owned(bytes []byte, characters int) Value {
	return counted(unsafe.String(unsafe.SliceData(bytes), len(bytes)), characters)
}

// StrReverse reverses the characters of a string.
func StrReverse(s Value) Value {
	text := s.Text()
	claim(int64(len(text)))
	bytes := make([]byte, len(text))
	end := len(bytes)
	for _, c := range text {
		end -= utf8.RuneLen(c)
		utf8.EncodeRune(bytes[end:], c)
	}
	return owned(bytes, s.characters())
}

var asciiCharacters = func() (all [utf8.RuneSelf]byte) {
	for i := range all {
		all[i] = byte(i)
	}
	return all
}()

// CharToString is the string of one character.
func CharToString(c Value) Value {
	if uint64(c.N) < utf8.RuneSelf {
		return Value{unsafe.Pointer(&asciiCharacters[c.N]), 1}
	}
	return counted(string(rune(c.N)), 1)
}

// Pack is the string with a list's characters.
func Pack(_ *Thread, list Value) Value {
	characters := 0
	for rest := list; rest.N != 0; rest = rest.Field(1) {
		characters++
	}
	bytes := make([]byte, 0, characters)
	for rest := list; rest.N != 0; rest = rest.Field(1) {
		bytes = utf8.AppendRune(bytes, rune(rest.Field(0).N))
	}
	return owned(bytes, characters)
}

// Unpack lists the characters of a string.
func Unpack(_ *Thread, s Value) Value {
	var list Value
	var builder ListBuilder
	open := &list
	for _, c := range s.Text() {
		open = builder.Append(open, 1, Int(int64(c)))
	}
	return list
}

// Concat joins a list of strings.
func Concat(_ *Thread, list Value) Value {
	size, characters := 0, 0
	for rest := list; rest.N != 0; rest = rest.Field(1) {
		size += len(rest.Field(0).Text())
		characters += rest.Field(0).characters()
	}
	claim(int64(size))
	bytes := make([]byte, 0, size)
	for rest := list; rest.N != 0; rest = rest.Field(1) {
		bytes = append(bytes, rest.Field(0).Text()...)
	}
	return owned(bytes, characters)
}
