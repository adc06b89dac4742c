import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { get } from "node:http";
import { describe, expect, test } from "vitest";
import { BIN, url } from "./server.ts";

describe("serve", () => {
  const statusOf = async (path) => {
    const [reply] = await once(get({ host: "127.0.0.1", port: new URL(url).port, path }), "response");
    reply.resume();
    return reply.statusCode;
  };

  test("listens on loopback, and serves nothing outside its folder", async () => {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    for (const path of [
      "/../main.js",
      "/%2e%2e/main.js",
      "/..%2f..%2fpackage.json",
      "/assets/../../main.js",
      "/..\\main.js",
      "/%",
      "/%00",
      BIN,
    ])
      expect(await statusOf(path), path).toBe(404);
    expect(await statusOf("/")).toBe(200);
  });

  test("says what to do about a port that it cannot have", () => {
    for (const port of [new URL(url).port, "70000"]) {
      const { status, stderr } = spawnSync(process.execPath, [BIN, "serve", "--port", port], {
        encoding: "utf8",
      });
      expect([status, stderr]).toEqual([2, expect.stringMatching(/--port: \d+ .* or 0 for any/)]);
    }
  });
});
