// The "Timeline" tab: a grid that shows which delivery years each filing covers.

import {$, deliveryYear, fill, h, link} from "./dom.js";
import {goTo, showFiles} from "./files.js";
import {commandReport, downloads} from "./report.js";
import {attempt} from "./server.js";
import {chosen, count, counted, form, known, onChange, pickYear} from "./state.js";
import {createView} from "./views.js";

const listeners = [showFiles];

/** Calls a listener whenever the filings, readings and cases have been listed afresh. */
export function onOverview(listener) {
  listeners.push(listener);
}

/** Returns the start years from the first that a filing or case names to one past the last. */
export function yearsOf({filings, cases}) {
  const named = [
    ...filings.flatMap((filing) => filing.spans.flatMap((span) => [span.first, span.last ?? span.first])),
    ...cases.map((each) => parseInt(each.delivery_year))];
  const first = Math.min(...named);
  return Array.from({length: Math.min(60, Math.max(...named) + 2 - first)}, (_, i) => first + i);
}

/** Returns what sets a filing apart from one that simply took effect and stands. */
function eventsOf(filing) {
  return [
    filing.corrects && `corrects ${filing.corrects}${filing.counts_from ? ` from ${filing.counts_from}` : ""}`,
    ...filing.spans.map((span) => span.effective && `${deliveryYear(span.first)} from ${span.effective}`),
    filing.vacated && `vacated ${filing.vacated}`,
  ].filter(Boolean);
}

function show() {
  const {year, as_of: asOf} = chosen;
  const years = yearsOf(known);
  const column = (start) => ({class: deliveryYear(start) === year && "picked"});
  const row = (filing) => {
    const reached = (date) => !asOf || date <= asOf;
    const stands = (each) => each.status === "accepted" && !(each.vacated && reached(each.vacated))
      && known.filings.filter((other) => other.docket === each.corrects).every(stands);
    const counts = (span) => filing.status === "practice"
      || (stands(filing) && reached(span.effective ?? filing.counts_from) && (!filing.corrects || reached(filing.counts_from)));
    const idle = !filing.spans.every(counts);
    const cell = (start) => {
      const spans = filing.spans.filter((span) => span.first <= start && start <= (span.last ?? start));
      const style = spans.some(counts) || counted.has(filing.file) ? filing.status : "idle";
      return h("td", column(start), spans.length > 0 && h("div", {
        "class": `span ${style}`, "role": "img", "aria-label": style === "idle" ? "does not count" : "governs",
      }));
    };
    return h("tr", {},
      h("th", {scope: "row", title: filing.title},
        link(filing.docket, () => goTo(filing.file, 1)),
        h("span", {class: "quiet"}, " ", filing.status === "accepted" ? filing.effective : filing.status, " ",
          (idle || counted.has(filing.file)) && h("label", {class: "count"}, h("input", {
            "type": "checkbox", "checked": counted.has(filing.file), "data-key": filing.file,
            "onchange": (event) => count(filing.file, event.target.checked),
          }), "count it")),
        eventsOf(filing).map((event) => h("div", {class: "quiet"}, event))),
      years.map(cell));
  };
  fill($("timeline"),
    h("p", {class: "quiet"}, "Where bars meet on one provision, the lower wins. Hatched filings do not count; thin bars are practice."),
    h("table", {},
      h("thead", {}, h("tr", {}, h("td"), years.map((start) => h("th", {scope: "col", ...column(start)},
        link(deliveryYear(start), () => pickYear(deliveryYear(start)), {"aria-current": deliveryYear(start) === year, "data-key": start}))))),
      h("tbody", {}, known.filings.map(row))),
    downloads("Filings", commandReport("overview", form())));
}

onChange(createView("timeline", () => attempt("overview", form()), (answer) => {
  if (!answer.error) Object.assign(known, answer);
  show();
  listeners.forEach((listener) => listener());
}));
