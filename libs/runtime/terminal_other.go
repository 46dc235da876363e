//go:build !(linux || darwin || freebsd || windows)

package runtime

import "os"

// isTerminal guesses, since this system cannot be asked: any character device but the null one counts.
func isTerminal(file *os.File) bool {
	info, err := file.Stat()
	if err != nil || info.Mode()&os.ModeCharDevice == 0 {
		return false
	}
	null, err := os.Stat(os.DevNull)
	return err != nil || !os.SameFile(info, null)
}

// TerminalSize gives zeros, since the size is not known on this system.
func TerminalSize(*Thread, Value) Value { return pair(Int(0), Int(0)) }
