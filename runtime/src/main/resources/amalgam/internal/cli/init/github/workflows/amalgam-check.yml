name: Check the parts

on:
  push:
    branches: [main, master]
  pull_request:

permissions:
  contents: read

env:
  AMALGAM_URL: ${{ vars.AMALGAM_URL }}
  AMALGAM_SHA256: ${{ vars.AMALGAM_SHA256 }}

defaults:
  run:
    shell: bash
    working-directory: PROJECT

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          lfs: true
          submodules: recursive
          persist-credentials: false
      - run: bash "$GITHUB_WORKSPACE/.github/install-amalgam.sh"
      - name: Put what changed into the summary
        if: github.event_name == 'pull_request'
        # The pull request may be mending a script that fails in its base.
        continue-on-error: true
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
          XDG_CACHE_HOME: ${{ runner.temp }}/cache
        run: amalgam diff "${BASE:0:12}...HEAD" --markdown >>"$GITHUB_STEP_SUMMARY"
      - name: Attach its pictures, which a summary cannot show
        if: github.event_name == 'pull_request'
        uses: actions/upload-artifact@v7
        with:
          name: pictures-of-changes
          path: ${{ runner.temp }}/cache/amalgam/diff/*/*.png
          if-no-files-found: ignore
      - name: Verify the exports
        run: |
          amalgam verify
          shopt -s nullglob
          for sidecars in exports/*/meta; do
            amalgam verify --variant "$(basename "${sidecars%/meta}")"
          done
      - name: Check for printing and assembly
        if: ${{ !cancelled() }}
        run: amalgam check
