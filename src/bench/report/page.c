#include "bench/report/page.h"

#include "bench/files.h"
#include "bench/text/escape.h"

/* On a phone a table's row becomes a card of named cells. */
static const char style[] =
    "body{font:15px/1.45 system-ui,sans-serif;color:#1a1a1a;background:#fff;max-width:1200px;"
    "margin:2em auto;padding:0 1em;overflow-wrap:break-word}\n"
    "h1{font-size:1.6em}h2{margin-top:1.8em;font-size:1.25em}\n"
    ".wide{overflow:auto;max-height:48em}\n"
    "table{border-collapse:collapse;font-size:14px}\n"
    "th,td{padding:.25em .7em;text-align:left;border-bottom:1px solid #ddd}\n"
    "th{position:sticky;top:0;background:#f2f2f2;cursor:pointer}\n"
    "th[aria-sort=ascending]:after{content:' ▲'}th[aria-sort=descending]:after{content:' ▼'}\n"
    ".n{text-align:right;font-variant-numeric:tabular-nums;white-space:nowrap}\n"
    ".alarm{color:#b3261e;font-weight:bold}\n"
    ".warning{background:#fff3d6;border-left:4px solid #e69f00;padding:.5em .8em}\n"
    ".plots{display:grid;gap:2em 1.5em;"
    "grid-template-columns:repeat(auto-fill,minmax(min(520px,100%),1fr))}\n"
    "figure{margin:0}img{width:100%;height:auto}figcaption{font-size:14px;margin-bottom:.5em}\n"
    "figcaption a{white-space:nowrap}pre{background:#f6f6f6;padding:1em;overflow:auto}\n"
    "@media(max-width:560px){table,tbody,thead{display:block}\n"
    "tr{display:flex;flex-wrap:wrap;gap:.1em 1em;padding:.5em 0;border-bottom:1px solid #ddd}\n"
    "th{position:static}th,td{border:0;max-width:100%}td{padding:0}td:empty{display:none}\n"
    ".n{text-align:left}td:before{content:attr(data-name) ' ';color:#666;font-weight:normal}}\n";

/* A click on a header sorts by that column, and a second click reverses. Empty cells come last. */
static const char script[] =
    "for (const th of document.querySelectorAll('th')) {\n"
    "  th.tabIndex = 0;\n"
    "  th.onkeydown = event => { if (event.key == 'Enter') th.click(); };\n"
    "  th.onclick = () => {\n"
    "    const sign = th.ariaSort == 'ascending' ? -1 : 1, body = th.closest('table').tBodies[0];\n"
    "    for (const other of th.parentNode.cells) other.ariaSort = null;\n"
    "    th.ariaSort = sign > 0 ? 'ascending' : 'descending';\n"
    "    const text = row => row.cells[th.cellIndex].textContent.replace(/,(?=\\d{3})/g, '');\n"
    "    const number = t => parseFloat(t) / (t.endsWith(' ms') ? 1000 : 1);\n"
    "    const order = (a, b) => th.className == 'n' ? number(a) - number(b)\n"
    "      : a.localeCompare(b, 'en', {numeric: true});\n"
    "    body.append(...[...body.rows].sort((a, b) =>\n"
    "      !text(a) - !text(b) || sign * order(text(a), text(b))));\n"
    "  };\n"
    "}\n";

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

void page_table(struct output *out, const char *heading, const char *legend,
                const struct table *table)
{
    if (table_rows(table) == 0)
        return;
    write_heading(out, heading);
    if (legend != NULL)
        output_format(out, "<p>%s</p>\n", html_text(legend));
    write_table(out, table, TABLE_HTML);
}

static const char *url_text(const char *text)
{
    return escape_text(text, "%#\"<>&\n\t ,?:\\",
                       (const char *const[]){"%25", "%23", "%22", "%3C", "%3E", "%26", "%0A", "%09",
                                             "%20", "%2C", "%3F", "%3A", "%5C"});
}

/* As an image, each SVG keeps its own ids and can do nothing to the page. */
static void write_figure(struct output *out, const char *svg, const struct chart *chart)
{
    output_format(out, "<figure><figcaption>%s <a href=\"plots/%s.pdf\">%s.pdf</a></figcaption>",
                  html_text(strings_join(&chart->notes, " ")), url_text(chart->name),
                  html_text(chart->name));
    output_format(out,
                  "<picture><source media=\"(max-width:560px)\" srcset=\"data:image/svg+xml,%s\">"
                  "<img alt=\"%s: %s\" src=\"data:image/svg+xml,%s\"></picture></figure>\n",
                  url_text(chart->narrow_svg), html_text(chart->title), html_text(chart->y_label),
                  url_text(svg));
}

void page_charts(struct output *out, const char *heading, const char *folder,
                 const struct charts *charts)
{
    if (charts->count == 0 || charts->items[0].narrow_svg == NULL)
        return;
    write_heading(out, heading);
    output_text(out, "<div class=\"plots\">\n");
    for (size_t i = 0; i < charts->count && charts->items[i].narrow_svg != NULL; i++) {
        const struct chart *const chart = &charts->items[i];
        struct pool_block *const mark = pool_mark();
        const char *const svg =
            load_file(out->ctx, path_in(folder, pool_text("%s.svg", chart->name)), NULL);
        write_figure(out, svg != NULL ? svg : "", chart);
        pool_release(mark);
    }
    output_text(out, "</div>\n");
}

void page_link(struct output *out, const char *name, const char *title, const char *summary)
{
    output_format(out, "<h2><a href=\"%s/report.html\">%s</a></h2>\n<p>%s</p>\n", url_text(name),
                  html_text(title), html_text(summary));
}

void page_listing(struct output *out, const char *heading, const char *text)
{
    write_heading(out, heading);
    output_format(out, "<pre>%s</pre>\n", html_text(text));
}

bool page_commit(struct output *out)
{
    output_format(out, "<script>\n%s</script>\n</body>\n</html>\n", script);
    return output_commit(out);
}
