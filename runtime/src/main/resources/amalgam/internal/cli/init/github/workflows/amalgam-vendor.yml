# It fails when a copy is damaged, or when its original has changed: 'amalgam vendor update' then moves the pin.
name: Check vendored files

on:
  schedule:
    - cron: '17 2 * * 1'
  workflow_dispatch:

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
  vendor:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          lfs: true
          submodules: recursive
          persist-credentials: false
      - run: bash "$GITHUB_WORKSPACE/.github/install-amalgam.sh"
      - name: Compare the copies with their checksums
        run: amalgam vendor verify
      - name: Compare them with upstream
        env:
          GITHUB_API_TOKEN: ${{ secrets.VENDOR_TOKEN || github.token }}
        run: amalgam vendor check
