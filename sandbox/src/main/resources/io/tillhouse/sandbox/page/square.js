// A stand-in for Square's Web Payments SDK: the card form, and nothing else.
(() => {
  "use strict";

  const sandbox = new URL(document.currentScript.src).origin;
  const FIELDS = [
    { name: "number", label: "Card number", value: "4111 1111 1111 1111", width: "100%" },
    { name: "expiry", label: "Expiry", value: "12/35", width: "25%" },
    { name: "cvv", label: "CVV", value: "111", width: "25%" },
    { name: "postal_code", label: "Postal code", value: "94103", width: "25%" },
  ];

  // Styles are set as properties, which a Content-Security-Policy does not block.
  function element(tag, style, properties = {}) {
    const created = Object.assign(document.createElement(tag), properties);
    Object.assign(created.style, style);
    return created;
  }

  class Card {
    #seller;
    #inputs = new Map();
    #root = null;

    constructor(seller) {
      this.#seller = seller;
    }

    async attach(target) {
      const container = typeof target === "string" ? document.querySelector(target) : target;
      if (!container) {
        throw new Error(`The element ${target} was not found`);
      }
      if (this.#root) {
        throw new Error("The card is already attached");
      }
      this.#root = element("div", { display: "flex", flexWrap: "wrap", gap: "8px", margin: "8px 0" });
      for (const field of FIELDS) {
        this.#root.append(this.#labelledInput(field));
      }
      const notice = "Sandbox card form. Never type a real card here.";
      this.#root.append(element("small", { flex: "1 1 100%" }, { textContent: notice }));
      container.append(this.#root);
    }

    async tokenize(details) {
      if (!this.#root) {
        throw new Error("The card is not attached");
      }
      const card = Object.fromEntries([...this.#inputs].map(([name, input]) => [name, input.value]));
      // Sent as plain text, so that the browser makes no preflight request.
      const body = JSON.stringify({ ...this.#seller, card, details });
      const response = await fetch(`${sandbox}/v1/tokens`, { method: "POST", body });
      return response.json();
    }

    async destroy() {
      this.#root?.remove();
      this.#root = null;
      return true;
    }

    // The inputs have no name: as with Square's iframe, the page's own form must never submit them.
    #labelledInput({ name, label, value, width }) {
      const style = { width: "100%", boxSizing: "border-box", padding: "8px", font: "inherit" };
      const input = element("input", style, { value, autocomplete: "off" });
      input.dataset.field = name;
      this.#inputs.set(name, input);
      const labelled = element("label", { flex: `1 1 ${width}` }, { textContent: label });
      labelled.append(input);
      return labelled;
    }
  }

  window.Square = {
    payments: (applicationId, locationId) => ({
      card: async () => new Card({ application_id: applicationId, location_id: locationId }),
    }),
  };
})();
