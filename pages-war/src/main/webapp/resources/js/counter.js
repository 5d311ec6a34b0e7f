// Keeps a counter's page up to date. The page may stay open for weeks, so this script adds no
// elements and holds only one stream at a time.

// The server repeats the counter every 5 seconds, so this is three missed heartbeats.
const SILENCE_MS = 16_000;
const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 5_000;

const page = document.body;
const connection = document.querySelector(".connection");
const total = document.querySelector(".total");

let source;
let timer;
let retryMs = FIRST_RETRY_MS;

function connect() {
  source = new EventSource(page.dataset.events);
  source.onmessage = (event) => {
    retryMs = FIRST_RETRY_MS;
    after(SILENCE_MS, giveUpOnSilence);
    report("live", "Live");
    show(JSON.parse(event.data));
  };
  // EventSource's own retry gives up for good on a 503, which is what a starting server answers.
  source.onerror = reconnect;
  after(SILENCE_MS, giveUpOnSilence);
}

// A connection can die without an error, for example when the Wi-Fi drops.
function giveUpOnSilence() {
  report("lost", "Reconnecting…");
  reconnect();
}

function reconnect() {
  source.close();
  // The server ends every stream after an hour. The first retry is quick, so it shows no notice.
  if (retryMs > FIRST_RETRY_MS) {
    report("lost", "Reconnecting…");
  }
  after(retryMs * (0.5 + Math.random() / 2), connect);
  retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
}

function after(milliseconds, action) {
  clearTimeout(timer);
  timer = setTimeout(action, milliseconds);
}

function report(state, words) {
  connection.dataset.state = state;
  write(connection, words);
}

function show(counter) {
  for (const element of document.querySelectorAll("[data-shows]")) {
    write(element, counter[element.dataset.shows]);
  }
  document.title = counter.name;
  document.querySelector("progress").value = counter.percent;
  total.dataset.length = counter.total.length;
  page.classList.toggle("closed", counter.closed);
  if (counter.item_count > Number(page.dataset.itemCount)) {
    thank();
  }
  page.dataset.itemCount = counter.item_count;
}

// Skips unchanged text. Otherwise a screen reader would read the total out on every heartbeat.
function write(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

function thank() {
  page.classList.remove("thanking");
  void page.offsetWidth; // Forcing a layout here restarts the animations.
  page.classList.add("thanking");
}

// A browser releases the wake lock whenever the page is hidden, and may refuse it to save power.
function keepScreenOn() {
  if (!document.hidden) {
    navigator.wakeLock?.request("screen").catch(() => {});
  }
}

document.querySelector(".thanks").onanimationend = () => page.classList.remove("thanking");
document.addEventListener("visibilitychange", keepScreenOn);
keepScreenOn();
connect();
