import { error } from "../../model/diagnostics.ts";
import { withLeftOut } from "../../model/order.ts";
import { ownerOf } from "../../model/queries.ts";
import { hostsOf } from "../common/hosts.ts";
import { patternWarnings } from "../common/patterns.ts";
import { CLASS_PREFIX } from "../common/type-names.ts";
import type { PreparedTarget, Target, TargetFile } from "../target.ts";
import { swiftContext } from "./context.ts";
import { fileView } from "./file-view.ts";
import { limitDiagnostics } from "./limits.ts";
import { propertyNames } from "./member-names.ts";
import { suggestSwift } from "./suggest.ts";
import { TypeNames } from "./type-names.ts";

export const swiftTarget: Target = {
  name: "swift",
  title: "Swift",
  isDefault: false,
  indent: 4,
  options: {
    classPrefix: { ...CLASS_PREFIX, plankFlag: undefined },
    access: {
      description: "The access level of the generated types",
      type: ["public", "package", "internal"],
      default: "public",
    },
    package: {
      description: "Makes the output folder a Swift package with a library of this name",
      type: "string",
      pattern: { regExp: /^(?!(?:Swift|Foundation)$)[A-Za-z]\w*$/, means: "a Swift module's name" },
    },
  },
  fieldNames: propertyNames,
  suggest: suggestSwift,
  prepare(graph, options): PreparedTarget {
    const packageName = typeof options.package === "string" ? options.package : undefined;
    if (packageName && options.access !== "public") {
      const problem = `no app could use the Swift package ${packageName}, since its access is "${options.access}"`;
      return { files: [], diagnostics: [error(undefined, problem, "Remove access or package from targets.swift.")] };
    }
    const hosts = hostsOf(graph);
    const rivals = withLeftOut(graph).filter((declaration) => !ownerOf(declaration));
    const names = new TypeNames(hosts, rivals, String(options.classPrefix ?? ""));
    const context = swiftContext(graph, hosts, names);
    const access = options.access === "internal" ? "" : `${options.access} `;
    const folder = packageName ? `Sources/${packageName}/` : "";

    const files = [...hosts.owned.keys()].map(
      (host): TargetFile => ({
        path: `${folder}${names.simple(host)}.swift`,
        template: "types",
        schemaPath: host.place.source.path,
        view: () => ({ access, ...fileView(host, context) }),
      }),
    );
    files.push({
      path: `${folder}ModelwrightRuntime.swift`,
      template: "runtime",
      role: "runtime",
      view: () => ({ access }),
    });
    if (packageName) {
      const firstLine = "// swift-tools-version:5.9";
      files.push({
        path: "Package.swift",
        template: "package",
        role: "runtime",
        firstLine,
        view: () => ({ packageName }),
      });
    }

    const rendered = new Set([...hosts.owned].flatMap(([host, owned]) => [host, ...owned]));
    return {
      files,
      diagnostics: [...names.diagnostics, ...limitDiagnostics([...rendered]), ...patternWarnings(graph, "Swift")],
      namesOf(declaration) {
        if (!rendered.has(declaration)) return undefined;
        const type = names.forApps(declaration);
        return declaration.kind === "model" ? { type, fields: propertyNames(declaration) } : { type };
      },
    };
  },
};
