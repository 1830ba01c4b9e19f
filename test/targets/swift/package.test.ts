import { expect, test } from "vitest";
import { projectWith } from "../../support/project.ts";
import { summarise, tryRender } from "../../support/render.ts";
import { enumOf, object, oneOf, ref, schemaFiles, string } from "../../support/schemas.ts";
import { swiftFolder } from "../../support/swift.ts";

const APP = {
  "Package.swift": `// swift-tools-version:6.0
import PackageDescription
let package = Package(
    name: "App",
    dependencies: [.package(path: "Models")],
    targets: [.executableTarget(name: "App", dependencies: [.product(name: "ShopModels", package: "Models")])]
)`,
  "Sources/App/main.swift": `import Foundation
import ShopModels
var pin = try JSONDecoder().decode(Pin.self, from: Data(#"{"id":"1","state":"lost","by":{"name":"Kim"}}"#.utf8))
pin.setNull(\\.note)
if case .user(let user) = pin.by { print(user.name ?? "", pin.state?.rawValue ?? "", pin.color ?? "none") }
print(pin.merging(Pin(id: "2")))
_ = Relic()`,
};

test("an app uses the package, and is the only one to be warned of deprecation", async () => {
  const pin = object(
    {
      id: string,
      note: { ...string, description: "Shown below", maxLength: 9 },
      color: { ...string, deprecated: true },
      state: enumOf("live", "gone"),
      by: oneOf(ref("user"), string),
      relic: ref("relic"),
    },
    { required: ["id"] },
  );
  const project = projectWith({
    "modelwright.config.json": { targets: { swift: { out: "Models", package: "ShopModels" } } },
    "schemas/pin.json": pin,
    "schemas/user.json": object({ name: string }),
    "schemas/relic.json": object({}, { deprecated: true }),
  });
  expect(project.run("generate").status).toBe(0);
  expect(project.read("Models/Sources/ShopModels/Pin.swift")).toContain(
    "    /// Shown below\n    ///\n    /// Rules: at most 9 characters\n    public var note: String? {",
  );

  const { run } = swiftFolder({ ...project.tree(), ...APP });
  const log = await run(["sh", "-c", "swift build -debug-info-format none --disable-index-store 2>&1"]);
  const warnings = new Set(
    Array.from(log.matchAll(/(\w+\.swift):\d+:\d+: warning: (.*)/g), (found) => `${found[1]}: ${found[2]}`),
  );
  expect(warnings).toEqual(new Set(["main.swift: 'color' is deprecated", "main.swift: 'Relic' is deprecated"]));
  expect(await run([".build/debug/App"])).toBe(
    'Kim lost none\nPin({"by":{"name":"Kim"},"id":"2","note":null,"state":"lost"})\n',
  );
}, 400_000);

test("a package that no app could use is an error", () => {
  const { diagnostics } = tryRender("swift", schemaFiles({ pin: object({}) }), { package: "Shop", access: "internal" });
  expect(diagnostics.map(summarise)).toEqual([
    expect.stringContaining("error: no app could use the Swift package Shop"),
  ]);
});
