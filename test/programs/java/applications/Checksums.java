package applications;

import java.util.Arrays;

/** Bit twiddling over bytes. */
public class Checksums {

    private static final int[] TABLE = new int[256];
    private static final char[] DIGITS =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".toCharArray();

    static {
        for (int n = 0; n < TABLE.length; n++) {
            int c = n;
            for (int k = 8; --k >= 0; ) c = (c & 1) != 0 ? 0xedb88320 ^ (c >>> 1) : c >>> 1;
            TABLE[n] = c;
        }
    }

    static long crc(byte[] data) {
        int c = ~0;
        for (byte b : data) c = TABLE[(c ^ b) & 0xff] ^ (c >>> 8);
        return ~c & 0xffffffffL;
    }

    static String base64(byte[] data) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < data.length; i += 3) {
            int group = 0,
                count = Math.min(3, data.length - i);
            for (int j = 0; j < 3; j++) group = (group << 8) | (j < count ? data[i + j] & 255 : 0);
            for (int j = 0; j < 4; j++) out.append(j <= count ? DIGITS[(group >> (18 - 6 * j)) & 63] : '=');
        }
        return out.toString();
    }

    static byte[] bytesOf(long value) {
        byte[] bytes = new byte[8];
        for (int i = 7; i >= 0; i--, value >>= 8) bytes[i] = (byte) value;
        return bytes;
    }

    public static void main(String[] args) throws Exception {
        byte[] text = "Grüße, world".getBytes("UTF-8");
        System.out.println(crc(text) + " " + base64(text));
        byte[] bytes = bytesOf(-81985529216486896L);
        long back = 0;
        for (byte b : bytes) back = (back << 8) | (b & 0xffL);
        System.out.println(Arrays.toString(bytes) + back + " " + Long.toHexString(crc(bytes)));
        int x = 1;
        for (int i = 0; i < 1000; i++) {
            x ^= x << 13;
            x ^= x >>> 17;
            x ^= x << 5;
        }
        System.out.println(x + " " + Integer.rotateLeft(x, 7) + " " + String.format("%08X %02x", x, bytes[0]));
    }
}
