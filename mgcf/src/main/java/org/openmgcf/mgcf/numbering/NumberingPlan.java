package org.openmgcf.mgcf.numbering;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber;
import com.google.i18n.phonenumbers.ShortNumberInfo;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * How numbers are dialled in the gateway's country.
 *
 * @param nationalPrefix empty where the country has none
 * @param emergencyNumbers those beyond the country's well-known ones
 */
public record NumberingPlan(
        String countryCode, String nationalPrefix, String internationalPrefix, Set<String> emergencyNumbers) {

    private static final PhoneNumberUtil PLANS = PhoneNumberUtil.getInstance();
    private static final Pattern SEPARATORS = Pattern.compile("[-.() /]");

    /** The plan with the country's usual prefixes. */
    public static NumberingPlan of(String countryCode) {
        String region = region(countryCode);
        String national =
                PLANS.getSupportedRegions().contains(region) ? PLANS.getNddPrefixForRegion(region, true) : "0";
        return new NumberingPlan(
                countryCode, Objects.requireNonNullElse(national, ""), usualInternationalPrefix(region), Set.of());
    }

    /** Reads a number as a person or a telephone writes it. */
    public Optional<PhoneNumber> dialled(String text) {
        Optional<PhoneNumber> global = text.startsWith("+") ? PhoneNumber.parse(text) : Optional.empty();
        return global.or(() -> complete(SEPARATORS.matcher(text).replaceAll("")));
    }

    private Optional<PhoneNumber> complete(String digits) {
        if (!digits.chars().allMatch(Character::isDigit) || isEmergency(digits)) {
            return PhoneNumber.parse(digits);
        }
        if (digits.startsWith(internationalPrefix)) {
            return PhoneNumber.parse("+" + digits.substring(internationalPrefix.length()));
        }
        if (!nationalPrefix.isEmpty() && digits.startsWith(nationalPrefix) && isNationalNumber(digits)) {
            return national(digits.substring(nationalPrefix.length()));
        }
        return PhoneNumber.parse(digits.startsWith(countryCode) && isAssigned("+" + digits) ? "+" + digits : digits);
    }

    public Optional<PhoneNumber> national(String significantNumber) {
        return significantNumber.isEmpty()
                ? Optional.empty()
                : PhoneNumber.parse("+" + countryCode + significantNumber);
    }

    /** The digits after the country code, if the number is of this country. */
    public Optional<String> significantNumber(PhoneNumber number) {
        String prefix = "+" + countryCode;
        return number.startsWith(prefix) && number.text().length() > prefix.length()
                ? Optional.of(number.text().substring(prefix.length()))
                : Optional.empty();
    }

    /** Exchanges often send an emergency number as a national one, so {@code +49112} counts too. */
    public boolean isEmergency(PhoneNumber number) {
        return emergencyNumbers.contains(number.text())
                || isEmergency(significantNumber(number).orElse(number.text()));
    }

    /** Whether a local number is a service, and so no part of E.164. */
    public boolean isShortCode(PhoneNumber number) {
        if (isEmergency(number) || !number.text().chars().allMatch(Character::isDigit)) {
            return true;
        }
        var parsed = new Phonenumber.PhoneNumber().setCountryCode(Integer.parseInt(countryCode));
        return number.text().length() <= 6
                && ShortNumberInfo.getInstance()
                        .isValidShortNumber(parsed.setNationalNumber(Long.parseLong(number.text())));
    }

    private boolean isEmergency(String digits) {
        return emergencyNumbers.contains(digits)
                || (digits.length() <= 6
                        && ShortNumberInfo.getInstance().isEmergencyNumber(digits, region(countryCode)));
    }

    // Where the prefix is not 0, short codes begin with it too: 1 in North America, 8 in Russia.
    private boolean isNationalNumber(String digits) {
        return digits.length() > nationalPrefix.length() + (nationalPrefix.startsWith("0") ? 0 : 6);
    }

    private static boolean isAssigned(String e164) {
        try {
            return PLANS.isValidNumber(PLANS.parse(e164, "ZZ"));
        } catch (NumberParseException e) {
            return false;
        }
    }

    private static String region(String countryCode) {
        return PLANS.getRegionCodeForCountryCode(Integer.parseInt(countryCode));
    }

    // The library gives the prefix only as the start of a number abroad, and as "+" where there are several.
    private static String usualInternationalPrefix(String region) {
        if (!PLANS.getSupportedRegions().contains(region)) {
            return "00";
        }
        var abroad = PLANS.getExampleNumber(region.equals("DE") ? "FR" : "DE");
        String prefix = PLANS.formatOutOfCountryCallingNumber(abroad, region).split(" ", 2)[0];
        return prefix.startsWith("+") ? "00" : PhoneNumberUtil.normalizeDigitsOnly(prefix);
    }
}
