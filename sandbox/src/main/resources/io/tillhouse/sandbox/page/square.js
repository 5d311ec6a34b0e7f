// A stand-in for Square's Web Payments SDK: the card form, 3-D Secure, Google Pay and Apple Pay.
(() => {
  "use strict";

  const sandbox = new URL(document.currentScript.src).origin;
  const FIELDS = [
    { name: "number", value: "4111 1111 1111 1111", width: "100%" },
    { name: "expiry", value: "12/35", width: "25%" },
    { name: "cvv", value: "111", width: "25%" },
    { name: "postal_code", value: "94103", width: "25%" },
  ];
  const WALLET_CARDS = { passes: "4800000000000004", asks: "4310000000201019", fails: "4811110000000008" };
  const TEXTS = {
    en: {
      number: "Card number",
      expiry: "Expiry",
      cvv: "CVV",
      postal_code: "Postal code",
      notice: "Sandbox card form. Never type a real card here.",
      challenge: "Confirm with your bank",
      advice: "This stands in for the bank's check. The code 123456 passes, and any other fails.",
      code: "Verification code",
      confirm: "Confirm",
      close: "Close",
      googlePay: "Buy with Google Pay",
      walletCard: "Card in the wallet",
      passes: "Visa 0004, which passes",
      asks: "Visa 1019, which asks for a code",
      fails: "Visa 0008, which fails",
      approve: "Approve",
    },
    ja: {
      number: "カード番号",
      expiry: "有効期限",
      cvv: "セキュリティコード",
      postal_code: "郵便番号",
      notice: "テスト用のカードフォームです。実際のカード情報は入力しないでください。",
      challenge: "カード会社による本人認証",
      advice: "本人認証のテスト画面です。コード 123456 で成功し、それ以外では失敗します。",
      code: "認証コード",
      confirm: "認証する",
      close: "閉じる",
      googlePay: "Google Pay で購入",
      walletCard: "ウォレットのカード",
      passes: "Visa 0004（成功）",
      asks: "Visa 1019（コードを要求）",
      fails: "Visa 0008（失敗）",
      approve: "承認する",
    },
  };
  const INPUT = { width: "100%", boxSizing: "border-box", padding: "8px", font: "inherit" };
  const BUTTON = { minHeight: "44px", padding: "0 16px", font: "inherit", borderRadius: "6px", cursor: "pointer" };
  const DARK = { ...BUTTON, border: "1px solid #111", background: "#111", color: "#fff" };
  const LIGHT = { ...BUTTON, border: "1px solid #111", background: "#fff", color: "#111" };

  // Styles are set as properties, which a Content-Security-Policy does not block.
  function element(tag, style, properties = {}, ...children) {
    const created = Object.assign(document.createElement(tag), properties);
    Object.assign(created.style, style);
    created.append(...children);
    return created;
  }

  function failure(name, message) {
    return Object.assign(new Error(message), { name });
  }

  function find(target) {
    const container = typeof target === "string" ? document.querySelector(target) : target;
    if (!container) {
      throw failure("ElementNotFoundError", `The element ${target} was not found`);
    }
    return container;
  }

  /** Shows a modal dialog with at most one field. Resolves to the field's value, or to null if it is closed. */
  function ask(session, { title, lines, label, field, action }) {
    const close = element("button", { ...LIGHT, flex: "1" }, { type: "button" }, session.texts.close);
    const about = element("div", {}, { id: "sq-dialog-about" });
    about.append(...lines.filter(Boolean).map((line) => element("p", { margin: "0 0 12px" }, {}, line)));
    const form = element(
      "form",
      { margin: "0" },
      {},
      element("h2", { margin: "0 0 12px", font: "600 20px/1.3 system-ui, sans-serif" }, { id: "sq-dialog-title" }, title),
      about,
      field ? element("label", { display: "block" }, {}, label, field) : "",
      element("div", { display: "flex", gap: "8px", marginTop: "16px" }, {},
        element("button", { ...DARK, flex: "1" }, {}, action), close),
    );
    const style = {
      boxSizing: "border-box", width: "min(360px, 100vw - 32px)", margin: "auto", padding: "20px",
      border: "1px solid #767676", borderRadius: "10px", background: "#fff", color: "#111",
      font: "16px/1.4 system-ui, sans-serif", overflowWrap: "anywhere",
    };
    const dialog = element("dialog", style, { lang: session.language }, form);
    dialog.setAttribute("aria-labelledby", "sq-dialog-title");
    dialog.setAttribute("aria-describedby", about.id);
    return new Promise((resolve) => {
      let answer = null;
      form.addEventListener("submit", (event) => {
        event.preventDefault();
        answer = field?.value ?? "";
        dialog.close();
      });
      close.addEventListener("click", () => dialog.close());
      dialog.addEventListener("close", () => {
        dialog.remove();
        resolve(answer);
      });
      document.body.append(dialog);
      dialog.showModal();
    });
  }

  /** What the objects of one Square.payments() share: the seller, the language and the way to the sandbox. */
  class Session {
    language = "en";
    #seller;

    constructor(applicationId, locationId) {
      this.#seller = { application_id: applicationId, location_id: locationId };
    }

    get texts() {
      return TEXTS[this.language];
    }

    async post(path, request) {
      // Sent as plain text, so that the browser makes no preflight request.
      const body = JSON.stringify({ ...this.#seller, ...request });
      const result = await (await fetch(sandbox + path, { method: "POST", body })).json();
      if (result.thrown) {
        throw failure(result.thrown.name, result.thrown.message);
      }
      return result;
    }

    /** Posts again with the buyer's code, if the bank asks for one. */
    async postVerifying(path, request) {
      const result = await this.post(path, request);
      if (result.status !== "Challenge") {
        return result;
      }
      const { amount, currencyCode } = request.details;
      const code = await ask(this, {
        title: this.texts.challenge,
        lines: [amount && `${currencyCode} ${amount}`, this.texts.advice],
        label: this.texts.code,
        field: element("input", INPUT, { inputMode: "numeric", autocomplete: "one-time-code", required: true }),
        action: this.texts.confirm,
      });
      return code === null ? { status: "Unknown" } : this.post(path, { ...request, code });
    }
  }

  class Card {
    #session;
    #inputs = new Map();
    #events = new EventTarget();
    #root = null;

    constructor(session) {
      this.#session = session;
    }

    async attach(target) {
      const container = find(target);
      if (this.#root) {
        throw failure("PaymentMethodAlreadyAttachedError", "The card is already attached");
      }
      this.#root = element(
        "div",
        { display: "flex", flexWrap: "wrap", alignItems: "end", gap: "8px", margin: "8px 0" },
        { lang: this.#session.language },
        ...FIELDS.map((field) => this.#labelledInput(field)),
        element("small", { flex: "1 1 100%" }, {}, this.#session.texts.notice),
      );
      // As from Square's frame, the Enter key reaches the page only as the card's own event.
      this.#root.addEventListener("keydown", (event) => {
        if (event.key === "Enter") {
          event.preventDefault();
          event.stopPropagation();
          this.#events.dispatchEvent(new CustomEvent("submit"));
        }
      });
      container.append(this.#root);
    }

    addEventListener(type, listener) {
      this.#events.addEventListener(type, listener);
    }

    removeEventListener(type, listener) {
      this.#events.removeEventListener(type, listener);
    }

    async tokenize(details, cardId) {
      if (cardId !== undefined) {
        return this.#session.postVerifying("/v1/tokens", { card_id: cardId, details: details ?? {} });
      }
      if (!this.#root) {
        throw failure("PaymentMethodNotAttachedError", "The card is not attached");
      }
      const card = Object.fromEntries([...this.#inputs].map(([name, input]) => [name, input.value]));
      const result = await this.#session.postVerifying("/v1/tokens", { card, details });
      const number = this.#inputs.get("number");
      number.setAttribute("aria-invalid", result.status === "Invalid");
      if (result.status === "Invalid") {
        number.focus();
      }
      return result;
    }

    async destroy() {
      this.#root?.remove();
      this.#root = null;
      return true;
    }

    // The inputs have no name: as with Square's iframe, the page's own form must never submit them.
    #labelledInput({ name, value, width }) {
      const input = element("input", INPUT, { value, autocomplete: "off" });
      input.dataset.field = name;
      this.#inputs.set(name, input);
      return element("label", { flex: `1 1 ${width}` }, {}, this.#session.texts[name], input);
    }
  }

  class PaymentRequest {
    constructor({ countryCode, currencyCode, total } = {}) {
      const checks = {
        countryCode: [countryCode, /^[A-Z]{2}$/],
        currencyCode: [currencyCode, /^[A-Z]{3}$/],
        "total.amount": [total?.amount, /^\d+(\.\d+)?$/],
        "total.label": [total?.label, /\S/],
      };
      for (const [name, [value, form]] of Object.entries(checks)) {
        if (typeof value !== "string" || !form.test(value)) {
          throw failure("InvalidPaymentRequestError", `${name} must be a string that matches ${form}`);
        }
      }
      Object.assign(this, { countryCode, currencyCode, total });
    }
  }

  /** Opens a wallet's sheet. Only Google Pay's has a choice of cards, since only those meet 3-D Secure. */
  async function payByWallet(session, request, { kind, title, field }) {
    const { currencyCode, total } = request;
    const answer = await ask(session, {
      title,
      lines: [total.label, `${currencyCode} ${total.amount}`],
      label: session.texts.walletCard,
      field,
      action: session.texts.approve,
    });
    if (answer === null) {
      return { status: "Cancel" };
    }
    const number = answer || WALLET_CARDS.passes;
    return session.post("/v1/tokens", { wallet: { kind, number, currencyCode, amount: total.amount } });
  }

  function googlePay(session, request) {
    let button = null;
    return {
      async attach(target) {
        button = element("button", { ...DARK, width: "100%" }, { type: "button" }, session.texts.googlePay);
        find(target).append(button);
      },
      async tokenize() {
        if (!button) {
          throw failure("PaymentMethodNotAttachedError", "Google Pay is not attached");
        }
        const cards = Object.entries(WALLET_CARDS).map(([name, number]) => new Option(session.texts[name], number));
        const field = element("select", INPUT, {}, ...cards);
        return payByWallet(session, request, { kind: "GOOGLE_PAY", title: "Google Pay", field });
      },
      async destroy() {
        button?.remove();
        button = null;
        return true;
      },
    };
  }

  async function applePay(session, request) {
    if (!(await session.post("/v1/wallets", {})).apple_pay) {
      throw failure("PaymentMethodUnsupportedError", "Apple Pay is not supported here");
    }
    return {
      async tokenize() {
        if (navigator.userActivation?.isActive === false) {
          throw failure("InvalidAccessError", "Apple Pay opens only from a click");
        }
        return payByWallet(session, request, { kind: "APPLE_PAY", title: "Apple Pay" });
      },
      destroy: async () => true,
    };
  }

  function checked(request) {
    if (!(request instanceof PaymentRequest)) {
      throw failure("InvalidPaymentRequestError", "Expected the result of paymentRequest()");
    }
    return request;
  }

  function payments(applicationId, locationId) {
    const session = new Session(applicationId, locationId);
    return {
      async setLocale(locale) {
        const language = new Intl.Locale(locale).language;
        session.language = language in TEXTS ? language : "en";
      },
      card: async () => new Card(session),
      paymentRequest: (options) => new PaymentRequest(options),
      googlePay: async (request) => googlePay(session, checked(request)),
      applePay: async (request) => applePay(session, checked(request)),
      async verifyBuyer(source, details) {
        const result = await session.postVerifying("/v1/verifications", { source, details });
        if (result.status !== "OK") {
          throw failure("VerifyBuyerError", "The buyer could not be verified");
        }
        return { token: result.token, userChallenged: result.challenged };
      },
    };
  }

  window.Square = { payments };
})();
