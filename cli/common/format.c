#include "common/format.h"

#include <string.h>
#include <strings.h>

enum {
    LONGEST_LIST = sizeof "text|json|dot|svg|latex|html|markdown|csv"
};

const char *cli_extension(const char *path)
{
    const char *extension = path ? strrchr(cli_base_name(path), '.') : NULL;
    return extension ? extension : "";
}

static bool is_picture(const char *extension)
{
    static const char *const pictures[] = {".png",  ".pdf", ".jpg",  ".jpeg", ".gif", ".bmp",
                                           ".webp", ".tif", ".tiff", ".ps",   ".eps"};
    for (size_t i = 0; i < sizeof pictures / sizeof pictures[0]; i++) {
        if (strcasecmp(extension, pictures[i]) == 0)
            return true;
    }
    return false;
}

static cli_exit refuse_picture(const cli_session *session, const char *flag, cli_formats available,
                               const char *list)
{
    const char *advice = "svg and latex are for trees";
    if (available & CLI_FORMAT(SVG))
        advice = "write svg (.svg) or latex (.tex) and convert that";
    else if (available & CLI_FORMAT(LATEX))
        advice = "write latex (.tex) and convert that";
    return cli_usage_error(session, "%s takes --format=%s, so it cannot write '%s'; %s", flag, list,
                           session->output, advice);
}

static imp_format format_of_extension(const char *extension)
{
    static const struct {
        const char *extension;
        imp_format format;
    } known[] = {
        {".json", IMP_FORMAT_JSON}, {".dot", IMP_FORMAT_DOT},     {".gv", IMP_FORMAT_DOT},
        {".svg", IMP_FORMAT_SVG},   {".tex", IMP_FORMAT_LATEX},   {".html", IMP_FORMAT_HTML},
        {".htm", IMP_FORMAT_HTML},  {".md", IMP_FORMAT_MARKDOWN}, {".csv", IMP_FORMAT_CSV},
    };
    for (size_t i = 0; i < sizeof known / sizeof known[0]; i++) {
        if (strcasecmp(extension, known[i].extension) == 0)
            return known[i].format;
    }
    return IMP_FORMAT_TEXT;
}

cli_exit cli_choose_format(const cli_session *session, const char *name, const char *flag,
                           cli_formats available, imp_format *format)
{
    const char *extension = cli_extension(session->output);
    const bool wants_picture = !name && is_picture(extension);
    const char *wanted = name ? name : imp_format_name(format_of_extension(extension));
    char list[LONGEST_LIST] = "";
    for (imp_format each = IMP_FORMAT_TEXT; imp_format_name(each); each++) {
        if ((available >> each & 1U) == 0)
            continue;
        if (!wants_picture && strcmp(imp_format_name(each), wanted) == 0) {
            *format = each;
            return CLI_SUCCESS;
        }
        const size_t used = strlen(list);
        (void)snprintf(list + used, sizeof list - used, "%s%s", used > 0 ? "|" : "",
                       imp_format_name(each));
    }
    if (wants_picture)
        return refuse_picture(session, flag, available, list);
    if (name)
        return cli_usage_error(session, "%s takes --format=%s, not %s", flag, list, wanted);
    return cli_usage_error(session, "%s takes --format=%s, but the name '%s' implies %s", flag,
                           list, session->output, wanted);
}
