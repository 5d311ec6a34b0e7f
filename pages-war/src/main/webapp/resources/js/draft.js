// Keeps what a buyer types in this browser, so that a reload, the back button or a lost network does not lose it.
//
//   <form data-draft="key">   its fields that have data-kept are kept under this key
//   data-in-tab               on that form, keeps them only until the tab is closed
//   data-draft-done="key"     on any element, forgets that draft
//   data-drafts-clear         on any element, forgets every draft
(() => {
  "use strict";

  const PREFIX = "tillhouse.draft.";

  // Storage can be forbidden or full. The form then works as it does without this script.
  function withStorage(action, inTab = false) {
    try {
      return action(inTab ? window.sessionStorage : window.localStorage);
    } catch {
      return null;
    }
  }

  function keep(form) {
    const key = PREFIX + form.dataset.draft;
    const fields = [...form.querySelectorAll("[data-kept]")];
    const inTab = "inTab" in form.dataset;
    const draft = withStorage((storage) => JSON.parse(storage.getItem(key)), inTab);

    for (const field of fields) {
      const text = draft?.[field.name];
      if (field.defaultValue === "" && typeof text === "string") {
        field.value = text;
        field.dispatchEvent(new Event("input"));
      }
    }

    function save() {
      const typed = Object.fromEntries(fields.map((field) => [field.name, field.value]));
      const isEmpty = fields.every((field) => field.value === "");
      withStorage((storage) => (isEmpty ? storage.removeItem(key) : storage.setItem(key, JSON.stringify(typed))), inTab);
    }

    fields.forEach((field) => field.addEventListener("input", save));
  }

  if (document.querySelector("[data-drafts-clear]")) {
    const clear = (storage) =>
      Object.keys(storage)
        .filter((key) => key.startsWith(PREFIX))
        .forEach((key) => storage.removeItem(key));
    withStorage(clear);
    withStorage(clear, true);
  }
  for (const done of document.querySelectorAll("[data-draft-done]")) {
    withStorage((storage) => storage.removeItem(PREFIX + done.dataset.draftDone));
  }
  document.querySelectorAll("form[data-draft]").forEach(keep);
})();
