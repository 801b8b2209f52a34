#include "common/cli/values.h"

#include <stdlib.h>
#include <unistd.h>

#include "common/base/spelling.h"
#include "common/cli/commands.h"
#include "common/deck_file.h"

enum { USUAL_MESSAGE_LIMIT = 100 };
#define LAST_SECOND_OF_9999 UINT64_C(253402300799)

void word_list_add(struct cli *cli, struct word_list *list, const char *word)
{
    VECTOR_PUSH(&cli->job.arena, &list->words, word);
}

const char *word_list_spell(struct cli *cli, const struct word_list *list)
{
    struct out text = {.arena = &cli->job.arena};
    for (size_t i = 0; i < list->words.count; i++) {
        out_text(&text, i == 0 ? "" : i + 1 < list->words.count ? ", " : " or ");
        out_text(&text, list->words.items[i]);
    }
    return out_contents(&text).text;
}

size_t choose(struct cli *cli, const char *what, const char *word, const struct word_list *choices)
{
    struct spelling spelling = {.word = slice_of(word)};
    for (size_t i = 0; i < choices->words.count; i++) {
        if (slice_is(spelling.word, choices->words.items[i]))
            return i;
        spelling_offer(&spelling, choices->words.items[i]);
    }
    cli_refuse(cli, "unknown %s %s: expected %s%s", what, word, word_list_spell(cli, choices),
               spelling_hint(&cli->job.arena, &spelling));
}

uint64_t option_number(struct cli *cli, enum option_id id, unsigned radix, uint64_t most,
                       uint64_t otherwise)
{
    const char *word = option_value(cli, id);
    uint64_t value = otherwise;
    if (!word || number_parse_prefixed(slice_of(word), radix, most, &value))
        return value;
    const char *kind = radix == 8 ? "an octal" : radix == 16 ? "a hexadecimal" : "a decimal";
    if (most == UINT64_MAX)
        cli_refuse(cli, "%s %s: expected %s number", option_spell(cli, id), word, kind);
    cli_refuse(cli, "%s %s: expected %s number from 0 to %s", option_spell(cli, id), word, kind,
               number_spell(most, radix, 1).text);
}

const struct deck_format *option_format(struct cli *cli)
{
    const char *word = option_value(cli, OPTION_FORMAT);
    if (!word)
        return NULL;
    struct word_list names = {0};
    for (size_t i = 0; machine_format(cli->machine, i); i++)
        word_list_add(cli, &names, machine_format(cli->machine, i)->name);
    const char *what = arena_printf(&cli->job.arena, "%s format", cli->machine->arch->name);
    return machine_format(cli->machine, choose(cli, what, word, &names));
}

static void apply_machine(struct cli *cli, const char *word)
{
    struct word_list names = {0};
    for (size_t i = 0; machines[i]; i++)
        word_list_add(cli, &names, machines[i]->arch->name);
    cli->machine = machines[choose(cli, "machine", word, &names)];
}

static bool has_warning(const struct warning *warning, struct spelling *spelling)
{
    for (; warning && warning->name; warning++) {
        if (slice_equal(spelling->word, slice_of(warning->name)))
            return true;
        spelling_offer(spelling, warning->name);
    }
    return false;
}

/* Any machine's warning may be named, so that one set of flags serves a whole makefile. */
static void apply_warning(struct cli *cli, const char *word)
{
    if (strcmp(word, "error") == 0 || strcmp(word, "no-error") == 0) {
        cli->job.warnings_are_errors = word[0] == 'e';
        return;
    }
    if (!slice_starts(slice_of(word), "no-"))
        cli_refuse(cli, "-W%s: expected -Werror or -Wno-NAME; all warnings are on at first", word);
    const char *name = word + strlen("no-");
    struct spelling spelling = {.word = slice_of(name)};
    bool known = has_warning(common_warnings, &spelling);
    for (size_t i = 0; !known && machines[i]; i++)
        known = machines[i]->language && has_warning(machines[i]->language->warnings, &spelling);
    if (!known)
        cli_refuse(cli, "unknown warning %s%s", name,
                   spelling.best ? spelling_hint(&cli->job.arena, &spelling)
                                 : "; deckhand explain -m MACHINE lists them");
    VECTOR_PUSH(&cli->job.arena, &cli->job.silenced, name);
}

static bool wants_colour(struct cli *cli)
{
    enum { AUTO, ALWAYS, NEVER };
    const char *names[] = {[AUTO] = "auto", [ALWAYS] = "always", [NEVER] = "never"};
    const struct word_list choices = {{names, COUNT_OF(names), 0}};
    const char *word = option_value(cli, OPTION_COLOR);
    size_t when = word ? choose(cli, "--color", word, &choices) : AUTO;
    if (when != AUTO)
        return when == ALWAYS;
    const char *refusal = getenv("NO_COLOR"), *terminal = getenv("TERM");
    return !(refusal && *refusal) && terminal && strcmp(terminal, "dumb") != 0 &&
           isatty(STDERR_FILENO);
}

/* The clock is never read, as the same source and options must give the same bytes. */
static void apply_date(struct cli *cli)
{
    const char *word = getenv("SOURCE_DATE_EPOCH");
    uint64_t seconds = 0;
    if (word && *word && !number_parse(slice_of(word), 10, LAST_SECOND_OF_9999, &seconds))
        cli_refuse(cli, "SOURCE_DATE_EPOCH is %s: expected seconds since 1970", word);
    cli->job.date = (int64_t)seconds;
}

void settings_apply(struct cli *cli)
{
    cli->colour = wants_colour(cli);
    cli->message_limit =
        (size_t)option_number(cli, OPTION_MAX_MESSAGES, 10, UINT32_MAX, USUAL_MESSAGE_LIMIT);
    if (option_value(cli, OPTION_MACHINE))
        apply_machine(cli, option_value(cli, OPTION_MACHINE));
    const struct word_list *warnings = &cli->options[OPTION_WARNING];
    for (size_t i = 0; i < warnings->words.count; i++)
        apply_warning(cli, warnings->words.items[i]);
    apply_date(cli);
}
