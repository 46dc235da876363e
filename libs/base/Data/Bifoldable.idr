||| The everyday folds, for containers with two kinds of element.
module Data.Bifoldable

%default total

||| `bifoldl` with effectful steps.
public export
bifoldlM : Monad m => Bifoldable p =>
           (f : a -> b -> m a) -> (g : a -> c -> m a) -> (init : a) -> (input : p b c) -> m a
bifoldlM left right start =
  bifoldl (\before, x => before >>= \soFar => left soFar x) (\before, y => before >>= \soFar => right soFar y)
          (pure start)

||| Maps both kinds of element into a monoid, and combines the results.
public export
biconcatMap : Monoid m => Bifoldable p => (a -> m) -> (b -> m) -> p a b -> m
biconcatMap left right = bifoldMap left right

||| Combines all the elements.
public export
biconcat : Monoid m => Bifoldable p => p m m -> m
biconcat = bifoldr (<+>) (<+>) neutral

||| Whether all are true.
public export
biand : Bifoldable p => p (Lazy Bool) (Lazy Bool) -> Bool
biand = bifoldl (&&) (&&) True

||| Whether any is true.
public export
bior : Bifoldable p => p (Lazy Bool) (Lazy Bool) -> Bool
bior = bifoldl (||) (||) False

||| Whether some element passes its test.
public export
biany : Bifoldable p => (a -> Bool) -> (b -> Bool) -> p a b -> Bool
biany left right = bifoldl (\found, x => found || left x) (\found, y => found || right y) False

||| Whether every element passes its test.
public export
biall : Bifoldable p => (a -> Bool) -> (b -> Bool) -> p a b -> Bool
biall left right = bifoldl (\holds, x => holds && left x) (\holds, y => holds && right y) True

||| Adds up the elements, from the right.
public export
bisum : Num a => Bifoldable p => p a a -> a
bisum = bifoldr (+) (+) 0

||| Adds up the elements, from the left.
export
bisum' : Num a => Bifoldable p => p a a -> a
bisum' = bifoldl (+) (+) 0

||| Multiplies the elements, from the right.
public export
biproduct : Num a => Bifoldable p => p a a -> a
biproduct = bifoldr (*) (*) 1

||| Multiplies the elements, from the left.
export
biproduct' : Num a => Bifoldable p => p a a -> a
biproduct' = bifoldl (*) (*) 1

||| Runs an action on each element, for its effect alone.
public export
bitraverse_ : (Bifoldable p, Applicative f) => (a -> f x) -> (b -> f y) -> p a b -> f ()
bitraverse_ left right = bifoldr (\one, rest => left one *> rest) (\other, rest => right other *> rest) (pure ())

||| Runs each action, for its effect alone.
public export
bisequence_ : Applicative f => Bifoldable p => p (f a) (f b) -> f ()
bisequence_ = bitraverse_ id id

||| `bitraverse_`, with the container first.
public export
bifor_ : (Bifoldable p, Applicative f) => p a b -> (a -> f x) -> (b -> f y) -> f ()
bifor_ input left right = bitraverse_ left right input

||| Makes an alternative of each element, and joins them with `<|>`.
public export
bichoiceMap : (Bifoldable p, Alternative f) => (a -> f x) -> (b -> f x) -> p a b -> f x
bichoiceMap left right input =
  force (bifoldr {acc = Lazy (f x)} (\one, rest => Delay (left one <|> rest))
                 (\other, rest => Delay (right other <|> rest)) (Delay empty) input)

||| Joins all the alternatives with `<|>`.
public export
bichoice : Alternative f => Bifoldable p => p (Lazy (f a)) (Lazy (f a)) -> f a
bichoice options = bichoiceMap force force options
