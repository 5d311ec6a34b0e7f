// Drives Square's card form and wallets. Whichever way the buyer pays, Square verifies them and
// returns a token, and only then is the page's form submitted. All texts come from the page.
(() => {
  "use strict";

  const byId = (id) => document.getElementById(id);
  const fields = byId("card-fields");
  if (!fields) {
    return;
  }
  const settings = fields.dataset;
  const token = byId("card-token");
  const verification = byId("card-verification");
  const choice = byId("card-choice");
  const fault = byId("card-fault");
  const button = byId("card-submit");
  const email = byId("email");
  const saveCard = byId("save-card");
  const form = button.form;

  /** The control that the buyer pressed, until its payment has failed or the page is left. */
  let pressed = null;

  /** Carries the text to show, which is empty if the buyer needs no telling. */
  class NotPaid extends Error {}

  function detailsFor({ saving }) {
    const details = JSON.parse(settings.details);
    if (email?.value.trim()) {
      details.billingContact = { ...details.billingContact, email: email.value.trim() };
    }
    if (saving && details.intent === "CHARGE") {
      details.intent = "CHARGE_AND_STORE";
    }
    return details;
  }

  function tokenIn(result, textIfClosed = settings.textClosed) {
    switch (result.status) {
      case "OK":
        return result.token;
      case "Invalid":
        throw new NotPaid(settings.textInvalid);
      case "Cancel":
      case "Abort":
      case "Unknown":
        throw new NotPaid(textIfClosed);
      default:
        throw new NotPaid(settings.textFailed);
    }
  }

  // An empty choice is left out, because a button can send a value under the same name.
  function fill(values) {
    token.value = values.token ?? "";
    verification.value = values.verification ?? "";
    choice.value = values.card ?? "";
    choice.disabled = !values.card;
  }

  function release() {
    pressed?.setAttribute("aria-busy", false);
    pressed = null;
    fill({});
  }

  // Apple Pay opens only from within the click, so nothing is awaited before "obtain" is called.
  async function pay(control, obtain) {
    if (pressed || !form.reportValidity()) {
      return;
    }
    pressed = control;
    // This avoids "disabled", which would take the keyboard focus away from the button.
    control.setAttribute("aria-busy", true);
    fault.textContent = "";
    try {
      const values = await obtain();
      fill(values);
      if (saveCard) {
        saveCard.checked = values.saving ?? false;
      }
      form.submit();
    } catch (error) {
      release();
      fault.textContent = error instanceof NotPaid ? error.message : settings.textFailed;
      if (fault.textContent) {
        fault.scrollIntoView({ block: "nearest" });
      }
    }
  }

  async function newCard() {
    const saving = saveCard?.checked ?? false;
    const card = await loadedCard();
    return { token: tokenIn(await card.tokenize(detailsFor({ saving }))), saving };
  }

  async function savedCard(control) {
    const card = await loadedCard();
    return { token: tokenIn(await card.tokenize(detailsFor({}), control.dataset.card)), card: control.value };
  }

  async function loadedCard() {
    const loaded = await loading;
    if (!loaded) {
      throw new NotPaid(settings.textUnloaded);
    }
    return loaded;
  }

  function submitNewCard() {
    if (!button.disabled) {
      pay(button, newCard);
    }
  }

  // The device has verified an Apple Pay buyer. Google Pay can hold a plain card number, so the bank is asked.
  async function offerGooglePay(payments, request, place) {
    const wallet = await payments.googlePay(request);
    await wallet.attach("#google-pay", { buttonSizeMode: "fill" });
    offer(place, async () => {
      const paid = tokenIn(await wallet.tokenize(), "");
      return { token: paid, verification: (await payments.verifyBuyer(paid, detailsFor({}))).token };
    });
  }

  async function offerApplePay(payments, request, place) {
    const wallet = await payments.applePay(request);
    offer(place, async () => ({ token: tokenIn(await wallet.tokenize(), "") }));
  }

  function offer(place, obtain) {
    place.addEventListener("click", (event) => {
      event.preventDefault();
      pay(place, obtain);
    });
    place.hidden = false;
    byId("wallets").hidden = false;
  }

  // The SDK throws where a wallet is not to be had, and that wallet then stays hidden.
  function offerWallets(payments) {
    const { intent, amount, currencyCode } = JSON.parse(settings.details);
    if (!byId("wallets") || !settings.country || intent !== "CHARGE") {
      return;
    }
    const order = { countryCode: settings.country, currencyCode, total: { amount, label: settings.label } };
    const wallets = [[byId("google-pay"), offerGooglePay], [byId("apple-pay"), offerApplePay]];
    Promise.allSettled(
      wallets
        .filter(([place]) => place)
        .map(async ([place, offerOne]) => {
          place.hidden = true;
          await offerOne(payments, payments.paymentRequest(order), place);
        }),
    );
  }

  async function load() {
    const payments = window.Square.payments(settings.application, settings.location);
    if (settings.locale) {
      try {
        await payments.setLocale(settings.locale);
      } catch {
        // In a language that Square lacks, the form follows the browser's.
      }
    }
    const card = await payments.card();
    await card.attach("#card-fields");
    // Square's fields are in a frame, and report the Enter key with this event.
    card.addEventListener("submit", submitNewCard);
    button.disabled = false;
    offerWallets(payments);
    return card;
  }

  form.addEventListener("submit", (event) => {
    const control = event.submitter ?? button;
    if (pressed) {
      event.preventDefault();
    } else if (control === button) {
      event.preventDefault();
      submitNewCard();
    } else if (control.dataset.card) {
      event.preventDefault();
      pay(control, () => savedCard(control));
    }
  });

  // Enter would press the form's first button, which may charge a saved card.
  // Key code 229 is the Enter that confirms a word in Safari's input methods, as for Japanese.
  form.addEventListener("keydown", (event) => {
    const inField = event.target.matches("input:not([type=submit], [type=button]), select");
    if (event.key === "Enter" && inField && !event.isComposing && event.keyCode !== 229) {
      event.preventDefault();
      submitNewCard();
    }
  });

  // The back button can restore the page as it was left, still busy and with a spent token.
  window.addEventListener("pageshow", (event) => {
    if (event.persisted) {
      release();
    }
  });

  // Check lengths here, because the server drops a post of many megabytes.
  // "maxlength" would not do, because it silently truncates pasted text.
  for (const field of form.querySelectorAll("[data-limit]")) {
    const check = () =>
      field.setCustomValidity(field.value.length > Number(field.dataset.limit) ? field.dataset.textTooLong : "");
    field.addEventListener("input", check);
    check();
  }

  fill({});
  const loading = load().catch(() => {
    fault.textContent = settings.textUnloaded;
    return null;
  });
})();
