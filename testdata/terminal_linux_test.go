package stories

import (
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
	"unsafe"
)

// terminal is the REPL at the other end of a pseudo-terminal.
type terminal struct {
	t       *testing.T
	keys    *os.File
	process *exec.Cmd
	unread  string
}

func (term *terminal) control(request uintptr, argument unsafe.Pointer) {
	term.t.Helper()
	connection, err := term.keys.SyscallConn()
	if err != nil {
		term.t.Fatal(err)
	}
	var errno syscall.Errno
	err = connection.Control(func(descriptor uintptr) {
		_, _, errno = syscall.Syscall(syscall.SYS_IOCTL, descriptor, request, uintptr(argument))
	})
	if err != nil || errno != 0 {
		term.t.Fatalf("ioctl %#x: %v, %v", request, err, errno)
	}
}

// startTerminal runs the REPL on Demo.idr, in a terminal 40 columns wide, and waits for its prompt.
func startTerminal(t *testing.T, directory string) *terminal {
	term := runInTerminal(t, directory, replCommand(t)...)
	term.await(prompt)
	return term
}

func replCommand(t *testing.T) []string {
	return []string{filepath.Join(builtDirectory(t), "gaian"), "--no-banner", "--no-color", "-q", "Demo.idr"}
}

// runInTerminal starts a command as the leader of a new terminal's session.
func runInTerminal(t *testing.T, directory string, command ...string) *terminal {
	keys, err := os.OpenFile("/dev/ptmx", os.O_RDWR|syscall.O_NOCTTY, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { keys.Close() })
	term := &terminal{t: t, keys: keys}
	var locked, number int32
	size := [4]uint16{24, 40}
	term.control(syscall.TIOCSPTLCK, unsafe.Pointer(&locked))
	term.control(syscall.TIOCGPTN, unsafe.Pointer(&number))
	term.control(syscall.TIOCSWINSZ, unsafe.Pointer(&size))
	device, err := os.OpenFile(fmt.Sprintf("/dev/pts/%d", number), os.O_RDWR|syscall.O_NOCTTY, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer device.Close()
	term.process = exec.Command(command[0], command[1:]...)
	term.process.Dir = directory
	term.process.Env = append(os.Environ(), "TERM=xterm")
	term.process.Stdin, term.process.Stdout, term.process.Stderr = device, device, device
	term.process.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	// A child inherits a signal that is ignored, as under nohup, but not one that is caught and dropped.
	for _, each := range []os.Signal{syscall.SIGHUP, syscall.SIGINT} {
		if signal.Ignored(each) {
			signal.Notify(make(chan os.Signal, 1), each)
		}
	}
	if err := term.process.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { term.process.Process.Kill() })
	return term
}

// prompt is an empty line as it is drawn, which happens only once the terminal passes on single keys.
const prompt = "\rDemo> \x1b[K"

func (term *terminal) press(keys string) {
	term.t.Helper()
	if _, err := term.keys.WriteString(keys); err != nil {
		term.t.Fatal(err)
	}
}

// await reads up to the end of a text.
func (term *terminal) await(text string) {
	term.t.Helper()
	term.keys.SetReadDeadline(time.Now().Add(2 * time.Minute))
	buffer := make([]byte, 4096)
	for !strings.Contains(term.unread, text) {
		count, err := term.keys.Read(buffer)
		term.unread += string(buffer[:count])
		if err != nil {
			term.t.Fatalf("%v while waiting for %q after %q", err, text, term.unread)
		}
	}
	_, term.unread, _ = strings.Cut(term.unread, text)
}

// ask presses some keys and then Enter, and waits for a line of answer and the next prompt.
func (term *terminal) ask(keys, answer string) {
	term.t.Helper()
	term.press(keys + "\r")
	term.await("\r\n" + answer + "\r\n" + prompt)
}

// expectLines requires the terminal's usual settings.
func (term *terminal) expectLines() {
	term.t.Helper()
	var settings syscall.Termios
	term.control(syscall.TCGETS, unsafe.Pointer(&settings))
	if wanted := uint32(syscall.ECHO | syscall.ICANON | syscall.ISIG); settings.Lflag&wanted != wanted {
		term.t.Errorf("the terminal is left with the flags %#x", settings.Lflag)
	}
}

// leave presses Ctrl-D, after which the REPL must end well and give the terminal its echo back.
func (term *terminal) leave() {
	term.t.Helper()
	term.press("\x04")
	term.await("Bye for now!")
	term.expectLines()
	if err := term.process.Wait(); err != nil {
		term.t.Error(err)
	}
}

func demoDirectory(t *testing.T) string {
	const source = `module Demo

marmalade : Nat
marmalade = 7

marmot : Nat
marmot = 8

spin : Nat -> Nat
spin n = spin n

forever : IO ()
forever = forever' where
  forever' : IO ()
  forever' = putStrLn "running" >> getLine >>= \_ => forever'
`
	directory := t.TempDir()
	if err := os.WriteFile(filepath.Join(directory, "Demo.idr"), []byte(source), 0o666); err != nil {
		t.Fatal(err)
	}
	return directory
}

const up, down, right, left, home, end, erase = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D", "\x1b[H", "\x1b[F", "\x1b[3~"

func TestTerminalEditsLines(t *testing.T) {
	term := startTerminal(t, demoDirectory(t))
	term.ask("13"+left+"2"+right+"4", "1234")
	term.ask("129\x7f3", "123")
	term.ask("9 + 2"+home+erase+"1"+end+"0", "21")
	term.ask("rubbish\x155", "5")                // Ctrl-U
	term.ask("6 rubbish\x17", "6")               // Ctrl-W
	term.ask("7 * 3\x1bb\x0b2\x19", "161")       // Alt-B, Ctrl-K, Ctrl-Y
	term.ask("length \"aλ語é\"\x02\x02\x7f", "3") // Ctrl-B, over characters of several bytes

	// A line wider than the terminal scrolls, so that its end is on show.
	term.press("1" + strings.Repeat(" + 1", 29) + " + 70")
	term.await("\rDemo>  + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 70\x1b[K")
	term.ask("", "100")
	term.leave()
}

func TestTerminalKeepsHistory(t *testing.T) {
	directory := demoDirectory(t)
	if err := os.MkdirAll(filepath.Join(directory, "build"), 0o777); err != nil {
		t.Fatal(err)
	}
	term := startTerminal(t, directory)
	term.ask("1 + 1", "2")
	term.ask("2 + 2", "4")
	term.ask(up+up+"0", "11")
	term.ask("3"+up+up+down+down+"3", "33")
	term.leave()

	term = startTerminal(t, directory)
	term.ask(up+up, "11")
	term.leave()
}

func TestTerminalCompletes(t *testing.T) {
	term := startTerminal(t, demoDirectory(t))
	term.ask("1 + marma\t", "8")
	term.ask(":tot\tmarmo\t", "Demo.marmot is total")
	term.press("mar\t\t")
	term.await("\r\nmarmalade  marmot\r\n\rDemo> marm\x1b[K")
	term.ask("ot", "8")
	term.ask(":l De\t", "Loaded file Demo.idr")
	term.leave()
}

func TestTerminalInterrupts(t *testing.T) {
	term := startTerminal(t, demoDirectory(t))
	term.press(":let kept = marmot\r")
	term.await("\r\n" + prompt)

	term.press("half typed\x03")
	term.await("^C\r\n" + prompt)

	term.press("spin 1\r")
	term.await("\r\n")
	term.press("\x03")
	term.await("Interrupted\r\n" + prompt)

	term.press(":exec forever\r")
	term.await("running")
	term.press("\x03")
	term.await(prompt)

	term.ask("kept", "8")
	term.leave()
}

func TestTerminalIsRestoredBySignals(t *testing.T) {
	directory := demoDirectory(t)
	for _, ending := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		term := startTerminal(t, directory)
		if err := term.process.Process.Signal(ending); err != nil {
			t.Fatal(err)
		}
		deadline := time.AfterFunc(time.Minute, func() { term.process.Process.Kill() })
		term.process.Wait()
		deadline.Stop()
		status := term.process.ProcessState.Sys().(syscall.WaitStatus)
		if status.Signal() != ending && status.ExitStatus() != 128+int(ending) {
			t.Errorf("after %v the REPL ends with %v", ending, term.process.ProcessState)
		}
		term.expectLines()
	}
}

func TestTerminalSuspends(t *testing.T) {
	const script = `set -m; "$@"; echo "stopped $?"; read line; fg`
	term := runInTerminal(t, demoDirectory(t), append([]string{"sh", "-c", script, "sh"}, replCommand(t)...)...)
	term.await(prompt)
	term.press("12\x1a")
	term.await(fmt.Sprint("stopped ", 128+int(syscall.SIGTSTP)))
	term.expectLines()
	term.press("\r")
	term.await("\rDemo> 12\x1b[K")
	term.ask(left+"3", "132")
	term.leave()

	// With no shell to continue it, the REPL goes on.
	term = startTerminal(t, demoDirectory(t))
	term.press("4\x1a")
	term.await("^Z\rDemo> 4\x1b[K")
	term.ask("5", "45")
	term.leave()
}

func TestTerminalDropsUnknownSequences(t *testing.T) {
	term := startTerminal(t, demoDirectory(t))
	for _, sequence := range []string{
		"\x1b[15~", "\x1bOP", "\x1b[[A", "\x1b[?1;2c", "\x1b[<0;3;4M", "\x1b[97:65;2u", "\x1b[?2004;2$y", "\x1b[2$",
		"\x1b[>1D", "\x1b[200~", "\x1bx", "\x1b\x1b[Z", "\x1b(B", "\x1b]0;title\a", "\x1bP>|xterm\x1b\\", "\u009b5~",
	} {
		term.ask("1"+sequence+"2", "12")
	}
	term.ask("7\x1b]never ended", "7")
	term.leave()
}

func TestTerminalCountsColumns(t *testing.T) {
	term := startTerminal(t, demoDirectory(t))
	for text, columns := range map[string]int{
		"語": 2, "✅": 2, "🀄": 2, "￥": 2, "ｶ": 1, "🌡": 1, "か\u3099": 2, "ก\u0e31": 1,
	} {
		term.press(text + home)
		term.await(fmt.Sprintf("\rDemo> %s\x1b[K\x1b[%dD", text, columns))
		term.press("\x0b")
		term.await(prompt)
	}
	term.press(strings.Repeat("語", 30) + "!")
	term.await("\rDemo> " + strings.Repeat("語", 16) + "!\x1b[K")
	term.press("\x15")
	term.leave()
}

func TestRawModeEndsWithTheProgram(t *testing.T) {
	const source = `import System

main : IO ()
main = do
  Right () <- enableRawMode
    | Left _ => die "no terminal"
  putStrLn "ready"
  getChar >>= printLn
`
	directory := t.TempDir()
	if err := os.WriteFile(filepath.Join(directory, "Keys.idr"), []byte(source), 0o666); err != nil {
		t.Fatal(err)
	}
	build := exec.Command(filepath.Join(builtDirectory(t), "gaian"), "-o", "keys", "Keys.idr")
	build.Dir = directory
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for key, shown := range map[string]string{"k": "'k'\r\n", "\x03": ""} {
		term := runInTerminal(t, directory, filepath.Join(directory, "build", "exec", "keys"))
		term.await("ready\r\n")
		term.press(key)
		term.await(shown)
		if err := term.process.Wait(); (err != nil) != (key == "\x03") {
			t.Errorf("after %q the program ends with %v", key, err)
		}
		term.expectLines()
	}
}
