package runtime

import "unicode/utf8"

// Finding a character of a string that is not ASCII. A search walks from the nearest known place: either end, or
// where the last one stopped. Once the walks in a string have cost as much as reading all of it, it gets milestones,
// and no later walk is longer than a stride. So any order of access takes amortised constant time.

const stride = 32

// place is a character's position, in characters and in bytes.
type place struct{ index, offset int }

// places is what a thread knows of one string.
type places struct {
	of   Value
	last place
	// walked sums the walks that were longer than a stride.
	walked int
	// milestones has the offset of every stride-th character, or is nil.
	milestones []uint32
}

// recentPlaces covers the strings that a thread has searched, the latest first.
type recentPlaces [16]*places

func (recent *recentPlaces) of(s Value) *places {
	i := 0
	for i < len(recent)-1 && recent[i] != nil && recent[i].of != s {
		i++
	}
	found := recent[i]
	if found == nil {
		found = new(places)
	}
	if found.of != s {
		*found = places{of: s}
	}
	copy(recent[1:], recent[:i])
	recent[0] = found
	return found
}

func (p place) distance(index int) int { return max(index-p.index, p.index-index) }

func (p place) walk(text string, index int) place {
	for ; p.index < index; p.index++ {
		for p.offset++; p.offset < len(text) && !utf8.RuneStart(text[p.offset]); {
			p.offset++
		}
	}
	for ; p.index > index; p.index-- {
		for p.offset--; !utf8.RuneStart(text[p.offset]); {
			p.offset--
		}
	}
	return p
}

func milestonesOf(s Value) []uint32 {
	milestones := make([]uint32, s.characters()/stride+1)
	var at place
	for i := range milestones {
		at = at.walk(s.Text(), i*stride)
		milestones[i] = uint32(at.offset)
	}
	return milestones
}

// offset is the position in bytes of a character of s, or of its end.
func (t *Thread) offset(s Value, index int) int {
	if s.isASCII() {
		return index
	}
	var from place
	if end := (place{s.characters(), len(s.Text())}); end.distance(index) < index {
		from = end
	}
	if from.distance(index) <= stride {
		return from.walk(s.Text(), index).offset
	}
	known := t.places.of(s)
	if known.last.distance(index) < from.distance(index) {
		from = known.last
	}
	if from.distance(index) > stride {
		if known.milestones == nil && known.walked > s.characters() {
			known.milestones = milestonesOf(s)
		}
		if known.milestones != nil {
			from = place{index / stride * stride, int(known.milestones[index/stride])}
		} else {
			known.walked += from.distance(index)
		}
	}
	known.last = from.walk(s.Text(), index)
	return known.last.offset
}
