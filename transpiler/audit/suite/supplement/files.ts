import type { Release } from "../../../obtain/index.ts";
import { readFolder } from "../../../support/files.ts";

/** Our own JUnit tests, for what Joda's leave unchecked. */
export const SUPPLEMENT: Release = {
  version: "supplement",
  hash: "",
  directory: import.meta.dirname,
  files: readFolder(import.meta.dirname),
};
