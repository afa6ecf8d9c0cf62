import { createRandom, median, quantile } from "./numbers.ts";

/** How long to measure for. */
export interface Effort {
  /** The most timed runs of one subject. */
  rounds: number;
  /** A subject leaves the rounds once it has had three timed runs, and they have taken this long. */
  budgetMs: number;
  warmUpMs: number;
  /** A stock client that is still going after this long is stopped. */
  capMs: number;
}

/** One of the implementations that a row compares. */
export interface Subject {
  name: string;
  /** A peer's wrong output is reported. Anyone else's also fails the command. */
  isPeer?: boolean;
  /** Each timed run follows an untimed one, which takes on the garbage of a far larger subject. */
  needsRunUp?: boolean;
  /** In the audit, its first run, it keeps what would be too costly to keep in each. */
  run: (isAudit: boolean) => Promise<Outcome>;
}

export interface Outcome {
  /** Says what is wrong with the output. It is called once the clock has stopped. */
  findFault: () => string | undefined;
  isCapped?: boolean;
  /** The time that the run took by its own clock, which then counts in place of ours. */
  ms?: number;
  /** What else the run measured, under names that give the unit. */
  marks?: Record<string, number>;
}

export interface Timing {
  name: string;
  isPeer: boolean;
  /** Each timed run, in the order of the rounds. */
  timesMs: number[];
  medianMs: number;
  quartilesMs: [number, number];
  /** The median of each mark. */
  marks: Record<string, number>;
  isCapped: boolean;
  fault: string | undefined;
}

/** Warms each subject up, then times them all in rounds, in a new order each round. */
export async function measure<const Subjects extends readonly Subject[]>(
  subjects: Subjects,
  effort: Effort,
): Promise<{ -readonly [Index in keyof Subjects]: Timing }> {
  const entrants = subjects.map((subject) => createEntrant(subject, effort));
  for (const entrant of entrants) await entrant.warmUp();

  // A subject pays for the garbage of the one before it, so that must not always be the same one.
  // Forcing a collection instead would throw away optimized code, and time the compiler.
  const random = createRandom();
  for (let round = 0; round < effort.rounds; round++) {
    const waiting = [...entrants];
    while (waiting.length > 0) await waiting.splice(random() % waiting.length, 1)[0]!.sample();
  }
  return entrants.map((entrant) => entrant.summarize()) as { [Index in keyof Subjects]: Timing };
}

/** An effort under which every subject stays for the same rounds, so that runs can be paired. */
export function inStep(effort: Effort, rounds: number): Effort {
  return { ...effort, rounds, budgetMs: Infinity };
}

const MIN_RUNS = 3;
/** A peer's run this long has warmed itself up and averaged its own noise. It is not repeated. */
const LONG_RUN_MS = 5000;

interface Sample extends Pick<Outcome, "marks" | "isCapped"> {
  ms: number;
}

function createEntrant({ name, isPeer = false, needsRunUp, run }: Subject, effort: Effort) {
  let samples: Sample[] = [];
  let fault: string | undefined;
  let hasThrown = false;

  const isLong = ({ ms, isCapped }: Sample) => isCapped || (isPeer && ms > LONG_RUN_MS);

  async function runOnce(isAudit: boolean): Promise<Sample | undefined> {
    if (hasThrown) return undefined;
    await new Promise((resolve) => setTimeout(resolve));
    try {
      const startedAt = performance.now();
      const { findFault, ...rest } = await run(isAudit);
      const ms = performance.now() - startedAt;
      fault ??= findFault();
      return { ms, ...rest };
    } catch (error) {
      hasThrown = true;
      samples = [];
      fault = `threw ${String(error)}`;
      return undefined;
    }
  }

  return {
    async warmUp(): Promise<void> {
      const audit = await runOnce(true);
      if (audit && isLong(audit)) samples.push(audit);
      for (let spent = audit?.ms ?? 0; spent < effort.warmUpMs && !hasThrown;) {
        spent += (await runOnce(false))?.ms ?? 0;
      }
    },

    async sample(): Promise<void> {
      const spent = samples.reduce((sum, { ms }) => sum + ms, 0);
      if (samples.some(isLong) || (samples.length >= MIN_RUNS && spent >= effort.budgetMs)) return;
      if (needsRunUp) await runOnce(false);
      const sample = await runOnce(false);
      if (sample) samples.push(sample);
    },

    summarize(): Timing {
      const times = samples.map(({ ms }) => ms);
      const medianOf = (mark: string) => median(samples.map(({ marks }) => marks![mark]!));
      return {
        name,
        isPeer,
        timesMs: times,
        medianMs: median(times),
        quartilesMs: [quantile(times, 0.25), quantile(times, 0.75)],
        marks: Object.fromEntries(
          Object.keys(samples[0]?.marks ?? {}).map((mark) => [mark, medianOf(mark)]),
        ),
        isCapped: samples.some(({ isCapped }) => isCapped),
        fault,
      };
    },
  };
}
