package runtime

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
)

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
