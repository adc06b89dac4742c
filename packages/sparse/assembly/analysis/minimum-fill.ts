import { allocate, ints, mark, NONE, release, zeros } from "./arena";
import { Graph } from "./graph";

/**
 * Reorders a few vertices by approximate minimum fill (Rothberg and Eisenstat 1998), counting their halo of
 * separator vertices in the degrees. So few vertices let the elimination graph be held exactly, as bit sets.
 * `local` is all NONE before and after.
 */
export function orderByMinimumFill(graph: Graph, local: Ints, vertices: Ints, count: i32): void {
  const scratch = mark();
  let reach = count;
  for (let i = 0; i < count; i++) reach += graph.degree(vertices[i]);
  const member = ints(reach);
  const total = numberWithHalo(graph, local, vertices, count, member);
  const weight = ints(total);
  for (let i = 0; i < total; i++) weight[i] = graph.weight[member[i]];

  const words = (total + 63) >> 6;
  const sets = changetype<Span<u64>>(allocate(8 * (words as u64) * count));
  sets.clear(words * count);
  // A set holds its own vertex, and `degree` is the weight of the rest.
  const degree = zeros(count);
  const score = changetype<Span<i64>>(allocate(8 * count));
  for (let i = 0; i < count; i++) {
    const set = sets.from(i * words);
    set[i >> 6] |= bit(i);
    for (let e = graph.start[member[i]], end = graph.start[member[i] + 1]; e < end; e++) {
      const j = local[graph.adjacent[e]];
      set[j >> 6] |= bit(j);
      degree[i] += weight[j];
    }
    score[i] = fillScore(degree[i], 0);
  }

  const waiting = ints(count);
  for (let i = 0; i < count; i++) waiting[i] = i;
  for (let step = 0; step < count; step++) {
    let best = step;
    let lowest = score[waiting[step]];
    for (let i = step + 1; i < count; i++) {
      if (score[waiting[i]] >= lowest) continue;
      lowest = score[waiting[i]];
      best = i;
    }
    waiting.swap(step, best);
    const pivot = waiting[step];
    vertices[step] = member[pivot];
    const clique = sets.from(pivot * words);
    clique[pivot >> 6] ^= bit(pivot);
    for (let word = 0; word << 6 < count; word++) {
      for (let bits = clique[word]; bits !== 0; bits &= bits - 1) {
        const i = (word << 6) + (ctz(bits) as i32);
        if (i >= count) break;
        const set = sets.from(i * words);
        set[pivot >> 6] ^= bit(pivot);
        degree[i] += absorb(set, clique, words, weight) - weight[pivot];
        score[i] = fillScore(degree[i], degree[pivot] - weight[i]);
      }
    }
  }
  for (let i = 0; i < total; i++) local[member[i]] = NONE;
  release(scratch);
}

function bit(index: i32): u64 {
  return (1 as u64) << (index as u64);
}

/** Twice the edges among `degree` neighbours, less those of a clique that is already there. */
function fillScore(degree: i64, clique: i64): i64 {
  return degree * degree - clique * clique;
}

function numberWithHalo(graph: Graph, local: Ints, vertices: Ints, count: i32, member: Ints): i32 {
  member.copy(vertices, count);
  for (let i = 0; i < count; i++) local[vertices[i]] = i;
  let total = count;
  for (let i = 0; i < count; i++) {
    for (let e = graph.start[vertices[i]], end = graph.start[vertices[i] + 1]; e < end; e++) {
      const other = graph.adjacent[e];
      if (local[other] !== NONE) continue;
      local[other] = total;
      member[total++] = other;
    }
  }
  return total;
}

/** Adds the clique to the set, and returns the weight gained. */
function absorb(set: Span<u64>, clique: Span<u64>, words: i32, weight: Ints): i32 {
  let gained = 0;
  for (let word = 0; word < words; word++) {
    for (let bits = clique[word] & ~set[word]; bits !== 0; bits &= bits - 1) {
      gained += weight[(word << 6) + (ctz(bits) as i32)];
    }
    set[word] |= clique[word];
  }
  return gained;
}
