// The "New filing" dialog, which starts a draft rule file from formulas that are in force.

import {$, failure, fill, h} from "./dom.js";
import {ask} from "./server.js";

$("cancel").onclick = () => $("drafting").close();
$("find").oninput = () => {
  for (const label of $("provisions").children) {
    label.hidden = !label.textContent.toLowerCase().includes($("find").value.toLowerCase());
  }
};

/** Opens the dialog with the formulas in force. On submit, calls started(fileName, text). */
export async function offerDraft(form, started) {
  const formulas = (await ask("rules", form)).provisions.filter((each) => each.formula);
  $("drafting").querySelector("form").reset();
  $("picking").textContent = `The provisions of ${form.year} that it changes`;
  fill($("drafting-error"));
  fill($("provisions"), formulas.map((each) => h("label", {title: each.text},
    h("input", {type: "checkbox", value: each.subject}), ` ${each.docket} `, h("code", {}, each.text))));
  $("drafting").onsubmit = async (event) => {
    event.preventDefault();
    const docket = $("docket").value.trim().toUpperCase();
    const provisions = [...$("provisions").querySelectorAll(":checked")].map((box) => box.value);
    try {
      const {text} = await ask("draft", {...form, docket, title: $("title").value, provisions});
      await started(`${docket}.tariff`, text);
      $("drafting").close();
    } catch (error) {
      fill($("drafting-error"), failure(error.message));
    }
  };
  $("drafting").showModal();
}
