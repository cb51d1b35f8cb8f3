// The "Filing" tab: the filing's text beside its rule file, and the audit of the one against the other.

import {$, button, failure, field, fill, h, link, table} from "./dom.js";
import {current, editor, isDraft} from "./editor.js";
import {goTo, onOpen, useAudit} from "./files.js";
import {markAudit} from "./problems.js";
import {commandReport, downloads} from "./report.js";
import {ask, attempt, upload} from "./server.js";
import {changed, form, known, onChange, remember, remembered} from "./state.js";
import {createView, guarded, whenShown} from "./views.js";

/** The key of the opened text, and the rule file that is audited against it. */
let key = remembered("text");
let ruleFile = remembered("audited");
let lines = [];
let provisions = [];
let verdict = "";

const exists = (file) => known.files.includes(file) || file === current() || isDraft(file);
const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, "");

/** Returns the files of a request that audits this rule file, or none if it has no text. */
export const textOf = (file) => key && file === ruleFile ? {filing: [key]} : {};
const auditReport = () => commandReport("audit", {...form(), file: ruleFile, files: textOf(ruleFile)});

function audit(file) {
  ruleFile = file;
  remember({text: key, audited: ruleFile});
  changed(true);
}

async function readText() {
  const text = await ask("filing", {key});
  lines = text.lines.map((line) => ({...line, letters: letters(line.text), element: h("p", {title: line.place}, line.text)}));
  fill($("filing-text"), text.warnings.map((warning) => h("p", {class: "warning"}, warning)), lines.map((line) => line.element));
  $("filing-text").hidden = false;
}

const open = guarded(async ({target}) => {
  if (!target.files[0]) return;
  const earlier = key;
  key = await upload(target.files[0]);
  await readText().catch((error) => {
    key = earlier;
    throw error;
  });
  const docket = known.filings.find((each) => each.file === current())?.docket;
  audit(docket && [target.files[0].name, ...lines.map((line) => line.text)].some((text) => text.toUpperCase().includes(docket)) ? current() : "");
});

/** Marks the lines that hold a provision's passage. */
function showPassage(provision) {
  lines.forEach((line) => line.element.classList.remove("passage"));
  const first = lines.findIndex((line) => line.place === provision?.place);
  if (first < 0) return;
  const sought = letters(provision.passage);
  const from = Math.max(0, lines.slice(first).map((line) => line.letters).join("").indexOf(sought));
  let offset = 0;
  const marked = lines.slice(first).filter((line) => (offset += line.letters.length) > from && offset - line.letters.length < from + sought.length);
  marked.forEach((line) => line.element.classList.add("passage"));
  $("filing-text").scrollTop += marked[0].element.getBoundingClientRect().top - $("filing-text").getBoundingClientRect().top - 60;
}

/** Shows the passage of the provision in which the cursor stands. */
function followCursor() {
  if (current() !== ruleFile) return;
  const cursor = editor.getCursor().line;
  const line = cursor + (/^\s*cite\s+"[^"]*"\s*$/.test(editor.getLine(cursor)) ? 2 : 1);
  const before = provisions.filter((each) => each.rule_line && each.rule_line <= line).sort((one, other) => one.rule_line - other.rule_line).at(-1);
  const between = before && editor.getRange(CodeMirror.Pos(before.rule_line, 0), CodeMirror.Pos(line - 1));
  showPassage(before?.rule_line === line || !/^\s*(cite|for|example)\b/m.test(between) ? before : null);
}

function findings(answer) {
  const accepted = new Set(provisions.filter((each) => each.accepted).map((each) => each.name));
  return [
    ...provisions.filter((each) => each.verdict === "differs" && !each.accepted)
      .map((each) => ({line: each.rule_line ?? 1, message: `Audit of ${each.name}: ${each.remarks}`})),
    ...(answer.figures ?? []).filter((each) => ["absent", "struck"].includes(each.status) && !accepted.has(each.name))
      .map((each) => ({line: each.rule_line, message: `Audit: ${each.figure} is ${each.status === "struck" ? "struck from" : "not in"} the filing's text.`})),
  ].map((finding) => ({...finding, file: ruleFile}));
}

function show(answer) {
  provisions = answer.provisions ?? [];
  verdict = answer.verdict ?? "";
  markAudit(findings(answer));
  const choose = (provision) => async () => {
    if (provision.rule_line) await goTo(ruleFile, provision.rule_line);
    showPassage(provision);
  };
  fill($("verdicts"),
    !key && h("p", {class: "quiet"}, "Open a filing as Word, RTF, PDF or text. Then draft its rules with New filing, or audit a rule file against it."),
    key && current() !== ruleFile && h("p", {}, button(`Audit ${current()} against this text`, () => audit(current()), {id: "audit"}), " or draft its rules with New filing."),
    answer.error && [h("p", {}, `${ruleFile} cannot be audited yet.`), failure(answer.error)],
    answer.verdict && [
      h("p", {class: !answer.passed && "differs"}, `The audit of ${answer.docket} against ${key.split("/").pop()}: ${answer.verdict}.`),
      table(["Provision", "Verdict", "Why"], provisions.map((each, i) => [
        link(each.name, choose(each), {"data-key": `provision ${i}`}),
        h("span", {class: each.verdict === "differs" && "differs"}, each.verdict, each.accepted && ", accepted"), each.remarks])),
      answer.warnings.map((warning) => h("p", {class: "warning"}, warning)),
      downloads("Audit", auditReport())]);
  follow();
}

async function load() {
  if (key && lines.length === 0) {
    await readText().catch(() => { key = ""; });
  }
  return key && exists(ruleFile) ? attempt("report", {...auditReport().form, format: "json"}) : {};
}

fill($("filing"),
  field("The filing's text", h("input", {id: "filing-file", type: "file", accept: ".docx,.rtf,.pdf,.txt,.md", onchange: open})),
  h("div", {id: "verdicts"}),
  h("div", {"id": "filing-text", "tabindex": 0, "role": "region", "aria-label": "The filing's text", "hidden": true}));

const follow = whenShown("filing", followCursor);
const refresh = createView("verdicts", load, show);
useAudit((file) => file === ruleFile ? verdict : "");
onChange(refresh);
onOpen((isNew) => isNew && key && !exists(ruleFile) ? audit(current()) : refresh());
editor.on("cursorActivity", follow);
