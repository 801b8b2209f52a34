/* The options of an assembly, and the search for its libraries. */
#include <sys/stat.h>

#include "common/cli/claims.h"
#include "common/cli/input.h"
#include "common/cli/program.h"
#include "common/cli/values.h"
#include "folders.h"

void machine_from_source(struct cli *cli, const char *path, bool is_needed)
{
    const struct machine *named = machine_of_extension(path);
    if (named && !option_value(cli, OPTION_MACHINE)) {
        if (cli->machine && cli->machine != named)
            cli_refuse(cli, "%s is for %s, but the files before it are for %s", path,
                       named->arch->name, cli->machine->arch->name);
        cli->machine = named;
    }
    if (cli->machine || !is_needed)
        return;
    struct word_list extensions = {0};
    for (size_t i = 0; machines[i]; i++)
        word_list_add(cli, &extensions, machines[i]->extension);
    cli_refuse(cli, "cannot tell the machine of %s: give -m, or a name that ends in %s",
               strcmp(path, "-") == 0 ? "standard input" : path,
               word_list_spell(&cli->job.arena, &extensions));
}

static bool is_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

/* A program that is still in its build tree, or that has never been installed, takes its libraries
 * from the source tree. */
static const char *supplied_folder(struct cli *cli)
{
    struct stat running, built;
    bool is_in_tree = stat("/proc/self/exe", &running) == 0 && stat(BUILT_PROGRAM, &built) == 0 &&
                      running.st_dev == built.st_dev && running.st_ino == built.st_ino;
    bool is_uninstalled = is_in_tree || stat(PKGDATADIR, &built) != 0;
    return arena_printf(&cli->job.arena, "%s/lib/%s/", is_uninstalled ? SOURCE_TREE : PKGDATADIR,
                        cli->machine->arch->name);
}

static const char *look_in(struct cli *cli, struct slice folder, const char *name)
{
    bool needs_slash = folder.length && folder.text[folder.length - 1] != '/';
    const char *path =
        arena_printf(&cli->job.arena, "%.*s%s%s", SLICE_ARGS(folder), needs_slash ? "/" : "", name);
    return is_file(path) ? path : NULL;
}

static const char *search(const struct assembler *assembler, const char *name)
{
    struct cli *cli = assembler->cli;
    const struct word_list *folders = &cli->options[OPTION_INCLUDE];
    const char *path = NULL;
    for (size_t i = 0; !path && i < folders->words.count; i++)
        path = look_in(cli, slice_of(folders->words.items[i]), name);
    if (!path)
        path = look_in(cli, path_folder(assembler->source_path), name);
    return path ? path : look_in(cli, slice_of(supplied_folder(cli)), name);
}

static const struct source *load_library(struct assembler *assembler, const char *path)
{
    struct cli *cli = assembler->cli;
    struct name *entry = table_enter(&assembler->libraries, 0, slice_of(path));
    if (!entry->value) {
        const struct source **source = ARENA_NEW(&cli->job.arena, const struct source *);
        struct input input;
        entry->value = (void *)source;
        claim(cli, path, USE_READ, "the library");
        *source = input_read(cli, path, &input) ? input_source(cli, &input) : NULL;
    }
    return *(const struct source **)entry->value;
}

/* Files from an old disk have their names in capitals. */
static const struct source *find_library(void *context, const char *file_name)
{
    struct assembler *assembler = context;
    char *capitals = arena_string(&assembler->cli->job.arena, file_name, strlen(file_name));
    for (char *c = capitals; *c; c++)
        *c = to_upper(*c);
    const char *path = search(assembler, file_name);
    path = path ? path : search(assembler, capitals);
    return path ? load_library(assembler, path) : NULL;
}

static const char *named_library_path(const struct assembler *assembler, const char *word)
{
    struct cli *cli = assembler->cli;
    if (strchr(word, '/') || strcmp(word, "-") == 0 || is_file(word))
        return word;
    const char *path = search(assembler, word);
    if (!path)
        path = search(assembler, arena_printf(&cli->job.arena, "%s%s", word,
                                              cli->machine->language->extension));
    if (!path)
        cli_refuse(cli,
                   "cannot find the library %s here, in a -I folder, beside the source or among "
                   "those supplied",
                   word);
    return path;
}

static bool take_options(struct cli *cli, struct asm_options *options)
{
    const char *dialect = option_value(cli, OPTION_DIALECT);
    const char *layout = option_value(cli, OPTION_LAYOUT);
    const struct word_list *definitions = &cli->options[OPTION_DEFINE];
    if ((dialect && !setting_dialect(&cli->job, cli->machine->language, dialect, options)) ||
        (layout && !setting_layout(&cli->job, layout, options)))
        return false;
    for (size_t i = 0; i < definitions->words.count; i++)
        if (!setting_define(&cli->job, definitions->words.items[i], options))
            return false;
    return true;
}

bool assembler_prepare(struct cli *cli, struct assembler *assembler, const char *source_path)
{
    *assembler = (struct assembler){.cli = cli,
                                    .options = {.find_library = find_library, .context = assembler},
                                    .source_path = source_path,
                                    .libraries = {.arena = &cli->job.arena, .exact = true}};
    if (!take_options(cli, &assembler->options))
        cli_give_up(cli);
    const struct word_list *libraries = &cli->options[OPTION_LIBRARY];
    for (size_t i = 0; i < libraries->words.count; i++) {
        const struct source *library =
            load_library(assembler, named_library_path(assembler, libraries->words.items[i]));
        if (!library)
            return false;
        VECTOR_PUSH(&cli->job.arena, &assembler->options.libraries, library);
    }
    return true;
}

bool assembler_run(struct assembler *assembler, const struct source *source, struct deck *deck)
{
    struct cli *cli = assembler->cli;
    return source_file_assemble(&cli->job, cli->machine, source, &assembler->options, deck);
}
