package generated

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

const imports = `import Control.Monad.Either
import Control.Monad.State
import Data.Bits
import Data.IORef
import Data.List
import Debug.Trace

`

// preamble is what every program has. The counter is a constant, so it is made once.
const preamble = `public export
interface Weigh a where
  weigh : a -> Int
  blend : a -> a -> a
  doubled : a -> Int
  doubled x = weigh x + weigh (blend x x)

export
Weigh Int where
  weigh x = x
  blend x y = x * 31 + y

export
Weigh a => Weigh (List a) where
  weigh = foldr (\x, rest => weigh x + 3 * rest) 1
  blend = zipWith blend

export
Weigh a => Weigh b => Weigh (a, b) where
  weigh (x, y) = weigh x - weigh y
  blend (x, y) (z, w) = (blend z x, blend y w)

export
nonZero : Num a => Eq a => a -> a
nonZero x = if x == 0 then 3 else x

export
cut : Cast a Integer => Num a => a -> a
cut x = if abs (the Integer (cast x)) > 1000000000000000000000000000000 then 7 else x

counter : IORef Int
counter = unsafePerformIO (newIORef 0)

export
bump : HasIO io => Int -> io Int
bump step = modifyIORef counter (+ step) >> readIORef counter

`

// isWeighed says whether a type implements Weigh.
func isWeighed(t *typ) bool {
	if t.kind == list || t.kind == pair {
		return !slices.ContainsFunc(t.parts, func(part *typ) bool { return !isWeighed(part) })
	}
	return t == intType || t.kind == data || t.kind == parameter
}

const (
	dataCount = 4
	// A function calls only those of earlier layers, and itself.
	layers, layerSize = 3, 6
)

// author makes one program.
type author struct {
	chooser
	types     []*typ
	functions []variable
	names     int
}

func (a *author) writer(callable []variable, calls int) *writer {
	return &writer{a.chooser, a.types, callable, calls, &a.names}
}

// dataDeclarations adds a type, with methods that may use those of the types before it.
func (a *author) dataDeclarations(name string) string {
	made, w := a.dataType(name, a.types), a.writer(nil, 0)
	text := made.declaration() + fmt.Sprintf("\nexport\nWeigh %s where\n", made)
	for i, c := range made.constructors {
		var fields scope
		left := apply(c.name, c.fields, func(field *typ) string {
			bound := w.fresh(field)
			if field != made {
				fields = append(fields, bound)
			}
			return bound.name
		})
		text += fmt.Sprintf("  weigh (%s) = %d + %s\n", left, i, w.expression(fields, intType, 2))
	}
	a.types = append(a.types, made)
	return text + "  blend x y = if weigh x < weigh y then x else y\n\n"
}

// definition adds a function that is plain, polymorphic or recursive.
func (a *author) definition(name string, callable []variable) string {
	defined := variable{name: name, typ: a.anyType(a.types, 2)}
	if len(callable) > 0 && a.chance(2) {
		defined.typ = instantiate(oneOf(a.chooser, callable...).typ, intType)
	}
	for range a.IntN(4) {
		defined.parameters = append(defined.parameters, a.anyType(a.types, 2))
	}
	signature, recursive := "", a.chance(2)
	if a.chance(5) {
		signature, defined.typ = "Weigh a => ", parameterType
		defined.parameters = append([]*typ{parameterType, listOf(parameterType)}, defined.parameters...)
	}
	if recursive {
		signature += "Nat -> "
	}
	for _, p := range defined.parameters {
		signature += p.text + " -> "
	}
	hint := oneOf(a.chooser, "", "", "%inline\n", "%noinline\n")
	text := fmt.Sprintf("%sexport\n%s : %s%s\n", hint, name, signature, defined.typ)
	if recursive {
		again := variable{name + " fuel", defined.parameters, defined.typ}
		text += a.clauses(name+" (S fuel)", defined, callable, &again) + a.clauses(name+" Z", defined, callable, nil)
		defined.name += " 3"
	} else {
		text += a.clauses(name, defined, callable, nil)
	}
	a.functions = append(a.functions, defined)
	return text + "\n"
}

// clauses ends with one that matches anything.
func (a *author) clauses(head string, defined variable, callable []variable, again *variable) (text string) {
	for remaining := min(len(defined.parameters), a.IntN(3)); remaining >= 0; remaining-- {
		w := a.writer(callable, 2)
		var s scope
		left := apply(head, defined.parameters, func(p *typ) string {
			pattern, bound := w.pattern(p, min(remaining, 1)*(2+a.IntN(2)))
			s = s.with(bound...)
			return pattern
		})
		if again == nil {
			text += left + " = " + w.expression(s, defined.typ, 3) + "\n"
		} else {
			text += left + " = " + w.recursion(s, *again) + "\n"
		}
	}
	return text
}

// recursion makes a body around one call of the function itself, in one of the places that become loops or do not.
func (w *writer) recursion(s scope, again variable) string {
	t := again.typ
	call := bracket("%s", apply(again.name, again.parameters, func(p *typ) string { return w.annotated(s, p, 1) }))
	switch last := t.alternatives(); {
	case w.chance(4):
		return bracket("if %s then %s else %s", w.annotated(s, boolType, 2), call, w.expression(s, t, 2))
	case w.chance(4):
	case slices.Contains(wholeTypes, t):
		return bracket("%s + %s", w.annotated(s, t, 2), call)
	case t.kind == action:
		return bracket("%s >>= \\_ => %s", w.annotated(s, t, 2), call)
	case len(last) > 0 && slices.Contains(last[len(last)-1].fields, t):
		chosen := last[len(last)-1]
		return apply(chosen.name, chosen.fields, func(field *typ) string {
			if field == t {
				return call
			}
			return w.expression(s, field, 2)
		})
	}
	result := w.fresh(t)
	return w.let(s, result, call, t, 3)
}

// observe makes an action that prints all that can be seen of a value. What may do work is made to do it twice.
func (w *writer) observe(value string, t *typ, depth int) string {
	named := w.fresh(t)
	inner := func(part *typ) string {
		bound := w.fresh(part)
		return bracket(`\%s : %s => %s`, bound.name, part, w.observe(bound.name, part, depth))
	}
	var body string
	switch v := named.name; t.kind {
	case scalar:
		return bracket("printLn {io = IO} (the %s %s)", t, value)
	case list, maybe:
		body = fmt.Sprintf(`putStrLn "some" >> traverse_ %s %s`, inner(t.parts[0]), v)
	case pair:
		body = w.observe("(fst "+v+")", t.parts[0], depth) + " >> " + w.observe("(snd "+v+")", t.parts[1], depth)
	case function:
		body = fmt.Sprintf("for_ [%s, %s] (%s . %s)",
			w.annotated(nil, t.parts[0], 1), w.annotated(nil, t.parts[0], 0), inner(t.parts[1]), v)
	case lazy:
		body = fmt.Sprintf(`for_ [(), ()] (\_ => %s (force %s))`, inner(t.parts[0]), v)
	case action:
		body = fmt.Sprintf("for_ [(), ()] (\\_ => "+map[string]string{
			"IO":         "%s >>= %s",
			stateMonad:   `runStateT 1 %s >>= \(s, x) => printLn s >> %s x`,
			failingMonad: `runStateT 1 (runEitherT %s) >>= \(s, x) => printLn s >> either putStrLn %s x`,
		}[t.monad]+")", v, inner(t.parts[0]))
	default:
		body = w.observeData(v, t, depth)
	}
	return bracket("let %s : %s = %s in the (IO ()) (%s)", named.name, t, value, body)
}

func (w *writer) observeData(value string, t *typ, depth int) string {
	if depth == 0 {
		return "printLn (weigh " + value + ")"
	}
	var branches []string
	for _, c := range t.constructors {
		steps := fmt.Sprintf("putStrLn %q", c.name)
		left := apply(c.name, c.fields, func(field *typ) string {
			bound := w.fresh(field)
			steps += " >> " + w.observe(bound.name, field, depth-1)
			return bound.name
		})
		branches = append(branches, left+" => "+steps)
	}
	return fmt.Sprintf("case %s of { %s }", value, strings.Join(branches, "; "))
}

// program gives the text of two modules, so that calls cross between Go packages too.
func program(random *rand.Rand) (library, main string) {
	a := &author{chooser: chooser{random}}
	library, main = "module Library\n\n"+imports+preamble, "import Library\n"+imports
	for i := range dataCount {
		library += a.dataDeclarations(fmt.Sprint("D", i))
	}
	for layer := range layers {
		callable, text := slices.Clone(a.functions), ""
		for range layerSize {
			text += a.definition(fmt.Sprint("f", len(a.functions)), callable)
		}
		if layer == 0 {
			library += text
		} else {
			main += text
		}
	}
	main += "main : IO ()\nmain = do\n"
	for _, f := range a.functions {
		w := a.writer(nil, 0)
		argument := oneOf(a.chooser, intType, pairOf(a.types[0], listOf(intType)), oneOf(a.chooser, a.types...))
		call := bracket("%s", apply(f.name, f.parameters, func(p *typ) string {
			return w.annotated(nil, instantiate(p, argument), 1)
		}))
		main += fmt.Sprintf("  putStrLn %q\n", f.name)
		if len(f.parameters) == 0 {
			// The seed may put a constant off until a part of it is needed, which a trace would show. Storing it
			// needs all of it.
			main += fmt.Sprintf("  _ <- newIORef {a = %s} %s\n", f.typ, call)
		}
		main += "  " + w.observe(call, instantiate(f.typ, argument), 1) + "\n"
	}
	return library, main + "  putStrLn \"end\"\n"
}
