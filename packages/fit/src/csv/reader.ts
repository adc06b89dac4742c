import type { Mode } from "../homogeneous.ts";
import type { Role } from "./headings.ts";

/** Where faults and warnings go. Each gets the file's name. */
export interface Reader {
  readonly mode: Mode;
  refuse(line: number, fault: string): never;
  warn(line: number, remark: string): void;
  /** The option that would set the columns as they are now, but for one role. */
  option(changes?: Partial<Record<Role, Role | "-">>): string;
  roles: (Role | undefined)[];
}
