package org.joda.time;

import java.io.*;
import java.lang.reflect.*;
import java.util.Arrays;
import junit.framework.*;

abstract class SampleBase extends TestCase {
    public void testInherited() {
        assertEquals("testInherited", getName());
    }
}

class SampleNode implements Serializable {
    private static final long serialVersionUID = 7L;
    private static String label = new StringBuilder("initialised").toString();

    private long size = Long.MIN_VALUE;
    private String name = "n";
    private SampleNode next = this;
    private transient int extra = 5;

    private int grow(int amount) {
        if (amount < 0) throw new IllegalStateException();
        return extra += amount;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeInt(extra);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        extra = in.readInt() + 1;
    }

    @Override
    public String toString() {
        return size + name + extra + (next == this);
    }
}

public class TestAllPackages extends SampleBase {
    public static Test suite() {
        return new TestSuite(TestAllPackages.class);
    }

    @Override
    protected void setUp() {
        assertFalse(getName().equals("testFailingSetUp"));
    }

    @Override
    protected void tearDown() {
        assertFalse(getName().equals("testFailingTearDown"));
    }

    public void testFailingSetUp() {}

    public void testFailingTearDown() {}

    public void testFailInsideTry() {
        try {
            fail();
        } catch (Exception expected) {
        }
    }

    public void testUncaught() {
        String text = null;
        text.length();
    }

    public void testFields() throws Exception {
        Field label = SampleNode.class.getDeclaredField("label");
        Field size = SampleNode.class.getDeclaredField("size");
        label.setAccessible(true);
        size.setAccessible(true);
        assertEquals("initialised", label.get(null));
        assertEquals(Modifier.PRIVATE | Modifier.STATIC, label.getModifiers());
        SampleNode node = new SampleNode();
        assertEquals(Long.valueOf(Long.MIN_VALUE), size.get(node));
        size.set(node, 3L);
        assertEquals("3n5true", node.toString());
    }

    public void testMethods() throws Exception {
        Method grow = SampleNode.class.getDeclaredMethod("grow", int.class);
        grow.setAccessible(true);
        assertEquals(Integer.valueOf(7), grow.invoke(new SampleNode(), 2));
        try {
            grow.invoke(new SampleNode(), -1);
            fail();
        } catch (InvocationTargetException e) {
            assertSame(IllegalStateException.class, e.getCause().getClass());
        }
    }

    public void testSerialForm() throws Exception {
        byte[] bytes = write(new SampleNode());
        // The hash of the bytes that the JVM writes.
        assertEquals(-2081575615, Arrays.hashCode(bytes));
        assertEquals("-9223372036854775808n6true", read(bytes).toString());
    }

    public void testSerialRefusals() throws Exception {
        try {
            write(this);
            fail();
        } catch (NotSerializableException e) {
            assertEquals(getClass().getName(), e.getMessage());
        }
        byte[] bytes = write(new SampleNode());
        bytes[8 + SampleNode.class.getName().length()]++; // The first byte of the serialVersionUID.
        try {
            read(bytes);
            fail();
        } catch (InvalidClassException e) {
            assertTrue(e.getMessage().contains("serialVersionUID"));
        }
    }

    private static byte[] write(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static Object read(byte[] bytes) throws Exception {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }
}
