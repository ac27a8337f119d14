import type { byte } from "../../../runtime/types.ts";

const ROTATIONS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];

/** The digest of RFC 1321, for name-based UUIDs. Web Crypto has no MD5. */
export function md5(bytes: readonly byte[]): Uint8Array {
  const message = new Uint8Array((((bytes.length + 8) >> 6) + 1) * 64);
  message.set([...bytes, 0x80]);
  const words = new DataView(message.buffer);
  words.setBigUint64(message.length - 8, BigInt(bytes.length * 8), true);
  let state = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];
  for (let block = 0; block < message.length; block += 64) {
    let [a, b, c, d] = state;
    for (let step = 0; step < 64; step++) {
      const round = step >> 4;
      const mixed = [(b & c) | (~b & d), (d & b) | (~d & c), b ^ c ^ d, c ^ (b | ~d)][round];
      const word = words.getInt32(block + 4 * ([step, 5 * step + 1, 3 * step + 5, 7 * step][round] % 16), true);
      const sum = (a + mixed + word + Math.floor(Math.abs(Math.sin(step + 1)) * 2 ** 32)) | 0;
      const bits = ROTATIONS[4 * round + (step % 4)];
      [a, b, c, d] = [d, (b + ((sum << bits) | (sum >>> -bits))) | 0, b, c];
    }
    state = [a, b, c, d].map((each, index) => (each + state[index]) | 0);
  }
  return Uint8Array.from({ length: 16 }, (_, index) => state[index >> 2] >> (8 * index));
}
