import { expect, test } from "vitest";
import { toMarkdown, toTsDoc } from "../../transpiler/compiler/emit/tsdoc.ts";

test("a comment keeps its delimiters and loses its indentation", () => {
  expect(toTsDoc("/** The size. */")).toBe("/** The size. */");
  expect(toTsDoc("/**\r\n     * One.\r\n     * <p>\r\n     * Two.\r\n     */")).toBe("/**\n * One.\n *\n * Two.\n */");
});

test("an entity cannot close the comment", () => {
  expect(toTsDoc("/** a *&#47; b */")).toBe("/** a *\\/ b */");
});

test.each([
  ["<code>a &lt; b</code> and {@code Map<K, {V}>}", "`a < b` and `Map<K, {V}>`"],
  ["<b>bold</b>, <i>slanted</i>, &quot;quoted&quot;", '**bold**, _slanted_, "quoted"'],
  ["file_<name>.txt", "file_\\<name>.txt"],
  ["{@link a.b.Clock}, {@link #tick()}", "{@link Clock}, {@link tick}"],
  ["{@link Clock#add(int,\n * long)}", "{@link Clock.add | Clock.add(int, long)}"],
  ["{@link #tick() one tick}", "{@link tick | one tick}"],
  ["<code>{@link Clock}</code>", "{@link Clock}"],
  ["A:\n * <ul>\n * <li>x</li>\n * <li>y<ol><li>z</ol>\n * </ul>\n * B", "A:\n\n- x\n- y\n  1. z\n\nB"],
  ["A\n * <pre>\n * if (a &lt; b)\n *   @x <p>\n * </pre>\n * B", "A\n\n```\nif (a < b)\n  @x <p>\n```\n\nB"],
  [
    "A\n * @param <T> kind\n * @param x  a\n *   b\n * @return c",
    "A\n\n@typeParam T - kind\n@param x - a\nb\n@returns c",
  ],
  ["@exception java.io.Fault if bad\n * @deprecated Use {@link B}", "@throws Fault if bad\n@deprecated Use {@link B}"],
  ['@see #tick\n * @see <a href="docs/a.html">A</a>', "@see {@link tick}\n@see [A](docs/a.html)"],
])("%j", (javadoc, markdown) => {
  expect(toMarkdown(`/** ${javadoc} */`)).toBe(markdown);
});
