name: verify
# A filter on paths does not apply to tags, so this runs for every tag, and on a branch when the image changes.
on:
  push:
    branches: ["**"]
    tags: ["**"]
    paths: ["bootstrap/**"]
permissions:
  contents: read
jobs:
  verify:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version: "1.26"
      - run: make verify
      - uses: actions/upload-artifact@v4
        with:
          name: SHA256SUMS
          path: build/SHA256SUMS
