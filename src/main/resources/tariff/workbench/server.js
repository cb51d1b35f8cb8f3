// Sends requests to the workbench's API, with the token from the page's address.

const UPLOAD_LIMIT = 32 * 2 ** 20;

async function post(action, body) {
  const headers = {"X-Tariff-Token": location.hash.slice(1)};
  const response = await fetch(`/api/${action}`, {method: "POST", headers, body}).catch(() => {
    throw new Error("The server does not answer. Copy any unsaved text, and run 'tariff serve' again.");
  });
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

export async function ask(action, form = {}) {
  return (await post(action, JSON.stringify(form))).json();
}

/** Works like ask, but returns {error} instead of throwing if the request fails. */
export function attempt(action, form) {
  return ask(action, form).catch((error) => ({error: error.message}));
}

export async function upload(file) {
  if (file.size > UPLOAD_LIMIT) throw new Error(`${file.name} is over 32 MB. Use the command line.`);
  return (await (await post(`open?${encodeURIComponent(file.name)}`, file)).json()).key;
}

export async function fetchFile(action, form) {
  return (await post(action, JSON.stringify(form))).blob();
}

export async function download(action, form, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await fetchFile(action, form));
  link.download = name;
  link.click();
}

/**
 * Wraps an async task so that only one run is active at a time. Calls made during a run cause one
 * more run afterwards. The task is passed a function that tells whether its run is out of date.
 */
export function latest(task) {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await task(() => again);
      }
    } finally {
      running = false;
    }
  };
}
