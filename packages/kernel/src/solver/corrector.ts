// Newton's method with the load factor as one more unknown, and one more equation: to stay in a plane.
import { factorsAt } from "../amplitude.ts";
import type { Body } from "../body.ts";
import { prescribedValues } from "../stage.ts";
import { impose } from "../supports.ts";
import type { Attempt, Newton } from "./newton.ts";
import type { Station } from "./path.ts";

const MAX_ITERATIONS = 15;
/** The change of the load factor from which the rate of the loads is taken. All but a rotation are linear in it. */
const NUDGE = 1e-6;
const LINEAR_GOAL = 1e-6;

export class Corrector {
  private readonly body: Body;
  private readonly newton: Newton;
  /** The rates, by the load factor, of the right side and of the prescribed unknowns. */
  private readonly load: Float64Array;
  private readonly move: Float64Array;
  private readonly solution: Float64Array;

  constructor(body: Body, newton: Newton) {
    this.body = body;
    this.newton = newton;
    this.load = new Float64Array(body.unknowns.equations);
    this.solution = new Float64Array(body.unknowns.equations);
    this.move = new Float64Array(body.unknowns.global);
  }

  /** Moves a station to equilibrium, by changes that `across` takes to zero. */
  equilibrate(station: Station, across: (change: Station) => number): Attempt {
    const { newton, body } = this;
    const { state } = station;
    return newton.withContact(state, () => {
      const residuals: number[] = [];
      for (let iterations = 0, settled = false; ; iterations++) {
        const outcome = (failure?: string): Attempt => ({ residuals, iterations, failure });
        const { fault, residual, norm } = this.linearise(station);
        if (fault) return outcome(fault);
        residuals.push(residual);
        if (!body.contact.isProvisional && (settled || residual <= newton.tolerance)) return outcome();
        if (iterations === MAX_ITERATIONS) return outcome("Newton's method does not converge");
        const update = newton.solve(LINEAR_GOAL, norm)?.slice();
        const rate = update && this.rate();
        if (!update || !rate) return outcome("the stiffness matrix is singular");
        const change = -across({ state: update, loadFactor: 0 }) / across(rate);
        for (let k = 0; k < state.length; k++) {
          update[k] += change * rate.state[k];
          state[k] += update[k];
        }
        station.loadFactor += change;
        settled = newton.isNegligible(update, state) && Math.abs(change) <= 1e-11;
        if (!Number.isFinite(station.loadFactor)) return outcome("Newton's method diverges");
        impose(body.unknowns, prescribedValues(body, factorsAt(station.loadFactor)), state);
      }
    });
  }

  /** How the state changes with the load factor; nothing if the tangent is singular. */
  tangent(station: Station): Station | undefined {
    return this.linearise(station).fault ? undefined : this.rate();
  }

  private linearise({ state, loadFactor }: Station): ReturnType<Newton["assess"]> {
    const { body, newton, load, move } = this;
    const { rightSide } = newton.assembly;
    const [now, ahead] = [0, NUDGE].map((nudge) => prescribedValues(body, factorsAt(loadFactor + nudge)));
    impose(body.unknowns, now, state);
    for (const [k, unknown] of body.unknowns.prescribed.entries())
      move[unknown] = (ahead[k] - now[k]) / NUDGE;
    newton.assembly.linearise(
      state,
      loadFactor + NUDGE,
      move.map((rate) => NUDGE * rate),
    );
    load.set(rightSide);
    const trial = newton.assess(state, loadFactor, now, true);
    for (let k = 0; k < load.length; k++) load[k] = (load[k] - rightSide[k]) / NUDGE;
    return trial;
  }

  private rate(): Station | undefined {
    const { newton, solution } = this;
    if (newton.linear.solve(this.load, solution, LINEAR_GOAL) === undefined) return undefined;
    return { state: newton.assembly.rate(solution, this.move), loadFactor: 1 };
  }
}
