# On the three systems: all tests in a default clone, the window tests under real Electron, and each installer's app.
name: desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, display: xvfb-run --auto-servernum --server-args="-screen 0 1920x1200x24" }
          - { os: macos-latest }
          - { os: windows-latest }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 120
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci
      - run: npm test
      - run: npx install-electron
      - name: Window tests under Electron
        run: ${{ matrix.display }} npx vitest run --project built --no-file-parallelism test/window
        env: { FLYING_CLOCK_TEST_HOST: electron }
      - name: Installers
        run: npm run dist
        env: { CSC_IDENTITY_AUTO_DISCOVERY: 'false' }
      - name: Install the deb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update && sudo apt-get install --yes ./dist/*.deb
          echo 'FLYING_CLOCK_TEST_APP=/usr/bin/flying-clock' >> "$GITHUB_ENV"
      - name: Mount the dmg
        if: runner.os == 'macOS'
        run: |
          hdiutil attach dist/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/dmg"
          echo "FLYING_CLOCK_TEST_APP=$RUNNER_TEMP/dmg/Flying Clock.app/Contents/MacOS/Flying Clock" >> "$GITHUB_ENV"
      - name: Run the Windows installer
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process (Get-Item dist/*.exe).FullName -ArgumentList /S -Wait
          "FLYING_CLOCK_TEST_APP=$env:ProgramFiles\Flying Clock\Flying Clock.exe" >> $env:GITHUB_ENV
      - name: Start the installed app
        run: ${{ matrix.display }} npx vitest run --project install installed-app
      - name: Start the AppImage
        if: runner.os == 'Linux'
        # Ubuntu denies an AppImage the user namespaces that the sandbox needs, and the app would refuse to start.
        run: |
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
          export FLYING_CLOCK_TEST_APP=$(realpath dist/*.AppImage)
          ${{ matrix.display }} npx vitest run --project install installed-app
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ matrix.os }}
          if-no-files-found: error
          path: |
            dist/*.AppImage
            dist/*.deb
            dist/*.dmg
            dist/*.exe
