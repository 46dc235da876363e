//go:build darwin || freebsd

package runtime

import "syscall"

const getTerminal, setTerminal = syscall.TIOCGETA, syscall.TIOCSETA
