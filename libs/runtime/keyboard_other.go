//go:build !(linux || darwin || freebsd)

package runtime

import "syscall"

// StartKeyInput says that this system's terminal gives only whole lines.
func StartKeyInput(*Thread, Value) Value { return Bool(false) }

// StartRawInput fails, for the same reason.
func StartRawInput(*Thread, Value) Value { return outcome(unit, syscall.ENOTTY) }

// StopKeyInput has nothing to restore.
func StopKeyInput(*Thread, Value) Value { return unit }

// Suspend does nothing, since no key is read that asks for it.
func Suspend(*Thread, Value) Value { return unit }
