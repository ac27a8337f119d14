import { describe, expect, test } from "vitest";
import { translate } from "../../transpiler/translate/translate.ts";
import { CompileError } from "../../transpiler/compiler/diagnostics.ts";
import { decodeSource } from "../../transpiler/compiler/parse/index.ts";
import * as limits from "../../transpiler/compiler/parse/limits.ts";

/** The lines of the error, or none. */
function faultsOf(files) {
  try {
    translate(Object.entries(files).map(([path, content]) => decodeSource(path, Buffer.from(content))));
    return [];
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return error.message.split("\n");
  }
}

const inClass = (members) => `import java.util.*;\nclass A {\n${members}\n}\n`;
const inMethod = (statements) => inClass(`void f(Object o, int n) {\n${statements}\n}`);

/** Expects one fault at each `§` of the sources, with these causes in order. */
function expectFaults(marked, ...causes) {
  const files = typeof marked === "string" ? { "A.java": marked } : marked;
  const places = Object.entries(files).flatMap(([path, text]) =>
    [...text.matchAll(/§/g)].map(({ index }) => {
      const lines = text.slice(0, index).replaceAll("§", "").split(/\r?\n/);
      return `${path}:${lines.length}:${lines.at(-1).length + 1}`;
    }),
  );
  const faults = faultsOf(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replaceAll("§", "")])),
  );
  expect(faults.map((line) => line.split(/(?<=:\d+): /))).toEqual(
    causes.map((cause, i) => [places[i], expect.stringContaining(cause)]),
  );
}

describe("syntax errors", () => {
  test.each([
    ["int x = 1§\nint y = 2;", "expected ';' but found 'int'"],
    ["int x = §;", "expected an expression"],
    ['String s = §"open;', "this string is never closed"],
    ["§/* open", "this comment is never closed"],
    ["f§(o, n;", "this '(' is not closed"],
    ["int x = 1 §# 2;", "illegal character '#'"],
    ["int x = §2147483648;", "too large"],
    ['String s = "§\\u12";', "four hexadecimal digits"],
    ["if (n > 0) n §= ; else n = 1;", "expected an expression after '='"],
    ["try {} §n++;", "expected 'catch' or 'finally'"],
    ["for (int i = 0; i < §; i++) {}", "expected an expression"],
  ])("%j", (code, cause) => expectFaults(inMethod(code), cause));
});

describe("syntax newer than Java 17, and misuse of the newer syntax", () => {
  test.each([
    ["switch (o) { §case String s -> f(o, n); default -> {} }", "patterns in a switch are not supported"],
    ['switch ("") { §case null -> f(o, n); default -> {} }', "null cases are not supported"],
    ["if (o instanceof §Point(int x)) f(o, x);", "record patterns are not supported"],
    ["var §x = null;", "the type of x cannot be inferred"],
    ["§yield 1;", "yield is not inside a switch expression"],
    ["n = §switch (n) { default -> throw new Error(); };", "this switch gives no value"],
    ["n = switch (n) { default -> §missing; };", "unknown name missing"],
    ["if (o instanceof §Missing m) m.go();", "unknown type Missing"],
    ['o = §"""text""";', "a new line must follow"],
  ])("%j", (code, cause) => expectFaults(inMethod(code), cause));

  test("native methods", () => expectFaults(inClass("native void §f();"), "native methods are not supported"));

  test("a module's declaration is passed over", () =>
    expectFaults({
      "module-info.java": "open module a.b { requires org.joda.time; exports a; }",
      "A.java": inClass(""),
    }));
});

describe("what the JDK stand-ins lack", () => {
  test.each([
    ["§java.net.Socket s = null; s.close();", "unknown type java.net.Socket"],
    ['"s".§noSuchMethod();', "no method noSuchMethod in the supported part of java.lang.String"],
    ["n = Integer.§NO_SUCH_FIELD;", "no field NO_SUCH_FIELD in the supported part of java.lang.Integer"],
    ["Math.§abs(n, n);", "no abs(int,int) in the supported part of java.lang.Math; it has abs("],
    ["Runnable r = () -> o.§missing();", "no method missing"],
    ["o = (Runnable §& Cloneable) () -> {};", "casts to several types are not supported"],
  ])("%j", (code, cause) => expectFaults(inMethod(code), cause));
});

describe("programs that javac rejects too", () => {
  test.each([
    ["n = §missing;", "unknown name missing"],
    ['n = §"text";', "String cannot be converted to int"],
    ["§break;", "break is not inside a loop or switch"],
    ["a: { while (n > 0) §continue a; }", "continue is not inside a loop labelled a"],
    ["while (n > 0) { Runnable r = () -> { §break; }; }", "break is not inside"],
    ["int §n = 2;", "variable n is already declared"],
    ["switch (n) { case 1: §case 2 - 1: }", "this case label is already in the switch"],
    ["switch (n) { case §n: }", "a case label must be a constant"],
    ["o = §() -> 1;", "this lambda cannot be a Object"],
  ])("%j", (code, cause) => expectFaults(inMethod(code), cause));

  test.each([
    ["int §f(int n) { if (n > 0) return 1; }", "f can end without returning a value"],
    ["int f() { §return; }", "this return needs a value"],
    ["void f(List<String> a) {}\nvoid §f(List<Long> b) {}", "f(List) is already declared in A"],
    ["final Object x = null;\nvoid f() { §x = this; }", "final field x cannot be assigned"],
    ["interface I { void f(); }\nclass §B implements I {}", "B does not implement f() of I"],
    ["int x;\nstatic int f() { return §x; }", "static context"],
    ["void f(int a, long b) {}\nvoid f(long a, int b) { §f(1, 1); }", "ambiguous call"],
    ["class B extends §B {}", "B inherits from itself"],
  ])("%j", (code, cause) => expectFaults(inClass(code), cause));
});

describe("one run reports all its faults", () => {
  test("in one method", () => {
    expectFaults(inMethod('n = §a;\n"".§b();\nif (§c) { §D d; }'), "name a", "method b", "name c", "type D");
  });

  test("several syntax errors in one file", () => {
    expectFaults(inMethod("n = 1§\nn §= ;\nn = 2 + §* 3;"), "expected ';'", "expected an expression", "syntax error");
  });

  test("of every kind in one file", () => {
    const members =
      'int f() { return 1 + §; }\nvoid g(int n) { switch (n) { §case null -> f(); } }\nvoid h() { "".§x(); }';
    expectFaults(inClass(members), "syntax error", "not supported", "no method x");
  });

  test("across files, without echoes in those that use a broken one", () => {
    const files = {
      "A.java": "class A { void f() §{",
      "User.java": "class User extends A { void g() { f(); } }",
      "p/B.java": 'package p; class B { int n = "".§size(); }',
    };
    expectFaults(files, "is not closed", "no method size");
  });
});

describe("the form of a file", () => {
  const clean = '/** Doc. */\nclass A {\n    // Note.\n    String f(int n) {\n        return "é" + n;\n    }\n}\n';
  const emitted = (text) => translate([decodeSource("A.java", Buffer.from(text))]).files.map((file) => file.text);

  test.each([
    ["a byte-order mark", `\ufeff${clean}`],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["tabs", clean.replaceAll("    ", "\t")],
    ["form feeds", clean.replace("class", "\fclass")],
    ["no last line end", clean.trimEnd()],
    ["a closing Ctrl-Z", `${clean}\x1a`],
    [
      "unicode escapes",
      clean.replace("é", "\\u00e9").replace("class", "cl\\uu0061ss").replace("+ n;", "\\u002b \\u006e\\u003b"),
    ],
  ])("%s changes nothing", (_, text) => expect(emitted(text)).toEqual(emitted(clean)));

  test("places count in the file as it is written", () => {
    expectFaults(inMethod('\to = "\\u0041" + §x;').replaceAll("\n", "\r\n"), "unknown name x");
  });

  test.each([
    [Buffer.from(clean, "latin1"), "A.java:5:17: the file is not UTF-8: byte 0xE9"],
    [Buffer.from(`\ufeff${clean}`, "utf16le"), "A.java:1:1: the file is not UTF-8: it looks like UTF-16"],
    [Buffer.from(clean, "utf16le").swap16(), "A.java:1:1: the file is not UTF-8: it looks like UTF-16"],
  ])("another encoding is named (%#)", (bytes, start) => {
    expect(faultsOf({ "A.java": bytes })).toEqual([expect.stringContaining(start)]);
  });
});

describe("limits", () => {
  const nested = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);
  const { MAX_BRACKET_DEPTH: brackets, MAX_TREE_DEPTH: levels, MAX_ANGLE_DEPTH: angles } = limits;

  describe.each([
    ["parentheses", brackets, (depth) => `n = ${nested("(", "n", ")", depth)};`],
    ["blocks", brackets, (depth) => nested("{", "n++;", "}", depth)],
    ["calls", brackets, (depth) => `o = ${nested("Arrays.asList(", "n", ")", depth)};`],
    ["casts", brackets, (depth) => `n = ${nested("(int) (", "n", ")", depth)};`],
    ["operators", levels, (depth) => `n = n${" + n".repeat(depth)};`],
    ["signs", levels, (depth) => `n = ${"- ".repeat(depth)}n;`],
    ["chained calls", levels, (depth) => `o${".toString()".repeat(depth)};`],
    ["else if", levels, (depth) => `${"if (n > 0) n++; else ".repeat(depth)};`],
    ["conditionals", levels, (depth) => `n = ${"n > 0 ? 1 : ".repeat(depth)}0;`],
    ["type arguments", angles, (depth) => `${nested("List<", "A", ">", depth)} list;`],
  ])("%s", (_, limit, code) => {
    test("just within the limit are translated", () => {
      expect(faultsOf({ "A.java": inMethod(code(limit - 10)) })).toEqual([]);
    });

    test.each([limit + 1, 20_000])("%i deep are refused", (depth) => {
      const refusal = new RegExp(`^A\\.java:\\d+:\\d+: .*nested too deeply: the limit is ${limit}`);
      expect(faultsOf({ "A.java": inMethod(code(depth)) })).toEqual([expect.stringMatching(refusal)]);
    });
  });

  test("overloads on lambdas nest without blowing up", () => {
    const overloads =
      "static void run(Runnable r) {}\nstatic <T> T run(java.util.function.Supplier<T> s) { return null; }";
    expect(faultsOf({ "A.java": inClass(`${overloads}\nObject o = ${nested("run(() -> ", "1", ")", 30)};`) })).toEqual(
      [],
    );
  });

  test("a file that is too large is refused", () => {
    expect(faultsOf({ "A.java": " ".repeat(limits.MAX_FILE_BYTES + 1) })).toEqual([
      expect.stringContaining(`A.java:1:1: the file is too large`),
    ]);
  });
});
