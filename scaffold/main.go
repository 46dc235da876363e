// Command scaffold checks a simply typed subset of Idris 2 and translates it to untyped core, so that the
// compiler can run once before it is able to compile itself.
//
//	scaffold -src DIR [-src DIR]... (-check | -out DIR) Module.Name...
//
// The `main` of the last module, if it has one, is the program.
package main

import (
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

func main() { os.Exit(run(os.Args[1:], os.Stderr)) }

func run(arguments []string, messages io.Writer) int {
	p := &program{
		messages: messages,
		modules:  map[string]*module{},
		entities: map[string][]*entity{},
		aliases:  map[string]int{},
		fixities: map[string]fixity{},
	}
	flags := flag.NewFlagSet("scaffold", flag.ContinueOnError)
	flags.SetOutput(messages)
	flags.Func("src", "a `directory` of source; may be repeated", func(directory string) error {
		p.directories = append(p.directories, directory)
		return nil
	})
	checkOnly := flags.Bool("check", false, "check, and write nothing")
	output := flags.String("out", "", "the `directory` for core files")
	if flags.Parse(arguments) != nil {
		return 2
	}
	if flags.NArg() == 0 || !*checkOnly && *output == "" {
		fmt.Fprintln(messages, "usage: scaffold -src DIR [-src DIR]... (-check | -out DIR) Module.Name...")
		return 2
	}
	var last *module
	for _, name := range flags.Args() {
		if last = p.load(name); last == nil {
			fmt.Fprintf(messages, "error: there is no module %s\n", name)
			return 1
		}
	}
	if p.errors > 0 {
		return 1
	}
	if !*checkOnly {
		if err := p.write(*output, last); err != nil {
			fmt.Fprintln(messages, "error:", err)
			return 1
		}
	}
	return 0
}

// write replaces the core files of a directory.
func (p *program) write(directory string, last *module) error {
	if err := os.MkdirAll(directory, 0o755); err != nil {
		return err
	}
	entries, err := os.ReadDir(directory)
	if err != nil {
		return err
	}
	for _, stale := range entries {
		if filepath.Ext(stale.Name()) == ".core" {
			if err := os.Remove(filepath.Join(directory, stale.Name())); err != nil {
				return err
			}
		}
	}
	for _, m := range p.order {
		var entry *entity
		if m == last {
			entry = m.own(m.name, "main")
		}
		if err := os.WriteFile(filepath.Join(directory, m.name+".core"), []byte(m.core(entry)), 0o644); err != nil {
			return err
		}
	}
	return nil
}
