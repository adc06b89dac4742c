/** A typed view of raw memory: an address with no length and no bounds check. */
@unmanaged
export class Span<T> {
  @inline
  @operator("[]")
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + ((index as usize) << alignof<T>()));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + ((index as usize) << alignof<T>()), value);
  }

  @inline
  at(index: i32): usize {
    return changetype<usize>(this) + ((index as usize) << alignof<T>());
  }

  @inline
  from(index: i32): Span<T> {
    return changetype<Span<T>>(this.at(index));
  }

  @inline
  clear(count: i32): void {
    memory.fill(this.at(0), 0, (count as usize) << alignof<T>());
  }

  @inline
  copy(source: Span<T>, count: i32): void {
    memory.copy(this.at(0), source.at(0), (count as usize) << alignof<T>());
  }

  @inline
  swap(i: i32, j: i32): void {
    const held = this.get(i);
    this.set(i, this.get(j));
    this.set(j, held);
  }
}

export type Ints = Span<i32>;
export type Doubles = Span<f64>;
