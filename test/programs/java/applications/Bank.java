package applications;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Checked exceptions, an audit log and formatted money. */
public class Bank {

    static class InsufficientFunds extends Exception {

        private final long missing;

        InsufficientFunds(String account, long missing) {
            super(account + " lacks " + missing);
            this.missing = missing;
        }

        long getMissing() {
            return missing;
        }
    }

    interface Listener {
        void changed(Account account, long delta);
    }

    enum Kind {
        CHECKING(0),
        SAVINGS(0.035) {
            @Override
            long fee() {
                return 0;
            }
        };

        final double rate;

        Kind(double rate) {
            this.rate = rate;
        }

        long fee() {
            return 150;
        }
    }

    static class Account implements Comparable<Account> {

        private static int next = 1000;
        private final List<Listener> listeners = new ArrayList<Listener>();
        final String id;
        final Kind kind;
        private long cents;

        private Account(Builder b) {
            id = b.owner.substring(0, 2).toUpperCase() + next++;
            kind = b.kind;
            cents = b.cents;
        }

        static class Builder {

            private final String owner;
            private Kind kind = Kind.CHECKING;
            private long cents;

            Builder(String owner) {
                this.owner = Objects.requireNonNull(owner, "owner");
            }

            Builder kind(Kind kind) {
                this.kind = kind;
                return this;
            }

            Builder cents(long cents) {
                this.cents = cents;
                return this;
            }

            Account build() {
                return new Account(this);
            }
        }

        synchronized void change(long delta) throws InsufficientFunds {
            if (cents + delta < 0) throw new InsufficientFunds(id, -(cents + delta));
            cents += delta;
            for (Listener l : listeners) l.changed(this, delta);
        }

        void endOfMonth() {
            cents *= 1 + kind.rate / 12;
            cents -= kind.fee();
        }

        public int compareTo(Account o) {
            return Long.valueOf(o.cents).compareTo(cents);
        }

        @Override
        public String toString() {
            return String.format("%-8s%-9s%,12.2f", id, kind, cents / 100.0);
        }
    }

    public static void main(String[] args) throws Exception {
        final StringBuilder audit = new StringBuilder();
        Account[] accounts = {
            new Account.Builder("ann").cents(5000).build(),
            new Account.Builder("bob").kind(Kind.SAVINGS).cents(123456789).build(),
        };
        for (Account a : accounts)
            a.listeners.add(
                new Listener() {
                    public void changed(Account account, long delta) {
                        audit
                            .append(account.id)
                            .append(delta < 0 ? '-' : '+')
                            .append(Math.abs(delta))
                            .append(';');
                    }
                }
            );
        for (int amount = 1000; amount < 9000; amount <<= 1) {
            try {
                accounts[0].change(-amount);
                accounts[1].change(amount);
            } catch (InsufficientFunds e) {
                System.out.println(e.getMessage() + " " + e.getMissing());
            } finally {
                for (Account a : accounts) a.endOfMonth();
            }
        }
        Arrays.sort(accounts);
        for (Account a : accounts) System.out.println(a);
        System.out.println(audit);
        try {
            new Account.Builder(null);
        } catch (NullPointerException e) {
            System.out.println(e.getMessage());
        }
    }
}
