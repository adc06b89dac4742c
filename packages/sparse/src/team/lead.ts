import {
  busySlot,
  COUNT,
  createBoard,
  FAILED,
  fail,
  MESSAGES,
  type Message,
  NAP_MILLISECONDS,
  NEXT_ITEM,
  OPEN_JOB,
  PHASE,
  reasonOfFailure,
  ring,
  takeItems,
  throwIfFailed,
  waitWhile,
} from "./board.ts";
import { soloTeam } from "./solo.ts";
import type { Job, Task, Team, Thread, Work } from "./types.ts";

/** A worker, or a port to one, that calls `serve`. */
export interface WorkerHandle {
  postMessage(message: unknown): void;
}

export interface TeamOptions {
  /** How long to wait with no item starting before a worker is given up for dead; 60 by default. */
  patienceSeconds?: number;
}

/** A team of the caller and these workers, which may still be starting. Without shared memory, the caller alone. */
export function createTeam(
  workers: readonly WorkerHandle[],
  { patienceSeconds = 60 }: TeamOptions = {},
): Team {
  if (workers.length === 0 || typeof SharedArrayBuffer === "undefined") return soloTeam;
  return new WorkerTeam(workers, patienceSeconds);
}

class WorkerTeam implements Team {
  readonly size: number;
  #workers: readonly WorkerHandle[];
  readonly #board: Int32Array;
  readonly #patienceSeconds: number;
  readonly #unreleased = new FinalizationRegistry<number>((job) => this.#post({ kind: "release", job }));
  #jobs = 0;

  constructor(workers: readonly WorkerHandle[], patienceSeconds: number) {
    this.size = workers.length + 1;
    this.#workers = [...workers];
    this.#board = createBoard(this.size);
    this.#patienceSeconds = patienceSeconds;
    for (const [i, worker] of workers.entries()) {
      worker.postMessage({ kind: "join", board: this.#board, index: i + 1 } satisfies Message);
    }
  }

  share<Data>(task: Task<Data>, data: Data): Job {
    const id = ++this.#jobs;
    const thread: Thread = { index: 0, waitFor: (flags, index) => this.#waitWhile(flags, index, 0, true) };
    const work = task.prepare(data, thread);
    this.#post({ kind: "share", job: id, task: task.name, data });
    this.#unreleased.register(work, id, work);
    return {
      run: (count, phase = 0) => this.#run(id, work, count, phase),
      release: () => {
        if (this.#unreleased.unregister(work)) this.#post({ kind: "release", job: id });
      },
    };
  }

  close(): void {
    this.#post({ kind: "close" });
    this.#workers = [];
  }

  #post(message: Message): void {
    for (const worker of this.#workers) worker.postMessage(message);
    Atomics.add(this.#board, MESSAGES, 1);
    ring(this.#board);
  }

  #run(job: number, work: Work, count: number, phase: number): void {
    if (this.#workers.length === 0) {
      for (let item = 0; item < count; item++) work(item, phase);
      return;
    }
    const board = this.#board;
    board[COUNT] = count;
    board[PHASE] = phase;
    board[NEXT_ITEM] = 0;
    board[FAILED] = 0;
    Atomics.store(board, OPEN_JOB, job);
    ring(board);
    try {
      takeItems(board, work);
    } catch (error) {
      if (fail(board, String(error)) || this.#workers.length === 0) throw error;
    } finally {
      Atomics.store(board, OPEN_JOB, 0);
      for (let index = 1; index <= this.#workers.length; index++)
        this.#waitWhile(board, busySlot(index), 1, false);
    }
    if (board[FAILED] !== 0) throw new Error(`A worker failed: ${reasonOfFailure(board)}`);
  }

  /** A thread that is killed outright leaves no word, so silence is the only sign of it. */
  #waitWhile(slots: Int32Array, index: number, value: number, untilFailure: boolean): void {
    const board = this.#board;
    let progress = -1;
    let silence = 0;
    let then = 0;
    waitWhile(slots, index, value, () => {
      if (untilFailure) throwIfFailed(board);
      const now = Date.now();
      // The cap keeps a suspended process from counting as silence.
      silence =
        Atomics.load(board, NEXT_ITEM) === progress
          ? silence + Math.min(now - then, 5 * NAP_MILLISECONDS)
          : 0;
      progress = Atomics.load(board, NEXT_ITEM);
      then = now;
      if (silence < 1000 * this.#patienceSeconds) return;
      fail(board, "silence");
      this.close();
      throw new Error(
        `A worker was silent for ${this.#patienceSeconds} s, so the team has dismissed its workers.`,
      );
    });
  }
}
