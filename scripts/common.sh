# shellcheck shell=bash
# What the scripts share. Source it.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
cores=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

fail() {
    echo "${0##*/}: $*" >&2
    exit 1
}

# Runs a command and shows its output, on standard error, only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) && return
    echo "$output" >&2
    return 1
}

# build_project SOURCE BUILD [CMAKE_OPTION...]
build_project() {
    quietly cmake -S "$1" -B "$2" -DCMAKE_RULE_MESSAGES=OFF "${@:3}" &&
        quietly cmake --build "$2" --parallel "$cores"
}

# run_tests BUILD [CTEST_OPTION...]. ctest shows only whole tests as skipped, so list the cases.
run_tests() {
    (cd "$1" && ctest --parallel "$cores" --output-on-failure "${@:2}")
    sed -n '/test(s)/d; s/^\[  SKIPPED \]/Skipped:/p' "$1/Testing/Temporary/LastTest.log" | sort -u
}

# Sets $scratch to a new folder outside the checkout that goes when the script ends.
make_scratch() {
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
}

# The project's files that match the patterns, committed or not, relative to $root.
project_files() {
    local file
    git -C "$root" ls-files --cached --others --exclude-standard -- "$@" | while read -r file; do
        if [[ -e $root/$file ]]; then echo "$file"; fi
    done
}

# Copies them into a new folder.
copy_project() {
    mkdir -p "$1"
    project_files . | tar -C "$root" -cf - -T - | tar -C "$1" -xf -
}

# Clones them into a new folder by a git URL. The repository is made here, so that work not yet
# committed is checked too.
clone_project() {
    local origin=$scratch/origin
    copy_project "$origin"
    quietly git init "$origin"
    quietly git -C "$origin" add --all
    quietly git -C "$origin" -c user.name=check -c user.email= -c commit.gpgsign=false \
        commit --message Snapshot
    quietly git clone "file://$origin" "$1"
    # Where ccache is in use, a build in or below $scratch then shares the checkout's objects.
    export CCACHE_BASEDIR=$scratch TMPDIR=$scratch
}

# code_blocks LANGUAGE FILE: the contents of a Markdown file's fenced blocks in that language.
code_blocks() {
    awk -v fence="\`\`\`$1" '/^```/ { inside = $0 == fence; next } inside' "$2"
}
