package core

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Extension ends the name of every core file.
const Extension = ".core"

// Load reads every core file of a directory. Any error is an *Error.
func Load(directory string) (*Program, error) {
	entries, err := os.ReadDir(directory)
	if err != nil {
		return nil, fileError(directory, err)
	}
	texts := map[string]string{}
	for _, entry := range entries {
		if module, ok := strings.CutSuffix(entry.Name(), Extension); ok {
			path := filepath.Join(directory, entry.Name())
			text, err := os.ReadFile(path)
			if err != nil {
				return nil, fileError(path, err)
			}
			texts[module] = string(text)
		}
	}
	if len(texts) == 0 {
		return nil, &Error{Path: directory, Rule: RuleFile, Message: "the directory has no " + Extension + " file"}
	}
	return Parse(directory, texts)
}

func fileError(path string, err error) *Error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return &Error{Path: path, Rule: RuleFile, Message: "cannot read it: " + err.Error()}
}

// Parse reads a program from the text of each module, by name. The directory only serves to name files in errors. Any
// error is an *Error.
func Parse(directory string, texts map[string]string) (program *Program, err error) {
	defer func() {
		if problem := recover(); problem != nil {
			fault, ok := problem.(*Error)
			if !ok {
				panic(problem)
			}
			program, err = nil, fault
		}
	}()
	l := &loader{directory, texts, &Program{}, map[string]*Module{}, map[name]*Global{}, nil}
	hash := sha256.New()
	for _, module := range slices.Sorted(maps.Keys(texts)) {
		l.module(module)
		fmt.Fprintf(hash, "%q %d\n%s", module, len(texts[module]), texts[module])
	}
	l.program.Hash = fmt.Sprintf("%x", hash.Sum(nil))
	return l.program, nil
}

// loader reads each module when it is first imported.
type loader struct {
	directory string
	texts     map[string]string
	program   *Program
	modules   map[string]*Module
	globals   map[name]*Global
	reading   []string // the chain of imports that leads to the current file
}

func (l *loader) module(name string) *Module {
	if module := l.modules[name]; module != nil {
		return module
	}
	module := &Module{Name: name, Path: filepath.Join(l.directory, name+Extension)}
	module.sees = map[*Module]bool{module: true}
	reader := &fileReader{scanner: scanner{path: module.Path}, loader: l, module: module, aliases: map[string]*alias{}}
	l.reading = append(l.reading, name)
	reader.read(l.texts[name])
	l.reading = l.reading[:len(l.reading)-1]
	l.modules[name] = module
	l.program.Modules = append(l.program.Modules, module)
	return module
}

func (l *loader) addImport(r *fileReader, name string) {
	if _, ok := l.texts[name]; !ok {
		r.fail(RuleImport, "the imported file %q is missing", name+Extension)
	}
	if start := slices.Index(l.reading, name); start >= 0 {
		r.fail(RuleImport, "the imports form a cycle: %s -> %s", strings.Join(l.reading[start:], " -> "), name)
	}
	maps.Copy(r.module.sees, l.module(name).sees)
}
