name: Desktop

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 20, cache: npm }
      - run: .ci/run

  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {
              os: ubuntu-latest,
              app: release/linux-unpacked/hedgeway,
              display: xvfb-run -a -s "-screen 0 1920x1200x24",
            }
          - { os: windows-latest, app: release/win-unpacked/Hedgeway.exe }
          - { os: macos-latest, app: release/mac-arm64/Hedgeway.app/Contents/MacOS/Hedgeway }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        # PowerShell drops the "--" before a script's arguments.
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24, cache: npm }
      - run: npm ci

      - name: Build the installers
        run: npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ matrix.os }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.deb
            release/*.AppImage
          if-no-files-found: error

      # Playwright reaches the main process through Node's inspector, which a fuse turns off in the installers.
      - name: Package the same app with its inspector on
        run: npm run package -- --dir -c.electronFuses.enableNodeCliInspectArguments=true
      - name: Allow Chromium's sandbox
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Run the end-to-end tests in it
        run: ${{ matrix.display }} npm test -- --project e2e
        env:
          HEDGEWAY_APP: ${{ matrix.app }}
          HEDGEWAY_BUILT: 1

      - name: Install from npm pack and from git
        if: ${{ !cancelled() }}
        run: npm run check-install

  release:
    if: startsWith(github.ref, 'refs/tags/')
    needs: [checks, desktop]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with: { path: installers, merge-multiple: true }
      - name: Draft a release
        run: gh release create "$GITHUB_REF_NAME" installers/* --draft --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
