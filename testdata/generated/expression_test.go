package generated

import (
	"fmt"
	"slices"
	"strings"
)

// variable is a name in scope. A function of the program is one too, with the arguments that it must be given.
type variable struct {
	name       string
	parameters []*typ
	typ        *typ
}

// writer makes the expressions of one definition. Each text is an atom, so it needs no more brackets.
type writer struct {
	chooser
	types []*typ
	// callable are the functions that the definition may call, and calls is how many more calls it may have. These
	// bound the work that a program does.
	callable []variable
	calls    int
	names    *int
}

type scope []variable

func (s scope) with(more ...variable) scope { return slices.Concat(s, more) }

func (w *writer) fresh(t *typ) variable {
	*w.names++
	return variable{name: fmt.Sprint("v", *w.names), typ: t}
}

func bracket(format string, parts ...any) string { return "(" + fmt.Sprintf(format, parts...) + ")" }

// annotated is an expression whose type need not be inferred.
func (w *writer) annotated(s scope, t *typ, depth int) string {
	return bracket("the %s %s", t, w.expression(s, t, depth))
}

// someType prefers the type of a variable, so that variables get used.
func (w *writer) someType(s scope) *typ {
	if len(s) > 0 && !w.chance(3) {
		return oneOf(w.chooser, s...).typ
	}
	return w.anyType(w.types, 1)
}

func (w *writer) expression(s scope, t *typ, depth int) string {
	same := slices.DeleteFunc(slices.Clone(s), func(v variable) bool { return v.typ.text != t.text })
	if len(same) > 0 && (depth <= 0 && !w.chance(5) || w.chance(6) || t.kind == parameter && depth <= 0) {
		return oneOf(w.chooser, same...).name
	}
	if depth <= 0 {
		return w.construct(s, t, 0)
	}
	if text, found := w.call(s, t, depth-1); found {
		return text
	}
	if t.kind != parameter && w.chance(2) {
		return w.construct(s, t, depth)
	}
	return w.eliminate(s, t, depth-1)
}

// instantiate puts a type for the parameter, where that stands alone or in a list.
func instantiate(t, argument *typ) *typ {
	switch {
	case t.kind == parameter:
		return argument
	case t.kind == list:
		return listOf(instantiate(t.parts[0], argument))
	}
	return t
}

func (w *writer) call(s scope, t *typ, depth int) (string, bool) {
	suits := func(f variable) bool { return f.typ.text == t.text || f.typ.kind == parameter && isWeighed(t) }
	fitting := slices.DeleteFunc(slices.Clone(w.callable), func(f variable) bool { return !suits(f) })
	if w.calls == 0 || len(fitting) == 0 || w.chance(2) {
		return "", false
	}
	w.calls--
	callee := oneOf(w.chooser, fitting...)
	return bracket("%s", apply(callee.name, callee.parameters, func(p *typ) string {
		return w.annotated(s, instantiate(p, t), depth)
	})), true
}

// eliminate makes an expression of any type by taking a value of another apart.
func (w *writer) eliminate(s scope, t *typ, depth int) string {
	other := w.someType(s)
	switch choice := w.IntN(10); {
	case choice == 0:
		return bracket("if %s then %s else %s",
			w.annotated(s, boolType, depth), w.expression(s, t, depth), w.expression(s, t, depth))
	case choice == 1:
		*w.names++
		return bracket(`trace {a = %s} "t%d" %s`, t, *w.names, w.expression(s, t, depth))
	case choice == 2:
		return bracket("%s %s", w.annotated(s, arrow(other, t), depth), w.expression(s, other, depth))
	case choice == 3 && t.kind != lazy:
		return bracket("force {a = %s} %s", t, w.annotated(s, lazyOf(t), depth))
	case choice == 4 && isWeighed(t):
		return bracket("blend {a = %s} %s %s", t, w.expression(s, t, depth), w.expression(s, t, depth))
	case choice == 5 && other.kind == list:
		return bracket("foldl {t = List} %s %s %s", w.annotated(s, arrow(t, arrow(other.parts[0], t)), depth),
			w.annotated(s, t, depth), w.annotated(s, other, depth))
	case choice == 6:
	case other.kind == function:
		applied := bracket("%s %s", w.annotated(s, other, 0), w.expression(s, other.parts[0], depth))
		return w.let(s, w.fresh(other.parts[1]), applied, t, depth)
	case other.kind == lazy:
		return w.let(s, w.fresh(other.parts[0]), bracket("force %s", w.annotated(s, other, depth)), t, depth)
	case other.kind != action && other.kind != parameter:
		return w.match(s, other, t, depth)
	}
	return w.let(s, w.fresh(other), w.expression(s, other, depth), t, depth)
}

func (w *writer) let(s scope, bound variable, value string, t *typ, depth int) string {
	return bracket("let %s : %s = %s in %s", bound.name, bound.typ, value, w.expression(s.with(bound), t, depth))
}

// match has a few patterns that may overlap, and then one for the rest.
func (w *writer) match(s scope, subject, t *typ, depth int) string {
	var branches []string
	for i := 1 + w.IntN(3); i >= 0; i-- {
		text, bound := w.pattern(subject, min(i, 1)*3)
		branches = append(branches, text+" => "+w.expression(s.with(bound...), t, depth-w.IntN(2)))
	}
	return bracket("the %s (case %s of { %s })", t, w.annotated(s, subject, depth), strings.Join(branches, "; "))
}

func (w *writer) pattern(t *typ, depth int) (text string, bound []variable) {
	alternatives := t.alternatives()
	switch {
	case depth <= 0 || depth < 3 && w.chance(2):
	case len(alternatives) > 0:
		chosen := oneOf(w.chooser, alternatives...)
		text = bracket("%s", apply(chosen.name, chosen.fields, func(field *typ) string {
			inner, more := w.pattern(field, depth-1)
			bound = append(bound, more...)
			return inner
		}))
		if whole := w.fresh(t); w.chance(6) {
			return whole.name + "@" + text, append(bound, whole)
		}
		return text, bound
	case t == stringType || t == charType:
		return w.literal(t), nil
	case slices.Contains(wholeTypes, t):
		return fmt.Sprint(w.IntN(4)), nil
	}
	named := w.fresh(t)
	return named.name, []variable{named}
}

// construct makes an expression by the form of its type.
func (w *writer) construct(s scope, t *typ, depth int) string {
	part := func(inner *typ) string { return w.expression(s, inner, depth-1) }
	typed := func(inner *typ) string { return w.annotated(s, inner, depth-1) }
	switch other := w.someType(s); {
	case t.kind == scalar && depth <= 0:
		return w.literal(t)
	case t.kind == scalar:
		return w.operation(s, t, depth-1)
	case t.kind == function:
		bound := w.fresh(t.parts[0])
		return bracket(`\%s => %s`, bound.name, w.expression(s.with(bound), t.parts[1], depth-1))
	case t.kind == lazy:
		return bracket("the %s (Delay %s)", t, part(t.parts[0]))
	case t.kind == action:
		return w.block(s, t, depth-1)
	case t.kind == list && depth > 0 && w.chance(2):
		return oneOf(w.chooser,
			func() string {
				return bracket("map {f = List} %s %s", typed(arrow(other, t.parts[0])), typed(listOf(other)))
			},
			func() string { return bracket("List.filter %s %s", typed(arrow(t.parts[0], boolType)), typed(t)) },
			func() string { return bracket("List.take 5 (%s ++ %s)", typed(t), typed(t)) })()
	case t.kind == list && depth > -2 && w.chance(2):
		return "[" + part(t.parts[0]) + ", " + part(t.parts[0]) + "]"
	}
	chosen := t.alternatives()[0]
	if depth > -2 {
		chosen = oneOf(w.chooser, t.alternatives()...)
	}
	return bracket("%s", apply(chosen.name, chosen.fields, part))
}

// operation computes a scalar. Nothing here can stop the program, or make a value grow without bound.
func (w *writer) operation(s scope, t *typ, depth int) string {
	of := func(inner *typ) string { return w.annotated(s, inner, depth) }
	infix := func(inner *typ, operators ...string) string {
		return bracket("%s %s %s", of(inner), oneOf(w.chooser, operators...), of(inner))
	}
	whole, other := oneOf(w.chooser, wholeTypes...), w.someType(s)
	switch choice := w.IntN(6); {
	case t == boolType && choice < 2:
		return infix(t, "&&", "||", "==")
	case t == boolType:
		return infix(oneOf(w.chooser, whole, oneOf(w.chooser, otherScalars...)), "==", "/=", "<", "<=", ">", ">=")
	case t == stringType && choice < 3:
		return bracket("substr %d 12 %s", w.IntN(2), infix(t, "++"))
	case t == stringType:
		shown := of(oneOf(w.chooser, whole, doubleType, charType))
		return bracket("%s %s", oneOf(w.chooser, "show", "reverse $ show"), shown)
	case t == natType:
		return bracket("min 40 %s", infix(t, "+", "*", "`minus`"))
	case t == charType, choice == 0:
		return bracket("cast {to = %s} %s", t, of(whole))
	case t == doubleType:
		return infix(t, "+", "-", "*", "/")
	case t == intType && choice < 4 && isWeighed(other):
		return bracket("%s %s", oneOf(w.chooser, "weigh", "doubled"), of(other))
	case choice == 1:
		return bracket("%s %s nonZero %s", of(t), oneOf(w.chooser, "`div`", "`mod`"), of(t))
	case choice == 2:
		return bracket("cut (prim__%s_%s %s %d)", oneOf(w.chooser, "shl", "shr"), t, of(t), w.IntN(8))
	}
	return bracket("cut %s", infix(t, "+", "+", "-", "*", ".&.", ".|.", "`xor`"))
}

// block makes an action, whose effects show in what the program prints.
func (w *writer) block(s scope, t *typ, depth int) string {
	var steps []string
	for range max(0, min(depth+2, 1+w.IntN(3))) {
		other := w.someType(s)
		bound, number := w.fresh(other), w.annotated(s, intType, depth)
		switch choice := w.IntN(7); {
		case choice == 0 && t.monad != "IO":
			steps = append(steps, fmt.Sprintf("modify {stateType = Int} (+ %s)", number))
		case choice == 1 && t.monad == failingMonad:
			steps = append(steps, fmt.Sprintf("when (%s == 1) (left %q)", number, bound.name))
		case choice == 2:
			steps = append(steps, fmt.Sprintf("for_ %s %s", w.annotated(s, listOf(other), depth),
				w.annotated(s, arrow(other, actionOf(t.monad, intType)), depth)))
		case choice == 3:
			steps = append(steps, "printLn "+number)
		case choice == 4:
			bound.typ = intType
			steps, s = append(steps, fmt.Sprintf("%s <- bump %s", bound.name, number)), s.with(bound)
		default:
			steps = append(steps, bound.name+" <- "+w.annotated(s, actionOf(t.monad, other), depth))
			s = s.with(bound)
		}
	}
	last := fmt.Sprintf("pure {a = %s} %s", t.parts[0], w.expression(s, t.parts[0], depth))
	if depth > 0 && w.chance(2) {
		last = w.expression(s, t, depth)
	}
	return bracket("the %s (do { %s })", t, strings.Join(append(steps, last), "; "))
}
