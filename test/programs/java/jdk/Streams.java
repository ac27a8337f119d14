package jdk;

import java.io.*;
import java.util.Arrays;
import java.util.StringTokenizer;

/** Binary data and lines, in memory. */
public class Streams {
    static DataInputStream reading(byte[] bytes) {
        return new DataInputStream(new ByteArrayInputStream(bytes));
    }

    public static void main(String[] args) throws IOException {
        String text = "a\0\u00e9\u07ff\u20ac\ud83d\ude00";
        long[] longs = {-1, 1L << 31, -(1L << 53) - 1, Long.MIN_VALUE, Long.MAX_VALUE};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeBoolean(true);
            out.writeByte(200);
            out.writeShort(-2);
            out.writeInt(Integer.MIN_VALUE + 1);
            out.writeUTF(text);
            for (long value : longs) out.writeLong(value);
        }
        System.out.println(Arrays.toString(bytes.toByteArray()));
        DataInputStream in = reading(bytes.toByteArray());
        System.out.println(in.readBoolean() + " " + in.readByte() + " " + in.readUnsignedShort() + " " + in.readInt());
        System.out.println(in.readUTF().equals(text));
        for (long value : longs) System.out.println(in.readLong());
        for (byte[] damaged : new byte[][] {{0}, {0, 2, 65}, {0, 1, -128}, {0, 2, -61, 65}, {0, 1, -30}}) {
            try {
                System.out.println(reading(damaged).readUTF());
            } catch (IOException e) {
                System.out.println(e.getClass().getName());
            }
        }
        BufferedReader lines = new BufferedReader(new StringReader("a b\r\n\r \t\n\nc,, d"));
        for (String line; (line = lines.readLine()) != null; ) {
            StringTokenizer tokens = new StringTokenizer(line, " \t,");
            StringWriter out = new StringWriter();
            out.write(tokens.countTokens() + ":");
            while (tokens.hasMoreTokens()) out.append('<').append(tokens.nextToken()).write('>');
            System.out.println(out);
        }
    }
}
