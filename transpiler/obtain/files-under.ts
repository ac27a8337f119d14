import type { Files } from "../support/files.ts";

/** With paths relative to `folder`, which ends in a slash. */
export function filesUnder(folder: string, files: Files): Files {
  const inside = [...files].filter(([path]) => path.startsWith(folder));
  return new Map(inside.map(([path, bytes]) => [path.slice(folder.length), bytes]));
}
