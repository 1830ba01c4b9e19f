import path from "node:path";
import { crc32 } from "node:zlib";
import { expect, test } from "vitest";
import { generate } from "../../generators/index.ts";
import { REPOSITORY } from "../support/cli.ts";
import { readTree } from "../support/folders.ts";
import { compileJava, inFolder } from "../support/java.ts";
import { runObjc } from "../support/objc.ts";
import { projectWith } from "../support/project.ts";
import { arrayOf, date, enumOf, integer, object, oneOf, ref, string } from "../support/schemas.ts";
import { flowProblems, typeScriptProblems } from "../support/type-checkers.ts";

const RELEASED = readTree(path.join(REPOSITORY, "templates/first-release"));
const TODAY = readTree(path.join(REPOSITORY, "templates"));

const SCHEMAS = {
  "schemas/user.json": object({ name: string }),
  "schemas/pin.json": object(
    { at: date, sizes: arrayOf(integer), state: enumOf("new", "old"), by: oneOf(ref("user"), string) },
    { allOf: [ref("user")] },
  ),
  "schemas/cell.json": object({ title: string }, { "x-objc": { mutable: true } }),
};
const PAYLOAD = { name: "a", at: "2020-01-02T03:04:05Z", sizes: [1, 2], state: "old", by: { name: "b" } };

const namesOf = (target) => Object.keys(RELEASED).filter((name) => name.startsWith(`${target}/`));
const mixes = (name) => TODAY[name]?.includes("<%# edition 2") === false;

async function generateWith(target, names, options = {}, more = {}) {
  const project = projectWith({
    ...SCHEMAS,
    ...Object.fromEntries(names.map((name) => [`templates/${name}`, RELEASED[name]])),
    ...more,
    "modelwright.config.json": { templates: "templates", targets: { [target]: { out: "out", ...options } } },
  });
  const result = await generate({ cwd: project.root });
  return { ...result, files: new Map(result.ok ? Object.entries(project.tree("out")) : []) };
}

/** The whole set; and, alone among today's, each template that has changed since and is said to mix with them. */
async function renderings(target, optionsFor = (_index) => ({})) {
  const changed = namesOf(target).filter((name) => mixes(name) && TODAY[name] !== RELEASED[name]);
  const all: Map<string, string>[] = [];
  for (const names of [namesOf(target), ...changed.map((name) => [name])]) {
    const { ok, diagnostics, files } = await generateWith(target, names, optionsFor(all.length));
    expect(ok, JSON.stringify(diagnostics)).toBe(true);
    all.push(files);
  }
  return all;
}

const inFolders = (all) => all.flatMap((files, index) => inFolder(`p${index}`, files));

test("the package's copy of the first release's templates is untouched", () => {
  expect(crc32(JSON.stringify(RELEASED))).toBe(296157243);
});

test("they give Objective-C that runs", async () => {
  const [whole, ...singles] = await renderings("objc", (index) => ({ classPrefix: `P${index}` }));
  const roundTrips = (files, prefixes) => {
    const imports = prefixes.map((prefix) => `#import "${prefix}Pin.h"\n#import "${prefix}Cell.h"\n`);
    const prints = prefixes.map(
      (prefix) => `{
        ${prefix}Cell *cell = [${prefix}Cell new];
        ${prefix}Pin *pin = [[${prefix}Pin modelObjectWithDictionary:json] copyWithBlock:^(${prefix}PinBuilder *builder) { builder.name = @"a"; }];
        cell.title = pin.name;
        [all addObject:@[cell.title, [pin dictionaryObjectRepresentation]]];
      }`,
    );
    const client = `${imports.join("")}int main(void) { @autoreleasepool {
      NSData *data = [@${JSON.stringify(JSON.stringify({ ...PAYLOAD, name: "z" }))} dataUsingEncoding:NSUTF8StringEncoding];
      NSDictionary *json = [NSJSONSerialization JSONObjectWithData:data options:0 error:NULL];
      NSMutableArray *all = [NSMutableArray array];
      ${prints.join("\n")}
      NSData *printed = [NSJSONSerialization dataWithJSONObject:all options:0 error:NULL];
      fwrite(printed.bytes, 1, printed.length, stdout);
    } }\n`;
    expect(JSON.parse(runObjc(files, client))).toEqual(prefixes.map(() => ["a", PAYLOAD]));
  };
  roundTrips(whole, ["P0"]);
  roundTrips(
    new Map(singles.flatMap((files) => [...files])),
    singles.map((_, index) => `P${index + 1}`),
  );
});

test("they give Java that runs", async () => {
  const all = await renderings("java", (index) => ({ package: `p${index}` }));
  const java = await compileJava(inFolders(all));
  const results = await java.roundTrip(
    all.map((_, index) => ({ type: `p${index}.Pin`, json: JSON.stringify(PAYLOAD) })),
  );
  expect(results.map(({ json, error }) => error ?? JSON.parse(json))).toEqual(all.map(() => PAYLOAD));
});

test("they give Flow and TypeScript types that take a payload and refuse a wrong one", async () => {
  const clientsFor = (all, name, imported) =>
    all.map((_, index) => [
      `p${index}/${name}`,
      `// @flow strict\nimport type { ${imported};\nexport const right: T = ${JSON.stringify(PAYLOAD)};\nexport const wrong: T = { state: "gone" };\n`,
    ]);
  const [flow, typescript] = [await renderings("flow", () => ({ syntax: "legacy" })), await renderings("typescript")];
  const problems = [
    await flowProblems(
      new Map([...inFolders(flow), ...clientsFor(flow, "use.js", 'PinType as T } from "./PinType.js"')]),
      "legacy",
    ),
    await typeScriptProblems(
      new Map([...inFolders(typescript), ...clientsFor(typescript, "use.ts", 'Pin as T } from "./index.js"')]),
      "bundler",
    ),
  ];
  const wrong = () => expect.stringContaining("const wrong");
  expect(problems.map((each) => each.map(({ line }) => line))).toEqual([flow.map(wrong), typescript.map(wrong)]);
});

test.each(["objc", "java"])("one %s template that does not mix brings its whole set, and a warning", async (target) => {
  const { files } = await generateWith(target, namesOf(target));
  for (const name of namesOf(target).filter((each) => !mixes(each))) {
    const single = await generateWith(target, [name]);
    expect(single.files, name).toEqual(files);
    expect(single.diagnostics).toContainEqual(
      expect.objectContaining({
        severity: "warning",
        path: `templates/${name}`,
        hint: expect.stringContaining(`eject ${target}`),
      }),
    );
  }
});

test("such a template beside any newly ejected one that has changed is an error that names both", async () => {
  const project = projectWith({});
  project.run("eject", "objc");
  const old = "objc/runtime/dates.ejs";
  for (const name of ["objc/runtime/parsing.ejs", "objc/model/interface.ejs"]) {
    const file = `templates/${name}`;
    expect(await generateWith("objc", [old], {}, { [file]: project.read(file) })).toMatchObject({
      ok: false,
      diagnostics: [
        {
          path: `templates/${old}`,
          message: expect.stringContaining(file),
          hint: expect.stringContaining("eject objc"),
        },
      ],
    });
  }
});
