# shellcheck shell=bash
# What the scripts share: finding the project, installing what is missing, and building.

set -euo pipefail

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
build=${IMP_BUILD_DIR:-$root/build}
[[ $build == /* ]] || build=$PWD/$build

say() {
    echo "$(basename "$0"): $*" >&2
}

die() {
    say "$@"
    exit 2
}

has() {
    command -v "$1" >/dev/null
}

# Runs a command without standard input, and shows its output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) && return
    echo "$output" >&2
    die "failed: $*"
}

on_debian() {
    has apt-get && has dpkg-query
}

# Whether the machine has what a Debian package gives. A tool from elsewhere is as good.
provided() {
    case $1 in
    check) has pkg-config && pkg-config --exists check ;;
    g++) has "${CXX:-c++}" ;;
    gcc) has "${CC:-cc}" ;;
    llvm-dev) has llvm-config && [[ -d $(llvm-config --includedir)/llvm-c ]] ;;
    ninja-build) has ninja ;;
    *) has "$1" ;;
    esac || [[ $(dpkg-query --show --showformat '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

# require PACKAGE...: installs those that are missing or, without apt, names them and fails.
require() {
    local package missing=() as_root=()
    for package; do
        provided "$package" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    on_debian || die "please install what Debian calls: ${missing[*]}"
    if (($(id -u) != 0)); then
        has sudo || die "please run as root: apt-get install ${missing[*]}"
        as_root=(sudo)
    fi
    say "installing ${missing[*]} with ${as_root[*]:+sudo }apt-get"
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300)
    # One unreachable source fails the update, though the others may have all that is needed.
    "${apt[@]}" update </dev/null >/dev/null 2>&1 || true
    quietly "${apt[@]}" install --yes --no-install-recommends "${missing[@]}"
}

# The same for packages that the build can do without, so they are not demanded elsewhere.
prefer() {
    if on_debian; then
        require "$@"
    fi
}

# require_build_tools [PACKAGE...]: what every build needs, and these too.
require_build_tools() {
    local packages=(gcc g++ meson ninja-build python3 llvm-dev)
    # A static LLVM needs the last two, yet llvm-dev does not depend on them.
    on_debian && packages+=(libc6-dev zlib1g-dev libzstd-dev)
    require "${packages[@]}" "$@"
}

configured() {
    [[ -f $build/build.ninja ]]
}

# configure [MESON_OPTION...]: makes the build folder, or sets the options in the one that exists.
configure() {
    if ! configured; then
        quietly meson setup "$@" "$build" "$root"
    elif (($#)); then
        quietly meson configure "$@" "$build"
        compile build.ninja
    fi
}

# configure_with_tests [MESON_OPTION...]
# shellcheck disable=SC2120
configure_with_tests() {
    require_build_tools pkg-config
    prefer check # elsewhere Meson builds it from subprojects/check.wrap
    configure -Dtests=enabled "$@"
}

# compile NINJA_TARGET...
compile() {
    quietly ninja -C "$build" "$@"
}
