import { Class, JavaObject } from "../../../../../../overrides/jdk/java/lang/Object.ts";
import { callMember, recordOf } from "../../class-table.ts";
import { type Test, TestSuite } from "../framework/Test.ts";

/** For the `main` methods of test classes. Under vitest nothing calls them. */
export class TestRunner extends JavaObject {
  static override readonly $name: string = "junit.textui.TestRunner";

  static run(test: Test): void {
    for (const each of test.$cases()) each.runBare();
  }

  static main(classNames: string[]): void {
    for (const name of classNames) TestRunner.run(suiteOf(name));
  }
}

/** What the class's static `suite()` gives. */
export function suiteOf(className: string): Test {
  const type = Class.forName(className);
  const method = recordOf(type).methods.find(({ name }) => name === "suite");
  return method ? (callMember(type.$type!, method) as Test) : new TestSuite(type);
}
