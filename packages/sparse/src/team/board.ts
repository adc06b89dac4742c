// The shared memory through which a team's threads agree on what to do.
import type { Work } from "./types.ts";

export type Message =
  | { kind: "join"; board: Int32Array; index: number }
  | { kind: "share"; job: number; task: string; data: unknown }
  | { kind: "release"; job: number }
  | { kind: "close" };

/** Changes whenever there is a new round or a new message. */
export const BELL = 0;
export const MESSAGES = 1;
/** The job whose round is open, or 0. A worker marks itself busy before it reads this. */
export const OPEN_JOB = 2;
export const COUNT = 3;
export const PHASE = 4;
export const FAILED = 5;
// What is written often has a cache line of its own.
export const NEXT_ITEM = 16;
const REASON = 32;
const REASON_LENGTH = 480;

/** Set while that worker is in a round. */
export function busySlot(index: number): number {
  return REASON + REASON_LENGTH + 16 * index;
}

export function createBoard(size: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * busySlot(size)));
}

export function ring(board: Int32Array): void {
  Atomics.add(board, BELL, 1);
  Atomics.notify(board, BELL);
}

export function takeItems(board: Int32Array, work: Work): void {
  const count = board[COUNT];
  const phase = board[PHASE];
  while (Atomics.load(board, FAILED) === 0) {
    const item = Atomics.add(board, NEXT_ITEM, 1);
    if (item >= count) return;
    work(item, phase);
  }
}

/** Ends the round. Only the first reason is kept; returns whether this is it. */
export function fail(board: Int32Array, reason: string): boolean {
  if (Atomics.compareExchange(board, FAILED, 0, 1) !== 0) return false;
  for (let i = 0; i < REASON_LENGTH; i++) board[REASON + i] = reason.charCodeAt(i);
  return true;
}

export function reasonOfFailure(board: Int32Array): string {
  return String.fromCharCode(...board.subarray(REASON, REASON + REASON_LENGTH).filter((code) => code !== 0));
}

/** Waking a sleeping thread takes about as long as this many looks. */
const SPINS = 30_000;
export const NAP_MILLISECONDS = 20;
let maySleep = true;

/** Spins and then sleeps while a slot holds `value`. `onNap` is called between naps, and may throw. */
export function waitWhile(slots: Int32Array, index: number, value: number, onNap?: () => void): void {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(slots, index) !== value) return;
  while (Atomics.load(slots, index) === value) {
    onNap?.();
    try {
      if (maySleep) Atomics.wait(slots, index, value, onNap ? NAP_MILLISECONDS : Infinity);
    } catch {
      // A browser's main thread may only spin.
      maySleep = false;
    }
  }
}

export function throwIfFailed(board: Int32Array): void {
  if (Atomics.load(board, FAILED) !== 0) throw new Error("Another thread has failed.");
}
