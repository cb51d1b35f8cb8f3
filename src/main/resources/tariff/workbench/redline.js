// The "Redline" tab: what the open rule file changes, and what that does to the chosen auction.

import {$, fill} from "./dom.js";
import {current} from "./editor.js";
import {onOpen} from "./files.js";
import {textOf} from "./filing.js";
import {commandReport, embed, readReport} from "./report.js";
import {form, onChange} from "./state.js";
import {createView, whenShown} from "./views.js";

const load = () => readReport(
  commandReport("redline", {...form(), file: current(), files: textOf(current())}, current().replace(/\.tariff$/i, "-redline")));

const refresh = whenShown("redline", createView("redline", load, (answer) => fill($("redline"), embed(answer, ["html", "docx", "xlsx", "csv"]))));
onChange(refresh);
onOpen(refresh);
