// The bar above the editor: which rule file is open, and saving, reverting, drafting and putting in force.

import {$, askFor, options} from "./dom.js";
import {offerDraft} from "./drafting.js";
import * as editor from "./editor.js";
import {ask} from "./server.js";
import {choose, counted, form, known, onChange, openFiling, remember} from "./state.js";
import {guarded} from "./views.js";

const listeners = [];

/** Calls a listener when another file is shown. Its argument says whether the file is a new draft. */
export function onOpen(listener) {
  listeners.push(listener);
}

function opened(isNew) {
  remember({file: editor.current()});
  showFiles();
  listeners.forEach((listener) => listener(isNew));
}

export const goTo = guarded(async (file, line) => {
  await editor.show(file, line);
  opened(false);
});

export function showFiles() {
  const names = [...new Set([...known.files, ...editor.drafts()])];
  options($("file"), names.map((name) => [name, editor.isUnsaved(name) ? `${name} (unsaved)` : name]), editor.current());
  $("save").disabled = !editor.isUnsaved(editor.current());
  $("put-in-force").hidden = openFiling()?.status !== "pending";
}

async function reload() {
  Object.assign(known, await ask("files"));
  choose();
}

$("file").onchange = () => goTo($("file").value);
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
  await goTo(known.files.includes(name) ? name : known.files[0]);
});
$("new").onclick = guarded(() => offerDraft(form(), async (name, text) => {
  if (known.files.includes(name) || editor.isDraft(name)) throw new Error(`There is a file ${name} already. Open it, or use another docket.`);
  counted.add(name);
  await editor.startDraft(name, text);
  opened(true);
  choose();
}));
$("put-in-force").onclick = () => askFor({
  title: `Put ${openFiling().docket} in force`,
  text: "This writes the date into the header and saves the file. The filing then counts for everyone who uses these rules.",
  label: openFiling().corrects ? "Accepted on" : "Effective date",
  input: {type: "date", max: "9999-12-31", value: !openFiling().corrects && openFiling().effective},
  action: "Put in force",
}, async (date) => {
  const file = editor.current();
  const {text} = await ask("put-in-force", {file, text: editor.text(), date});
  const check = await ask("check", {edits: {...editor.edits(), [file]: text}, with: editor.drafts()});
  if (!check.passed) throw new Error(`With that date the rules have an error, so nothing was saved: ${check.problems[0].message}`);
  await editor.save(text);
  counted.delete(file);
  await reload();
});

addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  $("save").click();
});
onChange(showFiles);
