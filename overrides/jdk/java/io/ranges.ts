import type { int } from "../../../runtime/types.ts";
import { IndexOutOfBoundsException } from "../lang/Throwable.ts";

export function checkSpan(offset: int, count: int, length: int): void {
  if (offset >= 0 && count >= 0 && offset + count <= length) return;
  throw new IndexOutOfBoundsException(`Range [${offset}, ${offset} + ${count}) out of bounds for length ${length}`);
}
