package org.openmgcf.media.h248;

import java.util.List;
import java.util.Optional;

/** An error code of H.248.8, and its explanation or empty. */
public record ErrorDescriptor(int code, String text) {
    public Descriptor toDescriptor() {
        return Descriptor.of(Token.ERROR, String.valueOf(code), Descriptor.named(Descriptor.quote(text)));
    }

    static Optional<ErrorDescriptor> among(List<Descriptor> descriptors) {
        return descriptors.stream()
                .filter(descriptor -> descriptor.is(Token.ERROR))
                .findFirst()
                .map(error -> new ErrorDescriptor(
                        Integer.parseInt(error.value()),
                        error.children().isEmpty()
                                ? ""
                                : Descriptor.unquote(error.children().get(0).name())));
    }

    @Override
    public String toString() {
        return (code + " " + text).strip();
    }
}
