// The language client holds file events back until none has come for a quarter of a second. Beside a log or a build
// that never stops writing, the server would then hear of no change at all.
import type { FileEvent } from "vscode-languageclient";

/** In milliseconds. The two events of a move must reach the server together, so a short lull does not end a batch. */
const QUIET = 250;
const LONGEST_WAIT = 1000;

/** Gathers the watcher's events into batches, none of which waits for long. */
export class FileEvents {
  private readonly waiting: FileEvent[] = [];
  private deadline = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly send: (changes: FileEvent[]) => void) {}

  add(event: FileEvent): void {
    const now = performance.now();
    if (this.waiting.push(event) === 1) this.deadline = now + LONGEST_WAIT;
    if (now + QUIET > this.deadline) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.send(this.waiting.splice(0)), QUIET);
  }
}
