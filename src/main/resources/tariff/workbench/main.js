// The page's entry point. Each view is a module that refreshes itself when a choice or the rule text changes.

import "./assistance.js";
import "./auction.js";
import "./choices.js";
import "./filing.js";
import "./golden.js";
import "./history.js";
import "./redline.js";
import "./run.js";
import "./whatif.js";
import {deliveryYear} from "./dom.js";
import * as editor from "./editor.js";
import {goTo, watchDisk} from "./files.js";
import {ask, attempt} from "./server.js";
import {changed, choose, chosen, counted, hasUnsaved, known, pickYear, remembered} from "./state.js";
import {yearsOf} from "./timeline.js";
import {guarded, showTab} from "./views.js";

const DEBOUNCE_MS = 25;
let debounceTimer = 0;

editor.onChange(() => {
  clearTimeout(debounceTimer);
  debounceTimer = setTimeout(changed, DEBOUNCE_MS, true);
});
addEventListener("beforeunload", (event) => hasUnsaved() && event.preventDefault());

showTab(remembered("view"));
guarded(async () => {
  Object.assign(known, {digests: await attempt("digests")}, await ask("files"));
  editor.restoreUnsaved();
  const names = [...known.files, ...editor.drafts()];
  [...counted].filter((name) => !names.includes(name)).forEach((name) => counted.delete(name));
  editor.drafts().forEach((name) => counted.add(name));
  Object.assign(known, await ask("overview"));
  // Start at the latest accepted filing, and the first year that it governs.
  const filing = known.filings.findLast((each) => each.status === "accepted" && each.spans.length > 0);
  await goTo(names.includes(remembered("file")) ? remembered("file") : filing?.file ?? names[0]);
  if (chosen.year) choose();
  else pickYear(deliveryYear(filing?.spans[0].first ?? yearsOf(known)[0]));
  watchDisk();
})();
