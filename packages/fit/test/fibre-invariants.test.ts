import { expect, test } from "vitest";
import { fit } from "../src/index.ts";

const tests = [{ mode: "uniaxial", stretch: [1.5, 2, 3], stress: [1, 1.75, 2.9] }];

test.for(["I4", "I5", "I6", "I7"])(
  "%s in a formula is a fibre's invariant, and no constant to fit",
  (name) => {
    const energy = `c*(I1 - 3) + d*(${name} - 1)^2`;
    expect(() => fit({ tests, model: "custom", energy })).toThrow(`${name} belongs to fibres`);
  },
);
