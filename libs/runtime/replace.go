package runtime

import (
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Replacing a whole file in one step.

// replaceFile writes beside the path and then renames, so that a failure leaves the old file whole.
func replaceFile(path string, content io.Reader, mode fs.FileMode) error {
	// Split, unlike Dir and Join, keeps a `..` that follows a link.
	directory, _ := filepath.Split(path)
	temporary := directory + ".gaian-" + rand.Text()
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

// RewriteFile gives an existing file new text in one step. It follows links and keeps the permissions, and it
// refuses a file that may not be written to, which a bare rename would replace.
func RewriteFile(_ *Thread, path, text, _ Value) Value {
	return outcome(unit, rewriteFile(path.Text(), text.Text()))
}

func rewriteFile(path, text string) error {
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	file, err := os.OpenFile(target, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	info, err := file.Stat()
	if err = errors.Join(err, file.Close()); err != nil {
		return err
	}
	if err := replaceFile(target, strings.NewReader(text), info.Mode().Perm()); err != nil {
		return err
	}
	return os.Chmod(target, info.Mode().Perm())
}
