export { type ShellOptions, shell } from "./shell.ts";
