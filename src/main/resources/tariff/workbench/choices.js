// The controls at the top of the page, which choose the auction: year, case, date, readings and files.

import {$, deliveryYear, fill, h, options} from "./dom.js";
import {attempt, upload} from "./server.js";
import {choose, chosen, form, known, onChange, pickYear} from "./state.js";
import {onOverview, yearsOf} from "./timeline.js";
import {guarded} from "./views.js";

/** Returns a list of a reading's choices. picked is called with the readings that are then chosen. */
export function readingPicker(reading, readings, unchanged, picked) {
  const select = h("select", {"data-key": reading.name, "onchange": () => {
    const {[reading.name]: _, ...others} = readings;
    picked(select.value ? {...others, [reading.name]: select.value} : others);
  }});
  options(select, [["", unchanged], ...reading.choices.map((choice) => [choice, choice])], readings[reading.name]);
  return select;
}

function show() {
  options($("year"), yearsOf(known).map(deliveryYear).map((year) => [year, year]), chosen.year);
  const cases = known.cases.filter((each) => each.delivery_year === chosen.year).map(({name}) => [name, name]);
  options($("case"), chosen.case ? cases : [["", chosen.parameters ? "opened file" : "none"], ...cases], chosen.case);
  if (document.activeElement !== $("as-of")) $("as-of").value = chosen.as_of;
  for (const kind of ["parameters", "offers"]) {
    if (!chosen[kind]) $(kind).value = "";
    // After a reload the server still holds the file, but the browser no longer shows its name.
    fill($(`${kind}-name`), chosen[kind] && !$(kind).value && `: ${chosen[kind].split("/").pop()}`);
  }
  fill($("readings"), known.readings.map((reading) => h("label", {}, `${reading.name}: ${reading.question}`,
    readingPicker(reading, chosen.readings, `the default, ${reading.default}`, (readings) => choose({readings})))));
  const changed = Object.keys(chosen.readings).length;
  fill($("readings-title"), changed > 0 ? h("strong", {}, `Readings: ${changed} changed`) : "Readings: defaults");
}

$("year").onchange = () => pickYear($("year").value);
$("case").onchange = () => choose({case: $("case").value, parameters: "", offers: ""});
$("as-of").onchange = () => choose({as_of: $("as-of").value});
$("offers").onchange = guarded(async ({target}) => choose({offers: target.files[0] ? await upload(target.files[0]) : ""}));
$("parameters").onchange = guarded(async ({target}) => {
  if (!target.files[0]) return pickYear(chosen.year);
  const parameters = await upload(target.files[0]);
  const curve = await attempt("curve", {...form(), parameters});
  choose({parameters, case: "", year: curve.delivery_year ?? chosen.year});
});

onChange((isEdit) => isEdit || show());
onOverview(show);
