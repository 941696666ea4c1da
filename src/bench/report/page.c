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
    "figure{margin:0}img{width:100%;height:auto}figcaption{font-size:14px;color:#555}\n"
    "figcaption a{white-space:nowrap}pre{background:#f6f6f6;padding:1em;overflow:auto}\n"
    "p,.verdicts{max-width:54em}section{border-top:1px solid #ccc;margin-top:2.5em}\n"
    "section h2{margin-top:1em}small{display:inline-block;font-size:14px;color:#555}\n"
    ".verdicts{display:grid;grid-template-columns:auto minmax(0,1fr);gap:.6em .8em;"
    "align-items:baseline;margin:1.2em 0 1.8em}dd{margin:0}\n"
    "dd>strong{margin-right:.5em}dd .warning{margin:.3em 0}\n"
    "dt{font-size:13px;font-weight:bold;text-align:center;padding:.1em .6em;border-radius:3px;"
    "background:#eee}\n"
    "dt.good{background:#dff3e4;color:#14602e}dt.doubtful{background:#fff3d6;color:#6b4a00}"
    "dt.bad{background:#b3261e;color:#fff}\n"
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
    output_format(out,
                  "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                  "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                  "<title>%s</title>\n<style>\n%s</style>\n</head>\n<body>\n<h1>%s</h1>\n",
                  html_text(title), style, html_text(title));
    page_text(out, summary);
    page_warnings(out, warnings);
    return true;
}

void page_text(struct output *out, const char *text)
{
    if (text != NULL)
        output_format(out, "<p>%s</p>\n", html_text(text));
}

void page_warnings(struct output *out, const struct strings *warnings)
{
    for (size_t i = 0; i < warnings->count; i++)
        output_format(out, "<p class=\"warning\">%s</p>\n", html_text(warnings->items[i]));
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
    page_text(out, legend);
    write_table(out, table, TABLE_HTML);
}

const char *url_text(const char *text)
{
    return escape_text(text, "%#\"<>&\n\t ,?:\\",
                       (const char *const[]){"%25", "%23", "%22", "%3C", "%3E", "%26", "%0A", "%09",
                                             "%20", "%2C", "%3F", "%3A", "%5C"});
}

/* As an image, each SVG keeps its own ids and can do nothing to the page. An older glcp kept no
 * narrow one. */
static void write_figure(struct output *out, const char *folder, const char *link,
                         const struct chart *chart)
{
    struct context quiet = context_default();
    const char *const svg =
        load_file(&quiet, path_in(folder, pool_text("%s.svg", chart->name)), NULL);
    if (svg == NULL) {
        output_format(out, "<p class=\"warning\">The plot %s is not drawn.</p>\n",
                      html_text(chart->name));
        return;
    }
    const char *const narrow = load_file(&quiet, narrow_path(folder, chart), NULL);
    output_text(out, "<figure><picture>");
    if (narrow != NULL)
        output_format(out, "<source media=\"(max-width:560px)\" srcset=\"data:image/svg+xml,%s\">",
                      url_text(narrow));
    output_format(out, "<img alt=\"%s: %s\" src=\"data:image/svg+xml,%s\"></picture>",
                  html_text(chart->title), html_text(chart->y_label), url_text(svg));
    output_format(out, "<figcaption>%s <a href=\"%s/%s.pdf\">%s.pdf</a></figcaption></figure>\n",
                  html_text(strings_join(&chart->notes, " ")), url_text(link),
                  url_text(chart->name), html_text(chart->name));
}

void page_figures(struct output *out, const char *folder, const char *link,
                  const struct charts *charts)
{
    if (charts->count == 0)
        return;
    output_text(out, "<div class=\"plots\">\n");
    for (size_t i = 0; i < charts->count; i++) {
        struct pool_block *const mark = pool_mark();
        write_figure(out, folder, link, &charts->items[i]);
        pool_release(mark);
    }
    output_text(out, "</div>\n");
}

void page_charts(struct output *out, const char *heading, const char *folder,
                 const struct charts *charts)
{
    if (charts->count > 0)
        write_heading(out, heading);
    page_figures(out, folder, "plots", charts);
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
