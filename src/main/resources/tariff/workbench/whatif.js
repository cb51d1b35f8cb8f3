// The "What if" tab: the chosen auction against the same auction with other inputs, date, readings or filings.

import {readingPicker} from "./choices.js";
import {$, failure, field, figure, fill, h, link, options, table} from "./dom.js";
import {commandReport, embed, readReport} from "./report.js";
import {attempt} from "./server.js";
import {asPairs, form, known, onChange, remember, remembered, rememberedPairs} from "./state.js";
import {createView, whenShown} from "./views.js";

/** The changes. A filing's docket leads to "with" or "without". */
const changes = {set: rememberedPairs("if_set"), readings: rememberedPairs("if_readings"), filings: rememberedPairs("if_filings")};
let date = remembered("if_date");
let member = "";

function change(part, name, value) {
  if (value) changes[part][name] = value;
  else delete changes[part][name];
  update();
}

function update() {
  remember({if_date: date, ...Object.fromEntries(Object.entries(changes).map(([part, pairs]) => [`if_${part}`, asPairs(pairs)]))});
  refresh();
}

function changedForm(before) {
  const filings = (choice) => known.filings.filter((each) => changes.filings[each.docket] === choice);
  const leftOut = filings("without");
  return {
    ...before, before, set: changes.set, as_of: date || before.as_of, readings: {...before.readings, ...changes.readings},
    with: [...new Set([...before.with, ...filings("with").map((each) => each.file)])].filter((file) => !leftOut.some((each) => each.file === file)),
    // A pending filing is left out by no longer counting it.
    without: leftOut.filter((each) => each.status === "accepted").map((each) => each.docket),
  };
}

/** Returns the values of each member in a result of curve, by its path in a parameters file. */
function valuesByMember(curve) {
  return new Map(Object.entries(curve).flatMap(([section, members]) => Array.isArray(members)
    ? members.filter((each) => each?.values).map((each) => [`${section}.${each.name}`, each.values])
    : members?.values ? [[section, members.values]] : []));
}

function showInputs(curve) {
  if (curve.error) return fill($("inputs"), failure(curve.error));
  const members = valuesByMember(curve);
  if (!members.has(member)) [member] = members.keys();
  const select = h("select", {"data-key": "member", "onchange": () => {
    member = select.value;
    showInputs(curve);
  }});
  options(select, [...members.keys()].map((path) => [path, path.replace(".", ": ")]), member);
  const control = (path) => h("input", {
    "value": changes.set[path], "data-key": path, "aria-label": path, "onchange": ({target}) => change("set", path, target.value.trim()),
  });
  fill($("inputs"), field("Of", select), table(["Name", "#Now", "Instead"],
    Object.entries(members.get(member)).map(([name, value]) => [name, figure(value), control(`${member}.${name}`)])));
}

function showRules() {
  const filingPicker = ({docket}) => {
    const select = h("select", {"data-key": docket, "aria-label": docket, "onchange": () => change("filings", docket, select.value)});
    options(select, [["", "unchanged"], ["with", "count it"], ["without", "leave it out"]], changes.filings[docket]);
    return select;
  };
  fill($("other-readings"), known.readings.map((reading) => field(`${reading.name}: ${reading.question}`,
    readingPicker(reading, changes.readings, "unchanged", (readings) => change("readings", reading.name, readings[reading.name])))));
  fill($("other-filings"), table(["Filing", "Title", "Change"], known.filings.filter((each) => each.status !== "practice").reverse()
    .map((filing) => [filing.docket, filing.title, filingPicker(filing)])));
}

function listChanges() {
  return Object.entries(changes).flatMap(([part, pairs]) => Object.entries(pairs).map(([name, value]) =>
    link(`${part === "filings" ? `${value} ${name}` : `${name} = ${value}`} ✕`, () => change(part, name, ""), {title: "Undo this change"})));
}

function show([curve, comparison]) {
  // A figure that is being typed must not be lost when the answer to the one before it arrives.
  const typing = document.activeElement;
  if (!(typing.matches("#inputs input") && typing.value.trim() !== (changes.set[typing.dataset.key] ?? ""))) showInputs(curve);
  showRules();
  fill($("changes"), listChanges());
  fill($("comparison"), comparison ? embed(comparison)
    : h("p", {class: "quiet"}, "Change an input, the date, a reading or a filing, to compare it with the auction that is chosen at the top."));
}

function load() {
  const isChanged = date || listChanges().length > 0;
  return Promise.all([attempt("curve", form()), isChanged && readReport(commandReport("compare", changedForm(form()), "what-if"))]);
}

const fold = (title, id) => h("details", {name: "change"}, h("summary", {}, title), h("div", {id}));
fill($("whatif"),
  h("div", {class: "bar"}, field("Another date", h("input", {id: "other-date", type: "date", max: "9999-12-31", value: date, onchange: ({target}) => {
    date = target.value;
    update();
  }}))),
  fold("Other inputs", "inputs"), fold("Other readings", "other-readings"), fold("Other filings", "other-filings"),
  h("p", {id: "changes"}), h("div", {id: "comparison"}));

const refresh = createView("comparison", load, show);
onChange(whenShown("whatif", refresh));
