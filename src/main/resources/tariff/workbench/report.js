// Shows the engine's HTML reports inside the page, and offers them and their tables as downloads. The
// reports' charts are the page's charts too.

import {failure, h, link} from "./dom.js";
import {download, fetchFile} from "./server.js";
import {known} from "./state.js";
import {guarded} from "./views.js";

const FORMAT_NAMES = {html: "HTML", xlsx: "xlsx", csv: "CSV", docx: "Word", json: "JSON"};

/** Describes a report that the server works out when it is asked for. */
export const commandReport = (command, form, name = command) => ({action: "report", form: {...form, command}, name, digests: known.digests});

/** Describes the report of a run that has ended. */
export const jobReport = (job, name) => ({action: "result", form: {job}, name});

/** Returns links that download a report, or one table of it, in some formats. */
export function downloads(label, {action, form, name, digests}, formats = ["html", "xlsx", "csv"], table = "") {
  const save = (format) => download(action, {...form, digests, format, table}, `${[name, table].filter(Boolean).join("-")}.${format}`);
  return h("p", {class: "downloads"}, `${label}:`, formats.map((format) =>
    link(FORMAT_NAMES[format], guarded(() => save(format)), {"data-key": `${name} ${table} ${format}`, "aria-label": `${label} as ${FORMAT_NAMES[format]}`})));
}

/** Loads a report as {report, page}, or as {error}. The server has escaped all the text in it. */
export async function readReport(report) {
  try {
    const html = await (await fetchFile(report.action, {...report.form, format: "html"})).text();
    return {report, page: new DOMParser().parseFromString(html.slice(html.indexOf("<body>")), "text/html").body};
  } catch (error) {
    return {error: error.message};
  }
}

/** Returns what readReport gave, ready to be shown, with downloads for the whole and for each table. */
export function embed({error, report, page}, formats) {
  if (error) return failure(error);
  for (const table of page.querySelectorAll("table[data-name]")) {
    const scrolling = h("div", {"class": "scrolling", "tabindex": 0, "role": "group", "aria-label": table.previousElementSibling.textContent});
    table.replaceWith(scrolling, downloads("This table", report, ["xlsx", "csv"], table.dataset.name));
    scrolling.append(table);
  }
  page.querySelector("header").append(downloads("This report", report, formats));
  // A page may have only one main landmark.
  const main = page.querySelector("main");
  main.replaceWith(...main.childNodes);
  return h("div", {class: "report"}, [...page.childNodes]);
}

/** Returns the chart of a report that has this title. */
export function chartOf(page, title) {
  const caption = [...page?.querySelectorAll("figcaption") ?? []].find((each) => each.textContent === title);
  return caption && h("div", {class: "report"}, caption.parentNode.cloneNode(true));
}
