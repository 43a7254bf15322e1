package org.openmgcf.mgcf.mapping;

import static org.openmgcf.isup.parameter.CallingPartysCategory.Category.MOBILE_IN_HOME_NETWORK;
import static org.openmgcf.isup.parameter.CallingPartysCategory.Category.MOBILE_IN_VISITED_NETWORK;
import static org.openmgcf.isup.parameter.CallingPartysCategory.Category.OPERATOR_ENGLISH;
import static org.openmgcf.isup.parameter.CallingPartysCategory.Category.OPERATOR_FRENCH;
import static org.openmgcf.isup.parameter.CallingPartysCategory.Category.OPERATOR_GERMAN;
import static org.openmgcf.isup.parameter.CallingPartysCategory.Category.OPERATOR_RUSSIAN;
import static org.openmgcf.isup.parameter.CallingPartysCategory.Category.OPERATOR_SPANISH;
import static org.openmgcf.isup.parameter.CallingPartysCategory.Category.ORDINARY;
import static org.openmgcf.isup.parameter.CallingPartysCategory.Category.PAYPHONE;
import static org.openmgcf.isup.parameter.CallingPartysCategory.Category.TEST_CALL;
import static org.openmgcf.isup.parameter.CallingPartysCategory.Category.UNKNOWN;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openmgcf.isup.parameter.CallingPartysCategory.Category;

/** The calling party's category, and the {@code cpc} parameter of P-Asserted-Identity (TS 29.163 annex C). */
public final class Categories {
    /** @param language for Accept-Language; empty unless the caller is an operator */
    public record Row(Category category, String cpc, String language) {}

    static final List<Row> TABLE = List.of(
            new Row(ORDINARY, "ordinary", ""),
            new Row(OPERATOR_ENGLISH, "operator", "en"),
            new Row(OPERATOR_FRENCH, "operator", "fr"),
            new Row(OPERATOR_GERMAN, "operator", "de"),
            new Row(OPERATOR_RUSSIAN, "operator", "ru"),
            new Row(OPERATOR_SPANISH, "operator", "es"),
            new Row(TEST_CALL, "test", ""),
            new Row(PAYPHONE, "payphone", ""),
            new Row(UNKNOWN, "unknown", ""),
            new Row(MOBILE_IN_HOME_NETWORK, "mobile-hplmn", ""),
            new Row(MOBILE_IN_VISITED_NETWORK, "mobile-vplmn", ""));

    private Categories() {}

    /** An operator without a usable language speaks English. */
    public static Category toIsup(String cpc, List<String> acceptedLanguages) {
        List<Row> rows =
                TABLE.stream().filter(row -> row.cpc().equalsIgnoreCase(cpc)).toList();
        return acceptedLanguages.stream()
                .map(range -> range.split("[-;]", 2)[0].strip().toLowerCase(Locale.ROOT))
                .flatMap(language -> rows.stream().filter(row -> row.language().equals(language)))
                .findFirst()
                .or(() -> rows.stream().findFirst())
                .map(Row::category)
                .orElse(ORDINARY);
    }

    /** Empty where there is no name, and for an ordinary caller, which is what no {@code cpc} means. */
    public static Optional<Row> toSip(Category category) {
        return TABLE.stream()
                .filter(row -> row.category() == category && category != ORDINARY)
                .findFirst();
    }
}
