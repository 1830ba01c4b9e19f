import { expect, test } from "vitest";
import { arrayOf, enumOf, object, string } from "../support/schemas.ts";
import { api, get, json, read, to } from "./api.ts";

const leaf = (more = {}) => object({ a: string }, more);
const other = object({ b: string });
const FORM = "application/x-www-form-urlencoded";
const all = (document) => read({ "api.json": document }, { include: ["*"] });
const post = (more) => ({ "/songs/{id}": { post: { operationId: "createSong", ...more } } });

test.each([
  ["a JSON request", { requestBody: json(leaf({ title: "Ignored" })) }, "CreateSongRequest"],
  ["a form", { requestBody: json(leaf(), FORM) }, "CreateSongRequest"],
  ["a multipart form", { requestBody: json(leaf(), "multipart/form-data") }, "CreateSongRequest"],
  [
    "one schema twice",
    { requestBody: { content: { [FORM]: { schema: leaf() }, ...json(leaf()).content } } },
    "CreateSongRequest",
  ],
  [
    "a form that differs",
    { requestBody: { content: { [FORM]: { schema: other }, ...json(leaf()).content } } },
    "CreateSongFormRequest CreateSongRequest",
  ],
  [
    "several responses",
    { responses: { 404: json(leaf()), 202: json(leaf()), 201: json(leaf()), default: json(leaf()) } },
    "CreateSong202Response CreateSong404Response CreateSongDefaultResponse CreateSongResponse",
  ],
  ["only a default", { responses: { default: json(leaf()) } }, "CreateSongResponse"],
  ["an error beside an empty success", { responses: { 204: {}, default: json(leaf()) } }, "CreateSongDefaultResponse"],
  ["a kind of JSON", { responses: { 200: json(leaf(), "application/vnd.api+json; v=2") } }, "CreateSongResponse"],
  ["no JSON", { responses: { 200: json(leaf(), "application/xml") } }, ""],
  ["a list", { responses: { 200: json(arrayOf(leaf())) } }, "CreateSongResponse CreateSongResponseItem"],
  [
    "inner types",
    { responses: { 200: json(object({ by: leaf({ title: "By" }), mood: enumOf("up") })) } },
    "CreateSongResponse CreateSongResponse.Mood CreateSongResponseBy",
  ],
  ["no id", { operationId: undefined, responses: { 200: json(leaf()) } }, "PostSongsIdResponse"],
])("an operation with %s", (_, operation, names) => {
  expect(all(api({}, post(operation)))).toMatchObject({ names: names.split(" ").filter(Boolean), problems: [] });
});

test("a shared body is named after its key, and gives way to a definition", () => {
  const shared = (kind, key) => ({ $ref: `#/components/${kind}/${key}` });
  const responses = { 200: shared("responses", "SongPage"), 500: shared("responses", "Error") };
  const document = api({ Error: leaf() }, post({ requestBody: shared("requestBodies", "NewSong"), responses }), {
    requestBodies: { NewSong: json(leaf()) },
    responses: { SongPage: json(leaf()), Error: json(other), Unused: json(leaf()) },
  });
  expect(read({ "api.json": document }, { include: ["createSong"] }).names).toEqual([
    "ErrorResponse",
    "NewSong",
    "SongPage",
  ]);
});

test("Swagger 2 has body and form parameters, and says what it produces", () => {
  const field = (name, more) => ({ name, in: "formData", type: "string", ...more });
  const paths = {
    "/a": {
      post: {
        operationId: "add",
        parameters: [{ name: "b", in: "body", schema: leaf() }],
        responses: { 200: { schema: leaf() } },
      },
    },
    "/b": { put: { parameters: [{ $ref: "#/parameters/Shared" }], responses: { 200: { $ref: "#/responses/Page" } } } },
    "/c": {
      parameters: [field("note"), { name: "id", in: "path", type: "string" }],
      post: {
        operationId: "upload",
        produces: ["image/png"],
        parameters: [field("mood", { enum: ["up", "down"], required: true })],
        responses: { 200: { schema: leaf() } },
      },
    },
  };
  const shared = {
    parameters: { Shared: { name: "s", in: "body", schema: leaf() } },
    responses: { Page: { schema: leaf() } },
  };
  const { names, problems, graph } = all({ swagger: "2.0", paths, ...shared });
  expect([names, problems]).toEqual([
    ["AddRequest", "AddResponse", "Page", "Shared", "UploadRequest", "UploadRequest.Mood"],
    [],
  ]);
  const { fields } = graph.declarations.find(({ name }) => name === "UploadRequest");
  expect(fields.map(({ key, required }) => [key, required])).toEqual([
    ["note", false],
    ["mood", true],
  ]);
});

test("OpenAPI 3.1 has webhooks, and a path may be in another file", () => {
  const files = {
    "api.json": {
      openapi: "3.1.0",
      paths: { "/a": { $ref: "paths/a.json" } },
      webhooks: { played: { post: { requestBody: json(leaf()) } } },
    },
    "paths/a.json": get("listSongs", leaf()),
  };
  expect(read(files, { include: ["*"] })).toMatchObject({
    names: ["ListSongsResponse", "PostPlayedRequest"],
    problems: [],
  });
});

test("a response that is missing is an error only for its own operation", () => {
  const paths = { ...post({ responses: { 200: { $ref: "#/components/responses/Gone" } } }), "/b": get("b", leaf()) };
  const problemsOf = (entry) => read({ "api.json": api({}, paths) }, { include: [entry] }).problems;
  expect([problemsOf("b"), problemsOf("createSong")]).toEqual([
    [],
    [expect.stringContaining("error: schemas/api.json has nothing at")],
  ]);
});

test("with no include, one note tells of the inline bodies", () => {
  const paths = { "/a": get("a", to("Song")), "/b": get("b", leaf()), "/c": get("c", arrayOf(leaf())) };
  expect(read({ "api.json": api({ Song: leaf() }, paths) })).toMatchObject({
    names: ["Song"],
    problems: [expect.stringMatching(/^note: 2 inline bodies are skipped .*"include": \["b"\]/)],
  });
  expect(read({ "api.json": api({ Song: leaf() }, { "/a": paths["/a"] }) }).problems).toEqual([]);
});
