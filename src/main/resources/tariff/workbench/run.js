// The "Run" tab: the commands that take files of their own or a long time, with their progress.

import {COMMANDS} from "./commands.js";
import {$, button, failure, field, fill, h, options} from "./dom.js";
import {embed, jobReport, readReport} from "./report.js";
import {ask, attempt, fetchFile, upload} from "./server.js";
import {form, onChange, remember, remembered} from "./state.js";

/** The results of the auctions that were run here, as upload keys by year and auction. */
const results = new Map();
let running = null;

const picker = h("select", {id: "command", onchange: showCommand});

function control({name, label, isResult, isInput, ...attributes}) {
  const input = h("input", {name, type: "file", ...attributes});
  if (!isResult) return field(label, input);
  const kept = [...results].map(([title, key]) =>
    h("label", {}, h("input", {type: attributes.multiple ? "checkbox" : "radio", name: `kept-${name}`, value: key}), ` ${title}`));
  return [field(label, input), kept];
}

function showCommand() {
  const command = COMMANDS[picker.value];
  remember({command: picker.value});
  fill($("about"), command.about);
  fill($("fields"), command.fields.map(control));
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
    const keys = [...opened, ...entered.getAll(`kept-${name}`)];
    if (keys.length === 0) continue;
    if (name in asked) asked[name] = keys[0];
    else asked.files[name] = keys;
  }
  return asked;
}

async function keepResult(job) {
  const json = await fetchFile("result", {job, format: "json"});
  const {auction, delivery_year: year} = JSON.parse(await json.text());
  // A result that is too large to hold can still be downloaded.
  const key = await upload(new File([json], `${auction}.json`)).catch(() => null);
  if (key) results.set(`the ${auction} auction of ${year}`, key);
}

function showProgress(words) {
  $("go").disabled = Boolean(words);
  $("stop").hidden = !words;
  fill($("progress"), words);
}

async function run(event) {
  event.preventDefault();
  const [name, command] = [picker.value, COMMANDS[picker.value]];
  showProgress("Running");
  fill($("outcome"));
  try {
    const {job} = await ask("start", await request(command));
    running = job;
    for (let state = {}; !state.done; state = await ask("progress", {job})) showProgress(`Running ${state.progress ?? ""}`);
    if (command.givesResult) await keepResult(job);
    fill($("outcome"), embed(await readReport(jobReport(job, name)), ["html", "xlsx", "csv", "json"]));
    $("stale").hidden = true;
  } catch (error) {
    fill($("outcome"), running === "cancelled" ? h("p", {}, "The run was cancelled.") : failure(error.message));
  }
  running = null;
  showProgress("");
}

function cancel() {
  if (!running) return;
  attempt("cancel", {job: running});
  running = "cancelled";
}

options(picker, Object.entries(COMMANDS).map(([name, {title}]) => [name, title]), remembered("command"));
fill($("run"),
  h("form", {id: "running", onsubmit: run},
    h("div", {class: "bar"}, field("Command", picker)), h("p", {id: "about", class: "quiet"}), h("div", {id: "fields", class: "bar"}),
    h("div", {class: "bar"}, h("button", {id: "go"}, "Run"), button("Cancel", cancel, {id: "stop", hidden: true}), h("span", {id: "progress", role: "status"}))),
  h("p", {id: "stale", class: "warning", hidden: true}, "The rules or the choices have changed since this was run."),
  h("div", {id: "outcome"}));
showCommand();
onChange(() => { $("stale").hidden = !$("outcome").querySelector(".report"); });
