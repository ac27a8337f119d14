package junit.framework;

/** Takes the place of JUnit's own, to count the failures that a test catches. */
public class AssertionFailedError extends Error {
    public static int raised;

    public AssertionFailedError() {
        this(null);
    }

    public AssertionFailedError(String message) {
        super(message);
        raised++;
    }
}
