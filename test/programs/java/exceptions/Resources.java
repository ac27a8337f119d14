package exceptions;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;

/** try-with-resources closes in reverse and records what it suppresses. */
public class Resources {

    static class Resource implements AutoCloseable {

        final String name;

        Resource(String name) {
            if (name.equals("unopenable")) throw new IllegalStateException(name);
            this.name = name;
            System.out.println("open " + name);
        }

        @Override
        public void close() {
            System.out.println("close " + name);
            if (name.startsWith("bad")) throw new IllegalStateException(name);
        }
    }

    static int returns() {
        try (Resource r = new Resource("r"); Resource none = null) {
            return r.name.length();
        } finally {
            System.out.println("finally");
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(returns());
        try (Resource a = new Resource("bad1"); Resource b = new Resource("bad2")) {
            throw new IOException("body");
        } catch (IOException e) {
            System.out.println(e.getMessage() + Arrays.toString(e.getSuppressed()));
        }
        try (Resource a = new Resource("bad3"); Resource b = new Resource("bad4")) {
            System.out.println("fine");
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage() + e.getSuppressed().length);
        }
        try (Resource a = new Resource("a"); Resource b = new Resource("unopenable")) {
            System.out.println("never");
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }
        for (int i = 0; i < 3; i++) {
            try (Closeable c = () -> System.out.println("lambda closed")) {
                if (i == 0) continue;
                break;
            }
        }
    }
}
