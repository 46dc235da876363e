package runtime

import (
	"io/fs"
	"os"
	"path/filepath"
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
