// Command gaian-seed runs and rechecks programs in the core format.
package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"gaian/libs/runtime"
	"gaian/seed/core"
	"gaian/seed/interp"
	"gaian/seed/kernel"
)

// The exit statuses, besides 0 and those that a program chooses.
const (
	statusInput    = 1
	statusUsage    = 2
	statusInternal = 3
)

// heapFloor is larger than a compiled program's, since the seed's main work is to run the compiler.
const heapFloor = 320 << 20

func main() {
	defer func() {
		if problem := recover(); problem != nil {
			runtime.Terminate(statusInternal, fmt.Sprint("internal error: ", problem))
		}
	}()
	root := &cobra.Command{
		Use:               "gaian-seed",
		Short:             "Run or recheck a directory of Gaian core files",
		RunE:              func(*cobra.Command, []string) error { return errors.New("a command is needed") },
		SilenceErrors:     true,
		SilenceUsage:      true,
		CompletionOptions: cobra.CompletionOptions{DisableDefaultCmd: true},
	}
	runCommand := &cobra.Command{
		Use:   "run DIR [ARGS]",
		Short: "Interpret the main action of the core files in DIR",
		Long: "Interpret the main action of the core files in DIR. All that follows DIR is passed to the program.\n" +
			"Types are trusted: use check on files that may be wrong.",
		Args:                  cobra.MinimumNArgs(1),
		DisableFlagsInUseLine: true,
		Run:                   run,
	}
	runCommand.Flags().SetInterspersed(false)
	checkCommand := &cobra.Command{
		Use:   "check [--fuel STEPS] DIR",
		Short: "Recheck the types, quantities and coverage of the core files in DIR",
		Long: "Recheck the types, quantities and coverage of the core files in DIR.\n" +
			"List what is taken on trust. Termination, positivity and universes are not checked.",
		Args:                  cobra.ExactArgs(1),
		DisableFlagsInUseLine: true,
		RunE:                  check,
	}
	checkCommand.Flags().Int("fuel", kernel.DefaultFuel, "the `STEPS` of evaluation that one item may take")
	root.AddCommand(runCommand, checkCommand)
	if command, err := root.ExecuteC(); err != nil {
		fmt.Fprintf(os.Stderr, "gaian-seed: %v\n\n%s", err, command.UsageString())
		os.Exit(statusUsage)
	}
}

// stopOn ends the process at a fault in a program. An error that a command returns is a wrong call instead.
func stopOn(err error) {
	if err != nil {
		runtime.Terminate(statusInput, err.Error())
	}
}

func run(_ *cobra.Command, arguments []string) {
	runtime.SetHeapFloor(heapFloor)
	program, err := core.Load(arguments[0])
	stopOn(err)
	if program.Main == nil {
		stopOn(&core.Error{Path: arguments[0], Rule: core.RuleDeclaration, Message: "no file has a main item"})
	}
	runtime.Arguments, runtime.Fingerprint = arguments, program.Hash
	runtime.Run(func(*runtime.Thread) runtime.Value {
		result, err := interp.Run(program)
		stopOn(err)
		return result
	})
}

func check(command *cobra.Command, arguments []string) error {
	fuel, err := command.Flags().GetInt("fuel")
	if err != nil || fuel <= 0 {
		return errors.New("--fuel must be positive")
	}
	program, err := core.Load(arguments[0])
	stopOn(err)
	report := kernel.Check(program, fuel)
	for _, fault := range report.Errors {
		err = errors.Join(err, fault)
	}
	if len(report.Errors) == kernel.MaxErrors {
		err = errors.Join(err, fmt.Errorf("checking stopped after %d errors", kernel.MaxErrors))
	}
	stopOn(err)
	verdict := fmt.Sprintf("Accepted. Modules: %d. Items: %d. Taken on trust: %d.",
		len(program.Modules), report.Items, len(report.Trusted))
	_, err = fmt.Println(strings.Join(append([]string{verdict}, report.Trusted...), "\n"))
	stopOn(err)
	return nil
}
