package org.openmgcf.isup.parameter;

/** A number that says whether a user may see it. */
public interface PresentedNumber extends PartyNumber {
    default Presentation presentation() {
        return address().read(Address.PRESENTATION);
    }
}
