SOURCES := $(shell find $(wildcard src libs seed bootstrap) -type f \
	! -name '*_test.go' ! -path '*/testdata/*' ! -path '*/build/*')

# With the settings of the bootstrap, the tests need not compile Go's standard library a second time.
SHARED := CGO_ENABLED=0 GOFLAGS=-trimpath

.PHONY: bootstrap test bench install uninstall dist dev image verify lineage clean help
.NOTPARALLEL:

bootstrap: ## Build build/bin/gaian from the image, and compare the stages
	@scripts/bootstrap

build/bin/gaian: $(SOURCES) go.mod docs/reference/errors.md
	@scripts/bootstrap

test: build/bin/gaian ## Run every test, after a bootstrap if the compiler is out of date
	$(SHARED) go test -gcflags=-d=checkptr ./...
	$(SHARED) go test -count=1 -timeout 1h ./testdata ./testdata/generated

bench: build/bin/gaian ## Time the compiler and its programs (ONLY=regexp to choose; see docs/reference/performance.md)
	@go run ./testdata/bench

# The scripts read PREFIX and DESTDIR from the environment, where make puts them, so no shell parses a path.
install: build/bin/gaian ## Install under PREFIX (default /usr/local), inside DESTDIR if that is set
	@scripts/install

uninstall: ## Remove what `make install` put under PREFIX
	@scripts/uninstall

dist: build/bin/gaian ## Pack an installation that can be unpacked anywhere, in build/dist/
	@scripts/dist

dev: ## Rebuild build/bin/gaian with the last bootstrapped compiler
	@scripts/dev

image: ## Refresh bootstrap/ from src/
	@scripts/image

verify: ## Check the image, and that src/ reproduces it and the binaries
	@scripts/verify

lineage: ## Rebuild each image in git history from the one before (FROM=commit to start later)
	@scripts/lineage $(FROM)

clean: ## Remove build/
	rm -rf build

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-12s %s\n", $$1, $$2 }' Makefile
