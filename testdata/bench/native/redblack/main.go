// RedBlack is programs/RedBlack.idr as one would write it in Go. Its tree is persistent too.
package main

import "fmt"

type tree struct {
	red   bool
	left  *tree
	key   int64
	right *tree
}

func (t *tree) isRed() bool { return t != nil && t.red }

func rotated(a *tree, x int64, b *tree, y int64, c *tree, z int64, d *tree) *tree {
	return &tree{true, &tree{false, a, x, b}, y, &tree{false, c, z, d}}
}

func balance(red bool, l *tree, key int64, r *tree) *tree {
	switch {
	case red:
	case l.isRed() && l.left.isRed():
		return rotated(l.left.left, l.left.key, l.left.right, l.key, l.right, key, r)
	case l.isRed() && l.right.isRed():
		return rotated(l.left, l.key, l.right.left, l.right.key, l.right.right, key, r)
	case r.isRed() && r.left.isRed():
		return rotated(l, key, r.left.left, r.left.key, r.left.right, r.key, r.right)
	case r.isRed() && r.right.isRed():
		return rotated(l, key, r.left, r.key, r.right.left, r.right.key, r.right.right)
	}
	return &tree{red, l, key, r}
}

func (t *tree) with(key int64) *tree {
	switch {
	case t == nil:
		return &tree{red: true, key: key}
	case key < t.key:
		return balance(t.red, t.left.with(key), t.key, t.right)
	case key > t.key:
		return balance(t.red, t.left, t.key, t.right.with(key))
	}
	return t
}

func (t *tree) size() int {
	if t == nil {
		return 0
	}
	return t.left.size() + 1 + t.right.size()
}

func main() {
	total := 0
	for seed := int64(1); seed <= 8; seed++ {
		var filled *tree
		next := seed
		for range 200_000 {
			next = (next*1103515245 + 12345) % 2147483648
			root := filled.with(next / 4096)
			filled = &tree{false, root.left, root.key, root.right}
		}
		total += filled.size()
	}
	fmt.Println(total)
}
