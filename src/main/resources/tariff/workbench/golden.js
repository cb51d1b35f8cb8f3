// The "Golden diff" tab: the golden cases whose results differ from the approved ones, and approving them.

import {explain} from "./derivation.js";
import {$, askFor, button, failure, figure, fill, h, link, table} from "./dom.js";
import {goTo, reload} from "./files.js";
import {commandReport, downloads} from "./report.js";
import {ask, attempt} from "./server.js";
import {caseNamed, counted, form, onChange} from "./state.js";
import {createView} from "./views.js";

const MAX_ROWS = 40;

/** The rules behind a zone's figures in a result. */
const ZONE_RULES = {obligation_mw: "zonal_obligation", adjusted_price: "zonal_price_with_prd", ctr_mw: "zonal_ctr_mw", ctr_credit: "ctr_credit_rate"};

/** Returns the request that explains a difference, or null if it is in an output that has no derivation here. */
function derivationOf(row) {
  if (!caseNamed(row.case) || !["curve", "clear"].includes(row.output) || row.added) return null;
  const [, scope, member] = row.area?.match(/^([a-z_]+) ?(.*)/) ?? [];
  let value = {name: "clearing_curve", area: row.area ?? "", cleared: true};
  if (row.output === "curve" && row.area) {
    value = scope ? {name: [member ? `${scope}s` : scope, member, row.name].filter(Boolean).join(".")}
      : {name: row.name.replace(/^(point \w+).*/, "$1"), area: row.area};
  } else if (scope === "offer") {
    value = {name: "revenue", offer: member};
  } else if (scope === "zone") {
    value = {name: `zones.${member}.${ZONE_RULES[row.name] ?? "zonal_price"}`, when: "cleared"};
  } else if (scope || row.output === "curve") {
    return null;
  }
  // The case's own options apply, and not the date, readings and files that are chosen in the page.
  return {case: row.case, as_of: "", readings: {}, parameters: "", offers: "", ...value};
}

function provisionLinks(provisions) {
  return provisions?.split(/(?<=\d\)) and /).map((provision) => {
    const [, name, file, line] = provision.match(/^(.*?) \(.*, ([^,]+\.tariff):(\d+)\)$/) ?? [];
    return h("div", {}, file ? link(name, () => goTo(file, Number(line)), {title: provision}) : provision);
  }) ?? "not traced";
}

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

function differences(name, all) {
  // Single figures first, then curves, then the offers that follow from them.
  const rank = (row) => row.area?.startsWith("offer ") ? 2 : String(row.after).startsWith("(") ? 1 : 0;
  const rows = all.filter((row) => row.case === name && !isOfSentences(row)).sort((one, other) => rank(one) - rank(other));
  const decimals = (row) => /price|cone|adder/.test(row.name) ? 2 : undefined;
  const before = (row) => row.removed?.join("\n") ?? formatSide(row.before, row.after, decimals(row));
  const after = (row) => row.added?.join("\n") ?? formatSide(row.after, row.before, decimals(row));
  const linked = (row) => derivationOf(row) ? link(after(row) || "none", () => explain(derivationOf(row))) : after(row) || "none";
  return rows.length > 0 && [
    table(["Where", "Value", "#Approved", "#Now", "Moved first"], rows.slice(0, MAX_ROWS).map((row) => [
      `${row.output} ${row.area ?? ""}`, row.name, before(row) || "none", linked(row), provisionLinks(row.provision)])),
    rows.length > MAX_ROWS && h("p", {class: "quiet"}, `${figure(rows.length - MAX_ROWS)} more are in the downloads.`)];
}

function approve(digest) {
  const cases = [...$("golden").querySelectorAll("input:checked")].map((box) => box.value);
  if (cases.length === 0) return fill($("notice"), "Tick the cases to approve first.");
  askFor({
    title: "Approve these results?",
    text: `The present results become the approved ones of ${cases.join(", ")}. This replaces their files.`,
    action: "Approve",
  }, () => ask("approve", {cases, digest}).finally(reload));
}

const saveCase = () => askFor({
  title: "Save the auction as a case",
  text: "The auction that is chosen at the top of the page is copied into the golden folder, with its date, readings and counted filings. Its present results are approved.",
  label: "Name", input: {size: 30}, action: "Save the case",
}, async (name) => {
  await ask("save-case", {...form(), name: name.trim()});
  await reload();
});

function advice(moved, digest) {
  if (moved.some((each) => each.faults.length > 0)) return "Mend the errors below first: until then, those cases cannot be approved.";
  if (digest) return "If the change is meant, tick the cases and approve them.";
  return counted.size > 0 ? "If the change is meant, put the filing in force. Then you can approve the cases."
    : "If the change is meant, save it. Then you can approve the cases.";
}

function show({error, digest, golden}) {
  const moved = golden?.cases.filter((each) => each.differences > 0 || each.faults.length > 0 || each.status === "new");
  $("tab-golden").textContent = golden?.passed ? "Golden diff" : `Golden diff (${moved?.length ?? "!"})`;
  if (error) return fill($("golden"), failure(error));
  const boxes = () => $("golden").querySelectorAll("input");
  fill($("golden"),
    h("p", {}, golden.passed ? `As approved: all ${golden.cases.length} cases.`
      : `Not as approved: ${moved.length} of ${golden.cases.length} cases. ${advice(moved, digest)}`),
    h("div", {class: "bar"},
      digest && !golden.passed && [
        button("Tick all", () => boxes().forEach((box) => { box.checked = true; }), {id: "tick-all"}),
        button("Approve the ticked cases", () => approve(digest), {id: "approve"})],
      button("Save the auction as a case", saveCase, {id: "save-case"})),
    downloads("Golden diff", commandReport("golden", form())),
    moved.map((each) => [
      h("h2", {}, h("label", {}, digest && each.faults.length === 0 && h("input", {type: "checkbox", value: each.case}), ` ${each.case}: ${each.status}`)),
      each.faults.map(failure),
      differences(each.case, golden.differences),
      sentences(golden.differences.filter((row) => row.case === each.case && isOfSentences(row)))]));
}

const refresh = createView("golden", () => attempt("diff", form()), show);
onChange(refresh);
