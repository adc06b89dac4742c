/** Threads that share loops over shared memory. The calling thread is one of them. */
export interface Team {
  /** The most threads that may take part, the caller included. */
  readonly size: number;
  /** Sends `data` to every worker, once. It is cloned, so what is to be written must be in shared memory. */
  share<Data>(task: Task<Data>, data: Data): Job;
  /** Dismisses the workers. Jobs carry on, on the calling thread alone. */
  close(): void;
}

/** Code that both the caller and the workers have loaded. */
export interface Task<Data> {
  /** How a worker finds it. */
  name: string;
  /** Runs once on each thread. */
  prepare(data: Data, thread: Thread): Work;
}

export type Work = (item: number, phase: number) => void;

export interface Job {
  /**
   * Does the items from 0 to `count - 1` and returns when all are done. Each is taken, in order, by whichever
   * thread is free, so a worker that is not ready is never waited for. Throws if an item does, or its worker dies.
   * @param phase An integer that is passed on to the work; 0 by default.
   */
  run(count: number, phase?: number): void;
  /** Has the workers let go of the data. It also happens once the job is collected. */
  release(): void;
}

export interface Thread {
  /** 0 for the caller, and below the team's size. */
  readonly index: number;
  /** Blocks while `flags[index]` is 0. An earlier item must set it, with `Atomics.store` and `Atomics.notify`. */
  waitFor(flags: Int32Array, index: number): void;
}
