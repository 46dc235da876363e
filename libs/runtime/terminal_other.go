//go:build !(linux || darwin || freebsd)

package runtime

// TerminalSize gives zeros, since the size is not known on this system.
func TerminalSize(*Thread, Value) Value { return pair(Int(0), Int(0)) }
