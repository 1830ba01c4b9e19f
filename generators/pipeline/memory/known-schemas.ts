import type { SourceText } from "../../model/diagnostics.ts";
import { toSection } from "../../project/cache-file.ts";
import type { SchemaRecords } from "./schema-records.ts";

/** As they are saved. The texts lie end to end, so that a run decodes only the few that it needs. */
export type PackedSchemas = readonly [index: Buffer, texts: Buffer, namespace: Buffer];

type Spans = Record<string, readonly [start: number, end: number]>;

export function packSchemas(
  records: SchemaRecords,
  sources: Iterable<SourceText>,
  namespace: Buffer,
  spans: Spans = Object.create(null),
  earlier?: Buffer,
): PackedSchemas {
  const recorded = [...sources].filter(({ path }) => records[path]);
  const texts = Buffer.alloc(recorded.reduce((size, { text }) => size + Buffer.byteLength(text), earlier?.length ?? 0));
  let end = earlier?.copy(texts) ?? 0;
  for (const { path, text } of recorded) {
    const start = end;
    end += texts.write(text, start);
    spans[path] = [start, end];
  }
  return [toSection({ records, spans }), texts, namespace];
}

/** The schemas as the last run read them. Only those in the schemas folder have their text. */
export class KnownSchemas {
  readonly records: SchemaRecords;
  /** As `packNamespace` gives it. */
  readonly namespace: Buffer;
  private readonly spans: Spans;
  private readonly texts: Buffer;

  constructor([index, texts, namespace]: PackedSchemas) {
    const { records, spans }: { records: SchemaRecords; spans: Spans } = JSON.parse(index.toString());
    this.records = records;
    this.namespace = namespace;
    this.spans = spans;
    this.texts = texts;
  }

  sourceOf(path: string): SourceText | undefined {
    const span = this.spans[path];
    return span && { path, text: this.texts.toString("utf8", ...span) };
  }

  /** In bytes; by default, of them all. */
  sizeOf(files: Iterable<string> = Object.keys(this.spans)): number {
    let size = 0;
    for (const file of files) size += (this.spans[file]?.[1] ?? 0) - (this.spans[file]?.[0] ?? 0);
    return size;
  }

  /** After this, the object is of no more use. */
  withEdits(edits: Iterable<SourceText>, records: SchemaRecords, namespace: Buffer): PackedSchemas {
    return packSchemas(Object.assign(this.records, records), edits, namespace, this.spans, this.texts);
  }
}
