name: Release

# A version's tag gets a draft release with both archives. Run by hand, this only builds and tries them.
on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 240
    steps:
      - uses: actions/checkout@v7
      - name: Let git read a checkout that another user made
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/cache@v5
        with:
          path: build/windows/occt
          key: occt-windows-${{ hashFiles('tools/windows/build-occt') }}
      - run: bin/package --windows
      # The archive for Linux starts faster with this Java than with Debian's.
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
      - run: bin/package
      - uses: actions/upload-artifact@v7
        with:
          name: archives
          path: |
            build/package/*.tar.gz
            build/package/*.zip
            build/windows/occt/source/*
          if-no-files-found: error

  windows:
    needs: package
    runs-on: windows-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: archives
          path: build
      - run: python tools/windows/try_archive.py (Get-Item build/package/*.zip)
        env:
          PYTHONUTF8: 1

  publish:
    if: github.ref_type == 'tag'
    needs: windows
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: archives
      # The LGPL has the kernel's source offered where the archive is.
      - run: gh release create "$GITHUB_REF_NAME" --draft --title "Amalgam $GITHUB_REF_NAME" --notes '' package/* windows/occt/source/*
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
