const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?/g;

/** Parses JSON so that two texts give equal values only if their numbers are the same decimals. */
export function exactJson(text: string | undefined, roundsNumbers = false): unknown {
  if (text === undefined) return undefined;
  const marked = text.replace(STRING_OR_NUMBER, (token, sign, whole, fraction = "", exponent = "0") => {
    if (whole === undefined) return token;
    const digits = (whole + fraction).replace(/^0+/, "");
    const kept = digits.replace(/0+$/, "");
    const exact =
      kept === "" ? "0" : `${sign}${kept}e${Number(exponent) - fraction.length + digits.length - kept.length}`;
    return JSON.stringify(`\0number ${roundsNumbers ? Number(exact) : exact}`);
  });
  // Maps, so that keys such as `__proto__` and `constructor` compare as data.
  return JSON.parse(marked, (_, value) =>
    value && typeof value === "object" && !Array.isArray(value) ? new Map(Object.entries(value)) : value,
  );
}
