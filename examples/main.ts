import { matchPinSourceLenient, parsePinLenient, writePin } from "./generated/typescript/index.js";

const json: unknown = { id: "42", status: "banned", source: { name: "kiosk" } };

const result = parsePinLenient(json);
if (!result.ok) throw new Error(result.errors[0].message);
const tagged = { ...result.value, tags: ["oak"] };
const body = JSON.stringify(writePin(tagged));

if (tagged.source) {
  const from = matchPinSourceLenient(tagged.source, { user: (user) => user.name, url: (url) => url, unknownVariant: () => "?" });
  console.log(`${tagged.tags[0]} from ${from} is still ${JSON.parse(body).status}`);
}
