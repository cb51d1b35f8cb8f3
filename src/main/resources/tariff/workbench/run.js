// The "Run" tab: the commands that take files of their own or a long time, with their progress.

import {COMMANDS} from "./commands.js";
import {$, button, failure, field, fill, h, options} from "./dom.js";
import {embed, jobReport, readReport} from "./report.js";
import {ask, attempt, fetchFile, upload} from "./server.js";
import {chosen, form, known, onChange, remember, remembered} from "./state.js";

/** The results of the auctions that were run here, by year and auction. Each is {key, year, rules}. */
const results = new Map();
let running = null;

const picker = h("select", {id: "command", onchange: showCommand});

/** Describes the rules that count now, to tell whether a kept result was made under them. */
function rulesNow() {
  const {edits, with: counted, as_of: asOf, readings} = form();
  return JSON.stringify([known.digests.rules, edits, counted, asOf, readings]);
}

function control({name, label, isResult, isInput, isOptional, ...attributes}) {
  return [field(label, h("input", {name, type: "file", ...attributes})), isResult && h("span", {id: "kept"})];
}

/** Offers the kept results. Those of the chosen year are ticked, unless the rules have changed since. */
function showKept() {
  const {name, multiple, isOptional} = COMMANDS[picker.value].fields.find((each) => each.isResult) ?? {};
  if (!name) return;
  fill($("kept"), [...results].map(([title, {key, year, rules}]) => h("label", {},
    h("input", {type: multiple ? "checkbox" : "radio", name: `kept-${name}`, value: key, checked: !isOptional && year === chosen.year && rules === rulesNow()}),
    ` ${title}`, rules !== rulesNow() && h("strong", {class: "warning"}, ", cleared under other rules"))));
}

function showCommand() {
  const command = COMMANDS[picker.value];
  remember({command: picker.value});
  fill($("about"), command.about);
  fill($("fields"), command.fields.map(control));
  showKept();
}

/** Uploads the files of the form, and returns the request that starts the command. */
async function request(command) {
  const asked = {...form(), command: picker.value, files: {}, set: {}, ...command.usesChosenAuction ? {} : {case: "", parameters: "", offers: ""}};
  const entered = new FormData($("running"));
  for (const {name, type, isInput} of command.fields) {
    if (type) {
      if (entered.get(name)) (isInput ? asked.set : asked)[name] = entered.get(name);
      continue;
    }
    const opened = await Promise.all(entered.getAll(name).filter((file) => file.name).map(upload));
    // Files that are opened take the place of the kept results.
    const keys = opened.length > 0 ? opened : entered.getAll(`kept-${name}`);
    if (keys.length === 0) continue;
    if (name in asked) asked[name] = keys[0];
    else asked.files[name] = keys;
  }
  return asked;
}

async function keepResult(job, rules) {
  const json = await fetchFile("result", {job, format: "json"});
  const {auction, delivery_year: year} = JSON.parse(await json.text());
  // A result that is too large to hold can still be downloaded.
  const key = await upload(new File([json], `${auction}.json`)).catch(() => null);
  if (key) results.set(`the ${auction} auction of ${year}`, {key, year, rules});
}

function showProgress(words) {
  $("go").disabled = Boolean(words);
  $("stop").hidden = !words;
  fill($("progress"), words);
}

async function run(event) {
  event.preventDefault();
  const [name, command, rules] = [picker.value, COMMANDS[picker.value], rulesNow()];
  $("stale").hidden = true;
  showProgress("Running");
  fill($("outcome"));
  try {
    const {job} = await ask("start", await request(command));
    running = job;
    for (let state = {}; !state.done; state = await ask("progress", {job})) showProgress(`Running ${state.progress ?? ""}`);
    if (command.givesResult) await keepResult(job, rules);
    fill($("outcome"), embed(await readReport(jobReport(job, name)), ["html", "xlsx", "csv", "json"]));
    $("stale").hidden = rules === rulesNow();
  } catch (error) {
    fill($("outcome"), running === "cancelled" ? h("p", {}, "The run was cancelled.") : failure(error.message));
  }
  running = null;
  showProgress("");
}

function markStale() {
  $("stale").hidden = !$("outcome").querySelector(".report");
}

function cancel() {
  if (!running) return;
  attempt("cancel", {job: running});
  running = "cancelled";
}

options(picker, Object.entries(COMMANDS).map(([name, {title}]) => [name, title]), remembered("command"));
fill($("run"),
  h("form", {id: "running", onsubmit: run, oninput: markStale},
    h("div", {class: "bar"}, field("Command", picker)), h("p", {id: "about", class: "quiet"}), h("div", {id: "fields", class: "bar"}),
    h("div", {class: "bar"}, h("button", {id: "go"}, "Run"), button("Cancel", cancel, {id: "stop", hidden: true}), h("span", {id: "progress", role: "status"}))),
  h("p", {id: "stale", class: "warning", hidden: true}, "The rules or the choices have changed since this was run."),
  h("div", {id: "outcome"}));
showCommand();
onChange(() => {
  markStale();
  showKept();
});
