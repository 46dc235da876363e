package kernel_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"gaian/seed/core"
	"gaian/seed/interp"
	"gaian/seed/kernel"
)

const (
	mutants = 2000
	// runBound ends a mutant that loops.
	runBound = 250 * time.Millisecond
	// mutantVariable asks a copy of the test binary to run one mutant, which may loop or, if refused, crash.
	mutantVariable = "GAIAN_TEST_MUTANT"
)

// How a run ends, as the first line of its output.
const (
	finished  = "finished"
	looped    = "looped"
	wentWrong = "went wrong"
)

func mutant(t *testing.T, seed uint64) (program *core.Program, kind int) {
	programs := examples(t, "programs.txtar")
	program = parse(t, string(programs[seed%uint64(len(programs))].Data))
	return program, mutate(program, seed)
}

func runHere(t *testing.T, seed uint64) {
	end := func(outcome string) {
		fmt.Println(outcome)
		os.Exit(3) // The testing package forbids 0.
	}
	program, _ := mutant(t, seed)
	time.AfterFunc(runBound, func() { end(looped) })
	_, err := interp.Run(program)
	if fault, ok := errors.AsType[*interp.Fault](err); ok && fault.Kind <= interp.IllTyped {
		end(fmt.Sprint(wentWrong, "\n", err))
	} else if err != nil {
		end(err.Error())
	}
	end(finished)
}

func runApart(t *testing.T, seed uint64) (outcome, output string) {
	command := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^TestMutants$")
	command.Env = append(os.Environ(), fmt.Sprint(mutantVariable, "=", seed))
	text, err := command.CombinedOutput()
	if _, ok := errors.AsType[*exec.ExitError](err); !ok {
		t.Fatalf("mutant %d did not run: %v", seed, err)
	}
	outcome, _, _ = strings.Cut(string(text), "\n")
	return outcome, string(text)
}

func TestMutants(t *testing.T) {
	if seed, err := strconv.ParseUint(os.Getenv(mutantVariable), 10, 64); err == nil {
		runHere(t, seed)
	}
	var ran, refused [kindsOfChange]int
	// For each of these rules, some mutant that breaks it must go wrong, or the runs would show nothing.
	unproven := []string{kernel.RuleErased, kernel.RuleErasedSplit, kernel.RuleCoverage, kernel.RuleType}
	for seed := range uint64(mutants) {
		program, kind := mutant(t, seed)
		if faults := kernel.Check(program, 100_000).Errors; len(faults) > 0 {
			refused[kind]++
			if at := slices.Index(unproven, faults[0].Rule); at >= 0 {
				if outcome, _ := runApart(t, seed); outcome == wentWrong {
					unproven = slices.Delete(unproven, at, at+1)
				}
			}
			continue
		}
		switch outcome, output := runApart(t, seed); outcome {
		case finished:
			ran[kind]++
		case looped:
		default:
			t.Errorf("mutant %d was accepted, and then: %.500s", seed, output)
		}
	}
	t.Logf("by quantity, variable, constructor and branch: %v refused, %v ran to the end", refused, ran)
	if slices.Min(ran[:]) == 0 || slices.Min(refused[:]) == 0 || len(unproven) > 0 {
		t.Errorf("the mutants are too alike; none went wrong for the rules %v", unproven)
	}
}
