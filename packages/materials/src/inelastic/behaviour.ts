import { determinant, type Tensor2 } from "@isochor/tensor";
import {
  type Distortional,
  type History,
  inadmissible,
  type Memory,
  type Response,
  type Site,
} from "../types.ts";
import { addVolumeTerms } from "../volume-terms.ts";

/** The distortional part of a law that is more than an energy. */
export interface Behaviour {
  readonly history?: History;
  readonly unsymmetric?: boolean;
  /** Overwrites `out`, and all of its own share of `memory.trial`. An energy of NaN rejects the state. */
  respond(F: Tensor2, out: Response, withTangent: boolean, memory: Memory, site?: Site): void;
}

export function elastic(distortional: Distortional): Behaviour {
  return { respond: (F, out, withTangent, _, site) => distortional(F, out, 0, 0, withTangent, site) };
}

export function distortionalOf({ history, respond }: Behaviour): Distortional {
  const committed = Float64Array.from(history?.atRest ?? []);
  const fresh: Memory = { committed, trial: committed.slice(), timeStep: 0 };
  return (F, out, meanStress, stiffness, withTangent, site) => {
    const J = determinant(F);
    if (J > 0) respond(F, out, withTangent, site?.memory ?? fresh, site);
    if (!(J > 0 && Number.isFinite(out.energy))) {
      inadmissible(out, withTangent);
      return;
    }
    out.energy += meanStress * (J - 1);
    addVolumeTerms(F, out, meanStress, stiffness, withTangent);
  };
}
