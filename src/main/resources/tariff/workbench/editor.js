// The CodeMirror editor, the rule files that are open in it, and the list of errors below it.

import {$, fill, h, link} from "./dom.js";
import {KEYWORDS} from "./keywords.js"; // The server generates this from the grammar.
import {ask} from "./server.js";

// Longest first, so that "at least" is tried before "at".
const KEYWORD_PATTERN = [...KEYWORDS].sort((a, b) => b.length - a.length).join("|").replaceAll(" ", "\\s+");

CodeMirror.defineSimpleMode("tariff", {
  start: [
    {regex: /#.*/, token: "comment"},
    {regex: /["“][^"”]*["”]?/, token: "string"},
    {regex: /\d([\d,./-]*\d)?%?/, token: "number"},
    {regex: /([$£€¥]|[kMG]Wh?\b|(MM)?Btu\b|[IU]CAP\b|per\b)[\w/-]*/, token: "type"},
    {regex: new RegExp(`(${KEYWORD_PATTERN})\\b`), token: "keyword"},
    {regex: /[A-Za-z][\w]*(-[A-Z\d]\w*)*/, token: null},
  ],
});

/** The open files by name, as {doc, saved, sha256}. A draft has no sha256 until it is saved. */
const open = new Map();
let shown = null;
let problems = [];
let changed = () => {};

const editor = CodeMirror($("editor"), {
  lineNumbers: true,
  lineWrapping: true,
  gutters: ["CodeMirror-lint-markers", "CodeMirror-linenumbers"],
  screenReaderLabel: "The rule file's text",
  // Tab leaves the editor, so that the keyboard is never trapped in it.
  extraKeys: {"Tab": false, "Shift-Tab": false},
  lint: {lintOnChange: false, getAnnotations: annotations},
});
editor.on("changes", () => changed());

const nameOf = (problem) => problem.file.split(/[\\/]/).pop();

function annotations() {
  return problems.filter((problem) => nameOf(problem) === shown).map((problem) => {
    const from = CodeMirror.Pos(Math.max(0, problem.line - 1), Math.max(0, problem.column - 1));
    const to = CodeMirror.Pos(from.line, from.ch + Math.max(1, problem.length));
    return {from, to, message: problem.message, severity: problem.severity ?? "error"};
  });
}

export const current = () => shown;
export const isDraft = (name) => open.has(name) && !open.get(name).sha256;
export const isUnsaved = (name) => open.has(name) && open.get(name).doc.getValue() !== open.get(name).saved;
export const drafts = () => [...open.keys()].filter(isDraft);

export function onChange(listener) {
  changed = listener;
}

/** Returns the text of every file that has unsaved edits, by file name. */
export function edits() {
  return Object.fromEntries([...open.keys()].filter(isUnsaved).map((name) => [name, open.get(name).doc.getValue()]));
}

function storeFile(name, text, sha256) {
  open.set(name, {doc: CodeMirror.Doc(text, "tariff"), saved: sha256 ? text : null, sha256});
}

/**
 * Shows a file, and highlights a line if one is given. A file without unsaved edits is read again,
 * so that the editor shows the text on disk from which the results are computed.
 */
export async function show(name, line) {
  if (!isUnsaved(name)) {
    const {text, sha256} = await ask("read", {file: name});
    if (open.get(name)?.sha256 !== sha256) storeFile(name, text, sha256);
  }
  shown = name;
  if (editor.getDoc() !== open.get(name).doc) editor.swapDoc(open.get(name).doc);
  editor.performLint();
  editor.eachLine((each) => void editor.removeLineClass(each, "background", "sought"));
  if (line) {
    editor.addLineClass(line - 1, "background", "sought");
    editor.setCursor(line - 1, 0);
    editor.scrollIntoView(null, 120);
    editor.focus();
  }
}

export function startDraft(name, text) {
  storeFile(name, text, "");
  return show(name, 1);
}

export async function save() {
  const file = open.get(shown);
  const text = file.doc.getValue();
  file.sha256 = (await ask("save", {file: shown, text, sha256: file.sha256})).sha256;
  file.saved = text;
}

export function forget() {
  open.delete(shown);
}

/** Marks the errors and warnings of a "check" response in the editor's margin, and lists them below it. */
export function mark(check, goTo) {
  const warnings = (check.rule_warnings ?? []).map((warning) => ({...warning, severity: "warning"}));
  problems = [...check.problems ?? [], ...warnings];
  editor.performLint();
  const place = (problem) => [
    link(`${nameOf(problem)}:${problem.line}`, () => goTo(nameOf(problem), problem.line)), " ", problem.message];
  const checked = `${check.files} files and their ${check.examples} examples`;
  fill($("problems"),
    check.error && h("p", {class: "error"}, check.error),
    check.passed && h("span", {class: "quiet"}, warnings.length === 0 ? `No faults in ${checked}.`
      : `${warnings.length} ${warnings.length === 1 ? "warning" : "warnings"}, and no errors, in ${checked}.`),
    problems.map((problem) => h("p", {class: problem.severity ?? "error"},
      place(problem), problem.related.map((other) => [" ", place(other)]))),
    (check.rule_notes ?? []).map((note) => h("p", {class: "quiet"}, place(note))));
}
