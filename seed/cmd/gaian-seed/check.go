package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"gaian/seed/core"
	"gaian/seed/kernel"
)

func init() {
	command := &cobra.Command{
		Use:   "check [--fuel STEPS] DIR",
		Short: "Recheck the types, quantities and coverage of the core files in DIR",
		Long: "Recheck the types, quantities and coverage of the core files in DIR, and list what is taken on trust.\n" +
			"Termination, positivity and universes are not checked.",
		Args:                  cobra.ExactArgs(1),
		DisableFlagsInUseLine: true,
	}
	fuel := command.Flags().Int("fuel", kernel.DefaultFuel, "the `STEPS` of evaluation that one item may take")
	command.RunE = func(command *cobra.Command, arguments []string) error {
		if *fuel <= 0 {
			return errors.New("--fuel must be positive")
		}
		verdict, err := check(arguments[0], *fuel)
		if err == nil {
			_, err = fmt.Fprint(command.OutOrStdout(), verdict)
		}
		if err != nil {
			return inputError{err}
		}
		return nil
	}
	commands = append(commands, command)
}

// check gives what to print for a directory that the kernel accepts.
func check(directory string, fuel int) (string, error) {
	program, err := core.Load(directory)
	if err != nil {
		return "", err
	}
	report := kernel.Check(program, fuel)
	var faults []error
	for _, fault := range report.Errors {
		faults = append(faults, fault)
	}
	if len(faults) == kernel.MaxErrors {
		faults = append(faults, fmt.Errorf("checking stopped after %d errors", kernel.MaxErrors))
	}
	if len(faults) > 0 {
		return "", errors.Join(faults...)
	}
	var verdict strings.Builder
	fmt.Fprintf(&verdict, "Accepted. Modules: %d. Items: %d. Taken on trust: %d.\n",
		len(program.Modules), report.Items, len(report.Trusted))
	for _, trust := range report.Trusted {
		fmt.Fprintln(&verdict, trust)
	}
	return verdict.String(), nil
}
