package dev.baton.broker;

/** Who a process is to the broker. */
public record Login(String user, String password) {
    /** Leaves out the password, which must reach no log. */
    @Override
    public String toString() {
        return user;
    }
}
