package kernel_test

import (
	"math/rand/v2"
	"slices"

	"gaian/seed/core"
)

// The kinds of change that make a mutant.
const (
	changeQuantity = iota
	changeVariable
	changeConstructor
	changeBranch
	kindsOfChange
)

// mutator lists the changes that could be made to a program. Each keeps what the reader guarantees, so that it is the
// kernel that must find the fault.
type mutator struct {
	*rand.Rand
	changes [kindsOfChange][]func()

	visible []*core.Global // the constructors declared so far
	shared  map[*core.Shared]bool
	calls   map[*core.Global][]*core.App
	intros  map[*core.Global][][]*core.Quantity // by argument
}

// mutate makes one change to a program, chosen by the seed, and gives its kind.
func mutate(program *core.Program, seed uint64) int {
	m := &mutator{
		Rand: rand.New(rand.NewPCG(seed, 0)), shared: map[*core.Shared]bool{},
		calls: map[*core.Global][]*core.App{}, intros: map[*core.Global][][]*core.Quantity{},
	}
	for _, module := range program.Modules {
		for _, item := range module.Items {
			m.item(item)
		}
	}
	kind := m.IntN(kindsOfChange)
	pick(m, m.changes[kind])()
	return kind
}

func pick[T any](m *mutator, choices []T) T { return choices[m.IntN(len(choices))] }

func (m *mutator) offer(kind int, change func()) { m.changes[kind] = append(m.changes[kind], change) }

// other gives a number below the limit that is not the given one. The limit is at least 2.
func (m *mutator) other(number, limit int) int { return (number + 1 + m.IntN(limit-1)) % limit }

func (m *mutator) quantity(at *core.Quantity) {
	m.offer(changeQuantity, func() { *at = core.Quantity(m.other(int(*at), 3)) })
}

func (m *mutator) item(item *core.Item) {
	switch item.Kind {
	case core.DeclareItem:
		m.term(&item.Global.Type, 0)
		m.signature(item.Global)
	case core.ConstructorsItem:
		m.visible = append(m.visible, item.Constructors...)
		for _, constructor := range item.Constructors {
			m.signature(constructor)
		}
	case core.DefineItem:
		m.tree(&item.Tree, item, 0, 0)
		for i, clause := range item.Clauses {
			m.clause(clause)
			if i > 0 {
				m.offer(changeBranch, func() { item.Clauses[i-1], item.Clauses[i] = clause, item.Clauses[i-1] })
			}
		}
	}
}

// signature offers to change the quantity of a binder together with every mark that must agree with it. A change to one
// mark alone is refused before usage is looked at.
func (m *mutator) signature(global *core.Global) {
	position := 0
	for binder, ok := global.Type.(*core.Pi); ok; binder, ok = binder.Codomain.(*core.Pi) {
		i := position
		position++
		change := func() {
			binder.Quantity = core.Quantity(m.other(int(binder.Quantity), 3))
			for _, call := range m.calls[global] {
				if i < len(call.Arguments) {
					call.Arguments[i].Quantity = binder.Quantity
				}
			}
			if intros := m.intros[global]; i < len(intros) {
				for _, mark := range intros[i] {
					*mark = binder.Quantity
				}
			}
		}
		const weight = 8 // against the many single marks
		for range weight {
			m.offer(changeQuantity, change)
		}
	}
}

func (m *mutator) clause(clause *core.Clause) {
	scope := 0
	for i, step := range clause.Steps {
		if step.Head == nil {
			scope++
			continue
		}
		m.head(&clause.Steps[i].Head)
		m.level(&clause.Steps[i].Level, scope)
		scope += core.FieldCount(step.Head)
	}
	m.term(&clause.Body, scope)
}

func (m *mutator) level(at *int, scope int) {
	if scope > 1 {
		m.offer(changeVariable, func() { *at = m.other(*at, scope) })
	}
}

func (m *mutator) head(at *core.Head) {
	rivals := slices.DeleteFunc(slices.Clone(m.visible), func(rival *core.Global) bool {
		return core.Head(rival) == *at || len(rival.Fields) != core.FieldCount(*at)
	})
	if len(rivals) > 0 {
		m.offer(changeConstructor, func() { *at = pick(m, rivals) })
	}
}

func (m *mutator) tree(at *core.Tree, item *core.Item, scope, taken int) {
	switch tree := (*at).(type) {
	case core.Leaf:
		if len(item.Clauses) > 1 {
			m.offer(changeBranch, func() { *at = core.Leaf(m.other(int(tree), len(item.Clauses))) })
		}
	case *core.Intro:
		for i := range tree.Quantities {
			m.quantity(&tree.Quantities[i])
			if len(m.intros[item.Global]) == taken+i {
				m.intros[item.Global] = append(m.intros[item.Global], nil)
			}
			m.intros[item.Global][taken+i] = append(m.intros[item.Global][taken+i], &tree.Quantities[i])
		}
		m.tree(&tree.Rest, item, scope+len(tree.Quantities), taken+len(tree.Quantities))
	case *core.Split:
		m.level(&tree.Level, scope)
		anyLeaf := func() core.Tree { return core.Leaf(m.IntN(len(item.Clauses))) }
		m.offer(changeBranch, func() { *at = anyLeaf() })
		m.offer(changeBranch, func() { tree.Default = anyLeaf() })
		for i, branch := range tree.Branches {
			remove := func() { tree.Branches = slices.Delete(tree.Branches, i, i+1) }
			m.offer(changeBranch, remove)
			m.offer(changeBranch, func() { remove(); tree.Default = anyLeaf() })
			m.offer(changeBranch, func() { remove(); tree.Branches = append(tree.Branches, branch) })
			m.head(&tree.Branches[i].Head)
			m.tree(&tree.Branches[i].Tree, item, scope+core.FieldCount(branch.Head), taken)
		}
		if tree.Default != nil {
			m.offer(changeBranch, func() { tree.Default = nil })
			m.tree(&tree.Default, item, scope, taken)
		}
	}
}

func (m *mutator) term(at *core.Term, scope int) {
	switch term := (*at).(type) {
	case core.Var:
		if scope > 1 {
			m.offer(changeVariable, func() { *at = core.Var(m.other(int(term), scope)) })
		}
	case *core.Global:
		if rivals := m.visible; term.Kind == core.Constructor {
			// One of the same type is far more often accepted, and so run.
			if siblings := term.Data.Definition.Constructors; len(siblings) > 1 && m.IntN(4) > 0 {
				rivals = siblings
			}
			m.offer(changeConstructor, func() { *at = rivals[m.other(slices.Index(rivals, term), len(rivals))] })
		}
	case *core.App:
		if function, ok := term.Function.(*core.Global); ok {
			m.calls[function] = append(m.calls[function], term)
		}
		m.term(&term.Function, scope)
		for i := range term.Arguments {
			m.quantity(&term.Arguments[i].Quantity)
			m.term(&term.Arguments[i].Term, scope)
		}
	case *core.Pi:
		m.quantity(&term.Quantity)
		m.term(&term.Domain, scope)
		m.term(&term.Pinned, scope)
		m.term(&term.Codomain, scope+1)
	case *core.Lam:
		m.quantity(&term.Quantity)
		m.term(&term.Body, scope+1)
	case *core.Let:
		m.quantity(&term.Quantity)
		m.term(&term.Type, scope)
		m.term(&term.Value, scope)
		m.term(&term.Body, scope+1)
	case *core.Delayed:
		m.term(&term.Type, scope)
	case *core.Delay:
		m.term(&term.Term, scope)
	case *core.Force:
		m.term(&term.Term, scope)
	case *core.Shared:
		if !m.shared[term] {
			m.shared[term] = true
			m.term(&term.Term, term.Free)
		}
	}
}
