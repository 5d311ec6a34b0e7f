// Renders Square's card form, and tokenises the card just before the page's form is submitted.
(async () => {
  "use strict";

  const fields = document.getElementById("card-fields");
  const token = document.getElementById("card-token");
  const fault = document.getElementById("card-fault");
  const button = document.getElementById("card-submit");
  const form = button.form;
  let card = null;
  let busy = false;

  // This avoids "disabled", which would take the keyboard focus away from the button.
  function setBusy(now) {
    busy = now;
    button.setAttribute("aria-busy", now);
  }

  async function send() {
    setBusy(true);
    fault.textContent = "";
    const result = await card.tokenize(JSON.parse(fields.dataset.details)).catch(() => null);
    if (result?.status === "OK") {
      token.value = result.token;
      form.submit();
    } else {
      fault.textContent = result?.errors?.[0]?.message ?? "The card could not be checked. Please try again.";
      setBusy(false);
    }
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (card && !busy) {
      send();
    }
  });

  // The back button can restore the page as it was left, with the button still busy.
  window.addEventListener("pageshow", (event) => {
    if (event.persisted) {
      setBusy(false);
    }
  });

  // Check lengths here, because the server drops a post of many megabytes.
  // "maxlength" would not do, because it silently truncates pasted text.
  for (const field of form.querySelectorAll("[data-limit]")) {
    const limit = Number(field.dataset.limit);
    const tooLong = `This must be at most ${limit.toLocaleString("en-US")} characters.`;
    field.addEventListener("input", () => field.setCustomValidity(field.value.length > limit ? tooLong : ""));
  }

  try {
    const drawn = await window.Square.payments(fields.dataset.application, fields.dataset.location).card();
    await drawn.attach("#card-fields");
    card = drawn;
    button.disabled = false;
  } catch {
    fault.textContent = "The card form could not be loaded. Copy anything that you have typed, then reload the page.";
  }
})();
