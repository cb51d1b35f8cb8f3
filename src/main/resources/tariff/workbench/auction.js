// The "Curves and prices" tab. It shows the results of the edited rules, with the saved rules'
// figure struck through beside each figure that has changed.

import {chart} from "./chart.js";
import {$, failure, figure, fill, h, link, table} from "./dom.js";

let picked = null;

/** Returns one area's curve data from a result, with its clearing data under "clearing". */
function areaOf(result, name) {
  const find = (part) => part?.areas?.find((area) => area.name === name);
  return find(result?.curve) && {...find(result.curve), clearing: find(result.clear)};
}

function chartSeries(area) {
  return area && {
    curve: area.clearing_curve,
    openEnded: area.open_ended,
    cleared: area.clearing && {mw: area.clearing.cleared_mw + (area.import_limit ?? 0), price: area.clearing.price},
  };
}

/** Draws the tab. now and saved are each {curve, clear}; saved is null if there are no edits. */
export function showAuction(now, saved, explain) {
  const {curve, clear} = now;
  if (curve.error) return fill($("auction"), failure(curve.error));
  const name = areaOf(now, picked) ? picked : curve.areas[0].name;
  const area = areaOf(now, name);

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
    showAuction(now, saved, explain);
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
    h("p", {class: "quiet"}, `Filings${curve.as_of ? ` as of ${curve.as_of}` : ""}: ${curve.filings.join(", ")}`),
    chart(name, chartSeries(area), chartSeries(areaOf(saved, name)), curve.mw_unit, curve.price_unit),
    clear?.error && failure(clear.error),
    [...curve.notes, ...(clear?.warnings ?? curve.warnings)].map((warning) => h("p", {class: "warning"}, warning)),
    table(["Area", "#Net CONE", "#Top of curve", ...clear?.areas ? ["#Price", "#Cleared MW", "Set by"] : []], areas),
    h("div", {class: "side-by-side"},
      h("div", {}, h("h2", {}, `The curve of ${name}`), table(["", "#MW", "#Price"], [
        ...area.points.map((point, i) => vertex(`Point ${point.name}`, (a) => a.points[i], `point ${point.name}`)),
        ...area.curve.map((_, i) => vertex(`Vertex ${i}`, (a) => hasSameVertexCount(a) ? a.curve[i] : null, "curve")).slice(1)])),
      h("div", {}, h("h2", {}, `The values of ${name}`), table(["Name", "#Value"],
        Object.keys(area.values).map((value) => [value, number(name, (a) => a.values[value], value)])))));
}
