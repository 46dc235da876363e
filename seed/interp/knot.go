package interp

import (
	"slices"

	"gaian/seed/core"
)

// wrapperLimit is how many aliases and wrappers are looked through for a function type, as in Lower.Knot.
const wrapperLimit = 16

// isKnot reports whether a function of so many running arguments gives a function that is built straight from itself,
// as a recursive parser is. It must wait for one more argument, or strict evaluation would never end.
func isKnot(start *core.Global, arity int) bool {
	stated, former := telescope(start.Type)
	if arity > len(stated) || arity == len(stated) && (former == nil || !isFunctionType(former, wrapperLimit)) {
		return false
	}
	seen := map[core.Term]bool{}
	var leadsBack func(core.Term) bool
	leadsBack = func(term core.Term) bool {
		if term = core.Unshare(term); seen[term] {
			return term == start
		}
		seen[term] = true
		switch term := term.(type) {
		case *core.Global:
			_, own := telescope(term.Type)
			return (own == former || hasWaitingFields(own)) && leadsBack(onlyBody(term))
		case *core.App:
			return leadsBack(term.Function) || slices.ContainsFunc(term.Arguments, func(a core.Argument) bool {
				return a.Quantity != core.Zero && leadsBack(a.Term)
			})
		case *core.Let:
			return term.Quantity != core.Zero && leadsBack(term.Value) || leadsBack(term.Body)
		case *core.Lam:
			return term.Quantity == core.Zero && leadsBack(term.Body)
		}
		return false
	}
	return leadsBack(start)
}

// telescope gives the types of a function's running arguments, and the name at the head of its result, if any.
func telescope(typ core.Term) (running []core.Term, former *core.Global) {
	for {
		switch term := core.Unshare(typ).(type) {
		case *core.Pi:
			if typ = term.Codomain; term.Quantity != core.Zero {
				running = append(running, term.Domain)
			}
		case *core.App:
			typ = term.Function
		case *core.Lam:
			typ = term.Body
		default:
			former, _ = term.(*core.Global)
			return running, former
		}
	}
}

// isFunctionType reports whether a type is a function type under aliases and newtypes.
func isFunctionType(typ core.Term, fuel int) bool {
	running, former := telescope(typ)
	if len(running) > 0 || former == nil || former.Definition == nil || fuel == 0 {
		return len(running) > 0
	}
	if makers := former.Definition.Constructors; len(makers) == 1 {
		fields := runningFields(makers[0])
		return len(fields) == 1 && !hasWaitingFields(former) && isFunctionType(fields[0].Domain, fuel-1)
	}
	return isFunctionType(onlyBody(former), fuel-1)
}

// onlyBody gives the body of a function that has one clause, or nil.
func onlyBody(global *core.Global) core.Term {
	if global.Definition == nil || len(global.Definition.Clauses) != 1 {
		return nil
	}
	return global.Definition.Clauses[0].Body
}
