// The "Derivation" tab: a tree that shows how a value was computed, with links to the rules.

import {$, failure, figure, fill, h, link} from "./dom.js";
import {goTo} from "./files.js";
import {commandReport, downloads} from "./report.js";
import {attempt} from "./server.js";
import {form, onChange} from "./state.js";
import {createView, showTab, whenShown} from "./views.js";

const OPEN_LEVELS = 2;
let explained = null;

function node(step, year, depth) {
  const owner = step.file && step.member ? ` of ${step.member}` : "";
  const heading = [
    `${step.name}${owner}${step.year === year ? "" : ` in ${step.year}`} = `,
    h("strong", {}, figure(step.value, step.unit?.includes("$") ? 2 : 0), " ", step.unit)];
  if (step.as_above || !(step.file || step.parts.length > 0)) {
    return h("div", {class: "leaf"}, heading, step.as_above && h("span", {class: "quiet"}, " (as above)"));
  }
  return h("details", {open: depth < OPEN_LEVELS}, h("summary", {}, heading),
    step.formula && h("p", {}, h("code", {}, step.formula)),
    step.question && h("p", {}, `${step.question} ${step.reason}`),
    step.file && h("p", {class: "quiet"},
      step.given_at ? `Given in ${step.given_at}; declared in ` : `${step.citation}; `,
      step.docket.startsWith("BUILT-IN") ? "a built-in rule" : link(`${step.docket}, line ${step.line}`, () => goTo(step.file, step.line)),
      step.others?.length > 0 && `. ${step.why}`),
    step.parts.map((part) => node(part, year, depth + 1)));
}

/** Draws the tab. cleared is the area's clearing result, if a price or cleared MW was clicked. */
function show({asked, tree, cleared}) {
  if (tree.error) return fill($("derivation"), failure(tree.error));
  fill($("derivation"),
    cleared && [
      h("h2", {}, `${cleared.name} clears ${figure(cleared.cleared_mw, 3)} MW at ${figure(cleared.price, 2)}`),
      h("p", {}, `The price is set by ${cleared.set_by}`,
        cleared.adder > 0 && `, ${figure(cleared.adder, 2)} above that of ${cleared.parent}`, ". The offers meet this curve:")],
    h("h2", {}, `${tree.name} of ${tree.member || tree.scope}, ${tree.delivery_year}`),
    node(tree, tree.delivery_year, 0),
    downloads("Derivation", commandReport("explain", asked), ["html"]));
}

async function load() {
  if (!explained) return null;
  const asked = {...form(), ...explained};
  const clear = asked.cleared ? await attempt("clear", asked) : {};
  return {asked, tree: await attempt("explain", asked), cleared: clear.areas?.find((area) => area.name === asked.area)};
}

const refresh = createView("derivation", load, (answer) => answer && show(answer));
onChange(whenShown("derivation", refresh));

/** Shows the derivation of a value, which is given as the fields of a request to explain it. */
export function explain(value) {
  explained = value;
  refresh();
  showTab("derivation");
  $("derivation").focus();
}
