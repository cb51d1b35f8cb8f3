// Help with editing: completion, the meaning of a name, going to its definition, and formatting.

import {pickedArea} from "./auction.js";
import {$, figure, fill, h, link} from "./dom.js";
import {current, editor, edits} from "./editor.js";
import {goTo} from "./files.js";
import {ask, attempt} from "./server.js";
import {form} from "./state.js";
import {guarded} from "./views.js";

const PAUSE_MS = 250;
const KEYS = "Ctrl+Space completes a name or a unit. Ctrl+B goes to a name's definition.";

/** Returns the request for a position. The server counts code points from 1. */
const at = ({line, ch}) => ({file: current(), edits: edits(), line: line + 1, column: [...editor.getLine(line).slice(0, ch)].length + 1});

async function completions() {
  const cursor = editor.getCursor();
  const typed = [...editor.getLine(cursor.line)];
  const answer = await attempt("complete", at(cursor));
  return {from: cursor, to: cursor, list: (answer.completions ?? []).map(({text, column, detail}) => ({
    text,
    from: CodeMirror.Pos(cursor.line, typed.slice(0, column - 1).join("").length),
    render: (item) => item.append(text, h("span", {}, detail)),
  }))};
}

/** Returns the meaning of the name at a position, with its value in the chosen auction if it has one there. */
async function describe(position) {
  const meaning = await attempt("meaning", at(position));
  if (!meaning.name) return null;
  const tree = meaning.scope ? await attempt("explain", {...form(), name: meaning.name, area: pickedArea()}) : {};
  const value = tree.value != null && tree.scope === meaning.scope && h("strong", {},
    ` In ${tree.delivery_year}${tree.member ? `, for ${tree.member}` : ""}: ${figure(tree.value, tree.unit?.includes("$") ? 2 : 0)} ${tree.unit ?? ""}`);
  return {...meaning, words: [meaning.description, value]};
}

/** Returns a function that describes a position once the user has paused there, and then calls show. */
function afterPause(show) {
  let timer = 0;
  return (position) => {
    clearTimeout(timer);
    const mine = timer = position && setTimeout(async () => {
      const meaning = position.line < editor.lineCount() ? await describe(position) : null;
      if (mine === timer) show(meaning);
    }, PAUSE_MS);
  };
}

const goToDefinition = guarded(async (position) => {
  const {name, file, line} = await ask("meaning", at(position));
  if (!file) throw new Error(name ? `${name} is built in, so no rule file defines it.` : "No rule defines this for the years of its section.");
  await goTo(file, line);
});

const format = guarded(async () => {
  const [file, before, cursor] = [current(), editor.getValue(), editor.getCursor()];
  const {text} = await ask("format", at(cursor));
  if (file !== current() || before !== editor.getValue() || text === before) return;
  editor.replaceRange(text, CodeMirror.Pos(0, 0), CodeMirror.Pos(editor.lineCount()));
  editor.setCursor(cursor);
});

const atCursor = afterPause((meaning) => fill($("meaning"),
  meaning ? [meaning.words, meaning.file && [" ", link("Go to it", () => goTo(meaning.file, meaning.line))]] : KEYS));
const atMouse = afterPause((meaning) => {
  fill($("tooltip"), meaning?.words);
  $("tooltip").hidden = !meaning;
});

function hover(event) {
  $("tooltip").hidden = true;
  const position = event.type === "mousemove" && editor.coordsChar({left: event.clientX, top: event.clientY}, "window");
  // The margin and the marks of findings have tooltips of their own.
  atMouse(position && !position.outside && event.target.matches(".CodeMirror-line span:not(.CodeMirror-lint-mark)") && position);
  Object.assign($("tooltip").style, {left: `${event.clientX}px`, top: `${event.clientY + 16}px`});
}

["mousemove", "mouseleave", "keydown"].forEach((type) => editor.getWrapperElement().addEventListener(type, hover));
editor.on("cursorActivity", () => atCursor(editor.getCursor()));
editor.on("mousedown", (_, event) => {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  goToDefinition(editor.coordsChar({left: event.clientX, top: event.clientY}, "window"));
});
editor.addKeyMap({
  "Ctrl-Space": () => editor.showHint({hint: completions, closeCharacters: /[()[\]{};:>,]/}),
  "Ctrl-B": () => void goToDefinition(editor.getCursor()),
  "Shift-Alt-F": () => void format(),
});
$("format").onclick = format;
fill($("meaning"), KEYS);
