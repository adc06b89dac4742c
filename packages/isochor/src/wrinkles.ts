// A membrane here carries compression, where a real one would wrinkle.
import type { Samples } from "@isochor/kernel";

/** Compression counts above this share of the largest tension. */
const NOTABLE = 0.02;
/** In shear moduli: less than this is what unloading leaves. */
const SLACK = 1e-6;

export function checkTaut({ stress, volume }: Samples, shearModulus: number): string[] {
  // With no stress along the normal, the two in the sheet follow from the trace and the norm.
  const principal = Array.from(volume, (_, point) => {
    const [xx, yy, zz, xy, yz, xz] = stress.subarray(6 * point);
    const mean = (xx + yy + zz) / 2;
    const square = (xx * xx + yy * yy + zz * zz) / 2 + xy * xy + yz * yz + xz * xz;
    const radius = Math.sqrt(Math.max(0, square - mean * mean));
    return [mean - radius, mean + radius];
  });
  const tension = principal.reduce((most, [, high]) => Math.max(most, high), SLACK * shearModulus);
  const total = (volumes: Float64Array): number => volumes.reduce((sum, own) => sum + own, 0);
  const share = total(volume.filter((_, point) => principal[point][0] < -NOTABLE * tension)) / total(volume);
  return share > 0
    ? [
        `${Math.ceil(100 * share)}% of the membrane is in compression, where a real one would wrinkle. Stretch it first, or use formulation: shell.`,
      ]
    : [];
}
