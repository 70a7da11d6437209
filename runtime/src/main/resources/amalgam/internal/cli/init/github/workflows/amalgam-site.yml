# Under Settings, Pages, set the source to GitHub Actions.
name: Publish the site

on:
  push:
    branches: [main, master]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages

env:
  AMALGAM_URL: ${{ vars.AMALGAM_URL }}
  AMALGAM_SHA256: ${{ vars.AMALGAM_SHA256 }}

defaults:
  run:
    shell: bash
    working-directory: PROJECT

jobs:
  build:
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
      - name: Write the site, with what changed since the last tag
        run: |
          tag=$(git describe --tags --abbrev=0 HEAD^ 2>/dev/null || true)
          amalgam site --out "$RUNNER_TEMP/site" ${tag:+"--since=$tag"}
      - uses: actions/upload-pages-artifact@v4
        with:
          path: ${{ runner.temp }}/site

  deploy:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
