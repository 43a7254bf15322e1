package org.openmgcf.isup.parameter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** Q.931 information elements that pass from one user's access to the other's (Q.763 3.3). */
public record AccessTransport(List<InformationElement> elements) implements Parameter {
    public AccessTransport {
        elements = List.copyOf(elements);
    }

    public static AccessTransport of(InformationElement... elements) {
        return new AccessTransport(List.of(elements));
    }

    /** The first element with this identifier. */
    public Optional<InformationElement> find(int identifier) {
        return elements.stream()
                .filter(element -> element.identifier() == identifier)
                .findFirst();
    }

    public List<ProgressDescription> progressDescriptions() {
        return octet4Of(InformationElement.PROGRESS_INDICATOR)
                .map(InformationElement.PROGRESS::read)
                .toList();
    }

    /** From the first high layer compatibility element. */
    public Optional<HighLayerCharacteristics> highLayerCharacteristics() {
        return octet4Of(InformationElement.HIGH_LAYER_COMPATIBILITY)
                .map(UserTeleserviceInformation.CHARACTERISTICS::read)
                .findFirst();
    }

    /** Q.931 counts the identifier and the length as octets 1 and 2. */
    private Stream<Integer> octet4Of(int identifier) {
        return elements.stream()
                .filter(element ->
                        element.identifier() == identifier && element.content().length() >= 2)
                .map(element -> element.content().at(1));
    }

    static AccessTransport decode(Octets content) {
        var reader = new BitReader(content);
        var elements = new ArrayList<InformationElement>();
        while (reader.remainingOctets() > 0) {
            elements.add(InformationElement.read(reader));
        }
        return new AccessTransport(elements);
    }

    @Override
    public Octets content() {
        var writer = new BitWriter();
        elements.forEach(element -> element.write(writer));
        return writer.toOctets();
    }

    @Override
    public String toString() {
        return "AccessTransport" + elements;
    }
}
