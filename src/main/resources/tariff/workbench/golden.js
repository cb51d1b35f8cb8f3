// The "Golden diff" tab: the golden cases whose results differ from the approved ones.

import {$, failure, figure, fill, h, link, table} from "./dom.js";

const MAX_ROWS = 40;

/** Formats one side of a difference. For a curve, shows only the vertices that other lacks. */
function formatSide(value, other, decimals) {
  if (!String(value).startsWith("(")) return figure(value, decimals);
  return value.split(/ (?=\()/).filter((vertex) => !String(other).includes(vertex)).join("\n");
}

const isOfSentences = (row) => row.added && /(warnings|notes)$/.test(row.name);

/** Lists the warnings or notes that were removed and added. One that several outputs share is listed once. */
function sentences(rows) {
  const lines = rows.flatMap((row) => [
    ...row.removed.map((text) => `Removed from the ${row.name}: ${text}`),
    ...row.added.map((text) => `Added to the ${row.name}: ${text}`),
    ...row.removed.length + row.added.length === 0 ? [`The order of the ${row.name} has changed.`] : []]);
  return [...new Set(lines)].map((line) => h("p", {class: "warning"}, line));
}

function differences(name, all, explain) {
  // Single figures first, then curves, then the offers that follow from them.
  const rank = (row) => row.area?.startsWith("offer ") ? 2 : String(row.after).startsWith("(") ? 1 : 0;
  const rows = all.filter((row) => row.case === name && !isOfSentences(row)).sort((one, other) => rank(one) - rank(other));
  const decimals = (row) => /price|cone|adder/.test(row.name) ? 2 : undefined;
  const before = (row) => row.removed?.join("\n") ?? formatSide(row.before, row.after, decimals(row));
  const after = (row) => row.added?.join("\n") ?? formatSide(row.after, row.before, decimals(row));
  // Only the curve output has derivations to link to. The other outputs come from clearing.
  const linked = (row) => row.output === "curve" && row.area && explain ? link(after(row), () => explain(row)) : after(row);
  return rows.length > 0 && [
    table(["Where", "Value", "#Approved", "#Now", "Moved first"], rows.slice(0, MAX_ROWS).map((row) => [
      `${row.output} ${row.area ?? ""}`, row.name, before(row), linked(row),
      row.provision?.split(" (")[0]])),
    rows.length > MAX_ROWS && h("p", {class: "quiet"}, `${figure(rows.length - MAX_ROWS)} more; 'tariff golden --table differences' lists them.`)];
}

/** Draws the tab. explainIn(caseName) returns the click handler for that case's rows, if any. */
export function showGolden(golden, explainIn) {
  const moved = golden.cases?.filter((each) => each.differences > 0 || each.faults.length > 0 || each.status === "new");
  $("tab-golden").textContent = golden.passed ? "Golden diff" : `Golden diff (${moved?.length ?? "not run"})`;
  if (golden.error) return fill($("golden"), failure(golden.error));
  const advice = moved.some((each) => each.faults.length > 0)
    ? "Mend the errors below first: until then, nothing can be approved."
    : "If the change is meant, save it and run 'tariff golden --approve'.";
  fill($("golden"),
    h("p", {}, golden.passed ? `As approved: all ${golden.cases.length} cases.`
      : `Not as approved: ${moved.length} of ${golden.cases.length} cases. ${advice}`),
    moved.map((each) => [
      h("h2", {}, `${each.case}: ${each.status}`),
      each.faults.map(failure),
      differences(each.case, golden.differences, explainIn(each.case)),
      sentences(golden.differences.filter((row) => row.case === each.case && isOfSentences(row)))]));
}
