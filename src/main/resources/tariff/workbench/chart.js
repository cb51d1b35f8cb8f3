// Draws one area's demand curve as SVG. The saved curve is dashed and its marker is hollow, so that
// it can be told from the edited curve without relying on colour.

import {figure, svg} from "./dom.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [640, 235, 48, 24, 30, 34];

function ticks(low, high) {
  const rough = (high - low) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((times) => times * power).find((each) => each >= rough);
  const first = Math.ceil(low / step);
  return Array.from({length: Math.floor(high / step) - first + 1}, (_, i) => (first + i) * step);
}

/** now and saved are each {curve, openEnded, cleared}; saved is null if there are no edits. */
export function chart(name, now, saved, mwUnit, priceUnit) {
  const sides = saved ? [saved, now] : [now];
  const marks = sides.flatMap((side) => [...side.curve.slice(1), ...side.cleared ? [side.cleared] : []]);
  const [least, most] = [Math.min, Math.max].map((end) => end(...marks.map((mark) => mark.mw)));
  const margin = Math.max(0.2 * (most - least), 0.002 * most, 1);
  const [low, high] = [Math.max(0, least - margin), most + margin];
  const top = 1.08 * Math.max(1, ...sides.map((side) => side.curve[0].price));
  const x = (mw) => LEFT + (WIDTH - LEFT - RIGHT) * (Math.max(low, mw) - low) / (high - low);
  const y = (price) => HEIGHT - BOTTOM - (HEIGHT - TOP - BOTTOM) * price / top;
  const kind = (side) => side === saved ? "saved" : "now";
  const diamond = (atX, atY, style) => svg("path", {class: style, d: `M${atX - 6} ${atY}l6 -6l6 6l-6 6z`});
  const line = (side) => [...side.curve, ...side.openEnded ? [{mw: high, price: side.curve.at(-1).price}] : []]
    .map((vertex) => `${x(vertex.mw)},${y(vertex.price)}`).join(" ");
  const key = (at, style, text) => [
    svg("path", {class: style, d: `M${at} 10h26`}), svg("text", {x: at + 32, y: 14}, text)];

  return svg("svg", {"viewBox": `0 0 ${WIDTH} ${HEIGHT}`, "role": "img", "aria-label": `The curve of ${name}; its vertices are listed below`},
    ticks(0, top).map((price) => [
      svg("path", {class: "grid", d: `M${LEFT} ${y(price)}H${WIDTH - RIGHT}`}),
      svg("text", {"x": LEFT - 6, "y": y(price) + 4, "text-anchor": "end"}, figure(price))]),
    ticks(low, high).map((mw) => svg("text", {"x": x(mw), "y": HEIGHT - BOTTOM + 15, "text-anchor": "middle"}, figure(mw))),
    svg("text", {x: 0, y: 14}, priceUnit),
    svg("text", {"x": WIDTH - RIGHT, "y": HEIGHT - 3, "text-anchor": "end"}, `${mwUnit}, with imports`),
    sides.map((side) => [
      svg("polyline", {class: kind(side), points: line(side)}),
      side.cleared && diamond(x(side.cleared.mw), y(side.cleared.price), side === saved ? "mark saved" : "mark")]),
    saved ? [key(300, "saved", "saved"), key(395, "now", "as edited")] : key(395, "now", "curve"),
    now.cleared && [diamond(520, 10, "mark"), svg("text", {x: 532, y: 14}, "clears here")]);
}
