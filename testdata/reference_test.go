package stories

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	limitRow    = regexp.MustCompile("(?m)^\\|.*\\| ([\\d,]+) \\|.*\\| `([\\w.]+)\\.(\\w+)` \\|$")
	moduleName  = regexp.MustCompile("`((?:" + strings.Join(layers, "|") + ")(?:\\.[A-Z]\\w*)+)`")
	keywordRule = regexp.MustCompile(`(?m)^ +reserved "(\w+)" = True$`)
	optionRule  = regexp.MustCompile(`(?m)^(?:optionRule .* |  )"(\w+)" =`)
	atomRule    = regexp.MustCompile(`(?m)^pragmaAtom .* "(\w+)" =`)
)

func sourceOf(module string) string {
	return filepath.Join("..", "src", strings.ReplaceAll(module, ".", "/")+".idr")
}

// matchesIn gives every match in a file, which must have some.
func matchesIn(t *testing.T, pattern *regexp.Regexp, path string) [][]string {
	t.Helper()
	matches := pattern.FindAllStringSubmatch(readFile(t, path), -1)
	if len(matches) == 0 {
		t.Errorf("nothing in %s matches %s", path, pattern)
	}
	return matches
}

func TestManualHasTheLimitsOfTheSource(t *testing.T) {
	for _, row := range matchesIn(t, limitRow, filepath.Join("..", "docs", "reference", "limits.md")) {
		definition := row[3] + " = " + strings.ReplaceAll(row[1], ",", "")
		if !strings.Contains(readFile(t, sourceOf(row[2])), "\n"+definition+"\n") {
			t.Errorf("%s lacks `%s`", row[2], definition)
		}
	}
}

func TestManualHasTheWordsOfTheParser(t *testing.T) {
	for _, words := range []struct {
		rule                 *regexp.Regexp
		module, prefix, page string
	}{
		{keywordRule, "Syntax.Token", "", "syntax.md"},
		{optionRule, "Syntax.Parse.Pragma", "%", "pragmas.md"},
		{atomRule, "Syntax.Parse.Expression", "%", "pragmas.md"},
	} {
		page := readFile(t, "..", "docs", "reference", words.page)
		for _, match := range matchesIn(t, words.rule, sourceOf(words.module)) {
			if word := words.prefix + match[1]; !regexp.MustCompile("`" + word + "[ `]").MatchString(page) {
				t.Errorf("%s lacks `%s`", words.page, word)
			}
		}
	}
}

func TestManualNamesRealModules(t *testing.T) {
	for _, path := range pages(t) {
		for _, match := range moduleName.FindAllStringSubmatch(readFile(t, path), -1) {
			if _, err := os.Stat(sourceOf(match[1])); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
	}
}
