import { CLASS_PREFIX } from "../common/type-names.ts";
import type { OptionSpec } from "../target.ts";
import { KEYWORDS } from "./member-names.ts";

/** The package of each family of nullability annotations. */
export const ANNOTATION_PACKAGES: Readonly<Record<string, string>> = {
  "android-support": "android.support.annotation",
  androidx: "androidx.annotation",
};

/** The static method that parses each class of URI. */
export const URI_PARSERS: Readonly<Record<string, string>> = {
  "java.net.URI": "create",
  "android.net.Uri": "parse",
  "okhttp3.HttpUrl": "parse",
};

const CONTEXTUAL = ["exports", "module", "requires", "var"];
const NOT_IN_PACKAGES = [...KEYWORDS, "_"].filter((word) => !CONTEXTUAL.includes(word)).join("|");
const SEGMENT = `(?!(?:${NOT_IN_PACKAGES})\\b)[A-Za-z_]\\w*`;

export const JAVA_OPTIONS: Readonly<Record<string, OptionSpec>> = {
  package: {
    description: "The package of the generated classes",
    type: "string",
    pattern: { regExp: new RegExp(`^(?:${SEGMENT}(?:\\.${SEGMENT})*)?$`), means: "a Java package name" },
    recommended: "com.example.models",
    plankFlag: "java_package_name",
  },
  classPrefix: CLASS_PREFIX,
  nullability: {
    description: "Which @NonNull and @Nullable to use, or none for a plain JVM",
    type: [...Object.keys(ANNOTATION_PACKAGES), "none"],
    default: "android-support",
    plankFlag: "java_nullability_annotation_type",
  },
  uriType: {
    description: "The class of uri fields",
    type: ["String", ...Object.keys(URI_PARSERS)],
    default: "String",
    plankFlag: "java_uri_type",
  },
  integerType: {
    description: "The class of integers whose format and bounds do not ask for Long",
    type: ["Integer", "Long"],
    default: "Integer",
    recommended: "Long",
  },
  unknownPropertyLogging: {
    description: "Logs the keys that a schema lacks",
    type: ["android-log-d"],
    plankFlag: "java_unknown_property_logging",
  },
  packagePrivateSetters: {
    description: "Gives models package-private setters, for Room and the like",
    type: "boolean",
    default: false,
    plankFlag: "java_generate_package_private_setters_beta",
  },
  decorations: {
    description: "A JSON file of extra annotations, supertypes and imports for every model",
    type: "path",
    plankFlag: "java_decorations_beta",
  },
};
