package names.second;

public class Widget extends names.first.Widget {

    public String local() {
        return "second";
    }

    @Override
    protected String shared() {
        return "second" + super.shared() + size;
    }
}
