// Helpers that build DOM elements and format numbers. Strings are always appended as text nodes,
// so nothing from a file can be interpreted as HTML.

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

/** Replaces an element's content. Keyboard focus moves to the new element with the same data-key. */
export function fill(element, ...children) {
  const key = element.contains(document.activeElement) && document.activeElement.dataset.key;
  element.replaceChildren();
  build(element, {}, children);
  if (key) [...element.querySelectorAll("[data-key]")].find((each) => each.dataset.key === key)?.focus();
}

export function link(text, onclick, attributes = {}) {
  return h("button", {type: "button", class: "link", onclick, ...attributes}, text);
}

/** Builds a table. Start a heading with "#" to style its column as numbers. */
export function table(headings, rows) {
  const kind = (i) => ({class: headings[i].startsWith("#") && "number"});
  return h("table", {},
    h("thead", {}, h("tr", {}, headings.map((text, i) => h("th", kind(i), text.replace("#", ""))))),
    h("tbody", {}, rows.map((row) => h("tr", {}, row.map((cell, i) => h("td", kind(i), cell))))));
}

export function options(select, entries, chosen) {
  fill(select, entries.map(([value, text]) => h("option", {value, selected: value === chosen}, text)));
}

/** Formats a value for display. A number gets between least and most decimal places. */
export function figure(value, least = Number.isInteger(value) ? 0 : 2, most = 6) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "number") return value ?? "";
  return value.toLocaleString("en-US", {minimumFractionDigits: least, maximumFractionDigits: most});
}

export const failure = (message) => h("pre", {class: "error"}, message);
export const deliveryYear = (start) => `${start}/${start + 1}`;

export const button = (text, onclick, attributes = {}) => h("button", {type: "button", onclick, ...attributes}, text);
export const field = (label, control) => h("label", {class: "field"}, label, control);

/**
 * Opens a dialog that asks for a confirmation, and perhaps for one value. It stays open, with the
 * error, if confirmed(value) throws.
 */
export function askFor({title, text, label, input, action}, confirmed) {
  const dialog = $("question");
  const control = input && h("input", {id: "answer", required: true, ...input});
  const error = h("div", {role: "alert"});
  const submit = h("button", {id: "confirm"}, action);
  const onsubmit = async (event) => {
    event.preventDefault();
    submit.disabled = true;
    try {
      await confirmed(control?.value);
      dialog.close();
    } catch (thrown) {
      fill(error, failure(thrown.message));
    }
    submit.disabled = false;
  };
  fill(dialog, h("form", {onsubmit}, h("h2", {id: "question-title"}, title), h("p", {}, text), control && field(label, control), error,
    h("div", {class: "bar"}, submit, button("Cancel", () => dialog.close()))));
  dialog.showModal();
}
