import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Enumeration;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/** Runs the suite of the class named first, and prints a line for each test: "passed" or "failed", its name, why. */
public class RunSuite {
    private static final PrintStream RESULTS = System.out;

    public static void main(String[] args) throws Exception {
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        run((Test) Class.forName(args[0]).getMethod("suite").invoke(null));
    }

    private static void run(Test test) {
        if (test instanceof TestSuite) {
            for (Enumeration<?> tests = ((TestSuite) test).tests(); tests.hasMoreElements(); ) {
                run((Test) tests.nextElement());
            }
            return;
        }
        TestResult result = new TestResult();
        test.run(result);
        String name = test.getClass().getName() + "." + ((TestCase) test).getName();
        if (result.wasSuccessful()) {
            RESULTS.println("passed " + name);
        } else {
            Object failure = (result.errorCount() > 0 ? result.errors() : result.failures()).nextElement();
            RESULTS.println("failed " + name + " " + failure.toString().replace('\n', ' '));
        }
    }
}
