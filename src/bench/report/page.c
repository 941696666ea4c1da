#include "bench/report/page.h"

#include "bench/files.h"
#include "bench/text/escape.h"

static const char style[] =
    "body{font:15px/1.45 system-ui,sans-serif;color:#1a1a1a;background:#fff;max-width:1200px;"
    "margin:2em auto;padding:0 1em}\n"
    "h2{margin-top:1.8em;font-size:1.25em}\n"
    ".wide{overflow:auto;max-height:48em}\n"
    "table{border-collapse:collapse;font-size:14px}\n"
    "th,td{padding:.25em .7em;text-align:left;border-bottom:1px solid #ddd}\n"
    "th{position:sticky;top:0;background:#f2f2f2}\n"
    ".n{text-align:right;font-variant-numeric:tabular-nums;white-space:nowrap}\n"
    ".alarm{color:#b3261e;font-weight:bold}\n"
    ".warning{background:#fff3d6;border-left:4px solid #e69f00;padding:.5em .8em}\n"
    ".plots{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(520px,100%),1fr));gap:1."
    "5em}\n"
    "figure{margin:0}img{width:100%;height:auto}figcaption{font-size:13px;color:#555}\n"
    "pre{background:#f6f6f6;padding:1em;overflow:auto}\n";

bool page_open(struct context *ctx, const char *path, const char *title, const char *summary,
               const struct strings *warnings, struct output *out)
{
    if (!output_open(ctx, path, out))
        return false;
    output_format(
        out,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<title>%s</title>\n<style>\n%s</style>\n</head>\n<body>\n<h1>%s</h1>\n<p>%s</p>\n",
        html_text(title), style, html_text(title), html_text(summary));
    for (size_t i = 0; i < warnings->count; i++)
        output_format(out, "<p class=\"warning\">%s</p>\n", html_text(warnings->items[i]));
    return true;
}

static void write_heading(struct output *out, const char *heading)
{
    output_format(out, "<h2>%s</h2>\n", html_text(heading));
}

void page_table(struct output *out, const char *heading, const struct table *table)
{
    if (table_rows(table) > 0)
        write_heading(out, heading);
    write_table(out, table, TABLE_HTML);
}

/* As an image, each SVG keeps its own ids and can do nothing to the page. */
static void write_image(struct output *out, const char *svg, const struct chart *chart)
{
    static const char *const encoded[] = {"%25", "%23", "%22", "%3C", "%3E", "%26", "%0A", "%09"};
    output_format(out, "<img alt=\"%s: %s\" src=\"data:image/svg+xml;charset=utf-8,%s\">",
                  html_text(chart->title), html_text(chart->y_label),
                  escape_text(svg, "%#\"<>&\n\t", encoded));
}

void page_charts(struct output *out, const char *heading, const char *folder,
                 const struct charts *charts)
{
    if (charts->count == 0 || !charts->items[0].drawn)
        return;
    write_heading(out, heading);
    output_text(out, "<div class=\"plots\">\n");
    for (size_t i = 0; i < charts->count && charts->items[i].drawn; i++) {
        const struct chart *const chart = &charts->items[i];
        struct pool_block *const mark = pool_mark();
        const char *const svg =
            load_file(out->ctx, path_in(folder, pool_text("%s.svg", chart->name)), NULL);
        output_text(out, "<figure>");
        write_image(out, svg != NULL ? svg : "", chart);
        output_format(out, "<figcaption>plots/%s.pdf. %s</figcaption></figure>\n",
                      html_text(chart->name), html_text(strings_join(&chart->notes, " ")));
        pool_release(mark);
    }
    output_text(out, "</div>\n");
}

void page_listing(struct output *out, const char *heading, const char *text)
{
    write_heading(out, heading);
    output_format(out, "<pre>%s</pre>\n", html_text(text));
}

bool page_commit(struct output *out)
{
    output_text(out, "</body>\n</html>\n");
    return output_commit(out);
}
