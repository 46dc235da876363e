package runtime

import (
	"bufio"
	"io"
	"os"
	"strings"
	"sync"
	"syscall"
)

// handle is an open file with buffers, which behaves as C's FILE does. Reads and writes lock apart, so that a thread
// that waits for input holds up no flush.
type handle struct {
	file   *os.File
	byLine bool // flush after each line
	both   bool // open for reading and writing, at one position

	readLock sync.Mutex
	reader   *bufio.Reader

	writeLock sync.Mutex
	writer    *bufio.Writer

	stateLock     sync.Mutex
	atEnd, failed bool
}

// unflushed holds the open handles that have been written to, as keys.
var unflushed sync.Map

func flushHandles() {
	for key := range unflushed.Range {
		key.(*handle).flush()
	}
}

// note records how an operation ended. The end of the file is not a failure.
func (h *handle) note(err error) error {
	if err == nil {
		return nil
	}
	h.stateLock.Lock()
	defer h.stateLock.Unlock()
	if err == io.EOF {
		h.atEnd = true
		return nil
	}
	h.failed = true
	return err
}

func (h *handle) flush() error {
	h.writeLock.Lock()
	defer h.writeLock.Unlock()
	if h.writer == nil {
		return nil
	}
	return h.note(h.writer.Flush())
}

func (h *handle) write(text string) error {
	if h == standardError {
		FlushOutput()
		_, err := h.file.WriteString(text)
		return h.note(err)
	}
	if h.both {
		h.unread()
	}
	h.writeLock.Lock()
	defer h.writeLock.Unlock()
	if h.writer == nil {
		// An empty write fails if the file is closed or only for reading, which the buffer would hide.
		if _, err := h.file.Write(nil); err != nil {
			return h.note(err)
		}
		h.writer = bufio.NewWriterSize(h.file, 32<<10)
		unflushed.Store(h, nil)
	}
	_, err := h.writer.WriteString(text)
	if err == nil && h.byLine && strings.Contains(text, "\n") {
		err = h.writer.Flush()
	}
	return h.note(err)
}

// unread moves the file's position back over what was read ahead.
func (h *handle) unread() {
	h.readLock.Lock()
	defer h.readLock.Unlock()
	if h.reader != nil && h.reader.Buffered() > 0 {
		if _, err := h.file.Seek(-int64(h.reader.Buffered()), io.SeekCurrent); err == nil {
			h.reader.Reset(promptingReader{h})
		}
	}
}

func (h *handle) read(take func(*bufio.Reader) (string, error)) (string, error) {
	if h.both {
		h.flush()
	}
	h.readLock.Lock()
	defer h.readLock.Unlock()
	if h.reader == nil {
		h.reader = bufio.NewReaderSize(promptingReader{h}, 32<<10)
	}
	text, err := take(h.reader)
	return text, h.note(err)
}

// promptingReader flushes standard output before it waits for standard input. Once it has met the end of the file it
// stays there, even if the file grows.
type promptingReader struct{ source *handle }

func (r promptingReader) Read(buffer []byte) (int, error) {
	if atEnd, _ := r.source.state(); atEnd {
		return 0, io.EOF
	}
	if r.source == standardInput {
		FlushOutput()
	}
	return r.source.file.Read(buffer)
}

func (h *handle) readLine() (string, error) {
	return h.read(func(reader *bufio.Reader) (string, error) { return reader.ReadString('\n') })
}

func (h *handle) readCharacters(count int64) (string, error) {
	return h.read(func(reader *bufio.Reader) (string, error) {
		var text strings.Builder
		for range count {
			character, _, err := reader.ReadRune()
			if err != nil {
				return text.String(), err
			}
			text.WriteRune(character)
		}
		return text.String(), nil
	})
}

func (h *handle) readBytes(count int64) (string, error) {
	return h.read(func(reader *bufio.Reader) (string, error) {
		var bytes []byte
		for missing := count; missing > 0; missing = count - int64(len(bytes)) {
			part, err := reader.Peek(int(min(missing, int64(reader.Size()))))
			bytes = append(bytes, part...)
			if reader.Discard(len(part)); err != nil {
				return string(bytes), err
			}
		}
		return string(bytes), nil
	})
}

// decoded is the string for bytes that were read, less a byte order mark at their start.
func decoded(bytes string) Value { return String(strings.TrimPrefix(bytes, "\uFEFF")) }

func readOutcome(bytes string, err error) Value { return outcome(decoded(bytes), err) }

func (h *handle) close() error {
	flushed := h.flush()
	h.writeLock.Lock()
	defer h.writeLock.Unlock()
	h.writer = nil
	unflushed.Delete(h)
	if err := h.file.Close(); err != nil {
		return err
	}
	return flushed
}

// StandardFile is standard input (0), output (1) or error (2).
func StandardFile(_ *Thread, number Value) Value {
	switch number.N {
	case 0:
		return Box(standardInput)
	case 1:
		return Box(standardOutput)
	}
	return Box(standardError)
}

var openFlags = map[string]int{
	"r":  os.O_RDONLY,
	"w":  os.O_WRONLY | os.O_CREATE | os.O_TRUNC,
	"a":  os.O_WRONLY | os.O_CREATE | os.O_APPEND,
	"r+": os.O_RDWR,
	"w+": os.O_RDWR | os.O_CREATE | os.O_TRUNC,
	"a+": os.O_RDWR | os.O_CREATE | os.O_APPEND,
}

// OpenFile opens a file in one of the modes of C's fopen.
func OpenFile(_ *Thread, path, mode, _ Value) Value {
	flags, ok := openFlags[strings.ReplaceAll(mode.Text(), "b", "")]
	if !ok {
		return outcome(unit, syscall.EINVAL)
	}
	file, err := os.OpenFile(path.Text(), flags, 0o666)
	return outcome(Box(&handle{file: file, both: flags&os.O_RDWR != 0}), err)
}

// CloseFile flushes a file and closes it.
func CloseFile(_ *Thread, file, _ Value) Value { return outcome(unit, Unbox[handle](file).close()) }

// FileReadLine reads a line, with its end. At the end of the file it is empty.
func FileReadLine(_ *Thread, file, _ Value) Value { return readOutcome(Unbox[handle](file).readLine()) }

// FileReadChars reads at most so many characters.
func FileReadChars(_ *Thread, file, count, _ Value) Value {
	return textOutcome(Unbox[handle](file).readCharacters(count.N))
}

// FileReadText reads at most so many bytes, as UTF-8.
func FileReadText(_ *Thread, file, count, _ Value) Value {
	return readOutcome(Unbox[handle](file).readBytes(count.N))
}

// FileReadByte reads one byte. At the end of the file it is 0.
func FileReadByte(_ *Thread, file, _ Value) Value {
	bytes, err := Unbox[handle](file).readBytes(1)
	return outcome(Int(int64((bytes + "\x00")[0])), err)
}

// FileReadAll reads to the end of a file.
func FileReadAll(_ *Thread, file, _ Value) Value {
	return readOutcome(Unbox[handle](file).read(func(reader *bufio.Reader) (string, error) {
		var text strings.Builder
		if _, err := reader.WriteTo(&text); err != nil {
			return "", err
		}
		return text.String(), io.EOF
	}))
}

// FileWrite writes a string.
func FileWrite(_ *Thread, file, text, _ Value) Value {
	return outcome(unit, Unbox[handle](file).write(text.Text()))
}

// FileFlush writes what is buffered.
func FileFlush(_ *Thread, file, _ Value) Value { return outcome(unit, Unbox[handle](file).flush()) }

func (h *handle) state() (atEnd, failed bool) {
	h.stateLock.Lock()
	defer h.stateLock.Unlock()
	return h.atEnd, h.failed
}

// FileAtEnd says whether a read has met the end of the file.
func FileAtEnd(_ *Thread, file, _ Value) Value {
	atEnd, _ := Unbox[handle](file).state()
	return Bool(atEnd)
}

// FileFailed says whether a read or write has failed.
func FileFailed(_ *Thread, file, _ Value) Value {
	_, failed := Unbox[handle](file).state()
	return Bool(failed)
}

// FileIsTerminal says whether the file is a terminal.
func FileIsTerminal(_ *Thread, file, _ Value) Value {
	return Bool(isTerminal(Unbox[handle](file).file))
}

// FileStat gives the size of an open file, and when it was modified, in nanoseconds since 1970.
func FileStat(_ *Thread, file, _ Value) Value {
	info, err := Unbox[handle](file).file.Stat()
	if err != nil {
		return outcome(unit, err)
	}
	return right(pair(Int(info.Size()), Int(info.ModTime().UnixNano())))
}
