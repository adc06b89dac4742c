import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { EXIT, UsageError } from "./exit.ts";
import { OutputFolder } from "./output-folder.ts";
import { note, print, printJson } from "./terminal.ts";

/** The bundle has a copy of the built app. */
const APP = fileURLToPath(new URL("./web", import.meta.url));
const HOST = "127.0.0.1";
const USUAL_PORT = 4760;

interface Options {
  readonly port?: number;
  readonly open: boolean;
  readonly out?: string;
  readonly json?: boolean;
}

/** Returns once it is listening. The server keeps the process alive. */
export async function serveCommand({ port, open, out, json }: Options): Promise<number> {
  if (out !== undefined) {
    copyApp(out);
    if (json) printJson({ folder: out });
    else print(`Wrote the app to ${out}. Any web server can serve that folder, under any path.`);
    return EXIT.done;
  }
  // It lists the folder's files now, and answers from that list alone: no request becomes a path.
  const server = createServer(sirv(APP, { etag: true, maxAge: 0 }));
  await (port === undefined
    ? listen(server, USUAL_PORT).catch(() => listen(server, 0))
    : listen(server, port));
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  if (json) printJson({ url });
  else print(`Isochor is at ${url}`);
  note("Press Ctrl+C to stop.");
  if (open && process.stdout.isTTY) openBrowser(url);
  return EXIT.done;
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reason =
      code === "EADDRINUSE" ? "is taken" : code === "EACCES" ? "needs permission" : "cannot be used";
    throw new UsageError(`--port: ${port} ${reason}. Choose another up to 65535, or 0 for any.`);
  }
}

function copyApp(out: string): void {
  const copy = (from: string, to: string): void => {
    const folder = new OutputFolder(to);
    for (const name of readdirSync(from)) {
      if (statSync(join(from, name)).isDirectory()) copy(join(from, name), join(to, name));
      else folder.write(name, readFileSync(join(from, name), "utf8"));
    }
  };
  copy(APP, out);
}

/** The address is printed, so nothing is lost if there is no browser to open. */
function openBrowser(url: string): void {
  const opener =
    process.platform === "darwin" ? "open" : process.platform === "win32" ? "explorer" : "xdg-open";
  spawn(opener, [url], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}
