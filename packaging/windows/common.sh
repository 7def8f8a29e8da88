# Shared by the scripts that build for Windows.
# shellcheck shell=bash disable=SC2034 # the scripts use these
# shellcheck source=scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../scripts/common.sh"

export UNDINE_WINDOWS_LIBRARIES=${UNDINE_WINDOWS_LIBRARIES:-${XDG_CACHE_HOME:-$HOME/.cache}/undine/mingw}
sources=$UNDINE_WINDOWS_LIBRARIES/sources
prefix=$UNDINE_WINDOWS_LIBRARIES/prefix
build=$root/build/windows

mingw_packages=(cmake ninja-build ccache g++-mingw-w64-x86-64-posix libz-mingw-w64-dev qt6-base-dev qt6-base-dev-tools
    wine wine64)
# Debian's source packages, each after those that it needs.
windows_libraries=(libpng1.6 libjpeg-turbo libwebp qt6-base)
