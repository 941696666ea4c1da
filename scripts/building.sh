# shellcheck shell=bash
# Builds glcp apart from the working tree and from build/, for the scripts that compare revisions.
# Source it from the root of the repository.

builds=$PWD/build-revisions

complain() {
    echo "${0##*/}: $*" >&2
}

# build_tree SOURCE BUILD: every tree gets its own default options, so that they are judged too.
build_tree() {
    mkdir -p "$builds"
    if { [ -f "$2/build.ninja" ] || meson setup "$2" "$1"; } >"$2.log" 2>&1 &&
        ninja -C "$2" glcp >>"$2.log" 2>&1; then
        return 0
    fi
    tail -n 20 "$2.log" >&2
    return 1
}

# Leaves the program at $builds/working/glcp.
build_working_tree() {
    complain "building the working tree"
    build_tree "$PWD" "$builds/working"
}

# build_commit HASH: leaves the program at $builds/HASH/glcp, and nothing else of the build.
build_commit() {
    local home=$builds/$1 scratch built=0
    [ ! -x "$home/glcp" ] || return 0
    complain "building $(git log -1 --format='%h (%s)' "$1")"
    mkdir -p "$builds"
    scratch=$(mktemp -d "$builds/partial-XXXXXX")
    mkdir "$scratch/source"
    # The ceiling keeps the build from taking the working tree's commit for its own.
    git archive "$1" | tar -x -C "$scratch/source" &&
        (
            export GIT_CEILING_DIRECTORIES=$scratch
            build_tree "$scratch/source" "$scratch/build"
        ) && mkdir -p "$home" && mv "$scratch/build/glcp" "$home/glcp" || built=1
    rm -rf "$scratch"
    return "$built"
}
