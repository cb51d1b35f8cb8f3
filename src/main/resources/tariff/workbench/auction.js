// The "Curves and prices" tab. It shows the results of the edited rules, with the saved rules'
// figure struck through beside each figure that has changed.

import {explain} from "./derivation.js";
import {$, failure, figure, fill, h, link, table} from "./dom.js";
import {chartOf, commandReport, downloads, readReport} from "./report.js";
import {attempt} from "./server.js";
import {form, hasOffers, hasUnsaved, onChange, remember, remembered, savedForm} from "./state.js";
import {createView} from "./views.js";

let picked = remembered("area");
let savedResult = null;

/** Returns the name of the area whose chart is shown, or "" for the outermost. */
export const pickedArea = () => picked;

/** Returns one area's curve data from a result, with its clearing data under "clearing". */
function areaOf(result, name) {
  const find = (part) => part?.areas?.find((area) => area.name === name);
  return find(result?.curve) && {...find(result.curve), clearing: find(result.clear)};
}

/** Draws the tab. now and saved are each {curve, clear}; saved is null if there are no edits. */
function show({now, saved, charts}) {
  const {curve, clear} = now;
  if (curve.error) return fill($("auction"), failure(curve.error));
  const name = areaOf(now, picked) ? picked : curve.areas[0].name;
  const area = areaOf(now, name);
  if (name !== picked) picked = "";

  const number = (of, pick, value, decimals) => {
    const most = decimals ?? 6;
    const [is, was] = [now, saved].map((result) => areaOf(result, of) && pick(areaOf(result, of)));
    return is != null && [
      was != null && was !== is && h("del", {class: "was", title: "Saved"}, figure(was, decimals, most)),
      link(figure(is, decimals, most), () => explain({name: value, area: of, cleared: value === "clearing_curve" && areaOf(now, of).clearing}),
        {"data-key": `${of} ${value} ${is}`})];
  };
  const choose = (other) => () => {
    picked = other;
    remember({area: picked});
    show({now, saved, charts});
    $("auction").scrollTop = 0;
  };
  const areas = curve.areas.map(({name: each}) => [
    link(each, choose(each), {"aria-current": each === name, "data-key": each}),
    number(each, (a) => a.values.net_cone, "net_cone", 2),
    number(each, (a) => a.curve[0].price, "curve", 2),
    ...clear?.areas ? [
      number(each, (a) => a.clearing?.price, "clearing_curve", 2),
      number(each, (a) => a.clearing?.cleared_mw, "clearing_curve", 1),
      areaOf(now, each).clearing.set_by] : []]);
  const vertex = (label, pick, value) =>
    [label, number(name, (a) => pick(a)?.mw, value, 1), number(name, (a) => pick(a)?.price, value, 2)];
  // Saved and edited vertices are compared only if both curves have the same number of them.
  const hasSameVertexCount = (a) => a.curve.length === area.curve.length;

  fill($("auction"),
    h("h2", {}, `${name}, ${curve.delivery_year}`),
    saved && charts.hasBaseline && h("p", {}, "With the unsaved text: ", charts.page?.querySelector(".verdict").textContent),
    clear?.read?.offers?.synthetic && h("p", {class: "warning"}, "The offers are synthetic, so the prices are no forecast."),
    chartOf(charts.page, name),
    clear?.error && failure(clear.error),
    [...curve.notes, ...(clear?.warnings ?? curve.warnings)].map((warning) => h("p", {class: "warning"}, warning)),
    table(["Area", "#Net CONE", "#Top of curve", ...clear?.areas ? ["#Price", "#Cleared MW", "Set by"] : []], areas),
    clear?.areas && h("p", {class: "quiet"}, "Each area's cleared MW include those of the areas nested in it."),
    downloads("Curves", commandReport("curve", form())),
    clear?.areas && downloads("Auction", commandReport("clear", form())),
    h("div", {class: "side-by-side"},
      h("div", {}, h("h2", {}, `The curve of ${name}`), table(["", "#MW", "#Price"], [
        ...area.points.map((point, i) => vertex(`Point ${point.name}`, (a) => a.points[i], `point ${point.name}`)),
        ...area.curve.map((_, i) => vertex(`Vertex ${i}`, (a) => hasSameVertexCount(a) ? a.curve[i] : null, "curve")).slice(1)])),
      h("div", {}, h("h2", {}, `The values of ${name}`), table(["Name", "#Value"],
        Object.keys(area.values).map((value) => [value, number(name, (a) => a.values[value], value)])))),
    h("p", {class: "quiet"}, `Filings${curve.as_of ? ` as of ${curve.as_of}` : ""}: ${curve.filings.join(", ")}`));
}

async function auction(asked) {
  const [curve, clear] = await Promise.all([attempt("curve", asked), hasOffers() ? attempt("clear", asked) : null]);
  return {curve, clear};
}

/** Loads the charts with the saved curve beside the edited one, or without it if the saved rules give none. */
async function loadCharts() {
  const alone = () => readReport(commandReport("compare", form()));
  const both = hasUnsaved() && await readReport(commandReport("compare", {...form(), before: savedForm()}));
  return both.page ? {...both, hasBaseline: true} : alone();
}

async function load() {
  if (hasUnsaved()) savedResult ??= auction(savedForm());
  const [now, saved, charts] = await Promise.all([auction(form()), hasUnsaved() ? savedResult : null, loadCharts()]);
  return {now, saved, charts};
}

const refresh = createView("auction", load, show);
onChange((isEdit) => {
  if (!isEdit) savedResult = null;
  refresh();
});
