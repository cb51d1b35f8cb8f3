// The golden cases that the edited rules do not give as approved.

import {$, failure, figure, fill, h, link, table} from "./dom.js";

const MOST_ROWS = 40;

/** A figure; of a curve, the vertices that the other side lacks. */
function shown(value, other, decimals) {
  if (!String(value).startsWith("(")) return figure(value, decimals);
  return value.split(/ (?=\()/).filter((vertex) => !String(other).includes(vertex)).join("\n");
}

function differences(name, all, explain) {
  // Single figures first, then curves, then the offers that follow from them.
  const rank = (row) => row.area?.startsWith("offer ") ? 2 : String(row.after).startsWith("(") ? 1 : 0;
  const rows = all.filter((row) => row.case === name).sort((one, other) => rank(one) - rank(other));
  const decimals = (row) => /price|cone|adder/.test(row.name) ? 2 : undefined;
  const after = (row) => shown(row.after, row.before, decimals(row));
  // Only a curve's values are derived by rules; the rest come of clearing.
  const linked = (row) => row.output === "curve" && row.area && explain ? link(after(row), () => explain(row)) : after(row);
  return rows.length > 0 && [
    table(["Where", "Value", "#Approved", "#Now", "Moved first"], rows.slice(0, MOST_ROWS).map((row) => [
      `${row.output} ${row.area ?? ""}`, row.name, shown(row.before, row.after, decimals(row)), linked(row),
      row.provision?.split(" (")[0]])),
    rows.length > MOST_ROWS && h("p", {class: "quiet"}, `${figure(rows.length - MOST_ROWS)} more; 'tariff golden --table differences' lists them.`)];
}

/** explainIn gives, for a case, what to do with a clicked row; nothing if it cannot be explained. */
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
