// The "Derivation" tab: a tree that shows how a value was computed, with links to the rules.

import {$, failure, figure, fill, h, link} from "./dom.js";

const OPEN_LEVELS = 2;

function node(step, year, depth, goTo) {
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
      link(`${step.docket}, line ${step.line}`, () => goTo(step.file, step.line)),
      step.others?.length > 0 && `. ${step.why}`),
    step.parts.map((part) => node(part, year, depth + 1, goTo)));
}

/** Draws the tab. cleared is the area's clearing result, if a price or cleared MW was clicked. */
export function showDerivation(tree, cleared, goTo) {
  if (tree.error) return fill($("derivation"), failure(tree.error));
  fill($("derivation"),
    cleared && [
      h("h2", {}, `${cleared.name} clears ${figure(cleared.cleared_mw, 3)} MW at ${figure(cleared.price, 2)}`),
      h("p", {}, `The price is set by ${cleared.set_by}`,
        cleared.adder > 0 && `, ${figure(cleared.adder, 2)} above that of ${cleared.parent}`, ". The offers meet this curve:")],
    h("h2", {}, `${tree.name} of ${tree.member || tree.scope}, ${tree.delivery_year}`),
    node(tree, tree.delivery_year, 0, goTo));
}
