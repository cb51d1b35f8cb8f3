// The bar above the editor: which rule file is open, and saving, reverting, drafting and putting in force.

import {$, askFor, deliveryYear, fill, options} from "./dom.js";
import {offerDraft} from "./drafting.js";
import * as editor from "./editor.js";
import {ask, attempt} from "./server.js";
import {choose, counted, form, known, onChange, openFiling, remember} from "./state.js";
import {guarded} from "./views.js";

const WATCH_MS = 2000;
const listeners = [];
let auditVerdict = () => "";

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

/** Lists the files afresh, and refreshes every view. Call it after writing to a folder. */
export async function reload() {
  Object.assign(known, {digests: await attempt("digests")}, await ask("files"));
  choose();
}

/** Follows changes that others make on the disk, so that the results never belong to another text than the editor's. */
export async function watchDisk() {
  const before = known.digests;
  const digests = document.hidden ? before : await attempt("digests");
  if (known.digests === before && !digests.error && JSON.stringify(digests) !== JSON.stringify(before)) {
    await guarded(async () => {
      const name = editor.current();
      const isChanged = await editor.changedOnDisk();
      await reload();
      if (!isChanged) return;
      if (!editor.isUnsaved(name)) await goTo(known.files.includes(name) ? name : known.files[0]);
      fill($("notice"), `${name} changed on disk${editor.isUnsaved(name) ? ". Copy your unsaved text, and revert." : ", and was read again."}`);
    })();
  }
  setTimeout(watchDisk, WATCH_MS);
}

/** Sets the function that gives the audit's verdict on a rule file, or "" if there is none. */
export function useAudit(verdictOn) {
  auditVerdict = verdictOn;
}

/** Returns the reasons to think again before a filing is put in force with this text. */
async function cautions(file, text) {
  const asked = {edits: {...editor.edits(), [file]: text}, with: editor.drafts()};
  const check = await ask("check", asked);
  if (!check.passed) throw new Error(`With that date the rules have an error, so nothing was saved: ${check.problems[0].message}`);
  const {docket, spans} = openFiling();
  const years = spans.map((span) => deliveryYear(span.first));
  const inForce = await Promise.all(years.map((year) => attempt("rules", {...asked, year})));
  return [
    ...years.filter((_, i) => inForce[i].provisions?.every((each) => each.docket !== docket))
      .map((year) => `Later filings would supersede all of it for ${year}. Check the date.`),
    ...check.rule_warnings.filter((warning) => warning.file.endsWith(file)).map((warning) => warning.message),
    ...auditVerdict(file) === "differs" ? ["The audit finds that it differs from the filing's text."] : []];
}

$("file").onchange = () => goTo($("file").value);
const save = guarded(async () => {
  if (!editor.isUnsaved(editor.current())) return;
  await editor.save();
  await reload();
});
$("save").onclick = save;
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
$("put-in-force").onclick = () => {
  let cautioned = "";
  askFor({
    title: `Put ${openFiling().docket} in force`,
    text: "This writes the date into the header and saves the file. The filing then counts for everyone who uses these rules.",
    label: openFiling().corrects ? "Accepted on" : "Effective date",
    input: {type: "date", max: "9999-12-31", value: !openFiling().corrects && openFiling().effective},
    action: "Put in force",
  }, async (date) => {
    const file = editor.current();
    const {text} = await ask("put-in-force", {file, text: editor.text(), date});
    const reasons = await cautions(file, text);
    if (reasons.length > 0 && cautioned !== date) {
      cautioned = date;
      throw new Error([...reasons, "Nothing is saved yet. To go on all the same, press Put in force again."].join("\n"));
    }
    await editor.save(text);
    counted.delete(file);
    await reload();
  });
};

addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  save();
});
onChange(showFiles);
