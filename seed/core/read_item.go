package core

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Header is the first line of every file in the version of the format that this package reads.
const Header = "gaian-core 1"

// fileReader reads the items of one module.
type fileReader struct {
	scanner
	loader  *loader
	module  *Module
	aliases map[string]*alias

	// The state of the item being read.
	shared []*Shared
	pins   int // the :pin binders that are not yet known to stand in a leading chain
	depth  int
}

type name struct{ namespace, base string }

type alias struct {
	name   name
	global *Global // set once the name is known to be declared and in view
}

func (r *fileReader) read(text string) {
	if text == "" {
		r.fail(RuleVersion, "the file is empty")
	}
	for line := range strings.SplitSeq(text, "\n") {
		r.scanner = scanner{path: r.path, line: r.line + 1, text: line}
		switch {
		case !utf8.ValidString(line):
			r.fail(RuleSyntax, "the line is not valid UTF-8")
		case r.line == 1:
			r.header(strings.TrimSpace(line))
		case r.peek() != endOfLine && r.peek() != ';':
			r.item()
		}
	}
}

func (r *fileReader) header(line string) {
	if line == Header {
		return
	}
	if version, ok := strings.CutPrefix(line, "gaian-core "); ok {
		r.fail(RuleVersion, "unknown version %.20q: this seed reads `%s`", version, Header)
	}
	r.fail(RuleVersion, "this is not a core file: its first line should be `%s`", Header)
}

func (r *fileReader) item() {
	r.shared = r.shared[:0]
	r.expect('(')
	switch keyword := r.identifier(); keyword {
	case "import":
		r.loader.addImport(r, r.quoted())
	case "name":
		word := r.identifier()
		if word == "_" || r.aliases[word] != nil {
			r.fail(RuleDeclaration, "the alias %s is taken", word)
		}
		r.aliases[word] = &alias{name: name{r.quoted(), r.quoted()}}
	case "declare":
		r.declare()
	case "data":
		r.data()
	case "constructors":
		r.constructors()
	case "define":
		r.define()
	case "foreign":
		item := r.definitionItem(ForeignItem, Function)
		for item.Quantities = r.quantities(); r.peek() == '"'; {
			item.Specs = append(item.Specs, r.quoted())
		}
	case "replace":
		r.replace()
	case "main":
		item := r.newItem(MainItem, r.globalOfKind(Function))
		if first := r.loader.program.Main; first != nil {
			r.fail(RuleDeclaration, "there is a main already, at %s:%d", first.Module.Path, first.Line)
		}
		r.loader.program.Main = item
	default:
		r.fail(RuleSyntax, "there is no item called %.20q", keyword)
	}
	r.expect(')')
	if r.peek() != endOfLine {
		r.expected("the end of the line")
	}
	if r.pins != 0 {
		r.fail(RuleSyntax, "a :pin stands outside the leading binders of a declared type")
	}
}

func (r *fileReader) newItem(kind ItemKind, global *Global) *Item {
	item := &Item{Kind: kind, Module: r.module, Line: r.line, Global: global}
	r.module.Items = append(r.module.Items, item)
	r.definition = global
	return item
}

func (r *fileReader) alias() *alias {
	word := r.identifier()
	found := r.aliases[word]
	if found == nil {
		r.fail(RuleScope, "no name item introduces the alias %.60s", word)
	}
	return found
}

func (r *fileReader) global() *Global {
	found := r.alias()
	if found.global == nil {
		global := r.loader.globals[found.name]
		if global == nil {
			r.fail(RuleScope, "%v is not declared", &Global{Namespace: found.name.namespace, Base: found.name.base})
		}
		if home := global.Declaration.Module; !r.module.sees[home] {
			r.fail(RuleScope, "%v is declared in %s, which is not imported", global, home.Name)
		}
		found.global = global
	}
	return found.global
}

func (r *fileReader) globalOfKind(kind GlobalKind) *Global {
	global := r.global()
	if global.Kind != kind {
		r.fail(RuleDeclaration, "%v is a %v, not a %v", global, global.Kind, kind)
	}
	return global
}

// newGlobal reads the alias of a name that is being declared. The name cannot be used until it is published.
func (r *fileReader) newGlobal(kind GlobalKind) *Global {
	name := r.alias().name
	r.definition = &Global{Namespace: name.namespace, Base: name.base, Kind: kind, Quantity: Many}
	return r.definition
}

func (r *fileReader) publish(global *Global, declaration *Item) {
	key, program := name{global.Namespace, global.Base}, r.loader.program
	if first := r.loader.globals[key]; first != nil {
		r.fail(RuleDeclaration, "%v is declared already, at %s:%d",
			global, first.Declaration.Module.Path, first.Declaration.Line)
	}
	global.Index, global.Declaration = len(program.Globals), declaration
	program.Globals = append(program.Globals, global)
	r.loader.globals[key] = global
}

// telescope reads the type of a global, and gives its leading binders and what follows them.
func (r *fileReader) telescope(global *Global) (binders []*Pi, result Term) {
	global.Type = r.scopedTerm(0)
	for result = Unshare(global.Type); ; {
		binder, ok := result.(*Pi)
		if !ok {
			return binders, result
		}
		if binder.Pinned != nil {
			r.pins--
		}
		binders, result = append(binders, binder), Unshare(binder.Codomain)
	}
}

func (r *fileReader) declare() {
	global := r.newGlobal(Function)
	if global.Quantity = r.quantity(); global.Quantity == One {
		r.fail(RuleDeclaration, "a function has quantity 0 or w")
	}
	global.Fields, _ = r.telescope(global)
	r.publish(global, r.newItem(DeclareItem, global))
}

func (r *fileReader) data() {
	global := r.newGlobal(TypeConstructor)
	var result Term
	if global.Fields, result = r.telescope(global); result != (Universe{}) {
		r.fail(RuleDeclaration, "the type of a data item must be a chain of :pi that ends in :Type")
	}
	r.publish(global, r.newItem(DataItem, global))
}

// definitionItem reads the alias of a name that is being given its body or its constructors.
func (r *fileReader) definitionItem(kind ItemKind, of GlobalKind) *Item {
	item := r.newItem(kind, r.globalOfKind(of))
	if first := item.Global.Definition; first != nil {
		r.fail(RuleDeclaration, "it is defined already, at %s:%d", first.Module.Path, first.Line)
	}
	item.Global.Definition = item
	return item
}

// flags reads the rest of a list of flags.
func (r *fileReader) flags(known ...string) (flags []string) {
	for !r.accept(')') {
		flag := r.identifier()
		if !slices.Contains(known, flag) {
			r.fail(RuleSyntax, "%.20q is not a flag of this item", flag)
		}
		flags = append(flags, flag)
	}
	return flags
}

func (r *fileReader) constructors() {
	item := r.definitionItem(ConstructorsItem, TypeConstructor)
	for r.expect('('); isDigit(r.peek()); {
		item.Waiting = append(item.Waiting, r.number())
	}
	item.Nat = len(r.flags("nat")) > 0
	for r.accept('(') {
		constructor := r.newGlobal(Constructor)
		constructor.Data, constructor.Tag = item.Global, len(item.Constructors)
		var result Term
		constructor.Fields, result = r.telescope(constructor)
		if head, count := Spine(result); head != Term(item.Global) || count != len(item.Global.Fields) {
			r.fail(RuleDeclaration, "its type must be a chain of :pi that ends in %v, fully applied", item.Global)
		}
		r.expect(')')
		r.publish(constructor, item)
		item.Constructors = append(item.Constructors, constructor)
	}
	r.definition = item.Global
	for _, position := range item.Waiting {
		if item.Nat || len(item.Constructors) != 1 || !mayWait(item.Constructors[0].Fields, position) {
			r.fail(RuleDeclaration, "field %d cannot wait: only a stored field of quantity w in a record can", position)
		}
	}
}

func mayWait(fields []*Pi, position int) bool {
	return position < len(fields) && fields[position].Quantity == Many && Unshare(fields[position].Domain) != Term(World)
}

// Spine gives the head of an application and its number of arguments.
func Spine(term Term) (head Term, count int) {
	for {
		app, ok := Unshare(term).(*App)
		if !ok {
			return Unshare(term), count
		}
		term, count = app.Function, count+len(app.Arguments)
	}
}

func (r *fileReader) define() {
	item := r.definitionItem(DefineItem, Function)
	r.expect('(')
	flags := r.flags("block", "inline")
	item.Block, item.Inline = slices.Contains(flags, "block"), slices.Contains(flags, "inline")
	needed := 0
	for item.Tree = r.tree(0, &needed); r.peek() == '('; {
		item.Clauses = append(item.Clauses, r.clause())
	}
	if needed > len(item.Clauses) && r.peek() == ')' {
		r.fail(RuleScope, "the tree selects clause %d, but there are %d", needed-1, len(item.Clauses))
	}
}

func (r *fileReader) replace() {
	item := r.newItem(ReplaceItem, r.globalOfKind(Function))
	if definition := item.Global.Definition; definition == nil || definition.Kind != DefineItem {
		r.fail(RuleDeclaration, "only a defined function can be replaced")
	}
	if item.Global.Replacement != nil {
		r.fail(RuleDeclaration, "it is replaced already")
	}
	item.Specs, item.Global.Replacement = []string{r.quoted()}, item
}
