// Sends the sign-in form once. A second press would cancel the first answer, whose cookie signs the buyer in.
(() => {
  "use strict";

  const RETRY_AFTER = 10_000;
  let sentAt = -Infinity;

  document.querySelector("main form").addEventListener("submit", (event) => {
    if (event.timeStamp - sentAt < RETRY_AFTER) {
      event.preventDefault();
    } else {
      sentAt = event.timeStamp;
    }
  });
})();
