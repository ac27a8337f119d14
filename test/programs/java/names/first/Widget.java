package names.first;

public class Widget {

    public static final int LIMIT = 4;
    protected int size;

    public static class Part {}

    public Widget() {}

    protected Widget(int size) {
        this.size = size;
    }

    String local() {
        return "first";
    }

    protected String shared() {
        return "first";
    }

    public String show() {
        return local() + "/" + shared();
    }

    public static String describe(int n) {
        return "int";
    }

    public static String describe(String s) {
        return "string";
    }
}
