/** Fixed numbers in [−1, 1] with no pattern that a mesh could line up with. */
export function scatter(index: number): number {
  return Math.sin(12.9898 * (index + 1) ** 2);
}
