// The tabs, and the way in which a view loads and draws itself.

import {$, fill} from "./dom.js";
import {latest} from "./server.js";
import {remember} from "./state.js";

const tabs = [...document.querySelectorAll("[role=tab]")];
const waiting = new Map();

/** Wraps an event handler so that any error it throws is shown in the notice bar. */
export const guarded = (handler) => async (...args) => {
  fill($("notice"));
  try {
    await handler(...args);
  } catch (error) {
    fill($("notice"), error.message);
  }
};

/**
 * Returns a function that refreshes one view. The view is dimmed until its data arrives, and a
 * response is dropped if another refresh was requested in the meantime.
 */
export function createView(id, load, draw) {
  const run = latest(async (outdated) => {
    const answer = await load();
    if (outdated()) return;
    draw(answer);
    $(id).setAttribute("aria-busy", false);
  });
  return () => {
    $(id).setAttribute("aria-busy", true);
    run();
  };
}

/** Returns a function that refreshes a view now if its tab is shown, and otherwise when it next is. */
export const whenShown = (panel, refresh) => () => $(panel).hidden ? waiting.set(panel, refresh) : refresh();

export function showTab(name) {
  const panel = tabs.some((tab) => tab.id === `tab-${name}`) ? name : "auction";
  for (const tab of tabs) {
    const chosen = tab.getAttribute("aria-controls") === panel;
    tab.setAttribute("aria-selected", chosen);
    tab.tabIndex = chosen ? 0 : -1;
    $(tab.getAttribute("aria-controls")).hidden = !chosen;
  }
  remember({view: panel});
  waiting.get(panel)?.();
  waiting.delete(panel);
}

tabs.forEach((tab, i) => {
  tab.onclick = () => showTab(tab.getAttribute("aria-controls"));
  tab.onkeydown = (event) => {
    const step = {ArrowLeft: -1, ArrowRight: 1}[event.key];
    if (!step) return;
    const next = tabs.at((i + step) % tabs.length);
    next.click();
    next.focus();
  };
});
