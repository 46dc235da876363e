package stories

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/txtar"
)

var (
	damageSeed  = flag.Uint64("damage.seed", 1, "the seed of TestDamagedInput")
	damageCount = flag.Int("damage.count", 150, "how many files TestDamagedInput damages")

	token      = regexp.MustCompile(`[\w']+|\s+|[-+*/<>=:|.$\\]+|(?s:.)`)
	placed     = regexp.MustCompile(`(?m)^\S.*:\d+:\d+: error\[E\d{4}\]: \S`)
	importLine = regexp.MustCompile(`(?m)^import +(?:public +)?(\w+)`)
	intruders  = append(strings.Fields(`_ ( ) [ ] { } {- -} " ' """ \{ \ , ; | ? ! @ . % = => -> <- : ** 0 1 999999 1.5
		Type Refl Z [] () ?hole %search %World where with of case let in do rewrite impossible auto default forall
		data record interface mutual namespace parameters failing total Lazy Delay`), "\n", "\n  ", "\x00", "\xff", "“")
)

// patience is far above what any of these files needs, even on a busy machine. It only tells a hang from an answer.
const patience = 10 * time.Minute

// intactFiles gives the package files of the stories, and those sources that import none of their neighbours.
func intactFiles(t *testing.T) []txtar.File {
	var files []txtar.File
	for _, topic := range []string{"language", "quantities", "coverage", "totality", "paper", "syntax", "packages"} {
		stories, _ := filepath.Glob(filepath.Join(topic, "*.txtar"))
		for _, story := range stories {
			for _, file := range txtar.Parse([]byte(readFile(t, story))).Files {
				neighbour := func(match [][]byte) bool { return !strings.Contains("Data Control Decidable", string(match[1])) }
				isSource := strings.HasSuffix(file.Name, ".idr") && len(file.Data) > 300 &&
					!slices.ContainsFunc(importLine.FindAllSubmatch(file.Data, -1), neighbour)
				if (isSource || strings.HasSuffix(file.Name, ".ipkg")) && !strings.Contains(story, "limit") {
					files = append(files, file)
				}
			}
		}
	}
	if len(files) == 0 {
		t.Fatal("there is nothing to damage")
	}
	return files
}

// damage makes one slip. Most keep the syntax whole, so that the later phases are reached.
func damage(random *rand.Rand, text string) string {
	parts := token.FindAllString(text, -1)
	kind := random.IntN(12)
	if kind >= 9 {
		parts = strings.SplitAfter(text, "\n")
	}
	pick := func(wanted func(string) bool) int {
		position := random.IntN(len(parts))
		for tries := 0; tries < 100 && !wanted(parts[position]); tries++ {
			position = random.IntN(len(parts))
		}
		return position
	}
	isWord := regexp.MustCompile(`\w`).MatchString
	word, other := pick(isWord), pick(isWord)
	anywhere := pick(func(part string) bool { return strings.TrimSpace(part) != "" })
	switch kind {
	case 0, 1:
		parts[word] = parts[other]
	case 2:
		parts[word] = "_"
	case 3:
		parts[word] = "(" + parts[word] + " " + parts[other] + ")"
	case 4:
		parts[word] += " " + parts[other]
	case 5, 9:
		parts[word] = ""
	case 6:
		parts[anywhere] = intruders[random.IntN(len(intruders))]
	case 7:
		parts[anywhere] += " " + intruders[random.IntN(len(intruders))] + " "
	case 8:
		parts = parts[:anywhere+1]
	case 10:
		parts[word], parts[other] = parts[other], parts[word]
	case 11:
		parts[word] += parts[other]
	}
	return strings.Join(parts, "") + "\n"
}

// TestDamagedInput holds that a damaged file is refused with a place and a code, or else accepted by the kernel too.
// It never causes an internal error or a hang.
func TestDamagedInput(t *testing.T) {
	t.Parallel()
	files, built := intactFiles(t), builtDirectory(t)
	for number := range *damageCount {
		random := rand.New(rand.NewPCG(*damageSeed, uint64(number)))
		file := files[random.IntN(len(files))]
		text := string(file.Data)
		for range 1 + random.IntN(3) {
			text = damage(random, text)
		}
		t.Run(fmt.Sprint(number), func(t *testing.T) {
			t.Parallel()
			directory := t.TempDir()
			path := filepath.Join(directory, file.Name)
			writeFile(t, path, text)
			run := func(name string, arguments ...string) ([]byte, error) {
				limited, cancel := context.WithTimeout(t.Context(), patience)
				defer cancel()
				command := exec.CommandContext(limited, filepath.Join(built, name), arguments...)
				command.Dir, command.Env = directory, append(os.Environ(), "GAIAN_PREFIX="+directory)
				return command.CombinedOutput()
			}
			var output []byte
			var err error
			if strings.HasSuffix(path, ".ipkg") {
				// This reads the file and finds its dependencies, but runs no damaged hook.
				writeFile(t, filepath.Join(directory, "Empty.idr"), "")
				writeFile(t, filepath.Join(directory, "0.ipkg"), text)
				output, err = run("gaian", "--find-ipkg", "--check", "Empty.idr")
			} else if output, err = run("gaian", "-p", "linear", "--emit-core", "core", "--only-reachable", path); err == nil {
				if output, err = run("gaian-seed", "check", "core"); err != nil {
					t.Fatalf("the kernel refuses what the compiler accepts:\n%s\n%s is now:\n%s", output, file.Name, text)
				}
			}
			if status, _ := exitStatus(err); err != nil && (status != 1 || !placed.Match(output)) {
				t.Errorf("%v:\n%s\n%s is now:\n%s", err, output, file.Name, text)
			}
		})
	}
}
