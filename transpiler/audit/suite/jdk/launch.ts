// What the `java` command and JUnit's runner do. The bundle of a converted suite exports this.
import { ByteArrayOutputStream } from "../../../../overrides/jdk/java/io/OutputStream.ts";
import { PrintStream } from "../../../../overrides/jdk/java/io/PrintStream.ts";
import { System } from "../../../../overrides/jdk/java/lang/System.ts";
import { BuddhistCalendar } from "../../../../overrides/jdk/java/util/Calendar.ts";
import { Locale } from "../../../../overrides/jdk/java/util/Locale.ts";
import { TimeZone } from "../../../../overrides/jdk/java/util/TimeZone.ts";
import { mountFileSystem } from "../../../../overrides/jdk/java/io/File.ts";
import { addMethods } from "./add-methods.ts";
import { type ClassRecord, loadClasses } from "./class-table.ts";
import { internalUseBy } from "./internals.ts";
import { filesInMemory, SuiteFile } from "./java/io/File.ts";
import { ReflectiveClass } from "./java/lang/Class.ts";
import { PrintingDateFormat } from "./java/text/DateFormat.ts";
import { countFailuresRaised } from "./junit/framework/Assert.ts";
import { suiteOf } from "./junit/textui/TestRunner.ts";

export interface SuiteTest {
  readonly className: string;
  readonly name: string;
  /** Throws if the test fails. Otherwise gives the number of failed assertions that a `catch` swallowed. */
  run(): number;
  /** After a run against the package: what the test needed that does not ship. It then has no result. */
  internal?: string;
}

export interface Launch {
  readonly rootClass: string;
  readonly classTable: readonly ClassRecord[];
  readonly modules: readonly object[];
  /** By path from the root of a Joda checkout. */
  readonly files: Iterable<readonly [string, Uint8Array]>;
  /** Prepares the library, once the JDK is ready. */
  readonly setUp: () => void;
}

/** Gives the tests in the order of their suites. They share static state, as on the JVM. */
export function launch({ rootClass, classTable, modules, files, setUp }: Launch): SuiteTest[] {
  [ReflectiveClass, SuiteFile, PrintingDateFormat].forEach(addMethods);
  loadClasses(classTable, [...modules, { BuddhistCalendar }]);
  mountFileSystem(filesInMemory(files));
  System.setProperty$("java.io.tmpdir", "/tmp");
  System.setOut$(new PrintStream(new ByteArrayOutputStream()));
  System.setErr$(new PrintStream(new ByteArrayOutputStream()));
  TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
  Locale.setDefault(Locale.US);
  setUp();
  return suiteOf(rootClass)
    .$cases()
    .map((test): SuiteTest => ({
      className: test.$className(),
      name: test.getName(),
      run() {
        const before = countFailuresRaised();
        this.internal = internalUseBy(() => test.runBare());
        return countFailuresRaised() - before;
      },
    }));
}
