package runtime

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
)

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

// CheckReadable fails unless the path can be opened for reading. A pipe or a device is not tried, as that may block.
func CheckReadable(_ *Thread, path, _ Value) Value {
	info, err := os.Stat(path.Text())
	if err == nil && info.Mode()&(fs.ModeNamedPipe|fs.ModeDevice) == 0 {
		var file *os.File
		if file, err = os.Open(path.Text()); err == nil {
			file.Close()
		}
	}
	return outcome(unit, err)
}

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

// RemoveDirectory removes an empty directory, and never a file or a link.
func RemoveDirectory(_ *Thread, path, _ Value) Value {
	return outcome(unit, syscall.Rmdir(path.Text()))
}

// RemoveTree removes a path and all that is under it, if it exists.
func RemoveTree(_ *Thread, path, _ Value) Value { return outcome(unit, os.RemoveAll(path.Text())) }

// RenamePath moves a file or directory.
func RenamePath(_ *Thread, from, to, _ Value) Value {
	return outcome(unit, os.Rename(from.Text(), to.Text()))
}

// ChangeMode sets the permissions of a path, and the three bits above them.
func ChangeMode(_ *Thread, path, bits, _ Value) Value {
	mode := fs.FileMode(bits.N) & fs.ModePerm
	for bit, flag := range map[int64]fs.FileMode{0o1000: fs.ModeSticky, 0o2000: fs.ModeSetgid, 0o4000: fs.ModeSetuid} {
		if bits.N&bit != 0 {
			mode |= flag
		}
	}
	return outcome(unit, os.Chmod(path.Text(), mode))
}

// ListDirectory gives the names in a directory, sorted.
func ListDirectory(_ *Thread, path, _ Value) Value {
	entries, err := os.ReadDir(path.Text())
	return outcome(listOf(entries, func(entry os.DirEntry) Value { return String(entry.Name()) }), err)
}

// CurrentDirectory gives the working directory as the system knows it, whatever links PWD goes through.
func CurrentDirectory(*Thread, Value) Value { return textOutcome(syscall.Getwd()) }

// ChangeDirectory sets the working directory.
func ChangeDirectory(_ *Thread, path, _ Value) Value { return outcome(unit, os.Chdir(path.Text())) }

// absolute is filepath.Abs, but for reading `..` as the system does: after a link, it leads out of the link's target.
func absolute(path string) (found string, err error) {
	if filepath.Separator != '/' {
		// Windows does read `..` by its text.
		return filepath.Abs(path)
	}
	if found = "/"; !filepath.IsAbs(path) {
		found, err = syscall.Getwd()
	}
	for part := range strings.SplitSeq(path, "/") {
		if part == ".." {
			found = withoutLinks(found)
		}
		found = filepath.Join(found, part)
	}
	return found, err
}

// withoutLinks leaves a path as it is if nothing is there.
func withoutLinks(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// AbsolutePath resolves a path against the working directory.
func AbsolutePath(_ *Thread, path, _ Value) Value { return textOutcome(absolute(path.Text())) }

// SameFile says whether two paths lead to one file or directory.
func SameFile(_ *Thread, one, other, _ Value) Value {
	first, firstErr := os.Stat(one.Text())
	second, secondErr := os.Stat(other.Text())
	return Bool(firstErr == nil && secondErr == nil && os.SameFile(first, second))
}
