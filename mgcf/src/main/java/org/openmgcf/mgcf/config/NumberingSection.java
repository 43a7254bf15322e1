package org.openmgcf.mgcf.config;

import java.util.Set;
import org.openmgcf.mgcf.config.yaml.Section;
import org.openmgcf.mgcf.config.yaml.Value;
import org.openmgcf.mgcf.numbering.NumberingPlan;
import org.openmgcf.mgcf.numbering.PhoneNumber;

/** Reads the section {@code numbering}, and the numbers and prefixes of other sections. */
final class NumberingSection {
    private NumberingSection() {}

    static NumberingPlan read(Value value) {
        Section numbering = value.section("country-code", "national-prefix", "international-prefix", "emergency");
        String countryCode = numbering
                .required("country-code", "49")
                .matching("(\\+|00)?[1-9][0-9]{0,2}", "a country code", "Write one to three digits, such as 49.")
                .replaceFirst("^(\\+|00)", "");
        NumberingPlan usual = NumberingPlan.of(countryCode);
        return new NumberingPlan(
                countryCode,
                numbering.get(
                        "national-prefix",
                        key -> key.matching("[0-9]{0,4}", "a prefix", "Write up to four digits, or \"\" for none."),
                        usual.nationalPrefix()),
                numbering.get(
                        "international-prefix",
                        key -> key.matching("[0-9]{1,6}", "a prefix", "Write its digits, such as 00."),
                        usual.internationalPrefix()),
                Set.copyOf(numbering
                        .nested("emergency")
                        .list(key -> key.matching("\\+?[0-9]{1,15}", "a number", "Write its digits, such as 112."))));
    }

    /** Numbers are matched after normalisation, so a prefix that begins with 0 would silently match nothing. */
    static String prefix(Value value) {
        return value.matching(
                "\\+([1-9][0-9]{0,14})?|[1-9*#][0-9*#]{0,14}",
                "a number prefix",
                "Write + and the country code first, as in \"+4930\", or the start of a short code, as in \"11\".");
    }

    static PhoneNumber globalNumber(Value value) {
        return new PhoneNumber(
                value.matching("\\+[1-9][0-9]{2,14}", "an E.164 number", "Write it as in \"+4930123456\"."));
    }
}
