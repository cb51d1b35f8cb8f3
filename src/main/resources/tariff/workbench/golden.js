// The "Golden diff" tab: the golden cases whose results differ from the approved ones.

import {$, failure, figure, fill, h, link, table} from "./dom.js";

const MAX_ROWS = 40;

/** Formats one side of a difference. For a curve, shows only the vertices that other lacks. */
function formatSide(value, other, decimals) {
  if (!String(value).startsWith("(")) return figure(value, decimals);
  return value.split(/ (?=\()/).filter((vertex) => !String(other).includes(vertex)).join("\n");
}

function differences(name, all, explain) {
  // Single figures first, then curves, then the offers that follow from them.
  const rank = (row) => row.area?.startsWith("offer ") ? 2 : String(row.after).startsWith("(") ? 1 : 0;
  const rows = all.filter((row) => row.case === name).sort((one, other) => rank(one) - rank(other));
  const decimals = (row) => /price|cone|adder/.test(row.name) ? 2 : undefined;
  const after = (row) => formatSide(row.after, row.before, decimals(row));
  // Only the curve output has derivations to link to. The other outputs come from clearing.
  const linked = (row) => row.output === "curve" && row.area && explain ? link(after(row), () => explain(row)) : after(row);
  return rows.length > 0 && [
    table(["Where", "Value", "#Approved", "#Now", "Moved first"], rows.slice(0, MAX_ROWS).map((row) => [
      `${row.output} ${row.area ?? ""}`, row.name, formatSide(row.before, row.after, decimals(row)), linked(row),
      row.provision?.split(" (")[0]])),
    rows.length > MAX_ROWS && h("p", {class: "quiet"}, `${figure(rows.length - MAX_ROWS)} more; 'tariff golden --table differences' lists them.`)];
}

/** Draws the tab. explainIn(caseName) returns the click handler for that case's rows, if any. */
export function showGolden(golden, explainIn) {
  const moved = golden.cases?.filter((each) => each.differences > 0 || each.faults.length > 0 || each.status === "new");
  $("tab-golden").textContent = golden.passed ? "Golden diff" : `Golden diff (${moved?.length ?? "not run"})`;
  if (golden.error) return fill($("golden"), failure(golden.error));
  fill($("golden"),
    h("p", {}, golden.passed ? `As approved: all ${golden.cases.length} cases.`
      : `Not as approved: ${moved.length} of ${golden.cases.length} cases. If the change is meant, save it and run 'tariff golden --approve'.`),
    moved.map((each) => [
      h("h2", {}, `${each.case}: ${each.status}`),
      each.faults.map(failure),
      differences(each.case, golden.differences, explainIn(each.case))]));
}
