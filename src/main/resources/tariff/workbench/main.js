// The page's entry point. It holds what the analyst has chosen (year, case, date, readings and
// uploads), wires up the controls, and refreshes the views when a choice or the rule text changes.

import {showAuction} from "./auction.js";
import {showDerivation} from "./derivation.js";
import {$, deliveryYear, fill, h, options} from "./dom.js";
import {offerDraft} from "./drafting.js";
import * as editor from "./editor.js";
import {showGolden} from "./golden.js";
import {ask, attempt, download, latest, upload} from "./server.js";
import {showTab} from "./tabs.js";
import {showTimeline, yearsOf} from "./timeline.js";

const DEBOUNCE_MS = 25;
const chosen = {year: "", case: "", as_of: "", readings: {}, parameters: "", offers: ""};
const counted = new Set();
let files = [];
let overview = {filings: [], readings: [], cases: []};
let savedResult = null;
let explained = null;
let debounceTimer = 0;

const form = () => ({...chosen, edits: editor.edits(), with: [...counted]});
const hasUnsaved = () => Object.keys(editor.edits()).length > 0;
const caseNamed = (name) => overview.cases.find((each) => each.name === name);

/** Wraps an event handler so that any error it throws is shown in the notice bar. */
const guarded = (handler) => async (...args) => {
  fill($("notice"));
  try {
    await handler(...args);
  } catch (error) {
    fill($("notice"), error.message);
  }
};

/**
 * Returns a function that refreshes one view. The view is dimmed until its data arrives, and a
 * response is dropped if another refresh was requested in the meantime.
 */
function createView(id, load, draw) {
  const run = latest(async (outdated) => {
    const answer = await load();
    if (outdated()) return;
    draw(answer);
    $(id).setAttribute("aria-busy", false);
  });
  return () => {
    $(id).setAttribute("aria-busy", true);
    run();
  };
}

async function auction(asked) {
  const hasOffers = asked.offers || (!asked.parameters && caseNamed(asked.case)?.offers);
  const [curve, clear] = await Promise.all([attempt("curve", asked), hasOffers ? attempt("clear", asked) : null]);
  return {curve, clear};
}

function savedAuction() {
  savedResult ??= auction({...chosen, with: [...counted].filter((name) => !editor.isDraft(name))});
  return savedResult;
}

const views = {
  auction: createView("auction",
    () => Promise.all(hasUnsaved() ? [auction(form()), savedAuction()] : [auction(form()), null]),
    ([now, saved]) => showAuction(now, saved, (value) => explain(value))),
  problems: createView("problems", () => attempt("check", form()), (check) => editor.mark(check, goTo)),
  golden: createView("golden", () => attempt("golden", form()), (golden) => showGolden(golden, explainIn)),
  timeline: createView("timeline", () => attempt("overview", form()), (answer) => {
    overview = answer.error ? overview : answer;
    showChoices();
  }),
  derivation: createView("derivation", explanation, (answer) => answer && showDerivation(answer.tree, answer.cleared, goTo)),
};

async function explanation() {
  if (!explained) return null;
  const asked = {...form(), ...explained};
  const clear = asked.cleared ? await attempt("clear", asked) : {};
  return {tree: await attempt("explain", asked), cleared: clear.areas?.find((area) => area.name === asked.area)};
}

function explain(value) {
  explained = value;
  views.derivation();
  showTab("derivation");
  $("derivation").focus();
}

/**
 * Returns the click handler for a case's rows in the golden diff. It explains a row with the case's
 * own options, ignoring the date, readings and uploads that are chosen in the page.
 */
function explainIn(name) {
  return caseNamed(name) && ((row) => {
    const [, scope, member] = row.area.match(/^([a-z_]+) ?(.*)/) ?? [];
    const place = scope ? {name: [member ? `${scope}s` : scope, member, row.name].filter(Boolean).join(".")}
      : {name: row.name.replace(/^(point \w+).*/, "$1"), area: row.area};
    explain({case: name, as_of: "", readings: {}, parameters: "", offers: "", ...place});
  });
}

const goTo = guarded(async (file, line) => {
  await editor.show(file, line);
  showFiles();
});

function refresh() {
  showFiles();
  Object.values(views).forEach((view) => view());
}

function choose(change) {
  Object.assign(chosen, change);
  savedResult = null;
  for (const kind of ["parameters", "offers"].filter((each) => !chosen[each])) $(kind).value = "";
  showChoices();
  refresh();
}

function pickYear(year) {
  const first = overview.cases.find((each) => each.delivery_year === year);
  choose({year, case: first?.name ?? "", parameters: "", offers: ""});
}

function count(file, counts) {
  // An unsaved draft always counts, because the server learns of it only from the "with" list.
  if (counts || editor.isDraft(file)) counted.add(file);
  else counted.delete(file);
  choose({});
}

function showFiles() {
  options($("file"), [...files, ...editor.drafts()].map((name) => [name, editor.isUnsaved(name) ? `${name} (unsaved)` : name]), editor.current());
  $("save").disabled = !editor.isUnsaved(editor.current());
}

function showChoices() {
  options($("year"), yearsOf(overview).map(deliveryYear).map((year) => [year, year]), chosen.year);
  const cases = overview.cases.filter((each) => each.delivery_year === chosen.year).map(({name}) => [name, name]);
  options($("case"), chosen.case ? cases : [["", chosen.parameters ? "opened file" : "none"], ...cases], chosen.case);
  fill($("readings"), overview.readings.map((reading) => {
    const select = h("select", {"data-key": reading.name, "onchange": () => {
      const {[reading.name]: _, ...others} = chosen.readings;
      choose({readings: select.value ? {...others, [reading.name]: select.value} : others});
    }});
    options(select, [["", `${reading.default} (default)`], ...reading.choices.filter((choice) => choice !== reading.default).map((choice) => [choice, choice])], chosen.readings[reading.name]);
    return h("label", {}, `${reading.name}: ${reading.question}`, select);
  }));
  const changed = Object.keys(chosen.readings).length;
  fill($("readings-title"), changed > 0 ? h("strong", {}, `Readings: ${changed} changed`) : "Readings: defaults");
  showTimeline(overview, {year: chosen.year, asOf: chosen.as_of, counted}, {pickYear, goTo, count});
}

async function reload() {
  files = (await ask("files")).files;
  choose({});
}

$("year").onchange = () => pickYear($("year").value);
$("case").onchange = () => choose({case: $("case").value, parameters: "", offers: ""});
$("as-of").onchange = () => choose({as_of: $("as-of").value});
$("file").onchange = () => goTo($("file").value);
$("offers").onchange = guarded(async ({target}) => choose({offers: target.files[0] ? await upload(target.files[0]) : ""}));
$("parameters").onchange = guarded(async ({target}) => {
  if (!target.files[0]) return pickYear(chosen.year);
  const parameters = await upload(target.files[0]);
  const curve = await attempt("curve", {...form(), parameters});
  choose({parameters, case: "", year: curve.delivery_year ?? chosen.year});
});

$("save").onclick = guarded(async () => {
  await editor.save();
  await reload();
});
$("revert").onclick = guarded(async () => {
  const name = editor.current();
  if (editor.isUnsaved(name) && !confirm(`Discard what is unsaved in ${name}?`)) return;
  if (editor.isDraft(name)) counted.delete(name);
  editor.forget();
  await reload();
  await goTo(files.includes(name) ? name : files[0]);
});
$("new").onclick = guarded(() => offerDraft(form(), async (name, text) => {
  counted.add(name);
  await editor.startDraft(name, text);
  choose({});
}));
$("redline").onclick = guarded(() =>
  download("redline", {...form(), file: editor.current()}, editor.current().replace(/\.tariff$/i, "-redline.html")));

editor.onChange(() => {
  showFiles();
  clearTimeout(debounceTimer);
  debounceTimer = setTimeout(refresh, DEBOUNCE_MS);
});
addEventListener("beforeunload", (event) => hasUnsaved() && event.preventDefault());
addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  $("save").click();
});

guarded(async () => {
  files = (await ask("files")).files;
  overview = await ask("overview");
  // Start at the latest accepted filing, and the first year that it governs.
  const filing = overview.filings.findLast((each) => each.status === "accepted" && each.spans.length > 0);
  await editor.show(filing?.file ?? files[0]);
  pickYear(deliveryYear(filing?.spans[0].first ?? yearsOf(overview)[0]));
})();
