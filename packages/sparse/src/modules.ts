import { binaries } from "#binaries";

type ModuleName = keyof typeof binaries;
const compiled: Partial<Record<ModuleName, WebAssembly.Module>> = {};

export function wasmModule(name: ModuleName): WebAssembly.Module {
  compiled[name] ??= new WebAssembly.Module(Uint8Array.from(atob(binaries[name]), (c) => c.charCodeAt(0)));
  return compiled[name];
}
