import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Enumeration;
import junit.framework.AssertionFailedError;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/** Runs the suite of the class named first, and prints a line for each test: its outcome, its name, and why it failed. */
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
        int raised = AssertionFailedError.raised;
        test.run(result);
        String name = test.getClass().getName() + "." + ((TestCase) test).getName();
        if (result.wasSuccessful()) {
            RESULTS.println((AssertionFailedError.raised > raised ? "swallowed " : "passed ") + name);
        } else {
            Object failure = (result.errorCount() > 0 ? result.errors() : result.failures()).nextElement();
            String why = ((TestFailure) failure).thrownException().toString().replace("junit.framework.", "");
            RESULTS.println("failed " + name + " " + why.replaceAll("\\s+", " ").replaceAll("[^ -~]", "?"));
        }
    }
}
