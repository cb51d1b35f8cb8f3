// The "Timeline" tab: a grid that shows which delivery years each filing covers.

import {$, deliveryYear, fill, h, link} from "./dom.js";

/** Returns the start years from the first that a filing or case names to one past the last. */
export function yearsOf({filings, cases}) {
  const named = [
    ...filings.flatMap((filing) => filing.spans.flatMap((span) => [span.first, span.last ?? span.first])),
    ...cases.map((each) => parseInt(each.delivery_year))];
  const first = Math.min(...named);
  return Array.from({length: Math.min(60, Math.max(...named) + 2 - first)}, (_, i) => first + i);
}

export function showTimeline(overview, {year, asOf, counted}, {pickYear, goTo, count}) {
  const years = yearsOf(overview);
  const column = (start) => ({class: deliveryYear(start) === year && "picked"});
  const row = (filing) => {
    const idle = filing.status === "accepted" ? asOf && filing.effective > asOf : filing.status !== "practice";
    const style = idle && !counted.has(filing.file) ? "idle" : filing.status;
    const governs = (start) => filing.spans.some((span) => span.first <= start && start <= (span.last ?? start));
    return h("tr", {},
      h("th", {scope: "row", title: filing.title},
        link(filing.docket, () => goTo(filing.file, 1)),
        h("span", {class: "quiet"}, " ", filing.status === "accepted" ? filing.effective : filing.status, " ",
          (idle || counted.has(filing.file)) && h("label", {class: "count"}, h("input", {
            "type": "checkbox", "checked": counted.has(filing.file), "data-key": filing.file,
            "onchange": (event) => count(filing.file, event.target.checked),
          }), "count it"))),
      years.map((start) => h("td", column(start),
        governs(start) && h("div", {"class": `span ${style}`, "role": "img", "aria-label": style === "idle" ? "does not count" : "governs"}))));
  };
  fill($("timeline"),
    h("p", {class: "quiet"}, "Where bars meet on one provision, the lower wins. Hatched filings do not count; thin bars are practice."),
    h("table", {},
      h("thead", {}, h("tr", {}, h("td"), years.map((start) => h("th", {scope: "col", ...column(start)},
        link(deliveryYear(start), () => pickYear(deliveryYear(start)), {"aria-current": deliveryYear(start) === year, "data-key": start}))))),
      h("tbody", {}, overview.filings.map(row))));
}
