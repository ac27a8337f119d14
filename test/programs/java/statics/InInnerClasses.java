package statics;

/** An inner class's static code runs without an instance of the class around it, which so may not be initialised. */
public class InInnerClasses {

    static String log(String text) {
        System.out.println(text);
        return text;
    }

    static class ByMethod {
        static String name = log("ByMethod");

        class Inner {
            static String read() {
                return name;
            }
        }
    }

    static class ByField {
        private static String name = log("ByField");

        class Inner {
            static String copy = log("Inner") + name;
        }
    }

    static class ByPrivateCall {
        static int count = log("ByPrivateCall").length();

        private static int next() {
            return ++count;
        }

        class Inner {
            class Deeper {
                static int read() {
                    return next();
                }
            }
        }
    }

    static class ByAnonymous {
        static String name = log("ByAnonymous");

        class Inner {
            static Object make() {
                return new Object() {
                    @Override
                    public String toString() {
                        return name;
                    }
                };
            }
        }
    }

    static class ByNested {
        static String name = log("ByNested");

        class Inner {
            enum Kind {
                ONE;

                String read() {
                    return name;
                }
            }
        }
    }

    public static void main(String[] args) {
        log(ByMethod.Inner.read());
        log(ByField.Inner.copy);
        log("" + ByPrivateCall.Inner.Deeper.read());
        Object made = ByAnonymous.Inner.make();
        log("made");
        log(made.toString());
        log(ByNested.Inner.Kind.ONE.read());
        class Local {
            static int uses = log("Local").length();

            static int use() {
                return uses++;
            }
        }
        log("declared");
        log(Local.use() + " " + Local.uses);
    }
}
