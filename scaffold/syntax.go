package main

import "fmt"

type position struct{ line, column int }

// A fault is an error in the input. It is thrown, and caught at the enclosing clause or declaration.
type fault struct {
	at      position
	message string
}

func failure(at position, format string, arguments ...any) fault {
	return fault{at, fmt.Sprintf(format, arguments...)}
}

func fail(at position, format string, arguments ...any) { panic(failure(at, format, arguments...)) }

type exprKind int

const (
	nameExpr    exprKind = iota
	builtinExpr          // a name of the prelude, whatever else is in scope
	applyExpr            // parts: the function, then its arguments
	lambdaExpr           // alternatives of one pattern each
	caseExpr             // parts: the scrutinee
	integerExpr
	doubleExpr
	charExpr
	stringExpr
	wildExpr
	asExpr    // text@parts[0]
	typedExpr // the annotation parts[0]
	updateExpr
)

// An expr is an expression or a pattern, with its sugar removed.
type expr struct {
	kind         exprKind
	at           position
	text         string
	qualifier    string
	parts        []*expr
	alternatives []*clause
	annotation   *typeExpr
	updates      []fieldUpdate
}

type fieldUpdate struct {
	at       position
	field    string
	modifies bool
	value    *expr
}

type clause struct {
	at       position
	patterns []*expr
	body     *expr
	locals   []*declaration
}

// A typeExpr is a name applied to arguments. Arrows are the names "->" and "=>".
type typeExpr struct {
	at        position
	name      string
	qualifier string
	arguments []*typeExpr
}

type visibility int

const (
	private visibility = iota
	exported
	public
)

type declarationKind int

const (
	signatureDeclaration declarationKind = iota
	clausesDeclaration
	synonymDeclaration
	dataDeclaration
	interfaceDeclaration
	implementationDeclaration
	mutualDeclaration
	namespaceDeclaration
)

type declaration struct {
	kind         declarationKind
	at           position
	name         string
	visibility   visibility
	inline       bool
	partial      bool
	foreign      []string
	signature    *typeExpr // also a synonym's body, and the head of an interface or implementation
	parameters   []string
	clauses      []*clause
	constructors []constructorSyntax
	members      []*declaration
	damaged      bool // a clause failed to parse, so coverage says nothing
}

// A constructorSyntax has either a whole signature or fields, which a record names.
type constructorSyntax struct {
	at        position
	name      string
	signature *typeExpr
	fields    []*typeExpr
	labels    []string
}

type importSyntax struct {
	at          position
	name, alias string
	public      bool
}

func variableAt(at position, name string) *expr { return &expr{kind: nameExpr, at: at, text: name} }

func applied(at position, function *expr, arguments ...*expr) *expr {
	if len(arguments) == 0 {
		return function
	}
	parts := []*expr{function}
	if function.kind == applyExpr {
		parts = append([]*expr{}, function.parts...)
	}
	return &expr{kind: applyExpr, at: at, parts: append(parts, arguments...)}
}

func builtin(at position, name string, arguments ...*expr) *expr {
	return applied(at, &expr{kind: builtinExpr, at: at, text: name}, arguments...)
}

func alternative(pattern, body *expr) *clause {
	return &clause{at: pattern.at, patterns: []*expr{pattern}, body: body}
}

func lambda(at position, alternatives ...*clause) *expr {
	return &expr{kind: lambdaExpr, at: at, alternatives: alternatives}
}

func caseOf(at position, scrutinee *expr, alternatives ...*clause) *expr {
	return &expr{kind: caseExpr, at: at, parts: []*expr{scrutinee}, alternatives: alternatives}
}

// spine splits an application into its head and arguments.
func (e *expr) spine() (*expr, []*expr) {
	if e.kind == applyExpr {
		return e.parts[0], e.parts[1:]
	}
	return e, nil
}
