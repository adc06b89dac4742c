// `isochor serve`, for as long as the importing file's tests run.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const BIN = fileURLToPath(new URL("../bin/isochor.js", import.meta.url));

const server = spawn(process.execPath, [BIN, "serve", "--port", "0", "--json"]);
export const { url } = JSON.parse((await once(server.stdout, "data"))[0]);
afterAll(() => server.kill());
