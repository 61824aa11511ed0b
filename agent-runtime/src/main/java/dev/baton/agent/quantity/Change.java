package dev.baton.agent.quantity;

/**
 * A ground effect on a number: it sets the number to the amount, or adds the amount to it.
 *
 * @param trends the fluents by which a relaxed plan knows what this may bring about
 */
public record Change(int number, boolean sets, Amount amount, int[] trends) {
    public Change lasting(Amount duration) {
        return new Change(number, sets, amount.lasting(duration), trends);
    }
}
