// Command gaian-seed runs and rechecks programs in the core format.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"gaian/libs/runtime"
)

// The exit statuses, besides 0 and those that a program chooses.
const (
	statusInput    = 1
	statusUsage    = 2
	statusInternal = 3
)

// inputError is a fault in a program. Any other error that a command gives is a wrong call.
type inputError struct{ error }

// commands holds the subcommands, each added by the file that defines it.
var commands []*cobra.Command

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
	root.AddCommand(commands...)
	command, err := root.ExecuteC()
	if _, ok := errors.AsType[inputError](err); ok {
		runtime.Terminate(statusInput, err.Error())
	}
	if err != nil {
		fmt.Fprintf(os.Stderr, "gaian-seed: %v\n\n%s", err, command.UsageString())
		os.Exit(statusUsage)
	}
}
