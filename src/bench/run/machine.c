#include "bench/run/machine.h"

#include "base/quotas.h"
#include "bench/files.h"
#include "bench/process/cpus.h"
#include "bench/process/launcher.h"
#include "bench/process/programs.h"
#include "bench/text/messages.h"
#include "version.h"

#include <math.h>
#include <stdlib.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

/* The value on the first line of a system file that begins with `key`; NULL if there is none. */
static const char *system_value(const char *path, const char *key)
{
    struct context quiet = context_default();
    const char *const text = load_file(&quiet, path, NULL);
    const char *line =
        text != NULL ? strstr(pool_text("\n%s", text), pool_text("\n%s", key)) : NULL;
    if (line == NULL)
        return NULL;
    line += 1 + strlen(key);
    line += strspn(line, " \t:=\"");
    return pool_text("%.*s", (int)strcspn(line, "\"\n"), line);
}

/* A virtual machine's model name can be as vague as the maker's, so the numbers go with it. */
static const char *processor(const char *architecture)
{
    const char *const info = "/proc/cpuinfo";
    const char *const name = system_value(info, "model name");
    const char *const family = system_value(info, "cpu family");
    const char *const model = system_value(info, "model\t");
    const char *const part = system_value(info, "CPU part");
    if (name != NULL && family != NULL && model != NULL)
        return pool_text("%s (family %s, model %s)", name, family, model);
    if (part != NULL)
        return pool_text("%s (part %s)", architecture, part);
    return name != NULL ? name : architecture;
}

json_t *describe_machine(void)
{
    struct utsname system = {0};
    uname(&system);
    const char *const cpu = processor(system.machine);
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    json_t *const machine = json_object();
    put_text(machine, "kind", pool_text("%.8s", digest_text(pool_text("%s %ld", cpu, cores))));
    put_text(machine, "cpu", cpu);
    put_number(machine, "cores", (double)cores);
    put_number(machine, "usable_cores", fmin(started_cpu_count(), cpu_quota("")));
    put_number(machine, "memory_bytes",
               (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE));
    put_text(machine, "kernel",
             pool_text("%s %s %s", system.sysname, system.release, system.machine));
    put_text(machine, "system", system_value("/etc/os-release", "PRETTY_NAME"));
    return machine;
}

const char *machine_text(const json_t *machine)
{
    return pool_text("%s, %u core%s", text_at(machine, "cpu"), count_at(machine, "cores"),
                     plural(count_at(machine, "cores")));
}

static const char *version_of(struct context *ctx, const char *program)
{
    struct strings words = {0};
    STRINGS_ADD(&words, program, "--version");
    return ask_tool(ctx, NULL, &words);
}

json_t *describe_binary(struct context *ctx, const char *path, const char *role)
{
    const char *const program = find_program(path);
    if (program == NULL) {
        set_error(ctx, GLCP_ERROR_FILE, "the %s '%s' %s", role, path,
                  path_exists(path) ? "is not a program; for one in this folder write ./NAME"
                                    : "does not exist");
        return NULL;
    }
    const char *const version = version_of(ctx, program);
    const char *const digest = version != NULL ? digest_file(ctx, program) : NULL;
    if (digest == NULL || strncmp(version, "glcp ", 5) != 0) {
        set_error(ctx, GLCP_ERROR_FILE, "--version does not name glcp");
        locate_error(ctx, "the %s '%s' is not a working glcp", role, path);
        return NULL;
    }
    json_t *const binary = json_object();
    put_text(binary, "digest", digest);
    put_text(binary, "version", version + 5);
    if (same_text(absolute_path(program), own_program())) {
        put_text(binary, "commit", GLCP_BUILD_COMMIT);
        put_text(binary, "compiler", GLCP_BUILD_COMPILER);
        put_text(binary, "flags", GLCP_BUILD_FLAGS);
    }
    return binary;
}

json_t *describe_tools(void)
{
    static const char *const names[] = {"hyperfine", "gnuplot"};
    json_t *const tools = json_object();
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        struct context quiet = context_default();
        put_text(tools, names[i], version_of(&quiet, names[i]));
    }
    return tools;
}

static bool require_version(struct context *ctx, const char *name, const char *package,
                            const char *purpose, const char *least, const char *source)
{
    const char *const answer =
        require_program(ctx, name, package, purpose) ? version_of(ctx, name) : NULL;
    if (answer == NULL)
        return false;
    const char *const version = answer + strcspn(answer, "0123456789");
    return strverscmp(version, least) >= 0 ||
           fail(ctx, GLCP_ERROR_FILE,
                "%s %s or later is needed to %s, and the one on the PATH is %.*s; %s", name, least,
                purpose, (int)strcspn(version, " \n"), version, source);
}

bool require_hyperfine(struct context *ctx)
{
    return require_version(ctx, "hyperfine", "hyperfine", "take times", "1.15",
                           "get a newer one with 'cargo install hyperfine' or from "
                           "github.com/sharkdp/hyperfine/releases");
}

bool require_gnuplot(struct context *ctx)
{
    return require_version(ctx, "gnuplot", "gnuplot-nox", "draw the plots", "5.4",
                           "get a newer one from gnuplot.info, and run 'glcp report'");
}

const char *date_now(void)
{
    struct timespec now;
    struct tm parts;
    char text[32];
    clock_gettime(CLOCK_REALTIME, &now);
    strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%S", gmtime_r(&now.tv_sec, &parts));
    return pool_text("%s.%06ldZ", text, now.tv_nsec / 1000);
}

const char *to_the_second(const char *date)
{
    return *date != '\0' ? pool_text("%.19sZ", date) : date;
}

double machine_load(void)
{
    double load = 0;
    return getloadavg(&load, 1) == 1 ? round(100 * load) / 100 : NAN;
}
