package stories

import (
	"fmt"
	"os"
	"os/exec"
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
	term.process = exec.Command(filepath.Join(builtDirectory(t), "gaian"), "--no-banner", "--no-color", "-q", "Demo.idr")
	term.process.Dir = directory
	term.process.Env = append(os.Environ(), "TERM=xterm")
	term.process.Stdin, term.process.Stdout, term.process.Stderr = device, device, device
	term.process.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if err := term.process.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { term.process.Process.Kill() })
	term.await(prompt)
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

// leave presses Ctrl-D, after which the REPL must end well and give the terminal its echo back.
func (term *terminal) leave() {
	term.t.Helper()
	term.press("\x04")
	term.await("Bye for now!")
	var settings syscall.Termios
	term.control(syscall.TCGETS, unsafe.Pointer(&settings))
	if wanted := uint32(syscall.ECHO | syscall.ICANON | syscall.ISIG); settings.Lflag&wanted != wanted {
		term.t.Errorf("the terminal is left with the flags %#x", settings.Lflag)
	}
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
