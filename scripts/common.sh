# What the other scripts share. They run at the top of the tree.

export CGO_ENABLED=0 GOWORK=off
# Everything is built for this machine, whatever the environment or `go env -w` says.
unset GOOS GOARCH
if command -v go >/dev/null; then
	GOOS=$(GOTOOLCHAIN=local go env GOHOSTOS) GOARCH=$(GOTOOLCHAIN=local go env GOHOSTARCH)
	export GOOS GOARCH
fi

fail() {
	echo "error: $*" >&2
	exit 1
}

# step TITLE COMMAND...: runs the command, and shows how long it took.
step() {
	step_title=$1
	shift
	echo "$step_title"
	step_start=$(date +%s)
	"$@"
	echo "  done in $(($(date +%s) - step_start)) s"
}

sha256() {
	if command -v sha256sum >/dev/null; then sha256sum "$@"; else shasum -a 256 "$@"; fi
}

require_go() {
	advice="Gaian needs Go 1.26 or later: install it from https://go.dev/dl/"
	command -v go >/dev/null || fail "there is no \`go\` on the PATH. $advice"
	minor=$(GOTOOLCHAIN=local go version | sed 's/.*go1\.\([0-9]*\).*/\1/')
	[ "$minor" -ge 26 ] || fail "this is Go 1.$minor, which is too old. $advice"
}

build_seed() {
	require_go
	go build -trimpath -buildvcs=false -o build/bin/gaian-seed ./seed/cmd/gaian-seed
}

# source_hash CORE: a hash of src/, the runtime, and the library modules that the core in CORE has files for.
source_hash() {
	{
		find src -name '*.idr'
		find libs/runtime -name '*.go' ! -name '*_test.go'
		for file in "$1"/*.core; do
			path=$(basename "$file" .core | tr . /).idr
			for source in libs/*/"$path"; do
				if [ -f "$source" ]; then echo "$source"; fi
			done
		done
	} | LC_ALL=C sort | (set -f && IFS='
' && sha256 $(cat)) | sha256 | cut -d ' ' -f 1
}

# is_current CORE: whether the core in CORE was made from the sources as they are now.
is_current() {
	[ -f "$1/source-hash" ] && [ "$(cat "$1/source-hash")" = "$(source_hash "$1")" ]
}

# compile_sources DIR COMMAND...: runs a compiler on src/, with a cache under DIR.
compile_sources() {
	directory=$1
	shift
	GAIAN_LIBS=libs "$@" --source-dir src --build-dir "$directory/cache" --output-dir "$directory" src/Main.idr
}

# same_files A B WHAT: fails, naming the first file that differs between two directories.
same_files() {
	first=$( (cd "$1" && find . -type f && cd "$OLDPWD" && cd "$2" && find . -type f) | LC_ALL=C sort -u |
		while IFS= read -r file; do
			cmp -s "$1/$file" "$2/$file" || { echo "${file#./}" && break; }
		done)
	[ -z "$first" ] || fail "$3: $1/$first and $2/$first are not the same"
}

# install_compiler BINARY HASH: checks libs/ with the binary, and only then puts both in their places in build/.
install_compiler() {
	next=build/next/lib/gaian
	rm -rf build/next
	mkdir -p "$next" build/bin build/lib
	cp -R libs/* docs/reference/errors.md "$next"
	rm -rf "$next"/*/build "$next"/runtime/*_test.go
	echo "$2" >"$next/source-hash"
	# Those that the others import go first.
	for package in "$next/prelude/prelude.ipkg" "$next/base/base.ipkg" "$next"/*/*.ipkg; do
		GAIAN_LIBS=$next "$1" --quiet --typecheck "$package"
	done
	cp "$1" build/next/gaian
	rm -rf build/lib/gaian
	mv "$next" build/lib/gaian
	mv build/next/gaian build/bin/gaian
	rm -rf build/next
}

# replace_image CORE: makes the core in CORE the image, if the kernel accepts it.
replace_image() {
	build/bin/gaian-seed check "$1" >/dev/null
	rm -rf bootstrap
	cp -R "$1" bootstrap
}

# installation_root: sets root to the directory that DESTDIR and PREFIX name. Not every shell expands the tilde of
# `PREFIX=~/x` on make's command line.
installation_root() {
	prefix=${PREFIX:-/usr/local}
	case $prefix in
	/*) ;;
	'~' | '~/'*) prefix=$HOME${prefix#?} ;;
	*) fail "PREFIX must be an absolute path, unlike \`$prefix\`" ;;
	esac
	root=${DESTDIR:-}${prefix%/}
	case $root in -*) root=./$root ;; esac
}

# expect_own_libraries: fails if $root/lib/gaian, which is about to be removed, is not an installation's.
expect_own_libraries() {
	[ ! -e "$root/lib/gaian" ] || [ -f "$root/lib/gaian/source-hash" ] ||
		fail "$root/lib/gaian is not from an installation of Gaian, so it is left alone"
}

shells='bash zsh fish'

# completion_file SHELL: where under a prefix that shell looks for completions.
completion_file() {
	case $1 in
	bash) echo share/bash-completion/completions/gaian ;;
	zsh) echo share/zsh/site-functions/_gaian ;;
	fish) echo share/fish/vendor_completions.d/gaian.fish ;;
	esac
}
