/** Makes one trip with the generated functions in `api`. It is sent to the engine as text, so it names nothing outside. */
export function answer(api, { prefix, type, json, strict, other, holders, check }) {
  const named = (start, end = "") => api[start + prefix + type + end];
  const written = (value) => JSON.stringify(named("write")(value));
  const explain = ({ path, message }) => `${path}: ${message}`;
  const classOf = (held, { match, cases, className }) => {
    if (held === undefined || held === null) return null;
    if (!match) return className;
    const handlers = cases.map(([name, inner]) => [name, (value) => classOf(value, inner)]);
    return api[match](held, { ...Object.fromEntries(handlers), unknownVariant: () => null });
  };

  const payload = JSON.parse(json);
  const before = JSON.stringify(payload);
  const parsed = named("parse", strict ? "" : "Lenient")(payload);
  const validator = api[`${prefix.toLowerCase()}${type}Schema`]["~standard"];
  if (!parsed.ok) return { error: explain(parsed.errors[0]) };

  const { value } = parsed;
  const merge = named("merge", "Lenient");
  const sorted = (each) => Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)));
  const isObject = (each) => each && typeof each === "object" && !Array.isArray(each);
  const canonical = (text) => JSON.stringify(JSON.parse(text, (_, each) => (isObject(each) ? sorted(each) : each)));
  const differs = (copy) => canonical(written(copy)) !== canonical(written(value));
  const isValid = validator.validate(value).issues === undefined;
  const faults = {
    "the payload was changed": JSON.stringify(payload) !== before,
    "a spread differs": differs({ ...value }),
    "a merge with nothing differs": differs(merge(value, {})),
    "the validator refuses a strict result": strict && !isValid,
    // The guard also demands what only responses have, and the discriminators of the declared type.
    "the guard and the validator disagree": !named("parse", "Response") && named("is")(value) !== isValid,
  };
  const newer = other && named("parse", "Lenient")(JSON.parse(other)).value;
  return {
    json: written(value),
    broken: Object.keys(faults).find((fault) => faults[fault]),
    merged: newer && written(merge(value, newer)),
    holds: holders && Object.fromEntries(holders.map((each) => [each.key, classOf(value[each.name], each.type)])),
    violations: check && named("violationsOf")(value).map(({ path }) => path),
  };
}
