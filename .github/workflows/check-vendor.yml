name: Check vendored files

on:
  schedule:
    - cron: '0 2 * * *'
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

concurrency: check-vendor

jobs:
  check:
    runs-on: ubuntu-latest
    # The same system as the tests, so that exports change only where a vendored file does.
    container: node:20-bookworm
    timeout-minutes: 60
    env:
      SITE_DIR: ${{ vars.SITE_DIR || 'website/src/data/components' }}
      GITHUB_API_TOKEN: ${{ secrets.VENDOR_TOKEN || github.token }}
    # One failing entry or part must not hold back the others, so failures count only in the last step.
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Let git read a checkout that another user made
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - name: Build Amalgam
        run: bin/amalgam --version
      - name: Scan the component files
        id: scan
        continue-on-error: true
        run: if [ -d "$SITE_DIR" ]; then bin/amalgam vendor scan --site-dir "$SITE_DIR"; fi
      - name: Compare with upstream
        id: check
        continue-on-error: true
        run: bin/amalgam vendor check --output build/vendor-report.json
      - name: See whether an entry is out of date or new
        id: report
        run: |
          node -p "'behind=' + require('./build/vendor-report.json').entries.some(
            (entry) => entry.result === 'out-of-date' || !entry.pinned_sha)" >>"$GITHUB_OUTPUT"
      - name: Move the pins
        id: update
        if: steps.report.outputs.behind == 'true'
        continue-on-error: true
        run: bin/amalgam vendor update --sync-site
      - name: Rebuild the exports
        id: build
        if: steps.report.outputs.behind == 'true'
        continue-on-error: true
        run: bin/exports
      - name: Open the pull request, or refresh the open one
        if: steps.report.outputs.behind == 'true'
        uses: peter-evans/create-pull-request@v8
        with:
          branch: update-vendored-files
          delete-branch: true
          commit-message: Update vendored files
          title: Update vendored files
          body: |
            Vendored files are new or have changed upstream. The manifest's diff gives their commits and licences.

            - `amalgam vendor update --sync-site`: ${{ steps.update.outcome }}
            - `bin/exports`: ${{ steps.build.outcome }}
      - name: Fail if something could not be scanned, checked, updated or built
        if: >-
          steps.scan.outcome == 'failure' || steps.update.outcome == 'failure' || steps.build.outcome == 'failure' ||
          (steps.check.outcome == 'failure' && steps.report.outputs.behind != 'true')
        run: exit 1
