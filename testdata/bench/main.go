//go:build unix

// Bench times the compiler and its programs, and prints the figures of docs/reference/performance.md. It runs at the
// top of the tree, and takes its settings from the environment, where make puts them: ONLY, IDRIS2 and IDRIS2_SOURCE.
package main

import (
	"cmp"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// recordedText holds the figures of Idris 2 0.8.0 on Chez Scheme 9.5.8, on two idle cores. They stand in when no
// idris2 is installed. A benchmark that it did not finish in 180 seconds has none.
//
//go:embed recorded.json
var recordedText []byte

// comparison is what the rows are measured with, and what they have shown so far.
type comparison struct {
	compiler string
	// peer is the path of idris2, or empty.
	peer     string
	recorded map[string]figure
	// ratios are the times against Idris 2's, by the first word of the benchmark's name.
	ratios map[string][]float64
}

func inScratch(measure func(workplace) (figure, error)) (figure, error) {
	directory, err := os.MkdirTemp("", "gaian-bench")
	if err != nil {
		return figure{}, err
	}
	took, err := measure(workplace{directory: directory})
	return took, errors.Join(err, os.RemoveAll(directory))
}

func (b benchmark) with(compiler string) (figure, error) {
	return inScratch(func(w workplace) (figure, error) { return b.measure(compiler, w) })
}

// ofIdris is Idris 2's figure, if it has one. Its failures are told, but are not Gaian's.
func (c *comparison) ofIdris(b benchmark) (figure, bool) {
	if c.peer == "" || b.ownSources {
		theirs, found := c.recorded[b.name]
		return theirs, found
	}
	theirs, err := b.with(c.peer)
	if err != nil {
		fmt.Fprintf(os.Stderr, "%s with Idris 2: %v\n", b.name, err)
	}
	return theirs, err == nil
}

func (c *comparison) row(b benchmark) (string, error) {
	ours, err := b.with(c.compiler)
	if err != nil {
		return "", err
	}
	idris, native := "| |", "|"
	if theirs, found := c.ofIdris(b); found {
		group, _, _ := strings.Cut(b.name, "/")
		c.ratios[group] = append(c.ratios[group], ours.Seconds/theirs.Seconds)
		idris = fmt.Sprintf("%.2f | %d | %.3f", theirs.Seconds, theirs.Megabytes, ours.Seconds/theirs.Seconds)
	}
	if b.native != nil {
		limit, err := inScratch(b.native)
		if err != nil {
			return "", err
		}
		native = fmt.Sprintf("%.2f | %.2f", limit.Seconds, ours.Seconds/limit.Seconds)
	}
	return fmt.Sprintf("| `%s` | %.2f | %d | %s | %s |", b.name, ours.Seconds, ours.Megabytes, idris, native), nil
}

func geometricMean(ratios []float64) float64 {
	sum := 0.0
	for _, ratio := range ratios {
		sum += math.Log(ratio)
	}
	return math.Exp(sum / float64(len(ratios)))
}

func newComparison() (*comparison, error) {
	compiler, err := filepath.Abs(filepath.Join(cmp.Or(os.Getenv("GAIAN_TEST_BIN"), "build/bin"), "gaian"))
	if err != nil {
		return nil, err
	}
	c := &comparison{compiler: compiler, ratios: map[string][]float64{}}
	if peer, err := exec.LookPath(cmp.Or(os.Getenv("IDRIS2"), "idris2")); err == nil {
		if c.peer, err = filepath.Abs(peer); err != nil {
			return nil, err
		}
	} else if os.Getenv("IDRIS2") != "" {
		return nil, err
	}
	return c, json.Unmarshal(recordedText, &c.recorded)
}

func run() error {
	only, err := regexp.Compile(os.Getenv("ONLY"))
	if err != nil {
		return fmt.Errorf("ONLY: %w", err)
	}
	all, err := allBenchmarks(os.Getenv("IDRIS2_SOURCE"))
	if err != nil {
		return err
	}
	chosen := slices.DeleteFunc(all, func(b benchmark) bool { return !only.MatchString(b.name) })
	if len(chosen) == 0 {
		return fmt.Errorf("no benchmark matches %q", only)
	}
	c, err := newComparison()
	if err != nil {
		return err
	}
	fmt.Printf("%d cores, %s/%s, %s. Idris 2: %s.\n\n", runtime.NumCPU(), runtime.GOOS, runtime.GOARCH,
		runtime.Version(), cmp.Or(c.peer, "recorded figures"))
	fmt.Println("| Benchmark | Seconds | MB | Idris 2: seconds | MB | Ratio | Go: seconds | Ratio |")
	fmt.Println("|---|--:|--:|--:|--:|--:|--:|--:|")
	var failures error
	for _, b := range chosen {
		row, err := c.row(b)
		if err != nil {
			row = fmt.Sprintf("| `%s` | failed |", b.name)
			failures = errors.Join(failures, fmt.Errorf("%s: %w", b.name, err))
		}
		fmt.Println(row)
	}
	fmt.Println()
	for _, group := range slices.Sorted(maps.Keys(c.ratios)) {
		fmt.Printf("- `%s/`: geometric mean %.3f, worst %.3f\n", group, geometricMean(c.ratios[group]),
			slices.Max(c.ratios[group]))
	}
	return failures
}

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}
