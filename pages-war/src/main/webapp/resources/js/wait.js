// Loads a waiting page again once it has news. A reload by the clock would interrupt a screen reader, and stop at the first network error.
(() => {
  "use strict";

  const pause = Number(document.currentScript.dataset.seconds) * 1000;
  const address = location.pathname + location.search;
  const textOf = (page) => page.querySelector("main")?.textContent;
  const shown = textOf(document);

  async function hasNews() {
    const response = await fetch(address, { redirect: "manual" });
    if (response.type === "opaqueredirect") {
      return true;
    }
    return response.status < 500 && textOf(new DOMParser().parseFromString(await response.text(), "text/html")) !== shown;
  }

  async function check() {
    if (await hasNews().catch(() => false)) {
      location.replace(address);
    } else {
      setTimeout(check, pause);
    }
  }

  setTimeout(check, pause);
})();
