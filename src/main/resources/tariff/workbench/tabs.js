// Switches between the result tabs, by mouse or with the arrow keys.

import {$} from "./dom.js";

const tabs = [...document.querySelectorAll("[role=tab]")];

export function showTab(panel) {
  for (const tab of tabs) {
    const chosen = tab.getAttribute("aria-controls") === panel;
    tab.setAttribute("aria-selected", chosen);
    tab.tabIndex = chosen ? 0 : -1;
    $(tab.getAttribute("aria-controls")).hidden = !chosen;
  }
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
showTab("auction");
