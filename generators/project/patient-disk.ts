import fs from "fs-extra";
import { codeOf, pause } from "./read-source.ts";

/** What Windows answers while an indexer, an editor or a virus scanner has the file open. */
const BUSY = ["EBUSY", "EPERM", "EACCES"];
const PAUSES_PER_FILE = 80;
const PAUSES_IN_ALL = 400;

/** Renames and removals that wait for a busy file: two seconds for one, and ten for all of them. */
export class PatientDisk {
  private pausesLeft = PAUSES_IN_ALL;

  rename(from: string, to: string): void {
    this.retry(() => fs.renameSync(from, to));
  }

  /** A file that is not there is no failure. */
  remove(file: string): void {
    this.retry(() => fs.lstatSync(file, { throwIfNoEntry: false }) && fs.unlinkSync(file));
  }

  retry<T>(work: () => T): T {
    for (let pauses = 0; ; pauses++) {
      try {
        return work();
      } catch (thrown) {
        if (!BUSY.includes(codeOf(thrown) ?? "") || pauses === PAUSES_PER_FILE || this.pausesLeft-- <= 0) throw thrown;
        pause();
      }
    }
  }
}
