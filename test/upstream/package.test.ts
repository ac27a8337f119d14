import { defineSuite } from "./define.ts";

await defineSuite("package");
