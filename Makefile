SOURCES := $(shell find $(wildcard src libs seed bootstrap) -type f ! -name '*_test.go' ! -path '*/testdata/*' ! -path '*/build/*') go.mod

.PHONY: bootstrap test dev image verify lineage clean help
.NOTPARALLEL:

bootstrap: ## Build build/bin/gaian from the image, and compare the stages
	@scripts/bootstrap

build/bin/gaian: $(SOURCES)
	@scripts/bootstrap

test: build/bin/gaian ## Run every test, after a bootstrap if the compiler is out of date
	go test -gcflags=-d=checkptr ./...
	go test -count=1 -timeout 30m ./testdata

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
