//go:build !(linux || darwin || freebsd)

package runtime

// StartKeyInput says that this system's terminal gives only whole lines.
func StartKeyInput(*Thread, Value) Value { return Bool(false) }

// StopKeyInput has nothing to restore.
func StopKeyInput(*Thread, Value) Value { return unit }
