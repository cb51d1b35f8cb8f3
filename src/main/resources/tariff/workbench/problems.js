// The findings of check and of the audit, which are marked in the editor's margin and listed below it.

import {$, fill, h, link} from "./dom.js";
import * as editor from "./editor.js";
import {goTo} from "./files.js";
import {attempt} from "./server.js";
import {form, onChange} from "./state.js";
import {createView} from "./views.js";

let check = {};
let audited = [];

const nameOf = (problem) => problem.file.split(/[\\/]/).pop();

function show() {
  const warnings = (check.rule_warnings ?? []).map((warning) => ({...warning, severity: "warning"}));
  const problems = [...check.problems ?? [], ...audited, ...warnings];
  editor.mark(problems.map((problem) => ({...problem, file: nameOf(problem)})));
  const place = (problem) => [
    link(`${nameOf(problem)}:${problem.line}`, () => goTo(nameOf(problem), problem.line)), " ", problem.message];
  const checked = `${check.files} files and their ${check.examples} examples`;
  fill($("problems"),
    check.error && h("p", {class: "error"}, check.error),
    problems.map((problem) => h("p", {class: problem.severity ?? "error"},
      place(problem), problem.related?.map((other) => [" ", place(other)]))),
    check.passed && h("span", {class: "quiet"}, audited.length > 0 && "Apart from the audit: ",
      warnings.length === 0 ? `No faults in ${checked}.`
        : `${warnings.length} ${warnings.length === 1 ? "warning" : "warnings"}, and no errors, in ${checked}.`),
    (check.rule_notes ?? []).map((note) => h("p", {class: "quiet"}, place(note))));
}

/** Shows the audit's findings, each {file, line, message, severity}, beside those of check. */
export function markAudit(findings) {
  audited = findings;
  show();
}

onChange(createView("problems", () => attempt("check", form()), (answer) => {
  check = answer;
  show();
}));
