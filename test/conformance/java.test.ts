import { compileJava, inFolder } from "../support/java.ts";
import { render } from "../support/render.ts";
import { describeConformance } from "./suite.ts";

describeConformance({
  async run(projects, trips) {
    // The prefixes keep the projects apart, so they share a package and one copy of the runtime.
    const options = { package: "conformance", nullability: "none", integerType: "Long" };
    const files = projects.flatMap(({ prefix, schemas, settings }) => [
      ...render("java", schemas, { ...options, classPrefix: prefix, settings }).files,
    ]);
    const java = await compileJava(inFolder("conformance", new Map(files)));
    const typed = trips.map((trip) => ({ ...trip, type: `conformance.${trip.prefix}${trip.type}` }));
    return (await java.roundTrip(typed)).map(({ error, ...result }) => ({ ...result, error: pathFirst(error) }));
  },
});

/** Java's messages end in the key path, as Gson's own do. */
function pathFirst(error?: string) {
  return error?.replace(/^(.*) at \$\.?(.*)$/s, "$2: $1");
}
