import { FactorTooLargeError } from "./errors.ts";

const PAGE_BYTES = 2 ** 16;
export const MAX_BYTES = 2 ** 32 - PAGE_BYTES;
/** The start of memory holds a module's own constants. */
export const MODULE_BYTES = 8192;

/**
 * A memory that never grows. Growing would detach its buffer, and once any buffer has been detached V8 checks
 * every access to every typed array in the program. Pages cost nothing until they are touched.
 */
export function reserveMemory(
  bytes: number,
  shared: boolean,
  cure = "use fewer unknowns",
): WebAssembly.Memory {
  if (bytes > MAX_BYTES) throw new FactorTooLargeError(bytes, `but WebAssembly can address 4 GiB: ${cure}`);
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
  } catch (error) {
    throw new FactorTooLargeError(bytes, `but the system refused it (${error}): ${cure}`);
  }
}
