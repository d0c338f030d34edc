// Watches by polling. Change events do not outlive a folder that a bundler deletes and makes again, do not follow
// links, and do not cross into containers or network drives; a walk sees what a run would see.
import { setTimeout } from "node:timers/promises";
import { HemlineError } from "../files/errors";
import type { Job } from "./job";
import { Pace } from "./pace";
import { inputStamp, outputStamp } from "./stamps";

const SHORTEST_PAUSE = 200;
/** A pause is this many times as long as the walk before it, which bounds the share of a core that watching takes. */
const PAUSE_FOR_WALK = 20;
const SETTLING_PAUSE = 100;
/** A folder that never stops changing is embedded all the same. */
const SETTLING_ROUNDS = 20;

export interface Watcher {
  /** Asked on every round, so that an edit to hemline.json takes effect. */
  jobs(): readonly Job[];
  run(job: Job): Promise<unknown>;
  started(): void;
  /** Told once, and again only after the fault has changed. */
  failed(error: HemlineError): void;
}

class Watch {
  /** For each output, the state of its job's files when it last ran. */
  private readonly stamps = new Map<string, string>();
  private readonly faults = new Map<string, string>();
  private readonly pace: Pace;
  private walkMilliseconds = 0;

  constructor(
    private readonly watcher: Watcher,
    private readonly signal: AbortSignal,
  ) {
    this.pace = new Pace(signal);
  }

  async loop(): Promise<never> {
    for (const job of this.watcher.jobs()) await this.run(job, await inputStamp(job, this.pace));
    this.watcher.started();
    for (;;) {
      await this.pause(Math.max(SHORTEST_PAUSE, this.walkMilliseconds * PAUSE_FOR_WALK));
      this.walkMilliseconds = 0;
      await this.reportingFaults("", async () => {
        for (const job of this.watcher.jobs()) await this.reportingFaults(job.layout.main.path, () => this.poll(job));
      });
    }
  }

  private async poll(job: Job): Promise<void> {
    const start = performance.now();
    let stamp = await inputStamp(job, this.pace).finally(() => {
      this.walkMilliseconds += performance.now() - start;
    });
    if (this.stamps.get(job.layout.main.path) === stamp + (await outputStamp(job))) return;
    for (let round = 0, before = ""; stamp !== before && round < SETTLING_ROUNDS; round++) {
      await this.pause(SETTLING_PAUSE);
      before = stamp;
      stamp = await inputStamp(job, this.pace);
    }
    await this.run(job, stamp);
  }

  /** The input's stamp is from before the run, so that an edit during the run causes another. */
  private async run(job: Job, stamp: string): Promise<void> {
    try {
      await this.watcher.run(job);
    } finally {
      this.stamps.set(job.layout.main.path, stamp + (await outputStamp(job)));
    }
  }

  private async reportingFaults(subject: string, action: () => Promise<void>): Promise<void> {
    try {
      await action();
      this.faults.delete(subject);
    } catch (error) {
      if (!(error instanceof HemlineError)) throw error;
      if (this.faults.get(subject) !== error.message) this.watcher.failed(error);
      this.faults.set(subject, error.message);
    }
  }

  private pause(milliseconds: number): Promise<void> {
    return setTimeout(milliseconds, undefined, { signal: this.signal });
  }
}

/** Runs every job, then each again when its files change. Only a fault in the first runs, or the signal, ends it. */
export function watch(watcher: Watcher, signal: AbortSignal): Promise<never> {
  return new Watch(watcher, signal).loop();
}
