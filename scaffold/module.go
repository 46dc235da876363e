package main

// This file finds, loads and checks modules.

import (
	"embed"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

//go:embed prelude
var library embed.FS

type program struct {
	directories []string
	messages    io.Writer
	modules     map[string]*module
	order       []*module // imports first
	entities    map[string][]*entity
	aliases     map[string]int
	fixities    map[string]fixity
	localCount  int
	errors      int
}

type module struct {
	program     *program
	name, path  string
	space       string // the namespace being checked
	imports     []*module
	reexports   []*module // itself, and what it imports publicly
	visible     []*module
	reaches     map[*module]bool
	aliases     map[string]*module
	entities    []*entity
	definitions []string
	unparsed    bool // some declaration failed to parse
}

func (p *program) locals(count int) (made []*local) {
	for range count {
		p.localCount++
		made = append(made, &local{number: p.localCount})
	}
	return made
}

// report prints a fault. One with no message follows from an earlier one.
func (m *module) report(problem fault) {
	m.program.errors++
	if problem.message != "" {
		fmt.Fprintf(m.program.messages, "%s:%d:%d: error: %s\n", m.path, problem.at.line, problem.at.column, problem.message)
	}
}

// attempt runs a step, and reports the fault that stops it, if any.
func (m *module) attempt(step func()) (ok bool) {
	defer func() {
		if thrown := recover(); thrown != nil {
			problem, isFault := thrown.(fault)
			if !isFault {
				panic(thrown)
			}
			m.report(problem)
		}
	}()
	step()
	return true
}

func (p *program) source(name string) (path string, text []byte, found bool) {
	relative := strings.ReplaceAll(name, ".", "/") + ".idr"
	if text, err := library.ReadFile("prelude/" + relative); err == nil {
		return "scaffold/prelude/" + relative, text, true
	}
	for _, directory := range p.directories {
		path = filepath.Join(directory, relative)
		if text, err := os.ReadFile(path); err == nil {
			return path, text, true
		}
	}
	return "", nil, false
}

// load gives nil if there is no such module.
func (p *program) load(name string) *module {
	if loaded := p.modules[name]; loaded != nil {
		return loaded
	}
	path, text, found := p.source(name)
	if !found {
		return nil
	}
	m := &module{program: p, name: name, path: path, space: name}
	m.reexports, m.reaches, m.aliases = []*module{m}, map[*module]bool{}, map[string]*module{}
	p.modules[name] = m
	m.attempt(func() { m.check(string(text)) })
	p.order = append(p.order, m)
	return m
}

func (m *module) check(text string) {
	tokens := (&lexer{source: []rune(text), at: position{1, 1}}).tokens(false)
	p := &parser{module: m, tokens: tokens, fixities: m.program.fixities, synonyms: map[string]bool{}}
	stated, imports := p.header()
	if stated != m.name {
		m.report(failure(tokens[0].at, "this file must hold the module %s", m.name))
	}
	if m.name == "Prelude" {
		m.declarePrimitives()
	} else {
		m.importModule(importSyntax{name: "Prelude"})
	}
	for _, next := range imports {
		m.attempt(func() { m.importModule(next) })
	}
	before := m.program.errors
	var declarations []*declaration
	for p.peek().kind != endToken {
		if declarations = append(declarations, p.declarations()...); p.peek().kind != endToken {
			m.report(p.unexpected("a declaration"))
			for p.next(); p.peek().at.column > 1; {
				p.next()
			}
		}
	}
	m.unparsed = m.program.errors > before
	m.declareAll(declarations)
	m.reportUndefined()
}

func (m *module) importModule(written importSyntax) {
	imported := m.program.load(written.name)
	if imported == nil {
		fail(written.at, "there is no module %s", written.name)
	}
	if !slices.Contains(m.program.order, imported) {
		fail(written.at, "importing %s closes a cycle", written.name)
	}
	if !slices.Contains(m.imports, imported) {
		m.imports = append(m.imports, imported)
	}
	m.visible = append(m.visible, imported.reexports...)
	if written.public {
		m.reexports = append(m.reexports, imported.reexports...)
	}
	m.aliases[written.alias], m.reaches[imported] = imported, true
	for indirect := range imported.reaches {
		m.reaches[indirect] = true
	}
}
