#include "experiments.h"

#include "bench/pool.h"

#include <sys/stat.h>

const char *columns(const char *folder, const char *names)
{
    return expect_status(0,
                         "awk -F, -v names='%s' 'NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; "
                         "n = split(names, name, \" \"); next } { for (i = 1; i <= n; i++) { "
                         "if (!at[name[i]]) exit 1; printf \"%%s%%s\", $at[name[i]], i < n ? \"|\" "
                         ": \"\\n\" } }' "
                         "%s/results.csv",
                         names, folder)
        .out;
}

void write_script_file(const char *path, const char *body)
{
    write_file(path, pool_text("#!/bin/sh\n%s\n", body));
    require(chmod(path, 0755) == 0);
}

void write_variant(const char *path, const char *before, const char *after)
{
    write_script_file(
        path, pool_text("[ \"$1\" = lcp ] || exec \"$GLCP\" \"$@\"\n"
                        "for word; do\n"
                        "    case $last in -a) algorithm=$word ;; --stats) stats=$word ;; esac\n"
                        "    last=$word\n"
                        "done\n"
                        "%s\n\"$GLCP\" \"$@\" || exit\n%s\nexit 0",
                        before, after));
}

void make_path(const char *programs)
{
    expect_status(0, "rm -rf bin; mkdir bin; for p in %s; do ln -s \"$(command -v $p)\" bin; done",
                  programs);
}
