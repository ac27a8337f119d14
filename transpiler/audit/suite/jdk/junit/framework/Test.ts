import { Class, JavaObject } from "../../../../../../overrides/jdk/java/lang/Object.ts";
import { JavaInterface } from "../../../../../../overrides/runtime/interface.ts";
import type { int, JavaType } from "../../../../../../overrides/runtime/types.ts";
import { callMember, instantiate, type MemberRecord, recordOf, recordsUpFrom } from "../../class-table.ts";
import { Modifier } from "../../java/lang/reflect/Modifier.ts";
import { Assert, AssertionFailedError } from "./Assert.ts";

export interface Test {
  countTestCases(): int;
  $cases(): TestCase[];
}

export abstract class Test extends JavaInterface {
  static override readonly $name: string = "junit.framework.Test";
}

export abstract class TestCase extends Assert implements Test {
  static override readonly $name: string = "junit.framework.TestCase";
  static override readonly $interfaces: readonly JavaType[] = [Test];

  #name: string | null = null;

  init$(): this {
    return this;
  }

  init$String(name: string): this {
    this.#name = name;
    return this;
  }

  getName(): string {
    return this.#name!;
  }

  setName(name: string): void {
    this.#name = name;
  }

  countTestCases(): int {
    return 1;
  }

  $cases(): TestCase[] {
    return [this];
  }

  $className(): string {
    return this.getClass().getName();
  }

  protected setUp(): void {}

  protected tearDown(): void {}

  protected runTest(): void {
    const method = testMethodsOf(this.getClass()).find(({ name }) => name === this.getName());
    if (!method) Assert.fail(`Method "${this.getName()}" not found`);
    callMember(this, method!);
  }

  /** A failure of the test itself outranks one of `tearDown`. */
  runBare(): void {
    this.setUp();
    const failures: unknown[] = [];
    for (const step of [this.runTest, this.tearDown]) {
      try {
        step.call(this);
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }
}

/** Stands for a test whose object could not be made, and fails with the reason. */
class UnconstructedTest extends TestCase {
  readonly #type: Class<unknown>;
  readonly #reason: unknown;

  constructor(type: Class<unknown>, reason: unknown) {
    super();
    this.#type = type;
    this.#reason = reason;
  }

  override $className(): string {
    return this.#type.getName();
  }

  protected override runTest(): void {
    throw this.#reason;
  }
}

/** The class's own first, each in the order of the source. */
function testMethodsOf(type: Class<unknown>): MemberRecord[] {
  const methods = recordsUpFrom(type).flatMap((record) => record.methods);
  return methods.filter(
    ({ name, modifiers, parameters, type: result }, index) =>
      name.startsWith("test") &&
      Modifier.isPublic(modifiers) &&
      parameters.length === 0 &&
      result === "V" &&
      methods.findIndex((other) => other.name === name && other.parameters.length === 0) === index,
  );
}

function createTest(type: Class<unknown>, name: string): TestCase {
  try {
    const { constructors } = recordOf(type);
    const named = constructors.find(({ parameters }) => parameters.join() === "Ljava/lang/String;");
    if (named) return instantiate(type, named, [name]) as TestCase;
    const test = instantiate(
      type,
      constructors.find(({ parameters }) => parameters.length === 0)!,
      [],
    ) as TestCase;
    test.setName(name);
    return test;
  } catch (error) {
    return new UnconstructedTest(type, error).init$String(name);
  }
}

export class TestSuite extends JavaObject implements Test {
  static override readonly $name: string = "junit.framework.TestSuite";
  static override readonly $interfaces: readonly JavaType[] = [Test];

  readonly #tests: Test[] = [];

  constructor();
  constructor(name: string);
  constructor(type: Class<unknown>);
  constructor(type: Class<unknown>, name: string);
  constructor(source?: string | Class<unknown>) {
    super();
    if (source instanceof Class) this.addTestSuite(source);
  }

  addTest(test: Test): void {
    this.#tests.push(test);
  }

  addTestSuite(type: Class<unknown>): void {
    const methods = testMethodsOf(type);
    for (const { name } of methods) this.addTest(createTest(type, name));
    if (methods.length > 0) return;
    this.addTest(new UnconstructedTest(type, new AssertionFailedError("No tests found")).init$String("warning"));
  }

  countTestCases(): int {
    return this.$cases().length;
  }

  $cases(): TestCase[] {
    return this.#tests.flatMap((test) => test.$cases());
  }
}
