package main

import (
	"github.com/spf13/cobra"

	"gaian/libs/runtime"
	"gaian/seed/core"
	"gaian/seed/interp"
)

// heapFloor is larger than a compiled program's, since the seed's main work is to run the compiler.
const heapFloor = 192 << 20

func init() {
	command := &cobra.Command{
		Use:   "run DIR [ARGS]",
		Short: "Interpret the main action of the core files in DIR",
		Long: "Interpret the main action of the core files in DIR. All that follows DIR is passed to the program.\n" +
			"Types are trusted: use check on files that may be wrong.",
		Args:                  cobra.MinimumNArgs(1),
		DisableFlagsInUseLine: true,
		RunE:                  run,
	}
	command.Flags().SetInterspersed(false)
	commands = append(commands, command)
}

func run(_ *cobra.Command, arguments []string) error {
	runtime.SetHeapFloor(heapFloor)
	program, err := core.Load(arguments[0])
	if err != nil {
		return inputError{err}
	}
	if program.Main == nil {
		return inputError{&core.Error{Path: arguments[0], Rule: core.RuleDeclaration,
			Message: "no file has a main item"}}
	}
	runtime.Arguments, runtime.Fingerprint = arguments, program.Hash
	runtime.Run(func(*runtime.Thread) runtime.Value {
		result, err := interp.Run(program)
		if err != nil {
			runtime.Terminate(statusInput, err.Error())
		}
		return result
	})
	return nil
}
