// Sells one guide through Tillhouse, and unlocks it when the signed webhook comes.
// It needs Node 18 or newer and no packages. docs/example.md walks through it.
import { createHmac, randomUUID, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";

const TILLHOUSE = process.env.TILLHOUSE_URL ?? "http://127.0.0.1:8080";
const API_KEY = required("TILLHOUSE_API_KEY");
const SIGNING_KEY = Buffer.from(required("TILLHOUSE_WEBHOOK_SECRET").replace(/^whsec_/, ""), "base64");
const PORT = Number(process.env.PORT ?? 3000);
const HERE = `http://127.0.0.1:${PORT}`;
const PRODUCT = "star-guide";
const MAX_BODY_BYTES = 256 * 1024;
const MAX_AGE_SECONDS = 300;

// The ids of the users who own the guide. Your app would keep this in its database.
const owners = new Set();

function required(name) {
  if (!process.env[name]) {
    console.error(`Set ${name}. ./tillhouse dev prints it.`);
    process.exit(1);
  }
  return process.env[name];
}

async function tillhouse(method, path, body) {
  const reply = await fetch(`${TILLHOUSE}/api/v1${path}`, {
    method,
    headers: { Authorization: `Bearer ${API_KEY}`, "Content-Type": "application/json" },
    body: body && JSON.stringify(body),
  });
  const answer = await reply.json();
  if (!reply.ok) throw Object.assign(new Error(answer.detail), { code: answer.code });
  return answer;
}

// A cookie stands in for your own sign-in.
function userOf(request, response) {
  const known = /\bguide_user=([0-9a-f-]{36})/.exec(request.headers.cookie ?? "")?.[1];
  if (known) return known;
  const user = randomUUID();
  response.setHeader("Set-Cookie", `guide_user=${user}; HttpOnly; SameSite=Lax; Path=/`);
  return user;
}

function show(request, response, url) {
  let content = `<form method="post" action="/buy"><button>Buy it for $12</button></form>`;
  if (owners.has(userOf(request, response))) {
    content = "<p>Unlocked: follow the two end stars of the Plough, and you come to Polaris.</p>";
  } else if (url.searchParams.has("paid")) {
    // Anyone can type this address, so coming back proves nothing. Only the webhook unlocks.
    content = `<meta http-equiv="refresh" content="1"><p>Confirming your payment…</p>`;
  }
  response.setHeader("Content-Type", "text/html; charset=utf-8");
  response.end(`<!doctype html><title>Finding north</title><h1>Finding north</h1>${content}`);
}

// A second click gets the same open checkout, so nobody can pay twice.
async function buy(request, response) {
  const user = userOf(request, response);
  let next = "/";
  try {
    const checkout = await tillhouse("POST", "/checkouts", {
      product_id: PRODUCT,
      customer: { id: user, email: `${user}@example.com` },
      redirect_url: `${HERE}/?paid`,
    });
    next = checkout.url ?? next; // There is none yet if the provider has not answered.
  } catch (error) {
    if (error.code !== "already_purchased") throw error;
    await refresh(user);
  }
  response.writeHead(303, { Location: next }).end();
}

// Standard Webhooks: an HMAC of the id, the time and the very bytes that came.
function isSigned(headers, body) {
  const time = headers["webhook-timestamp"];
  const expected = createHmac("sha256", SIGNING_KEY)
    .update(`${headers["webhook-id"]}.${time}.`)
    .update(body)
    .digest();
  const fits = (signature) => {
    const given = Buffer.from(signature.replace(/^v1,/, ""), "base64");
    return given.length === expected.length && timingSafeEqual(given, expected);
  };
  const recent = Math.abs(Date.now() / 1000 - Number(time)) <= MAX_AGE_SECONDS;
  return recent && (headers["webhook-signature"] ?? "").split(" ").some(fits);
}

// Events can come twice or out of order. Asking how things stand now makes both harmless.
async function refresh(user) {
  const { access } = await tillhouse("GET", `/customers/${encodeURIComponent(user)}/access/${PRODUCT}`);
  if (access) owners.add(user);
  else owners.delete(user);
}

async function receive(request, response) {
  if (!(Number(request.headers["content-length"]) <= MAX_BODY_BYTES)) return response.writeHead(413).end();
  const chunks = [];
  for await (const chunk of request) chunks.push(chunk);
  const body = Buffer.concat(chunks);
  if (!isSigned(request.headers, body)) return response.writeHead(401).end();

  const { type, data } = JSON.parse(body);
  if (type.startsWith("purchase.") && data.product_id === PRODUCT) await refresh(data.customer_id);
  response.writeHead(204).end(); // Only now: after any other answer, an endpoint gets the event again.
}

const routes = { "GET /": show, "POST /buy": buy, "POST /webhooks": receive };

await tillhouse("PUT", `/products/${PRODUCT}`, {
  kind: "course",
  title: "Finding north",
  amount: 1200,
  currency: "USD",
  published: true,
  chapters: [{ id: "guide", title: "The guide", url: `${HERE}/` }],
}).catch((error) => {
  console.error(`Tillhouse at ${TILLHOUSE} did not take the product: ${error.message}`);
  process.exit(1);
});

const server = createServer(async (request, response) => {
  try {
    const url = new URL(request.url, HERE);
    const route = routes[`${request.method} ${url.pathname}`];
    if (route) await route(request, response, url);
    else response.writeHead(404).end();
  } catch (error) {
    console.error(error);
    response.writeHead(502, { "Content-Type": "text/plain" }).end("That did not work. Please try again.");
  }
});
await once(server.listen(PORT, "127.0.0.1"), "listening");
console.log(`The example is ready at ${HERE}`);
