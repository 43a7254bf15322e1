package org.openmgcf.mgcf.setup;

import java.util.Optional;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.CalledPartyNumber;
import org.openmgcf.isup.parameter.NatureOfAddress;
import org.openmgcf.isup.parameter.SubsequentNumber;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.mgcf.trunk.Trunk;

/** The called number as far as an exchange has sent it. */
record DialledNumber(Trunk trunk, NatureOfAddress nature, String signals, End end) {
    private static final int MAX_SIGNALS = 32;

    /** How we know that no more digits will come. */
    enum End {
        OPEN,
        SIGNALLED,
        TIMED_OUT
    }

    static DialledNumber in(IsupMessage iam, Trunk trunk) {
        CalledPartyNumber called = iam.require(CalledPartyNumber.class);
        boolean whole = called.hasEndOfPulsing() || !trunk.config().overlap();
        return new DialledNumber(trunk, called.nature(), called.digits(), whole ? End.SIGNALLED : End.OPEN);
    }

    DialledNumber plus(IsupMessage sam) {
        if (!isOpen()) {
            return this;
        }
        SubsequentNumber more = sam.require(SubsequentNumber.class);
        String all = signals + more.digits();
        return new DialledNumber(
                trunk, nature, all, more.hasEndOfPulsing() || all.length() >= MAX_SIGNALS ? End.SIGNALLED : End.OPEN);
    }

    DialledNumber timedOut() {
        return new DialledNumber(trunk, nature, signals, End.TIMED_OUT);
    }

    boolean isOpen() {
        return end == End.OPEN;
    }

    Optional<PhoneNumber> number() {
        return trunk.numbers().fromIsup(nature, signals);
    }
}
