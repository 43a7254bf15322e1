package org.openmgcf.isup.parameter;

/** A number that also says who vouches for it. */
public interface ScreenedNumber extends PresentedNumber {
    default Screening screening() {
        return address().read(Address.SCREENING);
    }
}
