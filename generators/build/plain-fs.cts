// Stands in for graceful-fs under fs-extra in the command. That package helps only asynchronous calls, which we do not
// make, and it slows each start, as do the getters of node:fs that load streams and promises when they are copied.
import fs = require("node:fs");

const plain = Object.entries(Object.getOwnPropertyDescriptors(fs)).filter(([, { get }]) => !get);

export = Object.fromEntries(plain.map(([name, { value }]) => [name, value]));
