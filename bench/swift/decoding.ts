import fs from "node:fs";
import path from "node:path";
import { printTable, REPOSITORY, SCRATCH } from "../measure.ts";
import { CONTENDERS, runSwift, writeSources } from "./sources.ts";

const number = { type: "number" };
const SPOT = { title: "spot", type: "object", properties: { lat: number, lon: number, height: number } };

export async function compareDecoding(): Promise<void> {
  const project = path.join(SCRATCH, "decoding");
  fs.cpSync(path.join(REPOSITORY, "bench/objc/schemas"), path.join(project, "schemas"), { recursive: true });
  fs.writeFileSync(path.join(project, "schemas/spot.json"), JSON.stringify(SPOT));
  fs.copyFileSync(path.join(import.meta.dirname, "main.swift"), path.join(project, "main.swift"));

  const pin: { creator: object } = JSON.parse(
    fs.readFileSync(path.join(REPOSITORY, "bench/objc/payload.json"), "utf8"),
  );
  const spot = { lat: 48.856613, lon: 2.352222, height: 35.5 };
  const exactSpot = { lat: 342 / 7, lon: 7 / 3, height: 391 / 11 };
  const payloads = { pin, user: pin.creator, spot, exactSpot };
  for (const [name, payload] of Object.entries(payloads)) {
    fs.writeFileSync(path.join(project, `${name}s.json`), JSON.stringify(Array(100).fill(payload)));
  }

  const sources: string[] = [];
  for (const contender of CONTENDERS) sources.push(...(await writeSources(project, contender)));
  runSwift(["swiftc", "-O", "-wmo", ...sources, "main.swift", "-o", "bench"], project);

  const results: { title: string; microseconds: number[] }[] = JSON.parse(runSwift(["./bench"], project));
  printTable(
    ["Decoding one", "Plain structs", "quicktype", "Modelwright", "Modelwright, from generic code"],
    results.map(({ title, microseconds: [plain = Number.NaN, ...others] }) => [
      title,
      `${plain.toFixed(1)} µs`,
      ...others.map((time) => `${time.toFixed(1)} µs (${(time / plain).toFixed(2)}×)`),
    ]),
  );
}
