# Shared by the scripts: installs packages, builds, and provides a display. Messages go to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

build_packages=(g++ cmake ninja-build ccache qt6-base-dev qt6-svg-dev libqt6opengl6-dev qt6-qpa-plugins libglm-dev
    libopenexr-dev libgdal-dev libhdf5-dev zlib1g-dev libassimp-dev libeigen3-dev libfast-float-dev
    libdeflate-dev libdraco-dev libmeshoptimizer-dev qt6-image-formats-plugins libegl-dev
    libgl1-mesa-dri fonts-dejavu-core)
# From Debian 13, the plugins that draw the icons are in a package of their own.
if grep -qs '^VERSION_CODENAME=' /etc/os-release && ! grep -qE '^VERSION_CODENAME=(bookworm|jammy|noble)' /etc/os-release; then
    build_packages+=(qt6-svg-plugins)
fi
display_packages=(xvfb xauth)
test_packages=("${display_packages[@]}" glslang-tools make qt6-l10n-tools python3-jsonschema desktop-file-utils
    shared-mime-info locales libtiff-dev gdal-bin)
engine_packages=(chromium zip mono-mcs mono-runtime spirv-cross python3 libglfw3-dev libepoxy-dev clang
    clang-format)

# need PACKAGE...: installs those that are missing. Without apt it lists them, and the build finds what it can.
need() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This system has no apt. If the build fails, install its equivalents of: $*" >&2
        return
    fi
    local missing=() package as_root=() present
    # One that a newer Debian has merged into another is listed among what that provides.
    present=$(dpkg-query -W -f='${Status}: ${Package}, ${Provides}\n' | sed -n 's/.* ok installed://p' | tr '\n,' '  ')
    for package in "$@"; do
        [[ $present == *" $package "* ]] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if [ "$(id -u)" != 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2 </dev/null
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        "${missing[@]}" >&2 </dev/null
}

# need_engines: the outside programs that run exports.
need_engines() {
    need "${engine_packages[@]}"
    command -v npm >/dev/null || need nodejs npm
    npm install --prefix "$root/tests/engines" --ignore-scripts --legacy-peer-deps --no-package-lock --no-audit --no-fund >&2
}

# configure [-DOPTION=VALUE...]
configure() {
    if [ $# -gt 0 ] || [ ! -f "$build/build.ninja" ]; then
        cmake -S "$root" -B "$build" -G Ninja --log-level=WARNING "$@" >&2 </dev/null
    fi
}

# compile TARGET...: silent when there is nothing to do.
compile() {
    cmake --build "$build" --target "$@" </dev/null |
        sed -u '/no work to do\|Re-checking globbed directories/d' >&2
}

# run_tests [CTEST ARGUMENTS]: ctest counts a class as passed if any of it ran, so the skipped parts are listed too.
run_tests() {
    local status=0
    with_display ctest --test-dir "$build" --output-on-failure --no-tests=error --parallel 2 "$@" || status=$?
    grep -ahs '^SKIP  ' "$build/Testing/Temporary/LastTest.log" | sed 's/undine:://' | sort -u || true
    return $status
}

# with_display COMMAND...
with_display() {
    if [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] || [ "$(uname)" = Darwin ]; then
        "$@"
    else
        xvfb-run --auto-servernum --server-args='-screen 0 2880x1800x24' "$@"
    fi
}
