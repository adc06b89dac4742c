import type { Team } from "./types.ts";

/** The calling thread alone. It needs no shared memory. */
export const soloTeam: Team = {
  size: 1,
  share(task, data) {
    // Items run in order, so whatever one waits for has already happened.
    const work = task.prepare(data, { index: 0, waitFor() {} });
    return {
      run(count, phase = 0) {
        for (let item = 0; item < count; item++) work(item, phase);
      },
      release() {},
    };
  },
  close() {},
};
