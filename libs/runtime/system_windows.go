package runtime

import (
	"cmp"
	"os"
	"os/exec"
	"syscall"
	"time"
)

const directoryNotEmpty = syscall.ERROR_DIR_NOT_EMPTY

func processorTime() (time.Duration, error) {
	var created, ended, kernel, user syscall.Filetime
	self, err := syscall.GetCurrentProcess()
	if err == nil {
		err = syscall.GetProcessTimes(self, &created, &ended, &kernel, &user)
	}
	ticks := int64(kernel.HighDateTime+user.HighDateTime)<<32 + int64(kernel.LowDateTime) + int64(user.LowDateTime)
	return time.Duration(ticks) * 100 * time.Nanosecond, err
}

// shellCommand writes the command line itself, since cmd.exe does not read the quoting that Go gives to arguments.
// With /s, it removes the outer quotes and takes what is between them as it stands.
func shellCommand(line string) *exec.Cmd {
	process := exec.Command(cmp.Or(os.Getenv("ComSpec"), "cmd.exe"))
	process.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd.exe /d /s /c "` + line + `"`}
	return process
}
