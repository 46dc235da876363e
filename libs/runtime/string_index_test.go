package runtime

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestAnyOrderOfAccessFindsTheRightCharacters(t *testing.T) {
	random, thread, alphabet := rand.New(rand.NewPCG(1, 2)), new(Thread), []rune("añ→😀")
	// Some strings start at one address, and there are more than a thread remembers.
	var texts []Value
	for _, length := range []int{1, 31, 32, 33, 64, 65, 96, 500, 1024, 4099} {
		characters := make([]rune, length)
		for i := range characters {
			characters[i] = alphabet[random.IntN(len(alphabet))]
		}
		whole := String(string(characters))
		texts = append(texts, whole, StrTail(whole), StrSubstr(thread, Int(0), Int(int64(length*3/4)), whole))
	}
	for range 2000 {
		s := texts[random.IntN(len(texts))]
		characters := []rune(s.Text())
		for range random.IntN(20) {
			from := random.IntN(len(characters) + 1)
			to := from + random.IntN(len(characters)-from+1)
			got := StrSubstr(thread, Int(int64(from)), Int(int64(to-from)), s)
			if got.Text() != string(characters[from:to]) {
				t.Fatalf("characters %d to %d of %q are %q", from, to, s.Text(), got.Text())
			}
		}
	}
}

func TestIndexingFromBothEndsWalksInLinearTime(t *testing.T) {
	const length = 100000
	thread := new(Thread)
	texts := []Value{String(strings.Repeat("é", length)), String(strings.Repeat("語", length))}
	for i := range int64(length) {
		for _, s := range texts {
			StrIndex(thread, s, Int(i))
			StrIndex(thread, s, Int(length-1-i))
		}
	}
	for _, s := range texts {
		if known := thread.places.of(s); known.walked == 0 || known.walked > 2*length {
			t.Errorf("the long walks come to %d characters, in a string of %d", known.walked, length)
		}
	}
}
