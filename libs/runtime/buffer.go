package runtime

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"io"
)

// A buffer is a boxed slice of bytes.

// NewBuffer makes a buffer of zeros, or gives Nothing for a size that is negative or too large.
func NewBuffer(_ *Thread, size, _ Value) Value {
	if size.N < 0 || size.N > maxArray {
		return nothing
	}
	claim(size.N)
	contents := make([]byte, size.N)
	return just(Box(&contents))
}

// BufferSize counts the bytes of a buffer.
func BufferSize(_ *Thread, buffer Value) Value { return Int(int64(len(*Unbox[[]byte](buffer)))) }

// region is part of a buffer. One that reaches outside it stops the program.
func region(buffer Value, offset, length int64) []byte {
	contents := *Unbox[[]byte](buffer)
	if size := int64(len(contents)); offset < 0 || length < 0 || offset > size || length > size-offset {
		Fail(fmt.Sprintf("%d bytes at offset %d are outside a buffer of size %d", length, offset, size))
	}
	return contents[offset : offset+length]
}

// BufferRead reads an unsigned little-endian number of at most eight bytes. Eight bytes may also be read as a Double.
func BufferRead(_ *Thread, buffer, offset, width, _ Value) Value {
	var word [8]byte
	copy(word[:], region(buffer, offset.N, width.N))
	return Int(int64(binary.LittleEndian.Uint64(word[:])))
}

// BufferWrite writes the low bytes of a number, or the eight of a Double, little-endian.
func BufferWrite(_ *Thread, buffer, offset, width, number, _ Value) Value {
	var word [8]byte
	binary.LittleEndian.PutUint64(word[:], uint64(number.N))
	copy(region(buffer, offset.N, width.N), word[:])
	return unit
}

// BufferReadText decodes some bytes as UTF-8.
func BufferReadText(_ *Thread, buffer, offset, length, _ Value) Value {
	return decoded(string(region(buffer, offset.N, length.N)))
}

// BufferWriteText writes a string as UTF-8.
func BufferWriteText(_ *Thread, buffer, offset, text, _ Value) Value {
	copy(region(buffer, offset.N, int64(len(text.Text()))), text.Text())
	return unit
}

// ByteLength counts the bytes of a string in UTF-8.
func ByteLength(_ *Thread, text Value) Value { return Int(int64(len(text.Text()))) }

// BufferCopy copies bytes between buffers, or within one.
func BufferCopy(_ *Thread, from, fromOffset, length, to, toOffset, _ Value) Value {
	copy(region(to, toOffset.N, length.N), region(from, fromOffset.N, length.N))
	return unit
}

// FileReadBytes fills part of a buffer from a file, and counts the bytes, which are fewer only at the end of the file.
func FileReadBytes(_ *Thread, file, buffer, offset, length, _ Value) Value {
	target, count := region(buffer, offset.N, length.N), 0
	_, err := Unbox[handle](file).read(func(reader *bufio.Reader) (_ string, err error) {
		if count, err = io.ReadFull(reader, target); err == io.ErrUnexpectedEOF {
			err = io.EOF
		}
		return "", err
	})
	return outcome(Int(int64(count)), err)
}

// FileWriteBytes writes part of a buffer to a file.
func FileWriteBytes(_ *Thread, file, buffer, offset, length, _ Value) Value {
	return outcome(unit, Unbox[handle](file).write(string(region(buffer, offset.N, length.N))))
}
