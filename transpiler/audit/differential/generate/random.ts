/** Mulberry32. Each chain has its own generator, so a chain depends on nothing but the seed and its number. */
export class Random {
  #state: number;

  constructor(seed: number, stream: number) {
    this.#state = seed;
    this.#state = (this.#next() + Math.imul(stream, 0x85ebca6b)) | 0;
    this.#state = this.#next();
  }

  #next(): number {
    let bits = (this.#state = (this.#state + 0x6d2b79f5) | 0);
    bits = Math.imul(bits ^ (bits >>> 15), bits | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return (bits ^ (bits >>> 14)) >>> 0;
  }

  fraction(): number {
    return (this.#next() * 2 ** 21 + (this.#next() >>> 11)) / 2 ** 53;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** Both bounds are included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  /** A signed number of up to `bits` bits, every width as likely as another. */
  anyWidth(bits: number): bigint {
    return BigInt.asIntN(this.between(1, bits), (BigInt(this.#next()) << 32n) | BigInt(this.#next()));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)];
  }

  /** Runs one of the choices, each as often as its weight says. */
  weighted<T>(...choices: (readonly [number, () => T])[]): T {
    let rest = this.fraction() * choices.reduce((sum, [weight]) => sum + weight, 0);
    return choices.find(([weight]) => (rest -= weight) < 0)![1]();
  }

  several<T>(low: number, high: number, make: () => T): T[] {
    return Array.from({ length: this.between(low, high) }, make);
  }
}
