public class Main {
    public static void main(String[] args) throws Exception {
        one.OneJoda.main(args);
        face.Callbacks.main(args);
    }
}
