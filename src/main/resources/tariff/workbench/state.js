// What the analyst has chosen, which every view reads. The choices are kept in the page's address, so
// that a reload or a bookmark comes back to the same view.

import * as editor from "./editor.js";

const address = new URLSearchParams(location.search);
const listeners = [];

/** Returns a value that the address holds. */
export const remembered = (key) => address.get(key) ?? "";

export function remember(values) {
  for (const [key, value] of Object.entries(values)) {
    if (value) address.set(key, value);
    else address.delete(key);
  }
  history.replaceState(null, "", `?${address}${location.hash}`);
}

/** Returns an object of texts that the address holds, such as the readings. */
export const rememberedPairs = (key) => Object.fromEntries(new URLSearchParams(remembered(key)));
export const asPairs = (object) => String(new URLSearchParams(object));

export const chosen = {
  ...Object.fromEntries(["year", "case", "as_of", "parameters", "offers"].map((key) => [key, remembered(key)])),
  readings: rememberedPairs("readings"),
};

/** The rule files that count although they are pending. */
export const counted = new Set(remembered("with").split("/").filter(Boolean));

/** What the server last said of the folders: their digests, the rule files, and their filings, readings and cases. */
export const known = {digests: {}, files: [], filings: [], readings: [], cases: []};

/** Returns the request that describes the chosen auction under the edited rules. */
export const form = () => ({...chosen, edits: editor.edits(), with: [...counted]});

/** Returns the same under the saved rules. */
export const savedForm = () => ({...chosen, with: [...counted].filter((name) => !editor.isDraft(name))});

export const hasUnsaved = () => Object.keys(editor.edits()).length > 0;
export const caseNamed = (name) => known.cases.find((each) => each.name === name);
export const hasOffers = () => Boolean(chosen.offers || (!chosen.parameters && caseNamed(chosen.case)?.offers));
export const openFiling = () => known.filings.find((each) => each.file === editor.current());

/** Calls a listener after each change. Its argument says whether only the rule text changed. */
export function onChange(listener) {
  listeners.push(listener);
}

export function changed(isEdit) {
  listeners.forEach((listener) => listener(isEdit));
}

export function choose(change = {}) {
  Object.assign(chosen, change);
  remember({...chosen, readings: asPairs(chosen.readings), with: [...counted].join("/")});
  changed(false);
}

export function pickYear(year) {
  const first = known.cases.find((each) => each.delivery_year === year);
  choose({year, case: first?.name ?? "", parameters: "", offers: ""});
}

export function count(file, counts) {
  // An unsaved draft always counts, because the server learns of it only from the "with" list.
  if (counts || editor.isDraft(file)) counted.add(file);
  else counted.delete(file);
  choose();
}
