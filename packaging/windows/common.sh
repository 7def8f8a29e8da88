# Shared by the scripts that build for Windows.
# shellcheck shell=bash disable=SC2034 # the scripts use these
# shellcheck source=scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../scripts/common.sh"

export UNDINE_WINDOWS_LIBRARIES=${UNDINE_WINDOWS_LIBRARIES:-${XDG_CACHE_HOME:-$HOME/.cache}/undine/mingw}
sources=$UNDINE_WINDOWS_LIBRARIES/sources
prefix=$UNDINE_WINDOWS_LIBRARIES/prefix
build=$root/build/windows

mingw_packages=(cmake ninja-build ccache g++-mingw-w64-x86-64-posix libz-mingw-w64-dev qt6-base-dev qt6-base-dev-tools
    wine wine64 fonts-wine)
# Debian's source packages, each after those that it needs.
windows_libraries=(libpng1.6 libjpeg-turbo libwebp qt6-base libzstd lerc tiff qt6-imageformats imath openexr zlib assimp
    libdeflate draco meshoptimizer sqlite3 proj hdf5 netcdf gdal)

# Wine keeps its C: drive with the build, and finds the libraries where they were built.
export WINEPREFIX=${WINEPREFIX:-$UNDINE_WINDOWS_LIBRARIES/wine} WINEDEBUG=${WINEDEBUG:--all}
export LC_ALL=C.UTF-8 # Wine spells the names of files by it
export WINEDLLOVERRIDES='mscoree,mshtml=' # or it offers to download .NET and a browser
runtime_folders=("$prefix/bin" /usr/x86_64-w64-mingw32/lib /usr/lib/gcc/x86_64-w64-mingw32/*-posix)
WINEPATH=$(printf 'Z:%s;' "${runtime_folders[@]}")
export WINEPATH
