name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian 12 has the OpenCASCADE that made the committed exports, and its glibc is the oldest that the archive needs.
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - name: Let git read a checkout that another user made
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bin/test
      - run: bin/package
      - uses: actions/upload-artifact@v7
        with:
          name: amalgam-linux
          path: build/package/*.tar.gz
          if-no-files-found: error
