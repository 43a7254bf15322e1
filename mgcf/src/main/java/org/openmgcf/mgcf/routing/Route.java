package org.openmgcf.mgcf.routing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openmgcf.mgcf.numbering.NumberingPlan;
import org.openmgcf.mgcf.numbering.PhoneNumber;

/**
 * @param from the peer or trunk whose calls it takes
 * @param to the trunks or peers to try, in order
 * @param replacement what takes the place of the prefix in the called number
 * @param minDigits with fewer, country code included, the number is incomplete
 * @param maxDigits with so many, no more digits are waited for
 * @param overflowCauses the Q.850 causes on which the next of {@code to} is tried
 */
public record Route(
        String from,
        String prefix,
        List<String> to,
        Optional<String> replacement,
        int minDigits,
        int maxDigits,
        Set<Integer> overflowCauses) {

    /** The prefix that takes every number, local ones included, so that an emergency call needs no route of its own. */
    public static final String ANY_NUMBER = "+";

    /** An emergency number always is. */
    public boolean isLongEnough(PhoneNumber called, NumberingPlan plan) {
        return called.digits().length() >= minDigits || plan.isEmergency(called);
    }

    public boolean isComplete(PhoneNumber called) {
        return called.digits().length() >= maxDigits;
    }

    /** Empty if rewriting leaves no valid number. */
    public Optional<PhoneNumber> rewrite(PhoneNumber called) {
        if (replacement.isEmpty() || !called.startsWith(prefix)) {
            return Optional.of(called);
        }
        return PhoneNumber.parse(replacement.get() + called.text().substring(prefix.length()));
    }
}
