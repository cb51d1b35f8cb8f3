// The CodeMirror editor, and the rule files that are open in it.

import {$} from "./dom.js";
import {KEYWORDS} from "./keywords.js"; // The server generates this from the grammar.
import {ask, attempt} from "./server.js";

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

export const editor = CodeMirror($("editor"), {
  lineNumbers: true,
  lineWrapping: true,
  gutters: ["CodeMirror-lint-markers", "CodeMirror-linenumbers"],
  screenReaderLabel: "The rule file's text",
  // Tab leaves the editor, so that the keyboard is never trapped in it.
  extraKeys: {"Tab": false, "Shift-Tab": false},
  lint: {lintOnChange: false, getAnnotations: annotations},
});
editor.on("changes", () => {
  keepUnsaved();
  changed();
});

function annotations() {
  return problems.filter((problem) => problem.file === shown).map((problem) => {
    const line = Math.max(0, problem.line - 1);
    // A finding that has no column is about the whole line.
    const from = CodeMirror.Pos(line, Math.max(0, problem.column ? problem.column - 1 : editor.getLine(line)?.search(/\S/) ?? 0));
    const to = CodeMirror.Pos(line, problem.column ? from.ch + Math.max(1, problem.length) : editor.getLine(line)?.length);
    return {from, to, message: problem.message, severity: problem.severity ?? "error"};
  });
}

export const current = () => shown;
export const text = () => editor.getValue();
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

function storeFile(name, content, sha256) {
  open.set(name, {doc: CodeMirror.Doc(content, "tariff"), saved: sha256 ? content : null, sha256});
}

/**
 * Shows a file, and highlights a line if one is given. A file without unsaved edits is read again,
 * so that the editor shows the text on disk from which the results are computed.
 */
export async function show(name, line) {
  if (!isUnsaved(name)) {
    const file = await ask("read", {file: name});
    if (open.get(name)?.sha256 !== file.sha256) storeFile(name, file.text, file.sha256);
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

/** Returns whether the open file is no longer on the disk as it was read. */
export async function changedOnDisk() {
  const name = shown;
  return !isDraft(name) && (await attempt("read", {file: name})).sha256 !== open.get(name)?.sha256;
}

export function startDraft(name, content) {
  storeFile(name, content, "");
  keepUnsaved();
  return show(name, 1);
}

/** Saves the open file. If a text is given, it takes the place of the editor's once it is saved. */
export async function save(replacement) {
  const file = open.get(shown);
  const saved = replacement ?? file.doc.getValue();
  file.sha256 = (await ask("save", {file: shown, text: saved, sha256: file.sha256})).sha256;
  file.saved = saved;
  if (replacement) file.doc.setValue(replacement);
  keepUnsaved();
}

export function forget() {
  open.delete(shown);
  keepUnsaved();
}

/** Keeps the unsaved files in the tab's own storage, each with the digest of the version that was edited. */
function keepUnsaved() {
  const files = [...open].filter(([name]) => isUnsaved(name))
    .map(([name, {doc, saved, sha256}]) => ({name, edited: doc.getValue(), saved, sha256}));
  try {
    sessionStorage.setItem("unsaved", JSON.stringify(files));
  } catch {
    // The storage is full or turned off. The browser still asks before the page is left.
  }
}

export function restoreUnsaved() {
  for (const {name, edited, saved, sha256} of JSON.parse(sessionStorage.getItem("unsaved") ?? "[]")) {
    open.set(name, {doc: CodeMirror.Doc(edited, "tariff"), saved, sha256});
  }
}

/** Marks findings in the margin. Each is {file, line, column, length, message, severity}. */
export function mark(findings) {
  problems = findings;
  editor.performLint();
}
