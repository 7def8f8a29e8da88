# This has never run: see docs/platforms.md. The runners have no OpenGL 3.3, so the tests that draw are left out.
name: Windows and macOS

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: windows-2022, preset: msvc}
          - {os: macos-15, preset: macos}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 360 # the first run builds Qt and GDAL
    defaults:
      run:
        shell: bash
    env:
      PRESET: ${{ matrix.preset }}
      VCPKG_DEFAULT_BINARY_CACHE: ${{ github.workspace }}/build/vcpkg-cache
    steps:
      - uses: actions/checkout@v4
      - uses: ilammy/msvc-dev-cmd@v1
        if: runner.os == 'Windows'
      - run: brew install autoconf autoconf-archive automake libtool ninja
        if: runner.os == 'macOS'
      - uses: actions/cache/restore@v4
        id: libraries
        with:
          path: build/vcpkg-cache
          key: ${{ matrix.preset }}-${{ hashFiles('vcpkg.json') }}-${{ github.run_id }}
          restore-keys: ${{ matrix.preset }}-
      - name: Build
        run: |
          mkdir -p build/vcpkg-cache
          export VCPKG_ROOT=$VCPKG_INSTALLATION_ROOT
          cmake --preset "$PRESET"
          cmake --build --preset "$PRESET"
      - uses: actions/cache/save@v4
        if: always() # the libraries take hours, whatever fails after them
        with:
          path: build/vcpkg-cache
          key: ${{ steps.libraries.outputs.cache-primary-key }}
      - name: Test
        run: ctest --preset "$PRESET" --label-exclude 'display|games'
      - name: Package
        run: cpack --config "build/$PRESET/CPackConfig.cmake" -B build/packages
      - uses: actions/upload-artifact@v4
        with:
          name: undine-${{ matrix.preset }}
          path: |
            build/packages/*.zip
            build/packages/*.dmg
