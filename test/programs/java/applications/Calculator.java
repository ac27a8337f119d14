package applications;

import java.util.Collections;
import java.util.LinkedList;

/** A tokenizer, a recursive-descent parser and a visitor. */
public class Calculator {

    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END,
    }

    static final class Token {

        final Kind kind;
        final String text;

        Token(Kind kind, String text) {
            this.kind = kind;
            this.text = text;
        }
    }

    static class ParseException extends Exception {

        ParseException(String format, Object... values) {
            super(String.format(format, values));
        }
    }

    interface Visitor<R> {
        R number(double value);
        R name(String name);
        R binary(char operator, Node left, Node right);
    }

    interface Node {
        <R> R accept(Visitor<R> visitor);
    }

    private final LinkedList<Token> tokens = new LinkedList<>();

    Calculator(String text) {
        for (int i = 0, start; i < text.length(); ) {
            char c = text.charAt((start = i++));
            if (c == ' ') continue;
            Kind kind = Character.isDigit(c) ? Kind.NUMBER : Character.isLetter(c) ? Kind.NAME : Kind.SYMBOL;
            while (
                    kind != Kind.SYMBOL &&
                    i < text.length() &&
                    (Character.isLetterOrDigit((c = text.charAt(i))) || c == '.')
                )
                i++;
            tokens.add(new Token(kind, text.substring(start, i)));
        }
        tokens.add(new Token(Kind.END, "end"));
    }

    Node parse(int level) throws ParseException {
        if (level == 2) return primary();
        Node node = parse(level + 1);
        while ((level == 0 ? "+-" : "*/").contains(tokens.peek().text)) {
            final char operator = tokens.poll().text.charAt(0);
            final Node left = node,
                right = parse(level + 1);
            node = new Node() {
                public <R> R accept(Visitor<R> v) {
                    return v.binary(operator, left, right);
                }
            };
        }
        return node;
    }

    Node primary() throws ParseException {
        final Token token = tokens.removeFirst();
        switch (token.kind) {
            case NUMBER:
            case NAME:
                return new Node() {
                    public <T> T accept(Visitor<T> v) {
                        return token.kind == Kind.NAME ? v.name(token.text) : v.number(Double.parseDouble(token.text));
                    }
                };
            case SYMBOL:
                if (token.text.equals("(")) {
                    Node inner = parse(0);
                    tokens.poll();
                    return inner;
                }
            default:
                throw new ParseException("unexpected %s '%s'", token.kind, token.text);
        }
    }

    public static void main(String[] args) throws Exception {
        Visitor<Double> evaluate = new Visitor<Double>() {
            public Double number(double value) {
                return value;
            }

            public Double name(String name) {
                return Collections.singletonMap("pi", Math.PI).get(name);
            }

            public Double binary(char operator, Node left, Node right) {
                double a = left.accept(this),
                    b = right.accept(this);
                return operator == '+' ? a + b : operator == '-' ? a - b : operator == '*' ? a * b : a / b;
            }
        };
        for (String text : new String[] { "1 + 2 * 3", "(1.5 - 4) / 8 * pi", "1 / 0", "2 * * 3", "x + 1" }) {
            try {
                System.out.println(text + " = " + new Calculator(text).parse(0).accept(evaluate));
            } catch (ParseException e) {
                System.out.println(e.getMessage());
            } catch (NullPointerException e) {
                System.out.println("unknown name");
            }
        }
    }
}
