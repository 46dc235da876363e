//go:build unix

package main

import (
	"fmt"
	"strings"
)

// stressInput makes a valid module that grows in step with a size.
type stressInput struct {
	name      string
	usualSize int
	text      func(size int) string
}

var stressInputs = []stressInput{
	{"definitions", 100, definitions},
	{"long_do", 100, longDo},
	{"wide_record", 30, wideRecord},
	{"big_enum", 50, bigEnum},
	{"long_vect", 100, longVect},
	{"evaluation", 200, evaluation},
}

const hello = "main : IO ()\nmain = putStrLn \"hello\"\n"

// repeated joins copies of a template. In copy i, from 0, THIS stands for i and NEXT for i + 1.
func repeated(count int, template, separator string) string {
	copies := make([]string, count)
	for i := range copies {
		copies[i] = strings.NewReplacer("THIS", fmt.Sprint(i), "NEXT", fmt.Sprint(i+1)).Replace(template)
	}
	return strings.Join(copies, separator)
}

// definitions is ordinary code: small functions with interfaces, case, where and list sugar.
func definitions(size int) string {
	const first = "step0 : List a -> Maybe (a, Nat)\nstep0 _ = Nothing\n"
	return first + repeated(size, `stepNEXT : Ord a => Num a => List a -> Maybe (a, Nat)
stepNEXT xs = case filter (> NEXT) (map (+ 1) xs) of
    [] => stepTHIS xs
    y :: ys => do (z, k) <- stepTHIS ys
                  pure (pick y z, S k)
  where
    pick : a -> a -> a
    pick p q = if p < q then p * 2 else sum [p, q, 1]
`, "")
}

// longDo is one block of binds, each using the one before.
func longDo(size int) string {
	const opening = "bump : Int -> IO Int\nbump x = pure (x + 1)\nmain : IO ()\nmain = do\n  x0 <- bump 0\n"
	return opening + repeated(size, "  xNEXT <- bump xTHIS\n", "") + fmt.Sprintf("  printLn x%d\n", size)
}

// wideRecord is a record of many fields, and an update of its last.
func wideRecord(size int) string {
	return fmt.Sprintf("record Wide where\n  constructor MkWide\n%stouch : Wide -> Wide\ntouch = { field%d := 0 }\n",
		repeated(size, "  fieldTHIS : Int\n", ""), size-1)
}

// bigEnum is equality on many constructors: a clause for each, and one for the rest.
func bigEnum(size int) string {
	return fmt.Sprintf("data Code = %s\ntotal\nsame : Code -> Code -> Bool\n%ssame _ _ = False\n",
		repeated(size, "CTHIS", " | "), repeated(size, "same CTHIS CTHIS = True\n", ""))
}

// longVect is a literal whose constructors are overloaded.
func longVect(size int) string {
	return fmt.Sprintf("import Data.Vect\ntable : Vect %d Int\ntable = [%s]\n", size, repeated(size, "THIS", ", "))
}

// evaluation is a proof that takes about a hundred reductions for each unit of size.
func evaluation(size int) string {
	return fmt.Sprintf(`data U = O | I U
add : U -> U -> U
add O y = y
add (I x) y = I (add x y)
mul : U -> U -> U
mul O _ = O
mul (I x) y = add y (mul x y)
even : U -> Bool
even O = True
even (I O) = False
even (I (I x)) = even x
unary : Nat -> U
unary Z = O
unary (S k) = I (unary k)
fact : even (mul (unary %d) (unary 100)) = True
fact = Refl
`, size)
}
