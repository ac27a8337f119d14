package library;

/** StringBuilder and StringBuffer. */
public class Builders {

    public static void main(String[] args) throws Exception {
        StringBuilder b = new StringBuilder(16);
        b.append(1)
            .append('c')
            .append(2L)
            .append(1.0f)
            .append(2.0)
            .append(true)
            .append((String) null)
            .append((Object) "o");
        System.out.println(b + " " + b.length());
        b.setLength(3);
        b.insert(0, 'x').insert(1, 12).insert(b.length(), "end").deleteCharAt(0).delete(1, 2).replace(0, 1, "__");
        b.setCharAt(0, '^');
        System.out.println(b);
        System.out.println(b.reverse().indexOf("c") + b.substring(1, 3) + b.charAt(0));
        System.out.println(
            new StringBuilder('a').length() + " " + new StringBuilder("a").equals(new StringBuilder("a"))
        );
        StringBuffer buffer = new StringBuffer("buffer");
        Appendable target = buffer;
        target.append('!').append("xyz", 1, 2);
        System.out.println(buffer);
        try {
            b.charAt(99);
        } catch (IndexOutOfBoundsException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
