// The "History" tab: one provision through time, and the provisions that are in force for the chosen year.

import {pickedArea} from "./auction.js";
import {$, field, fill, h} from "./dom.js";
import {commandReport, downloads, embed, readReport} from "./report.js";
import {attempt} from "./server.js";
import {form, onChange, remember, remembered} from "./state.js";
import {createView, whenShown} from "./views.js";

const name = h("input", {id: "history-name", list: "names", size: 30, value: remembered("name"), onchange: () => refresh()});
const allYears = h("input", {id: "all-years", type: "checkbox", checked: Boolean(remembered("all_years")), onchange: () => refresh()});

function load() {
  remember({name: name.value, all_years: allYears.checked ? "yes" : ""});
  const asked = {...form(), name: name.value.trim(), ...allYears.checked ? {year: "", case: "", parameters: ""} : {area: pickedArea()}};
  return Promise.all([attempt("rules", form()), asked.name && readReport(commandReport("history", asked))]);
}

function show([rules, history]) {
  const names = (rules.provisions ?? []).filter((each) => each.formula).map((each) => each.subject.replace(/^\S+ /, ""));
  fill($("names"), [...new Set(names)].sort().map((value) => h("option", {value})));
  fill($("steps"), history ? embed(history) : h("p", {class: "quiet"}, "Type or pick a name, such as curve or point 1."),
    downloads("All the provisions in force for the year", commandReport("rules", form())));
}

fill($("history"),
  h("div", {class: "bar"}, field("Provision", name), h("label", {}, allYears, " for all delivery years")),
  h("datalist", {id: "names"}), h("div", {id: "steps"}));

const refresh = createView("steps", load, show);
onChange(whenShown("history", refresh));
