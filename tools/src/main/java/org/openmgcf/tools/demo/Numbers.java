package org.openmgcf.tools.demo;

/** Who has which number. Alice and Carol have SIP phones; Bob and Dave are subscribers of the exchange. */
final class Numbers {
    static final String ALICE = "+4940111111";
    static final String BOB = "+4930222222";
    static final String CAROL = "+4989333333";
    static final String DAVE = "+4930444444";

    private Numbers() {}

    /** As ISUP carries it within the country. */
    static String national(String number) {
        return number.substring("+49".length());
    }
}
