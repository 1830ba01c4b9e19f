import path from "node:path";
import { expect, test } from "vitest";
import { contentsOf } from "../../generators/from-sample/read/envelopes.ts";
import { readCaptures, samplesOf } from "../../generators/from-sample/read/read-samples.ts";
import { andThen } from "../../generators/model/diagnostics.ts";
import { toJson } from "../../generators/schema/text/json-node.ts";
import { tempFolder, writeFiles } from "../support/folders.ts";
import { nodesOf } from "./support.ts";

const [A, B] = [{ a: 1 }, { b: "}" }];
const [a, b] = [A, B].map((value) => JSON.stringify(value));

/** The samples, and then each diagnostic with its place. */
function read(cwd, name, request) {
  const result = andThen(readCaptures({ root: cwd, cwd }, [name], request), ([capture]) => samplesOf(capture));
  const remarks = result.diagnostics.map(({ line, column, message, hint }) => `${line}:${column} ${message} ${hint}`);
  return [...(result.value ?? []).map(toJson), ...remarks];
}

function readText(text, name = "s.txt", request = undefined) {
  return read(writeFiles(tempFolder(), { [name.replace(/#.*/, "")]: text }), name, request);
}

function har(...calls) {
  const entries = calls.map(([url, text, status = 200, more = {}]) => ({
    request: { method: "GET", url: `https://api.example${url}`, ...more.request },
    response: { status, content: { text, ...more.content } },
  }));
  return JSON.stringify({ log: { creator: {}, entries } });
}

test.each([
  ["capture.har", [{ id: 1, a: "x" }]],
  ["curl.txt", [{ id: 1, a: "x" }]],
  [
    "lines.jsonl",
    [
      { id: 1, a: "x" },
      { id: 2, b: "y" },
    ],
  ],
  ["stream.json", [{ id: 1 }, { id: 2, b: "y" }]],
])("%s gives its payloads", (name, payloads) => {
  expect(read(path.join(import.meta.dirname, "../fixtures/samples"), name)).toEqual(payloads);
});

test.each([
  ["values with nothing between", `${a}${b}`],
  ["a list and null in a stream", `[${a}]\nnull\n${b}\n`],
  ["jq --seq", `\x1e${a}\n\x1e${b}\n`],
  ["jq -C", `\x1b[1;39m${a}\x1b[0m\n${b}`],
  ["a Markdown fence", `\`\`\`json\n${a},\n${b}\n\`\`\`\n`],
  [
    "curl -iL, twice",
    `HTTP/1.1 302 Found\r\nLocation: /a\r\n\r\n<a>Moved</a>HTTP/2 200 \r\nx: {\r\n\r\n${a}HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 201 Created\r\n\r\n${b}`,
  ],
  [
    "curl -v",
    `*   Trying\n> GET / HTTP/1.1\n>\n< HTTP/1.1 200 OK\n< x: y\n<\n{ [7 bytes data]\n[${a},${b}]* Connection left intact\n`,
  ],
  ["old Mac line ends", `HTTP/1.1 200 OK\rx: y\r\r${a}\r${b}`],
  ["YAML", '- a: 1\n- b: "}"\n'],
])("%s is read", (_, text) => {
  expect(readText(text)).toEqual([A, B]);
});

test.each([
  [`${a}\n${b}\n{"c": tru}\n`, "s.jsonl", ["3:7 invalid JSON"]],
  [`${a} {"c":`, "s.json", ["1:14 invalid JSON"]],
  [`${a}\n\n  7`, "s.json", ["3:3 a sample must be an object, not a number"]],
  [`HTTP/2 401\n\n${a}`, "s.txt", ["1:1 this 401 response is left out", "no successful response"]],
  [`{"data": ${a}}`, "s.json#/dta", ['there is no "dta" here Did you mean "data"?']],
  [har(["/", "<html>"]), "s.har", ["no response in this capture has a JSON object"]],
])("%j is refused with its place", (text, name, messages) => {
  expect(readText(text, name)).toEqual(messages.map((message) => expect.stringContaining(message)));
});

test("a pointer starts below an envelope, goes through lists, and says what it leaves out", () => {
  const text = `{"d/e": {"edges": [{"node": ${a}}, {"node": ${b}}]}}\n{"error": 1}`;
  expect(readText(text, "s.json#/d~1e/edges/node")).toEqual([A, B, expect.stringMatching(/^2:1 .*left out/)]);
  expect(readText(text, "s.json#/d~1e/edges/1/node")[0]).toEqual(B);
});

test("a HAR file's requests are grouped without their ids, and one is picked by a part of it", () => {
  const query = (operationName) => ({ request: { postData: { text: JSON.stringify({ operationName }) } } });
  const text = har(
    ["/pins/1?full=1", a],
    ["/pins/2", Buffer.from(b).toString("base64"), 200, { content: { encoding: "base64" } }],
    ["/pins/3", '{"error": 1}', 404],
    ["/pins", `[${b}]`],
    ["/app.js", "{ let a; }"],
    ["/graphql", `{"data": ${a}}`, 200, query("Feed")],
    ["/graphql", b, 200, query("Me")],
  );
  expect(readText(text, "s.har")).toEqual([
    expect.stringMatching(/has 4 requests .*--request.*GET api.example\/pins\/\{id\}/s),
  ]);
  expect(readText(text, "s.har", "/pins/2")).toEqual([A, B]);
  expect(readText(text, "s.har", "/pins")).toEqual([B]);
  expect(readText(text, "s.har#/data", "feed")).toEqual([A]);
  expect(readText(text, "s.har", "/boards")).toEqual([expect.stringContaining("no request matches")]);
});

test.each([
  [{ data: { viewer: A }, extensions: {} }, ["#/data", "#/data/viewer"]],
  [{ results: [A], next_page: 2, total_count: 9 }, ["#/results"]],
  [{ pins: [A], board: "b" }, ["#/pins"]],
  [{ id: 1, data: A }, []],
  [{ id: 1, items: [A] }, []],
  [{ name: "a", meta: A }, []],
])("the envelope %j has its content at %j", (sample, pointers) => {
  expect(contentsOf(nodesOf([sample]), "pin").map(({ pointer }) => pointer)).toEqual(pointers);
});
