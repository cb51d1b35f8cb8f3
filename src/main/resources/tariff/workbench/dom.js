// Builds elements. Text is only ever appended as text, so nothing from a file becomes markup.

export const $ = (id) => document.getElementById(id);

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  element.append(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return element;
}

export function h(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Replaces an element's content, and keeps the keyboard's place by data-key. */
export function fill(element, ...children) {
  const key = element.contains(document.activeElement) && document.activeElement.dataset.key;
  element.replaceChildren();
  build(element, {}, children);
  if (key) [...element.querySelectorAll("[data-key]")].find((each) => each.dataset.key === key)?.focus();
}

export function link(text, onclick, attributes = {}) {
  return h("button", {type: "button", class: "link", onclick, ...attributes}, text);
}

/** A heading that starts with "#" is that of a column of numbers. */
export function table(headings, rows) {
  const kind = (i) => ({class: headings[i].startsWith("#") && "number"});
  return h("table", {},
    h("thead", {}, h("tr", {}, headings.map((text, i) => h("th", kind(i), text.replace("#", ""))))),
    h("tbody", {}, rows.map((row) => h("tr", {}, row.map((cell, i) => h("td", kind(i), cell))))));
}

export function options(select, entries, chosen) {
  fill(select, entries.map(([value, text]) => h("option", {value, selected: value === chosen}, text)));
}

export function figure(value, least = Number.isInteger(value) ? 0 : 2, most = 6) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "number") return value ?? "";
  return value.toLocaleString("en-US", {minimumFractionDigits: least, maximumFractionDigits: most});
}

export const failure = (message) => h("pre", {class: "error"}, message);
export const deliveryYear = (start) => `${start}/${start + 1}`;
